package org.perron.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertContains;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPartSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.testing.NeedsDisplay;
import org.perron.testing.Samples;
import org.perron.ui.session.ModelSession;

/** An editor that is not Perron's, on a plain EMF editing domain. */
@NeedsDisplay
class EditorLinkTest {
    private final Display display = Display.getDefault();
    private final LifeCycle model = Samples.example("seals");
    private final AdapterFactoryEditingDomain domain =
            new AdapterFactoryEditingDomain(new ItemProviders(), new BasicCommandStack());
    private final EObject diagram = FakeDiagram.addTo(model).shown();
    private EditorLink link;

    @BeforeEach
    void open() {
        domain.getResourceSet().getResources().add(model.eResource());
        Object selections = Reflection.implement(ISelectionProvider.class, (method, arguments) -> null);
        Object site = Reflection.implement(IWorkbenchPartSite.class, (method, arguments) -> selections);
        link = new EditorLink(
                (IEditorPart) Reflection.implement(
                        IEditorPart.class, (method, arguments) -> method.equals("getSite") ? site : domain),
                model,
                Optional.of(diagram));
    }

    @AfterEach
    void close() {
        link.dispose();
    }

    /** Once all that is pending has run. */
    private double lambdaOnShow() {
        do {
            if (!display.readAndDispatch()) {
                Thread.onSpinWait();
            }
        } while (display.readAndDispatch() || link.session().progress() == ModelSession.Progress.RUNNING);
        return link.session()
                .results()
                .orElseThrow()
                .study()
                .matrixAnalysis()
                .orElseThrow()
                .eigen()
                .lambda();
    }

    /** Without births, λ is the adults' own survival. */
    private void stopBirths() {
        model.getArcs().stream().filter(Fertility.class::isInstance).forEach(arc -> arc.setRate("0"));
    }

    @Test
    void theFirstEditInTheEditorReachesTheViews() {
        assertEquals(1.4749446724, lambdaOnShow(), 1e-9);
        model.getParameters().get(0).setValue("0");
        assertEquals(0.808, lambdaOnShow(), 1e-12);
    }

    @Test
    void anEditInAViewThatTheEditorUndoesReachesTheViews() {
        link.session().history().change("Stop Births", this::stopBirths);
        assertEquals(0.808, lambdaOnShow(), 1e-12);
        domain.getCommandStack().undo();
        assertEquals(1.4749446724, lambdaOnShow(), 1e-9);
    }

    @Test
    void theNextStepNamesThePalette() {
        link.session().history().change("Remove Births", () -> model.getArcs().removeIf(Fertility.class::isInstance));
        assertEquals(0.808, lambdaOnShow(), 1e-12);
        assertContains(
                link.session().results().flatMap(link.session()::nextStep).orElseThrow(), "Fertility in the palette");
    }

    @Test
    void markersAreMadeAgainAfterAnEditAndAfterItsUndo() {
        List<String> validated = new ArrayList<>();
        Arc arc = model.getArcs().get(0);
        String rate = arc.getRate();
        LiveMarkers.watch(model, () -> validated.add(arc.getRate()));
        link.session().history().change("Edit", () -> arc.setRate("-1"));
        dispatchUntil(() -> validated.size() == 1);
        domain.getCommandStack().undo();
        dispatchUntil(() -> validated.size() == 2);
        assertEquals(List.of("-1", rate), validated);
    }

    @Test
    void theViewsShowTheScenarioOfTheDiagram() {
        ShownScenario.set(model, Optional.of(model.getScenarios().get(0)));
        dispatchUntil(() -> link.session().scenario().isPresent());
        assertEquals(Optional.of(model.getScenarios().get(0)), link.session().scenario());
    }

    private void dispatchUntil(BooleanSupplier done) {
        long deadline = System.currentTimeMillis() + 90_000;
        while (!done.getAsBoolean() && System.currentTimeMillis() < deadline) {
            display.readAndDispatch();
        }
    }
}
