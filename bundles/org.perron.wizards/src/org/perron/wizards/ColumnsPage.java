package org.perron.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.estimation.table.ColumnMapper;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.ColumnRole;
import org.perron.estimation.table.MappingTrial;
import org.perron.estimation.table.TableInputs;
import org.perron.io.source.Source;
import org.perron.model.build.BuilderDraft;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.EstimationTables;
import org.perron.ui.Controls;
import org.perron.ui.FileChooser;
import org.perron.ui.FileChoosers;
import org.perron.ui.LatestTask;
import org.perron.ui.Theme;
import org.perron.views.blocks.BlockList;

/** Shows a table of field data, and asks what each of its columns is. Perron's proposals are filled in. */
final class ColumnsPage extends StepPage {
    private static final int READING_HEIGHT = 290;

    private final ColumnMapper mapper;
    /** The text of the inputs that name columns, by their keys. */
    private final Map<String, String> choices = new TreeMap<>();

    private Optional<OpenTable> table;
    private Optional<ColumnMapping> shown = Optional.empty();
    private Label fileName;
    private Combo sheets;
    private RoleTable roles;
    private InputForm form;
    private BlockList reading;
    private LatestTask mapping;

    ColumnsPage(RegisteredRecipe recipe, ColumnMapper mapper, Optional<OpenTable> table) {
        super(
                recipe.id() + ".columns",
                recipe.title() + ": Columns",
                "Check the role above each column. Perron proposed these roles from the headings and values.");
        this.mapper = mapper;
        this.table = table;
    }

    @Override
    List<Input<?>> inputs() {
        List<Input<?>> inputs = new ArrayList<>(List.of(mapper.table(), TableInputs.IGNORE));
        mapper.roles().forEach(role -> inputs.add(role.input()));
        inputs.addAll(mapper.readingInputs());
        return inputs;
    }

    /** With the proposals written out, so that the later pages use the roles that the user has seen. */
    @Override
    InputValues values() {
        InputValues typed = typed();
        return shown.filter(known -> known.values().equals(typed))
                .map(ColumnMapping::confirmed)
                .orElse(typed);
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = Theme.paper(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Composite top = Controls.grid(area, layout -> layout.margins(12, 6));
        Composite buttons = Controls.grid(top, layout -> layout.numColumns(4));
        Controls.button(buttons, "&Open…", this::chooseFile);
        Controls.button(buttons, "&Paste", () -> open(SourceReading.clipboard(), ""));
        sheets = new Combo(buttons, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().applyTo(sheets);
        Controls.setAccessibleName(sheets, () -> "Sheet");
        sheets.addListener(SWT.Selection, event -> open(table.orElseThrow().source(), sheets.getText()));
        fileName = Controls.paragraph(buttons, "", Ink.MUTED);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(fileName);
        roles = new RoleTable(top, mapper.roles(), this::choose);
        Composite bottom = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(bottom);
        Panes panes = createPanes(bottom, READING_HEIGHT);
        form = panes.form();
        mapper.readingInputs()
                .forEach(
                        input -> form.add(input, input.defaultText(), List.of()).onChange(this::refresh));
        reading = new BlockList(panes.results());
        mapping = new LatestTask(parent.getDisplay());
        area.addDisposeListener(event -> mapping.cancel());
        setControl(area);
        showSheets();
    }

    @Override
    void refresh() {
        form.showWhatApplies();
        InputValues values = typed();
        mapping.start(() -> MappingTrial.of(mapper, values), this::show, reading::explain);
    }

    private InputValues typed() {
        InputValues values = form.valuesAfter(InputValues.EMPTY_FORM);
        if (table.isPresent()) {
            values = values.with(mapper.table().key(), table.get().text())
                    .with(TableInputs.FILE_NAME.key(), table.get().fileName())
                    .with(TableInputs.SHEET.key(), table.get().sheet())
                    .with(BuilderDraft.NAME.key(), table.get().source().stem());
        }
        for (Map.Entry<String, String> choice : choices.entrySet()) {
            values = values.with(choice.getKey(), choice.getValue());
        }
        return values;
    }

    private void choose(int index, Optional<ColumnRole> role) {
        shown.ifPresent(
                known -> choices.putAll(known.choose(known.table().columns().get(index), role)));
        refresh();
    }

    private void chooseFile() {
        for (Path file : FileChoosers.get().toOpen(getShell(), mapper.table().label(), FileChooser.Kind.TABLE).stream()
                .limit(1)
                .toList()) {
            Problems.attempt(getShell(), mapper.table().label(), () -> open(Source.of(file), ""));
        }
    }

    private void open(Source source, String sheet) {
        Problems.attempt(getShell(), mapper.table().label(), () -> {
            table = Optional.of(SourceReading.run(List.of(source), () -> OpenTable.read(source, sheet)));
            choices.clear();
            shown = Optional.empty();
            setPageComplete(false);
            showSheets();
            refresh();
        });
    }

    private void showSheets() {
        List<String> names = table.map(OpenTable::sheets).orElse(List.of());
        sheets.setItems(names.toArray(String[]::new));
        table.ifPresent(open -> sheets.select(names.indexOf(open.sheet())));
        Controls.setShown(sheets, names.size() > 1);
        sheets.getParent().requestLayout();
    }

    private void show(MappingTrial trial) {
        List<Block> blocks = new ArrayList<>();
        trial.problem().map(Block.Warning::new).ifPresent(blocks::add);
        if (trial.mapping().isPresent()) {
            ColumnMapping known = trial.mapping().get();
            shown = trial.mapping();
            roles.show(known);
            String size = Words.count(known.table().rowCount(), "row") + " and "
                    + Words.count(known.table().columns().size(), "column");
            fileName.setText(Controls.literal(table.map(open -> open.fileName() + ": " + size)
                    .orElse("This is an example. Open your own file, or paste cells from a spreadsheet.")));
            blocks.addAll(EstimationTables.columnsInWords(known.uses()));
        }
        table.ifPresent(open -> open.notes().forEach(note -> blocks.add(new Block.Note(note))));
        reading.show(blocks);
        setPageComplete(trial.problem().isEmpty());
    }
}
