package org.perron.study.builtin.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perron.analysis.perturbation.TargetSearch;
import org.perron.model.text.Numbers;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.perturbation.TargetSolution;

/**
 * The values that give a target λ.
 *
 * @param alternatives when nothing was chosen: the same for all survival, all fertility and the largest elasticities
 */
record SolveResult(List<TargetSolution> solutions, List<TargetSolution> alternatives) {
    void present(Presentation out) {
        List<TargetSolution> all = Stream.concat(solutions.stream(), alternatives.stream())
                .distinct()
                .toList();
        Optional<TargetSolution> feasible = all.stream()
                .filter(solution -> solution.value().optional().isPresent())
                .findFirst();
        out.conclusion(feasible.orElse(all.get(0)).describe());
        if (out.medium() == Medium.BRIEF) {
            return;
        }
        solutions.forEach(solution -> out.paragraph(solution.describe()));
        if (!alternatives.isEmpty()) {
            String target = Numbers.readable(alternatives.get(0).target());
            out.table(
                    "What if",
                    "The value needed for λ = " + target + ", changing one item at a time",
                    this::addAlternatives);
        }
        out.json(json -> {
            addSolution(all.get(0), json);
            json.list("others", all.subList(1, all.size()), SolveResult::addSolution);
        });
    }

    private void addAlternatives(TableBuilder table) {
        table.textColumns("Change").numberColumns("Now", "Needed");
        for (TargetSolution solution : alternatives) {
            table.row().text(solution.perturbed().label()).number(solution.present(), Numbers::readable);
            if (solution.value().optional().isPresent()) {
                table.number(solution.value(), Numbers::brief);
            } else {
                table.text("not feasible; closest λ "
                        + Numbers.growthRate(solution.nearest().lambda()));
            }
        }
    }

    private static void addSolution(TargetSolution solution, JsonBuilder json) {
        TargetSearch nearest = solution.nearest();
        json.number("value", solution.value())
                .number("present", solution.present())
                .number("target", solution.target());
        json.object("nearest", point -> point.number("value", nearest.value()).number("lambda", nearest.lambda()));
        json.text("message", solution.describe())
                .text("name", solution.perturbed().label());
    }
}
