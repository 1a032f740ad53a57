package org.perron.sirius;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.diagram.Layout;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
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
                .ifPresentOrElse(PropertyRules::refuse, () -> Edits.reconnect(arc, source, target));
        return arc;
    }

    public Named rename(Named element, String typed) {
        PropertyRules.whyNotName(element, typed.strip())
                .ifPresentOrElse(PropertyRules::refuse, () -> Edits.rename(element, typed.strip()));
        return element;
    }

    public Named describeAs(Named element, String typed) {
        PropertyRules.whyNotText(typed).ifPresentOrElse(PropertyRules::refuse, () -> element.setDescription(typed));
        return element;
    }

    /** Of an arc or a parameter. */
    public EObject setFormula(EObject owner, String typed) {
        return setFormulaIn(owner, Elements.modelOf(owner), typed);
    }

    public LifeCycle deleteElement(EObject element) {
        LifeCycle model = Elements.modelOf(element);
        Edits.delete(List.of(element));
        return model;
    }

    public boolean isClonal(Arc arc) {
        return ArcKind.of(arc) == ArcKind.CLONAL_FERTILITY;
    }

    public Scenario addScenario(LifeCycle model) {
        return Edits.addScenario(model, Edits.freeName("scenario ", 1, model.getScenarios()), ScenarioRole.UNSPECIFIED);
    }

    /** In a scenario or, if the column is the model, in the model itself. Blank text removes a scenario's own value. */
    public EObject setFormulaIn(EObject owner, EObject column, String typed) {
        Optional<Scenario> scenario = Sirius.scenarioOf(column);
        Optional<String> refusal = PropertyRules.whyNotText(typed);
        if (refusal.isPresent()) {
            PropertyRules.refuse(refusal.get());
        } else if (owner instanceof ManagementAction action && !(scenario.isPresent() && typed.isBlank())) {
            setAction(action, scenario, typed);
        } else {
            Rates.setFormula(scenario, owner, TypedInput.formulaIfUnambiguous(typed));
        }
        return Elements.modelOf(column);
    }

    private static void setAction(ManagementAction action, Optional<Scenario> scenario, String typed) {
        try {
            ViabilityEdits.setAction(action.getKind(), action.getStage(), scenario, typed);
        } catch (InvalidInputException unreadable) {
            PropertyRules.refuse(Words.capitalised(unreadable.getMessage()) + ".");
        }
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

    /** In the scenario that the diagram shows. */
    public EObject setRateShown(Arc arc, String typed) {
        Optional<Scenario> scenario = ShownScenario.of(arc);
        return setFormulaIn(arc, scenario.isPresent() ? scenario.get() : Elements.modelOf(arc), typed);
    }

    /** The model itself, and then its scenarios. */
    public List<EObject> scenarioChoices(EObject element) {
        LifeCycle model = Elements.modelOf(element);
        return Stream.<EObject>concat(Stream.of(model), model.getScenarios().stream())
                .toList();
    }

    /** @param chosen a scenario, or the model itself */
    public EObject showInDiagram(EObject chosen) {
        ShownScenario.set(Elements.modelOf(chosen), Sirius.scenarioOf(chosen));
        return chosen;
    }
}
