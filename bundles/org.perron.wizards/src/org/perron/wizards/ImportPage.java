package org.perron.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.perron.diagram.paint.Ink;
import org.perron.editor.Thumbnail;
import org.perron.io.flat.FlatRecord;
import org.perron.io.importing.FertilityMarking;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.input.ImportInputs;
import org.perron.io.source.Source;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.report.content.Block;
import org.perron.report.content.Sections;
import org.perron.study.Medium;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.ui.Controls;
import org.perron.ui.FileChooser;
import org.perron.ui.FileChoosers;
import org.perron.ui.InputField;
import org.perron.ui.LatestTask;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;
import org.perron.views.blocks.BlockList;

/** Shows what a file would become, and asks what the file does not say. */
final class ImportPage extends WizardPage {

    private static final int COLUMNS = 3;

    private final Source source;
    private final boolean isTable;
    private final List<String> sheets;
    private final List<FlatRecord> records;
    private final Map<ArcKind, Source> parts = new EnumMap<>(ArcKind.class);

    private Optional<RowPicker> rows = Optional.empty();
    private InputForm form;
    private Optional<MatrixChoice> matrixChoice = Optional.empty();
    private MatrixPreview matrix;
    private Thumbnail picture;
    private BlockList verdict;
    private LatestTask reading;
    private Optional<Imported> result = Optional.empty();

    /** A model with what to say of it, or only why there is none. */
    private record Trial(Optional<Imported> imported, PreviewCells cells, List<Block> blocks) {
        static Trial failed(Block... why) {
            return new Trial(Optional.empty(), PreviewCells.NONE, List.of(why));
        }
    }

    /** @param records the rows to choose from, if it is a database file */
    ImportPage(Source source, boolean isTable, List<String> sheets, List<FlatRecord> records) {
        super("preview", "Import " + Controls.literal(source.stem()), null);
        setDescription("Check the model that will be created from the file.");
        setPageComplete(false);
        this.source = source;
        this.isTable = isTable;
        this.sheets = sheets;
        this.records = records;
    }

