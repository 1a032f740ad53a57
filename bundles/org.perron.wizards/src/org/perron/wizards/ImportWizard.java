package org.perron.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IImportWizard;
import org.perron.editor.ModelInput;
import org.perron.io.census.CensusQuestions;
import org.perron.io.flat.FlatFile;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.importing.ScenarioMerger;
import org.perron.io.importing.TextKind;
import org.perron.io.life.LifeTableRecipe;
import org.perron.io.life.LifeTables;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.build.BuilderDraft;
import org.perron.ui.Clipboards;
import org.perron.ui.Controls;
import org.perron.ui.FileChooser;
import org.perron.ui.FileChoosers;

/** File > Import: one file or the clipboard, with a preview; or several files, as the scenarios of one model. */
public final class ImportWizard extends PerronWizard implements IImportWizard {
    private static final Set<TextKind> WITHOUT_CELLS =
            Set.of(TextKind.SCRIPT, TextKind.ULM, TextKind.RAMAS, TextKind.LATEX);

    private List<Source> sources = List.of();
    private Optional<WizardPage> preview = Optional.empty();

    public ImportWizard() {
        super("Import");
        setForcePreviousAndNextButtons(true);
        addPage(new SourcePage());
    }

    /** Straight to the preview. */
    ImportWizard(Source source) throws FileProblem {
        super("Import");
        addPage(previewOf(source));
    }

    static Source clipboard() {
        return Source.of("Clipboard", Clipboards.text().orElse(""));
    }

    static List<Source> read(List<Path> files) throws FileProblem {
        List<Source> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(Source.of(file));
        }
        return sources;
    }

    static Imported asScenarios(List<Source> sources) throws FileProblem {
        return SourceReading.run(sources, () -> {
            List<Imported> matrices = new ArrayList<>();
            for (Source source : sources) {
                matrices.add(Importers.read(source));
            }
            return ScenarioMerger.merge(matrices);
        });
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        return preview.filter(any -> page instanceof SourcePage).orElse(null);
    }

    @Override
    public IWizardPage getPreviousPage(IWizardPage page) {
        return page == getStartingPage() ? null : getStartingPage();
    }

    @Override
    public boolean performFinish() {
        IWizardPage last = getContainer().getCurrentPage();
        if (last instanceof RecipePage lifeTable) {
            return lifeTable.build(this);
        }
        if (last instanceof ImportPage checked) {
            return deliver(checked.result());
        }
        return Problems.attempt(getShell(), "Import", () -> deliver(asScenarios(sources)));
    }

    private static WizardPage previewOf(Source source) throws FileProblem {
        return SourceReading.run(List.of(source), () -> pageFor(source));
    }

    private static WizardPage pageFor(Source source) throws FileProblem {
        if (source.isModel()
                || Importers.isReadByPlugIn(source)
                || source.isRData() && source.sheets().isEmpty()) {
            return new ImportPage(source, false, List.of(), List.of());
        }
        String text = source.text("", note -> {});
        TextKind kind = TextKind.of(text);
        if (kind == TextKind.CENSUS) {
            return new RecipePage(
                    Builders.CENSUS,
                    Map.of(CensusQuestions.RECORDS.key(), text, BuilderDraft.NAME.key(), source.stem()));
        }
        if (kind == TextKind.DATABASE) {
            return new ImportPage(source, false, List.of(), FlatFile.all(text, source.name()));
        }
        if (kind == TextKind.LIFE_TABLE
                && (LifeTables.in(text, source.name(), note -> {}).size() == 1 || !opens(source))) {
            return new RecipePage(
                    Builders.LIFE_TABLE,
                    Map.of(LifeTableRecipe.TABLE.key(), text, BuilderDraft.NAME.key(), source.stem()));
        }
        return new ImportPage(
                source,
                !WITHOUT_CELLS.contains(kind),
                List.copyOf(source.sheets().keySet()),
                List.of());
    }

    /** Life tables that do not open as they are need the builder's questions, such as that for a fertility table. */
    private static boolean opens(Source source) {
        try {
            Importers.read(source);
            return true;
        } catch (FileProblem incomplete) {
            return false;
        }
    }

    /** Asks what to import. */
    private final class SourcePage extends WizardPage {
        private Label names;

        SourcePage() {
            super("source", "Matrix or Life Table", null);
            setDescription("Choose a table, workbook or script. Several files become the scenarios of one model.");
            setPageComplete(false);
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 10).applyTo(area);
            Controls.button(
                    area,
                    "&Choose Files…",
                    () -> Problems.attempt(
                            getShell(),
                            "Import",
                            () -> take(read(
                                    FileChoosers.get().toOpen(getShell(), "Import", FileChooser.Kind.importable())))));
            Controls.button(
                    area,
                    "From the Cli&pboard",
                    () -> Problems.attempt(getShell(), "Import", () -> take(List.of(clipboard()))));
            names = new Label(area, SWT.WRAP);
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .span(2, 1)
                    .hint(100, 60)
                    .applyTo(names);
            setControl(area);
        }

        private void take(List<Source> chosen) throws FileProblem {
            if (!chosen.isEmpty()) {
                preview = chosen.size() == 1 ? Optional.of(previewOf(chosen.get(0))) : Optional.empty();
                preview.ifPresent(ImportWizard.this::addPage);
                sources = chosen;
                names.setText(Controls.literal(chosen.stream().map(Source::name).collect(Collectors.joining("\n"))));
                setPageComplete(true);
                preview.ifPresent(getContainer()::showPage);
            }
        }
    }

    private boolean deliver(Imported read) {
        return deliver(read.model(), ModelInput.imported(read)::open);
    }
}
