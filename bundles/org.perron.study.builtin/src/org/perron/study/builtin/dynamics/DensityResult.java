package org.perron.study.builtin.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.perron.analysis.Quantity;
import org.perron.analysis.density.DensityDependence;
import org.perron.analysis.density.DensityDependence.Equilibrium;
import org.perron.analysis.matrix.Projection;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.ProjectionScale;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.StageColumn;
import org.perron.study.builtin.Values;
import org.perron.study.engine.ModelStudy;

/** Where a population with density-dependent rates ends up. */
record DensityResult(ModelStudy study, DensityDependence dynamics) {
    private static final int DRAWN_STEPS = 100;

    void present(Presentation out) {
        out.conclusion("With density dependence, the population " + outcome());
        if (out.medium() == Medium.BRIEF) {
            return;
        }
        Quantity<Equilibrium> equilibrium = dynamics.equilibrium();
        Quantity<Double> size = equilibrium.map(found -> found.abundance().sum());
        Quantity<Boolean> stable = equilibrium.flatMap(Equilibrium::isStable);
        String stability = stable.fold(is -> is ? "it is stable" : "it is unstable", reason -> reason);
        out.paragraph("The population " + outcome());
        out.number("total", "Equilibrium", size, "individuals in total; " + stability);
        out.number(
                "multiplier",
                "Dominant eigenvalue of the Jacobian",
                equilibrium.flatMap(Equilibrium::multiplier),
                "a value below 1 means that small disturbances die away");
        Projection projection = study.evaluation().project(study.evaluation().startingPopulation(), DRAWN_STEPS);
        out.chart(
                "Size through time",
                "Population size, projected from the starting numbers.",
                ProjectionScale.COUNTS.plottable(projection).map(drawn -> course(drawn, size)));
        if (equilibrium.optional().isPresent() || out.medium() == Medium.JSON) {
            Quantity<double[]> abundance =
                    equilibrium.map(found -> found.abundance().toArray());
            out.byStage(
                    "Equilibrium",
                    "The number in each stage at equilibrium",
                    List.of(new StageColumn("equilibrium", "At equilibrium", abundance, Numbers::brief)));
        }
        out.json(json -> addFate(json.bool("stable", stable)));
    }

    private ChartData course(Projection projection, Quantity<Double> equilibrium) {
        double[] times = study.timescale().timesUpTo(projection.steps());
        List<ChartData.Line> lines = new ArrayList<>(List.of(new ChartData.Line("total", times, projection.totals())));
        equilibrium.optional().ifPresent(size -> lines.add(Values.level("equilibrium", times, size)));
        return new ChartData.Lines(study.timescale().axisLabel(), "Individuals", lines);
    }

    /** The words that follow "the population". */
    private String outcome() {
        String range = " between " + Numbers.brief(dynamics.least()) + " and " + Numbers.brief(dynamics.most());
        String held = study.evaluation().dependsOnTime()
                ? ", with t held at " + study.evaluation().time()
                : "";
        String unmanaged = study.model().getActions().isEmpty() ? "" : ", without removals or releases";
        String fate = switch (dynamics.fate()) {
            case SETTLES -> "settles at " + Numbers.brief(dynamics.most()) + " individuals";
            case CYCLES ->
                "cycles every "
                        + Words.count(dynamics.period(), study.timescale().stepNoun()) + "," + range;
            case FLUCTUATES ->
                "fluctuates" + range + " without repeating, so its dynamics are quasi-periodic or chaotic";
            case DIES_OUT -> "dies out";
            case GROWS -> "keeps growing";
        };
        return fate + " (projected from the starting numbers" + held + unmanaged + ").";
    }

    private void addFate(JsonBuilder json) {
        int period = dynamics.period();
        double[] range = {dynamics.least(), dynamics.most()};
        boolean grows = dynamics.fate() == DensityDependence.Fate.GROWS;
        json.text("fate", dynamics.fate().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.number("period", period > 0 ? Quantity.of(period) : Quantity.undefined("the population does not cycle"));
        json.numbers("range", grows ? Quantity.undefined("the population keeps growing") : Quantity.of(range));
        json.text("message", "The population " + outcome());
    }
}