    /** There is one while the page is complete. */
    Imported result() {
        return result.orElseThrow();
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = Theme.paper(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 10)
                .spacing(12, 8)
                .applyTo(area);
        if (!records.isEmpty()) {
            rows = Optional.of(new RowPicker(area, this::forgetMarks));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .span(2, 1)
                    .hint(100, 180)
                    .applyTo(rows.get());
            rows.get().show(records);
        }
        Composite left = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, SWT.DEFAULT).applyTo(left);
        GridLayoutFactory.fillDefaults().applyTo(left);
        createChoices(left);
        Controls.paragraph(
                left,
                "Columns are the source stages. Click an entry to mark it as a fertility (F),"
                        + " a clonal fertility (C) or a transition.",
                Ink.MUTED);
        matrix = new MatrixPreview(left, this::changeKind);
        ScrolledPage right = new ScrolledPage(area, 1);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(510, records.isEmpty() ? 500 : 330)
                .applyTo(right);
        picture = new Thumbnail(right.body(), LifeCycleFactory.eINSTANCE.createLifeCycle(), true);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, records.isEmpty() ? 300 : 190)
                .applyTo(picture);
        verdict = new BlockList(right);
        reading = new LatestTask(area.getDisplay());
        area.addDisposeListener(event -> reading.cancel());
        setControl(area);
        read();
    }

    private void createChoices(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).applyTo(grid);
        form = new InputForm(grid, help -> {});
        // The one data frame of R data is still a choice, since matrices may stand beside it.
        if (sheets.size() > (source.isWorkbook() ? 1 : 0)) {
            form.add(ImportInputs.SHEET, sheetField(grid)).onChange(this::forgetMarks);
        }
        if (records.isEmpty()) {
            matrixChoice = Optional.of(new MatrixChoice(grid, COLUMNS));
            form.add(ImportInputs.MATRIX, matrixChoice.get().field()).onChange(this::forgetMarks);
        }
        if (isTable) {
            addRow(grid, ImportInputs.CELLS).withPrompt("automatic, or a range such as B2:D4");
            addRow(grid, ImportInputs.COLUMNS).withPrompt("automatic, or roles such as age=1, lx=2, mx=3");
        }
        addMarks(grid, ImportInputs.FERTILITY, ArcKind.FERTILITY);
        addMarks(grid, ImportInputs.CLONAL, ArcKind.CLONAL_FERTILITY);
        addRow(grid, ImportInputs.TRANSPOSE);
    }

    private InputField addRow(Composite grid, Input<?> input) {
        return form.add(input, InputField.of(grid, input, COLUMNS)).onChange(this::forgetMarks);
    }

    private InputField sheetField(Composite grid) {
        List<String> names = new ArrayList<>(List.of("", ImportInputs.EVERY_SHEET));
        List<String> titles = new ArrayList<>(List.of("Automatic", "Every sheet, as scenarios"));
        names.addAll(sheets);
        titles.addAll(sheets);
        Combo list =
                (Combo) InputField.of(grid, ImportInputs.SHEET, COLUMNS, titles).control();
        list.select(0);
        return new InputField(
                Optional.empty(),
                list,
                () -> names.get(list.getSelectionIndex()),
                name -> list.select(names.indexOf(name)));
    }

    private void addMarks(Composite grid, Input<String> input, ArcKind kind) {
        form.add(input, InputField.of(grid, input, COLUMNS - 1))
                .withPrompt("first-row, none, or from:to, from:to")
                .onChange(this::read);
        Button file = Controls.button(grid, Part.of(kind) + " from a File…", () -> choosePart(kind));
        file.setEnabled(records.isEmpty());
        GridDataFactory.fillDefaults().applyTo(file);
    }

    /** Cancelling drops a file that was chosen before. */
    private void choosePart(ArcKind kind) {
        parts.remove(kind);
        for (Path file :
                FileChoosers.get().toOpen(getShell(), "Matrix " + Part.of(kind), FileChooser.Kind.importable())) {
            try {
                parts.put(kind, Source.of(file));
            } catch (FileProblem problem) {
                MessageDialog.openError(getShell(), "Import", problem.getMessage());
            }
        }
        forgetMarks();
    }

    private void changeKind(Arc clicked) {
        LifeCycle model = Elements.modelOf(clicked);
        Function<Arc, ArcKind> kind = arc -> arc == clicked
                ? ArcKind.values()[(ArcKind.of(arc).ordinal() + 1) % ArcKind.values().length]
                : ArcKind.of(arc);
        form.set(ImportInputs.FERTILITY, FertilityMarking.of(model, arc -> kind.apply(arc) == ArcKind.FERTILITY));
        form.set(ImportInputs.CLONAL, FertilityMarking.of(model, arc -> kind.apply(arc) == ArcKind.CLONAL_FERTILITY));
    }

    /** Marks are for one matrix, one way round. */
    private void forgetMarks() {
        form.set(ImportInputs.FERTILITY, "");
        form.set(ImportInputs.CLONAL, "");
        read();
    }

    private void read() {
        setPageComplete(false);
        InputValues values = form.values();
        Map<ArcKind, Source> chosenParts = Map.copyOf(parts);
        Optional<FlatRecord> record = rows.flatMap(RowPicker::chosen);
        if (rows.isPresent() && record.isEmpty()) {
            reading.cancel();
            show(Trial.failed(new Block.Paragraph("No row matches the search.")));
        } else {
            reading.start(() -> trial(values, chosenParts, record), this::show, verdict::explain);
        }
    }

    private Trial trial(InputValues values, Map<ArcKind, Source> chosenParts, Optional<FlatRecord> record) {
        try {
            Imported imported = record.isPresent()
                    ? Importers.read(record.get(), source, values, chosenParts)
                    : Importers.read(source, values, chosenParts);
            return new Trial(
                    Optional.of(imported),
                    new PreviewCells(imported.model()),
                    Sections.outcome(ModelStudy.of(imported.model(), new Origin("", imported.notes())), Medium.PAGE));
        } catch (FileProblem problem) {
            return Trial.failed(
                    new Block.Heading("This cannot be imported"), new Block.Paragraph(problem.getMessage()));
        }
    }

    private void show(Trial trial) {
        result = trial.imported();
        matrixChoice.ifPresent(choice -> choice.offer(result.map(Imported::matrices)));
        matrix.show(trial.cells());
        Controls.setShown(picture, result.isPresent());
        result.ifPresent(imported -> picture.show(imported.model()));
        verdict.show(trial.blocks());
        setPageComplete(result.isPresent());
    }
}
