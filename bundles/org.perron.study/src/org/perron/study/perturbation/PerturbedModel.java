package org.perron.study.perturbation;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.perturbation.FeasibleRange;
import org.perron.analysis.structure.Structure;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.evaluation.RatesByParameters;
import org.perron.model.formula.Dual;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;

/**
 * A private copy of a model, on which perturbation targets can be given other values. A setting is feasible if no rate is negative, a survival or
 * growth parameter stays a probability, and no stage's survival rises above 1, or above what it is already.
 */
public final class PerturbedModel {
    /** Tighter than validation, so that the limit of survival is found as 1 and not slightly above. */
    private static final double ROUNDING = 1e-15;

    private final List<PerturbationTarget> targets;
    private final List<Parameter> parameters;
    private final Evaluation evaluation;
    private final Matrix presentSurvival;

    /** For each list of parameters that has been varied together. */
    private final Map<List<Parameter>, RatesByParameters> compiled = new ConcurrentHashMap<>();

    private PerturbedModel(List<PerturbationTarget> targets, List<Parameter> parameters, Evaluation evaluation) {
        this.targets = targets;
        this.parameters = parameters;
        this.evaluation = evaluation;
        presentSurvival = evaluation.matrix(EnumSet.of(ArcKind.TRANSITION));
    }

    /** The evaluation must have no problems. */
    public static Quantity<PerturbedModel> on(Evaluation original, List<PerturbationTarget> targets) {
        LifeCycle copy = EcoreUtil.copy(original.model());
        Map<PerturbationTarget, Parameter> parameters = new HashMap<>();
        // An arc's own rate is set first, so that a factor on its set then applies to it.
        for (PerturbationTarget perturbed : targets.stream()
                .sorted(Comparator.comparing(PerturbationTarget.OfRates.class::isInstance))
                .toList()) {
            Optional<Parameter> parameter = perturbed.install(copy, original.time());
            if (parameter.isEmpty()) {
                return Quantity.undefined(perturbed.describe() + " does not apply to anything in the model");
            }
            parameters.put(perturbed, parameter.get());
        }
        Evaluation evaluation = Evaluation.at(copy, original.time());
        return evaluation.problems().isEmpty()
                ? Quantity.of(new PerturbedModel(
                        targets, targets.stream().map(parameters::get).toList(), evaluation))
                : Quantity.undefined(evaluation.problems().get(0).asClause());
    }

    public List<PerturbationTarget> targets() {
        return targets;
    }

    /** The value that a perturbation target has in the model as it stands. */
    public double present(int index) {
        return evaluation.value(parameters.get(index)).orElseThrow();
    }

    /** With one value for each perturbation target; undefined if they are not feasible. */
    public Quantity<Double> lambda(double... values) {
        return rates(parameters.subList(0, values.length), values)
                .map(rates -> Structure.of(rates.projection()).growthRate());
    }

    /** How far one perturbation target can go while the others are left alone. */
    public FeasibleRange range(int index) {
        return FeasibleRange.around(
                present(index), value -> whyInfeasible(index, value).isEmpty());
    }

    public Optional<String> whyInfeasible(int index, double value) {
        return rates(List.of(parameters.get(index)), value).whyUndefined();
    }

    /** The first or second derivative of A by a perturbation target. */
    Quantity<Matrix> derivative(int index, ToDoubleFunction<Dual> order) {
        return evaluation.derivative(parameters.get(index), order);
    }

    private Quantity<VitalRates> rates(List<Parameter> varied, double... values) {
        for (int index = 0; index < values.length; index++) {
            Parameter parameter = varied.get(index);
            double present = evaluation.value(parameter).orElseThrow();
            double value = values[index];
            Role role = parameter.getRole();
            boolean ownParameter = targets.get(parameters.indexOf(parameter)) instanceof PerturbationTarget.OfParameter;
            if (value < 0 && present >= 0 && (role != Role.OTHER || !ownParameter)) {
                return Quantity.undefined("the value would be negative");
            }
            if (value > 1 && present <= 1 && (role == Role.SURVIVAL || role == Role.GROWTH)) {
                return Quantity.undefined("a probability would exceed 1");
            }
        }
        RatesByParameters rates = compiled.computeIfAbsent(varied, key -> new RatesByParameters(evaluation, key));
        return rates.at(values).flatMap(this::ifSurvivalIsFeasible);
    }

    private Quantity<VitalRates> ifSurvivalIsFeasible(VitalRates rates) {
        Matrix survival = rates.survival().orElseThrow();
        for (int stage = 0; stage < survival.size(); stage++) {
            if (survival.columnSum(stage) > Math.max(1, presentSurvival.columnSum(stage)) + ROUNDING) {
                String name = Words.quoted(evaluation.model().getStages().get(stage));
                return Quantity.undefined("survival out of " + name + " would exceed 1");
            }
        }
        return Quantity.of(rates);
    }
}
