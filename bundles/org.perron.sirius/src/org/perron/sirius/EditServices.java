package org.perron.sirius;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PlatformUI;
import org.perron.diagram.Layout;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.TypedInput;
import org.perron.ui.StatusLine;
import org.perron.validation.Finding;
import org.perron.validation.Severity;

/** What the viewpoint's tools do. Each returns the element that Sirius should go on with. A kind is the name of an {@link ArcKind}. */
public final class EditServices {
    /** The container is a stage if the user clicked on one. */
    public Stage addStage(EObject container) {
        LifeCycle model = Elements.modelOf(container);
        Layout.complete(model);
        return Notation.awaitingClick(Edits.addStage(model, Edits.nextStageName(model)));
    }

    public Parameter addParameter(LifeCycle model) {
        return Edits.addParameter(model);
    }

    public boolean canConnect(EObject source, EObject target, String kind) {
        return source instanceof Stage from
                && target instanceof Stage to
                && Elements.findArc(ArcKind.valueOf(kind), from, to).isEmpty();
    }

    public Arc connect(Stage source, Stage target, String kind) {
        return Edits.addArc(ArcKind.valueOf(kind), source, target, "0");
    }

    public Arc reconnect(Arc arc, Stage source, Stage target) {
        Edits.whyNotReconnect(arc, source, target)
                .ifPresentOrElse(EditServices::refuse, () -> Edits.reconnect(arc, source, target));
        return arc;
    }

    public Named rename(Named element, String typed) {
        Edits.whyNotRename(element, typed.strip())
                .ifPresentOrElse(EditServices::refuse, () -> Edits.rename(element, typed.strip()));
        return element;
    }

    /** Of an arc or a parameter. */
    public EObject setFormula(EObject owner, String typed) {
        Rates.setFormula(Optional.empty(), owner, TypedInput.formula(typed));
        return owner;
    }

    public LifeCycle deleteElement(EObject element) {
        LifeCycle model = Elements.modelOf(element);
        Edits.delete(List.of(element));
        return model;
    }

    public boolean isClonal(Arc arc) {
        return ArcKind.of(arc) == ArcKind.CLONAL_FERTILITY;
    }

    static void refuse(String why) {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> StatusLine.say(why));
        }
    }

    public Scenario addScenario(LifeCycle model) {
        return Edits.addScenario(model, Edits.freeName("scenario ", 1, model.getScenarios()), ScenarioRole.UNSPECIFIED);
    }

    /** In a scenario or, if the column is the model, in the model itself. Blank text removes a scenario's own value. */
    public EObject setFormulaIn(EObject owner, EObject column, String typed) {
        if (column instanceof Scenario scenario && typed.isBlank()) {
            Edits.delete(Overrides.find(scenario, owner).stream().toList());
        } else {
            Rates.setFormula(Sirius.scenarioOf(column), owner, TypedInput.formula(typed));
        }
        return owner;
    }

    /** Applies the first fix among the findings of one {@link Severity} about an element. */
    public LifeCycle applyFix(EObject element, String severity) {
        LifeCycle model = Elements.modelOf(element);
        ResultServices.findingsAbout(element, severity, true).stream()
                .findFirst()
                .map(Finding::remark)
                .ifPresent(remark -> remark.fix().orElseThrow().change().accept(model, remark.elements()));
        return model;
    }
}
