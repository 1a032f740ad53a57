package org.perron.model.query;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Algebra;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ParameterOverride;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.text.Words;

/** The formulas that scenarios can change. The owner of such a formula is an arc, a parameter or a management action. */
public final class Overrides {
    private Overrides() {}

    public static EObject ownerOf(ValueOverride override) {
        if (override instanceof ArcOverride ofArc) {
            return ofArc.getArc();
        }
        return override instanceof ActionOverride ofAction
                ? ofAction.getAction()
                : ((ParameterOverride) override).getParameter();
    }

    /** If a scenario has several overrides for one owner, the last applies. */
    public static Optional<ValueOverride> find(Scenario scenario, EObject owner) {
        return scenario.getOverrides().stream()
                .filter(override -> ownerOf(override) == owner)
                .reduce((earlier, later) -> later);
    }

    /** Creates an override that is not yet in a scenario. */
    public static ValueOverride create(EObject owner, String value, boolean relative) {
        ValueOverride override;
        if (owner instanceof Arc arc) {
            ArcOverride ofArc = LifeCycleFactory.eINSTANCE.createArcOverride();
            ofArc.setArc(arc);
            override = ofArc;
        } else if (owner instanceof ManagementAction action) {
            ActionOverride ofAction = LifeCycleFactory.eINSTANCE.createActionOverride();
            ofAction.setAction(action);
            override = ofAction;
        } else {
            ParameterOverride ofParameter = LifeCycleFactory.eINSTANCE.createParameterOverride();
            ofParameter.setParameter((Parameter) owner);
            override = ofParameter;
        }
        override.setValue(value);
        override.setRelative(relative);
        return override;
    }

    /** The formula in the model itself. */
    public static String ownFormula(EObject owner) {
        if (owner instanceof Arc arc) {
            return arc.getRate();
        }
        return owner instanceof ManagementAction action ? action.getValue() : ((Parameter) owner).getValue();
    }

    public static void setOwnFormula(EObject owner, String formula) {
        if (owner instanceof Arc arc) {
            arc.setRate(formula);
        } else if (owner instanceof ManagementAction action) {
            action.setValue(formula);
        } else {
            ((Parameter) owner).setValue(formula);
        }
    }

    /** The formula that its owner has under an override. */
    public static String formula(ValueOverride override) {
        EObject owner = ownerOf(override);
        return override.isRelative() ? multiplied(owner, ownFormula(owner), override.getValue()) : override.getValue();
    }

    /** One of an owner's formulas times a factor. For an action, only the amounts are multiplied. */
    public static String multiplied(EObject owner, String formula, String factor) {
        if (owner instanceof ManagementAction) {
            return ActionRule.rewriteAmounts(formula, amount -> Algebra.product(amount, factor));
        }
        return Algebra.product(formula, factor);
    }

    /** Such as: the parameter “s”. */
    public static String describe(EObject owner) {
        if (owner instanceof Arc arc) {
            return Words.describe(arc);
        }
        return owner instanceof ManagementAction action
                ? "the " + Words.describe(action)
                : "the parameter " + Words.quoted((Parameter) owner);
    }
}
