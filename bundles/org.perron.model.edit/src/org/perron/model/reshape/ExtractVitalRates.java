package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.model.edit.Rates;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.recipe.Recipe;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/**
 * Rewrites a matrix of numbers in the survival s, growth g, shrinkage r and fecundity f of each stage. Growth and
 * shrinkage are shares of the survivors, and stasis, or else growth, is what they leave.
 */
public final class ExtractVitalRates implements Recipe {
    private static final int DIGITS = 15;

    @Override
    public List<Input<?>> inputs() {
        return List.of();
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        List<Optional<Scenario>> variants = new ArrayList<>(List.of(Optional.empty()));
        for (Scenario scenario : model.getScenarios()) {
            // Plans keep their overrides of arcs. Overriding a stage's new parameters would also undo each year's other
            // rates of that stage.
            boolean appliesToYears = scenario.getRole() == ScenarioRole.PLAN
                    || scenario.getOverrides().stream().anyMatch(ValueOverride::isRelative);
            if (!appliesToYears) {
                variants.add(Optional.of(scenario));
            }
        }
        Map<Arc, double[]> rates = new HashMap<>();
        for (Arc arc : model.getArcs()) {
            rates.put(
                    arc,
                    variants.stream()
                            .mapToDouble(variant -> number(variant, arc))
                            .toArray());
        }
        Rewriting rewriting = new Rewriting(model, variants, rates);
        Map<Stage, List<Arc>> bySource = model.getArcs().stream().collect(Collectors.groupingBy(Arc::getSource));
        model.getStages().forEach(stage -> rewriting.rewrite(stage, bySource.getOrDefault(stage, List.of())));
        return List.of("Each stage now has the parameters s (survival), f (fecundity),"
                + " g (proportion of survivors that grow) and r (proportion that shrink), where they apply.");
    }

    private static double number(Optional<Scenario> variant, Arc arc) {
        return TypedInput.number(Rates.formula(variant, arc))
                .orElseThrow(() -> new InvalidInputException("the rate of " + Words.describe(arc)
                        + " is already a formula. Only a matrix of numbers can be rewritten in vital rates"));
    }

    /** @param rates of each arc in each variant, the model itself first */
    private record Rewriting(LifeCycle model, List<Optional<Scenario>> variants, Map<Arc, double[]> rates) {
        void rewrite(Stage stage, List<Arc> arcs) {
            int number = numberOf(stage);
            List<Arc> moves = arcs.stream().filter(Transition.class::isInstance).toList();
            List<Arc> births = arcs.stream().filter(Fertility.class::isInstance).toList();
            if (!moves.isEmpty()) {
                rewriteTransitions(moves, number, Words.quoted(stage));
            }
            if (!births.isEmpty()) {
                String description = "Offspring per individual in " + Words.quoted(stage);
                write(births, parameter("f" + number, Role.FECUNDITY, description, variant -> sum(births, variant)));
            }
        }

        private void rewriteTransitions(List<Arc> moves, int number, String stage) {
            String survival =
                    parameter("s" + number, Role.SURVIVAL, "Survival of " + stage, variant -> sum(moves, variant));
            // Stasis, growth and shrinkage. The first that the stage has is the remainder of the others.
            List<List<Arc>> fates = IntStream.of(0, 1, -1)
                    .mapToObj(way ->
                            moves.stream().filter(arc -> direction(arc) == way).toList())
                    .filter(fate -> !fate.isEmpty())
                    .toList();
            List<String> shares = new ArrayList<>();
            for (List<Arc> fate : fates.subList(1, fates.size())) {
                boolean grows = direction(fate.get(0)) > 0;
                String name = (grows ? "g" : "r") + number;
                String description = "Proportion of the survivors of " + stage + " that " + (grows ? "grow" : "shrink");
                String share = parameter(name, Role.GROWTH, description, variant -> share(fate, moves, variant));
                shares.add(share);
                write(fate, survival + " * " + share);
            }
            String remainder = switch (shares.size()) {
                case 0 -> "";
                case 1 -> " * (1 - " + shares.get(0) + ")";
                // Two rounded shares can add up to a little more than 1.
                default -> " * max(0, 1 - " + String.join(" - ", shares) + ")";
            };
            write(fates.get(0), survival + remainder);
        }

        private int numberOf(Stage stage) {
            return model.getStages().indexOf(stage) + 1;
        }

        private int direction(Arc arc) {
            return Integer.signum(numberOf(arc.getTarget()) - numberOf(arc.getSource()));
        }

        private String parameter(String name, Role role, String description, IntToDoubleFunction value) {
            Parameter parameter = Rates.newParameter(
                    model, name, Numbers.significant(value.applyAsDouble(0), DIGITS), role, description);
            for (int variant = 1; variant < variants.size(); variant++) {
                Rates.setFormula(
                        variants.get(variant), parameter, Numbers.significant(value.applyAsDouble(variant), DIGITS));
            }
            return parameter.getName();
        }

        /** Several arcs divide a rate in fixed shares. */
        private void write(List<Arc> arcs, String formula) {
            for (Arc arc : arcs) {
                for (int variant = 0; variant < variants.size(); variant++) {
                    String factor = arcs.size() == 1
                            ? ""
                            : " * " + Numbers.significant(share(List.of(arc), arcs, variant), DIGITS);
                    Rates.setFormula(variants.get(variant), arc, formula + factor);
                }
            }
        }

        private double sum(List<Arc> arcs, int variant) {
            return arcs.stream().mapToDouble(arc -> rates.get(arc)[variant]).sum();
        }

        /** If the total is 0, the share is that in the model itself, or else an equal one. */
        private double share(List<Arc> some, List<Arc> all, int variant) {
            if (sum(all, variant) > 0) {
                return sum(some, variant) / sum(all, variant);
            }
            return variant > 0 ? share(some, all, 0) : (double) some.size() / all.size();
        }
    }
}
