package org.perron.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.periodic.PeriodicModel;
import org.perron.io.sheet.TableCell;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.text.Numbers;
import org.perron.report.chart.SignedBars;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.report.summary.Fact;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** Scenarios that repeat in a fixed order. */
record PeriodicResult(ModelStudy study, EnvironmentSequence sequence, PeriodicModel seasons) implements BuiltInResult {
    private static final int MAX_SHOWN = 12;

    @Override
    public List<Block> blocks(Medium medium) {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph("The cycle is " + sequence.description() + ", one step each."),
                new Block.Facts(List.of(
                        Fact.of(
                                "Growth in one cycle",
                                Quantity.of(seasons.lambda()),
                                Numbers::growthRate,
                                "λ of the product of the matrices"),
                        Fact.of(
                                "Growth in one step",
                                Quantity.of(perStep()),
                                Numbers::growthRate,
                                "the geometric mean over the cycle")))));
        seasons.phases()
                .whyUndefined()
                .ifPresent(reason -> blocks.add(Tables.undefined("The structure of each phase", reason)));
        List<PeriodicModel.Phase> phases = seasons.phases().optional().orElse(List.of()).stream()
                .limit(MAX_SHOWN)
                .toList();
        List<String> names = IntStream.range(0, phases.size())
                .mapToObj(i -> i + 1 + ": " + sequence.states().get(i).name())
                .toList();
        if (!phases.isEmpty()) {
            blocks.add(new Block.Plots(List.of(SignedBars.of(
                    "Growth in each phase",
                    "The change in size of a settled population within each phase.",
                    names,
                    phases.stream().map(phase -> phase.growth() - 1).toList(),
                    "Change",
                    share -> Numbers.percent(share, 2)))));
        }
        Map<String, Quantity<List<TableCell>>> columns = new LinkedHashMap<>();
        IntStream.range(0, phases.size())
                .forEach(i -> columns.put(
                        names.get(i), Tables.column(Quantity.of(phases.get(i).stableStage()), Numbers::rough)));
        blocks.addAll(
                Tables.byStage(study, "Phase structures", "The stage structure at the start of each phase", columns));
        IntStream.range(0, phases.size())
                .forEach(i -> blocks.addAll(Tables.heat(
                        "Elasticity, phase " + (i + 1),
                        "The elasticity of the cycle’s λ to the entries of phase " + names.get(i),
                        study,
                        Quantity.of(phases.get(i).elasticity()))));
        return blocks;
    }

    @Override
    public List<String> conclusions() {
        return List.of("With " + sequence.description() + ", the population grows by a factor of "
                + Numbers.growthRate(seasons.lambda()) + " in each cycle, or " + Numbers.growthRate(perStep())
                + " in each step.");
    }

    @Override
    public JsonRecord json() {
        return new JsonRecord()
                .put("lambda", seasons.lambda())
                .put("lambdaPerStep", perStep())
                .quantity(
                        "phases",
                        seasons.phases()
                                .map(phases -> IntStream.range(0, phases.size())
                                        .mapToObj(i -> new JsonRecord()
                                                .put(
                                                        "scenario",
                                                        sequence.states().get(i).name())
                                                .put("growth", phases.get(i).growth())
                                                .put(
                                                        "stableStage",
                                                        phases.get(i).stableStage())
                                                .quantity(
                                                        "reproductiveValue",
                                                        phases.get(i).reproductiveValue())
                                                .put("elasticity", phases.get(i).elasticity())
                                                .withReasons())
                                        .toList()));
    }

    private double perStep() {
        return Math.pow(seasons.lambda(), 1.0 / sequence.states().size());
    }
}
