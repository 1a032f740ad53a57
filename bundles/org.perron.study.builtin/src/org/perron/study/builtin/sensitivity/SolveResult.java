package org.perron.study.builtin.sensitivity;

import java.util.List;
import java.util.stream.Stream;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Numbers;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.engine.JsonRecord;
import org.perron.study.perturbation.TargetSolution;

/**
 * The values that give a target λ.
 *
 * @param alternatives when nothing was chosen: the same for all survival, all fertility and the largest elasticities
 */
record SolveResult(List<TargetSolution> solutions, List<TargetSolution> alternatives) implements BuiltInResult {
    @Override
    public List<Block> blocks(Medium medium) {
        return Stream.concat(
                        Stream.of(alternatives).filter(all -> !all.isEmpty()).map(SolveResult::table),
                        solutions.stream().map(solution -> new Block.Paragraph(solution.describe())))
                .toList();
    }

    @Override
    public List<String> conclusions() {
        return Stream.concat(solutions.stream(), alternatives.stream())
                .filter(solution -> solution.value().optional().isPresent())
                .findFirst()
                .or(() -> solutions.stream().findFirst())
                .map(TargetSolution::describe)
                .stream()
                .toList();
    }

    @Override
    public JsonRecord json() {
        return JsonRecord.firstOf(Stream.concat(solutions.stream(), alternatives.stream())
                .distinct()
                .map(solution -> json(solution).put("name", solution.perturbed().label()))
                .toList());
    }

    private static Block table(List<TargetSolution> all) {
        return new Block.Table(
                "What if",
                "What gives λ = " + Numbers.readable(all.get(0).target())
                        + " alone; or if no feasible value does, the nearest λ",
                Tables.headings("Change", "Now", "Needed"),
                all.stream()
                        .map(solution -> List.of(
                                TableCell.words(solution.perturbed().label()),
                                TableCell.of(solution.present(), Numbers::readable),
                                solution.value()
                                        .<TableCell>fold(
                                                value -> TableCell.of(value, Numbers::brief),
                                                reason -> TableCell.number("none; λ "
                                                        + Numbers.growthRate(solution.nearest()
                                                                .lambda())))))
                        .toList());
    }

    private static JsonRecord json(TargetSolution solution) {
        return new JsonRecord()
                .quantity("value", solution.value())
                .put("present", solution.present())
                .put("target", solution.target())
                .put(
                        "nearest",
                        new JsonRecord()
                                .put("value", solution.nearest().value())
                                .put("lambda", solution.nearest().lambda()))
                .put("message", solution.describe());
    }
}
