package org.perron.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.query.Elements;

/** The transitions out of one stage, in a model without errors. */
public record Fates(Stage stage, List<Arc> transitions, Evaluation evaluation) {
    private static final double TOLERANCE = 1e-12;

    public static Fates of(Stage stage, Evaluation evaluation) {
        Stream<Arc> transitions = Elements.arcsFrom(stage).stream().filter(Transition.class::isInstance);
        return new Fates(stage, transitions.toList(), evaluation);
    }

    /** Without the moves to other groups. */
    public Fates withinGroup() {
        Predicate<Arc> inGroup = arc -> arc.getTarget().getGroup().equals(stage.getGroup());
        return new Fates(stage, transitions.stream().filter(inGroup).toList(), evaluation);
    }

    public List<Arc> staying() {
        return transitions.stream().filter(arc -> arc.getTarget() == stage).toList();
    }

    public List<Arc> leaving() {
        return transitions.stream().filter(arc -> arc.getTarget() != stage).toList();
    }

    public double total(List<Arc> arcs) {
        return arcs.stream()
                .mapToDouble(arc -> evaluation.rate(arc).orElseThrow())
                .sum();
    }

    public double survival() {
        return total(transitions);
    }

    /** The one parameter of this role that the transitions use, if it has this value. */
    public Optional<Parameter> parameterFor(Role role, double value) {
        List<Parameter> used = transitions.stream()
                .flatMap(arc -> Formula.parametersIn(arc.getRate()).stream())
                .distinct()
                .flatMap(name -> Elements.find(name, evaluation.model().getParameters()).stream())
                .filter(parameter -> parameter.getRole() == role)
                .toList();
        boolean matches =
                used.size() == 1 && Math.abs(evaluation.value(used.get(0)).orElseThrow() - value) <= TOLERANCE;
        return matches ? Optional.of(used.get(0)) : Optional.empty();
    }

    /** Survival as a formula: σ where the transitions are σγ and σ(1 − γ), and otherwise their sum. */
    public String survivalFormula(Function<Arc, String> rates) {
        boolean asModelled =
                transitions.stream().allMatch(arc -> rates.apply(arc).equals(arc.getRate()));
        Optional<Parameter> sigma = parameterFor(Role.SURVIVAL, survival());
        if (asModelled && sigma.isPresent()) {
            return new Symbol.ParameterValue(sigma.get().getName()).text();
        }
        return Algebra.sum(transitions.stream().map(rates).toList());
    }
}
