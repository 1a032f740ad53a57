package org.perron.study.builtin.risk;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.Quantity;
import org.perron.model.edit.Rates;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Algebra;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.study.perturbation.PerturbationTarget;

/**
 * What can be scaled to reach a risk: the model's removals, its releases, or a set of rates.
 *
 * @param subject what is sought, such as "largest removal"
 * @param actions those that are scaled, in any copy of the model; none for a set of rates
 */
record ControlVariable(
        String subject,
        boolean raisesRisk,
        BiConsumer<LifeCycle, Double> scale,
        Function<LifeCycle, List<ManagementAction>> actions) {
    private static final int DIGITS = 4;

    static Quantity<ControlVariable> of(LifeCycle model, List<PerturbationTarget> targets) {
        if (targets.isEmpty()) {
            ControlVariable management = ofActions(RiskFacts.removes(model) ? ActionKind.REMOVAL : ActionKind.RELEASE);
            return management.actions.apply(model).isEmpty()
                    ? Quantity.undefined("the model has no removal or release to change")
                    : Quantity.of(management);
        }
        if (targets.size() == 1 && targets.get(0) instanceof PerturbationTarget.OfRates rates) {
            return Quantity.of(new ControlVariable(
                    "smallest factor on " + rates.set().noun(),
                    false,
                    (copy, factor) -> Rates.scale(rates.set(), copy, Numbers.exact(factor)),
                    copy -> List.of()));
        }
        return Quantity.undefined(
                "to reach a target risk, Perron can vary only the removals, the releases or one set of rates");
    }

    LifeCycle scaledCopy(LifeCycle model, double factor) {
        LifeCycle copy = EcoreUtil.copy(model);
        scale.accept(copy, factor);
        return copy;
    }

    private static ControlVariable ofActions(ActionKind kind) {
        Function<LifeCycle, List<ManagementAction>> actions = model -> model.getActions().stream()
                .filter(action -> action.getKind() == kind && !action.getValue().isBlank())
                .toList();
        BiConsumer<LifeCycle, Double> scale =
                (copy, factor) -> actions.apply(copy).forEach(action -> scale(action, factor));
        return new ControlVariable(
                kind == ActionKind.REMOVAL ? "largest removal" : "smallest release",
                kind == ActionKind.REMOVAL,
                scale,
                actions);
    }

    /** Numbers are rounded here, so that the risk that is reported is that of the amounts that are. */
    private static void scale(ManagementAction action, double factor) {
        UnaryOperator<String> scaled = amount -> TypedInput.number(amount)
                .map(number -> Numbers.significant(number * factor, DIGITS))
                .orElse(Algebra.product(Numbers.exact(factor), amount));
        action.setValue(ActionRule.rewriteAmounts(action.getValue(), scaled));
    }
}
