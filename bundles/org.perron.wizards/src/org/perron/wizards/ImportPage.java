package org.perron.wizards;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.diagram.paint.Ink;
import org.perron.editor.Thumbnail;
import org.perron.io.flat.FlatRecord;
import org.perron.io.importing.FertilityMarking;
import org.perron.io.importing.ImportOptions;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.importing.Selection;
import org.perron.io.source.Source;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.report.content.Block;
import org.perron.report.content.Sections;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.ui.Controls;
import org.perron.ui.FileChooser;
import org.perron.ui.FileChoosers;
import org.perron.ui.LatestTask;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;
import org.perron.views.blocks.BlockList;

/** Shows what a file would become, and asks what the file does not say. */
final class ImportPage extends WizardPage {

    private final Source source;
    private final boolean isTable;
    private final List<String> sheets;
    private final List<FlatRecord> records;
    private final Map<ArcKind, Source> parts = new EnumMap<>(ArcKind.class);
    private String sheet = "";
    private Optional<RowPicker> rows = Optional.empty();
    private Optional<SelectionFields> selection = Optional.empty();
    private Button transposed;
    private Text fertility;
    private Text clonal;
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
        setDescription("Check what the file would become.");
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
                "Columns are the source stages. Click an entry to make it a fertility (F), a clonal one (C) or a transition.",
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
        Composite form = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(form);
        if (sheets.size() > 1) {
            new Label(form, SWT.NONE).setText("Sheet");
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .applyTo(Controls.choice(
                            form,
                            Stream.concat(Stream.of("", ImportOptions.EVERY_SHEET), sheets.stream())
                                    .toList(),
                            name -> Map.of(
                                            "",
                                            "whichever holds a model",
                                            ImportOptions.EVERY_SHEET,
                                            "each, as a scenario")
                                    .getOrDefault(name, name),
                            name -> {
                                sheet = name;
                                forgetMarks();
                            }));
        }
        if (records.isEmpty()) {
            selection = Optional.of(new SelectionFields(form, isTable, this::forgetMarks));
        }
        fertility = marks(form, "Fertility", ArcKind.FERTILITY);
        clonal = marks(form, "Clonal", ArcKind.CLONAL_FERTILITY);
        transposed = new Button(form, SWT.CHECK);
        transposed.setText("Transpose: the file’s rows are the source stages");
        GridDataFactory.swtDefaults().span(3, 1).applyTo(transposed);
        transposed.addListener(SWT.Selection, event -> forgetMarks());
    }

    private Text marks(Composite form, String title, ArcKind kind) {
        new Label(form, SWT.NONE).setText(title);
        Text text = new Text(form, SWT.BORDER);
        text.setMessage("first-row, none, or from:to, from:to");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> read());
        Button file = Controls.button(form, Part.of(kind) + " from a File…", () -> choosePart(kind));
        file.setEnabled(records.isEmpty());
        GridDataFactory.fillDefaults().applyTo(file);
        return text;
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
        fertility.setText(FertilityMarking.of(model, arc -> kind.apply(arc) == ArcKind.FERTILITY));
        clonal.setText(FertilityMarking.of(model, arc -> kind.apply(arc) == ArcKind.CLONAL_FERTILITY));
    }

    /** Marks are for one matrix, one way round. */
    private void forgetMarks() {
        fertility.setText("");
        clonal.setText("");
        read();
    }

    private void read() {
        setPageComplete(false);
        ImportOptions options = new ImportOptions(
                sheet,
                "",
                transposed.getSelection(),
                Map.copyOf(parts),
                Optional.empty(),
                fertility.getText(),
                clonal.getText(),
                "",
                selection.map(SelectionFields::chosen).orElse(Selection.NONE));
        Optional<FlatRecord> record = rows.flatMap(RowPicker::chosen);
        if (rows.isPresent() && record.isEmpty()) {
            reading.cancel();
            show(Trial.failed(new Block.Paragraph("No row matches the search.")));
        } else {
            reading.start(() -> trial(options, record), this::show, verdict::explain);
        }
    }

    private Trial trial(ImportOptions options, Optional<FlatRecord> record) {
        try {
            Imported read = record.isPresent()
                    ? Importers.read(record.get(), source, options)
                    : Importers.read(source, options);
            Imported imported = new Imported(
                    read.model(), SelectionFields.NAMES.in(read.notes()), read.isNative(), read.matrices());
            return new Trial(
                    Optional.of(imported),
                    new PreviewCells(imported.model()),
                    Sections.outcome(ModelStudy.of(imported.model(), new Origin("", imported.notes()))));
        } catch (FileProblem problem) {
            return Trial.failed(
                    new Block.Heading("This cannot be imported"),
                    new Block.Paragraph(SelectionFields.NAMES.in(problem.getMessage())));
        }
    }

    private void show(Trial trial) {
        result = trial.imported();
        selection.ifPresent(fields -> fields.offer(result.map(Imported::matrices)));
        matrix.show(trial.cells());
        Controls.setShown(picture, result.isPresent());
        result.ifPresent(imported -> picture.show(imported.model()));
        verdict.show(trial.blocks());
        setPageComplete(result.isPresent());
    }
}
