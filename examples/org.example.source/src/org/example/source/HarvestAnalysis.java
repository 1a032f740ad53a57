package org.example.source;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.perron.analysis.Quantity;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.Study;

/** The share of every stage that can be taken at each step, 1 − 1/λ, and what that yields. */
public final class HarvestAnalysis implements Analysis<HarvestAnalysis.Harvest> {
    private static final Setting<Double> SIZE =
            Setting.number("size", "Population size", "The number of individuals after each harvest.", 1000, 0, 1e9);

    /** The share that is taken, and the individuals that this gives from each stage. */
    public record Harvest(double share, double[] taken) {}

    @Override
    public List<Setting<?>> settings() {
        return List.of(SIZE);
    }

    @Override
    public Quantity<Harvest> compute(Study study, Settings settings, DoubleConsumer progress) {
        double lambda = study.growthRate().orElseThrow();
        if (lambda <= 1) {
            return Quantity.undefined("the population does not grow");
        }
        double surplus = (lambda - 1) * SIZE.in(settings);
        return study.stableStageDistribution()
                .map(shares -> new Harvest(
                        1 - 1 / lambda,
                        DoubleStream.of(shares).map(share -> share * surplus).toArray()));
    }

    @Override
    public void present(Harvest harvest, Presentation out) {
        DoubleFunction<String> percent = share -> Math.round(100 * share) + "%";
        out.conclusion("Up to " + percent.apply(harvest.share()) + " of the population can be taken at each step.");
        out.method("The sustainable harvest rate is 1 − 1/λ, if every stage is harvested alike.");
        out.number(
                "share",
                "Harvest rate",
                Quantity.of(harvest.share()),
                percent,
                "the share of each stage that can be taken");
        if (harvest.share() < 0.01) {
            out.warning("The surplus is so small that a slight error in the rates could remove it.");
        }
        out.byStage("yield", "Yield", Quantity.of(harvest.taken()));
        double[] rates = DoubleStream.of(0, 0.25, 0.5, 0.75, 1).toArray();
        out.curve(
                "growth",
                "Growth under harvest",
                "Harvest rate",
                "λ",
                rates,
                DoubleStream.of(rates)
                        .map(rate -> (1 - rate) / (1 - harvest.share()))
                        .toArray());
    }
}
