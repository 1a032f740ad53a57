package org.perron.study.builtin.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.perron.analysis.Quantity;
import org.perron.analysis.density.DensityDependence;
import org.perron.model.text.Numbers;
import org.perron.report.chart.Curves;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.report.summary.Fact;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** Where a population with density-dependent rates ends up. */
record DensityResult(ModelStudy study, DensityDependence dynamics) implements BuiltInResult {
    private static final int DRAWN_STEPS = 100;

    @Override
    public List<Block> blocks(Medium medium) {
        Quantity<DensityDependence.Equilibrium> equilibrium = dynamics.equilibrium();
        Quantity<Double> size = equilibrium.map(found -> found.abundance().sum());
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(outcome()),
                new Block.Facts(List.of(
                        Fact.of(
                                "Equilibrium",
                                size,
                                equilibrium
                                        .flatMap(DensityDependence.Equilibrium::isStable)
                                        .fold(
                                                stable ->
                                                        "individuals in all; it is " + (stable ? "stable" : "unstable"),
                                                reason -> "individuals in all; " + reason)),
                        Fact.of(
                                "Dominant eigenvalue of the Jacobian",
                                equilibrium.flatMap(DensityDependence.Equilibrium::multiplier),
                                "what one step does to a small disturbance; below 1 it fades")))));
        blocks.add(new Block.Plots(List.of(Curves.regulated(
                Quantity.of(study.evaluation().project(study.evaluation().startingPopulation(), DRAWN_STEPS)),
                size.optional(),
                study.timescale()))));
        equilibrium
                .optional()
                .ifPresent(found -> blocks.addAll(Tables.byStage(
                        study,
                        "Equilibrium",
                        "The number in each stage at equilibrium",
                        Map.of("At equilibrium", Tables.column(Quantity.of(found.abundance()), Numbers::brief)))));
        return blocks;
    }

    private String outcome() {
        String range = " between " + Numbers.brief(dynamics.least()) + " and " + Numbers.brief(dynamics.most());
        return "From its starting numbers"
                + (study.evaluation().dependsOnTime()
                        ? ", with t held at " + study.evaluation().time()
                        : "") + (study.model().getActions().isEmpty() ? "" : " and without removals or releases")
                + ", the population "
                + switch (dynamics.fate()) {
                    case SETTLES -> "settles at " + Numbers.brief(dynamics.most()) + ".";
                    case CYCLES -> "cycles every " + dynamics.period() + " steps," + range + ".";
                    case FLUCTUATES ->
                        "fluctuates" + range + " without repeating: the course is quasi-periodic or chaotic.";
                    case DIES_OUT -> "dies out.";
                    case GROWS -> "keeps growing.";
                };
    }

    @Override
    public List<String> conclusions() {
        return List.of(outcome().replaceFirst("^From", "With density dependence, and from"));
    }

    @Override
    public JsonRecord json() {
        Quantity<DensityDependence.Equilibrium> equilibrium = dynamics.equilibrium();
        boolean bounded = dynamics.fate() != DensityDependence.Fate.GROWS;
        return new JsonRecord()
                .put("fate", dynamics.fate().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .quantity(
                        "period",
                        dynamics.period() > 0
                                ? Quantity.of(dynamics.period())
                                : Quantity.undefined("the population does not cycle"))
                .quantity(
                        "range",
                        bounded
                                ? Quantity.of(List.of(dynamics.least(), dynamics.most()))
                                : Quantity.undefined("the population keeps growing"))
                .quantity("equilibrium", equilibrium.map(DensityDependence.Equilibrium::abundance))
                .quantity("total", equilibrium.map(found -> found.abundance().sum()))
                .quantity("multiplier", equilibrium.flatMap(DensityDependence.Equilibrium::multiplier))
                .quantity("stable", equilibrium.flatMap(DensityDependence.Equilibrium::isStable))
                .put("message", outcome());
    }
}
