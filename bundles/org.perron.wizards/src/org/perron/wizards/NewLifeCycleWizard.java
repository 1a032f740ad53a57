package org.perron.wizards;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchPage;
import org.perron.editor.ModelInput;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.recipe.internal.RegisteredRecipe;

/** File > New: an empty life cycle, or one from a builder or a file. */
public final class NewLifeCycleWizard extends PerronWizard implements INewWizard {
    private final Map<RegisteredRecipe, WizardPage> questions = new HashMap<>();
    private final ImportWizard importing = new ImportWizard();
    private Optional<RegisteredRecipe> chosen = Optional.empty();
    private boolean fromFile;

    public NewLifeCycleWizard() {
        super("New Life Cycle");
        setForcePreviousAndNextButtons(true);
        addPage(new KindPage());
    }

    /** Opens directly at the form of one builder. */
    NewLifeCycleWizard(RegisteredRecipe builder) {
        super("New Life Cycle");
        RecipePages.addTo(this, builder);
    }

    /** Opens an empty life cycle. */
    public static void createEmpty(IWorkbenchPage page) {

        Set<String> titles = Stream.of(page.getEditorReferences())
                .map(IEditorReference::getTitle)
                .collect(Collectors.toSet());
        String title = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? "Untitled" : "Untitled " + number)
                .filter(candidate -> !titles.contains(candidate))
                .findFirst()
                .orElseThrow();
        ModelInput.unsaved(empty(), title).open(page);
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        if (fromFile && page instanceof KindPage) {
            handOver(importing);
            return importing.getStartingPage();
        }
        if (chosen.isEmpty() || !(page instanceof KindPage)) {
            return null;
        }
        return questions.computeIfAbsent(chosen.get(), recipe -> RecipePages.addTo(this, recipe));
    }

    @Override
    public boolean performFinish() {
        if (getContainer().getCurrentPage() instanceof RecipePage answered) {
            return answered.build(this);
        }
        // The dialog also finishes this wizard after the import that it led to.
        return fromFile || deliver(empty(), NewLifeCycleWizard::createEmpty);
    }

    private static LifeCycle empty() {
        LifeCycle model = LifeCycleFactory.eINSTANCE.createLifeCycle();
        model.setTimeUnit(TimeUnit.YEAR);
        return model;
    }

    /** Asks what to start from. */
    private final class KindPage extends WizardPage {
        private static final String EMPTY = "An empty canvas on which to draw a life cycle.";

        KindPage() {
            super("kind", "Life Cycle", null);
            setDescription(EMPTY);
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().margins(12, 10).applyTo(area);
            addChoice(area, "Empty Life Cycle", EMPTY, Optional.empty(), false).setSelection(true);
            for (RegisteredRecipe builder : RegisteredRecipe.builders()) {
                addChoice(area, builder.title(), builder.summary(), Optional.of(builder), false);
            }
            addChoice(
                    area,
                    "From a File or the Clipboard",
                    "A table, workbook, script or R data.",
                    Optional.empty(),
                    true);
            setControl(area);
        }

        private Button addChoice(
                Composite area, String title, String description, Optional<RegisteredRecipe> builder, boolean imports) {
            Button button = new Button(area, SWT.RADIO);
            button.setText(title);
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    chosen = builder;
                    fromFile = imports;
                    setDescription(description);
                    getContainer().updateButtons();
                }
            });
            return button;
        }
    }
}
