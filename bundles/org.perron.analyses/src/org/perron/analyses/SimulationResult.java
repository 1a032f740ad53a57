package org.perron.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.stochastic.StochasticGrowthRate;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.analysis.stochastic.UncertainRisk;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.Bands;
import org.perron.report.chart.RiskCurves;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.report.summary.Fact;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Timescale;

/** Growth and risk under random environments, and under the chance that befalls individuals. */
record SimulationResult(
        ModelStudy study,
        Simulation plan,
        EnvironmentSequence sequence,
        Growth growth,
        Quantity<StochasticProjection> projection,
        Optional<Quantity<UncertainRisk>> uncertainRisk)
        implements BuiltInResult {
    /** The long-run growth, apart from individuals and their management. */
    record Growth(
            Quantity<Double> meanLambda,
            Quantity<Double> tuljapurkar,
            Quantity<StochasticGrowthRate.Estimate> rate,
            Quantity<Matrix> elasticity) {}

    @Override
    public List<Block> blocks(Medium medium) {
        Timescale time = study.timescale();
        RiskFacts risk = new RiskFacts(study, projection);
        List<Block> blocks = new ArrayList<>(List.of(setting()));
        blocks.addAll(risk.notes(plan));
        blocks.add(new Block.Facts(Stream.of(growthFacts(), risk.facts(), uncertainFacts())
                .flatMap(List::stream)
                .toList()));
        projection.optional().ifPresent(found -> {
            blocks.add(new Block.Plots(
                    List.of(Bands.fan(found, time), Bands.risk(found, time), RiskCurves.againstThreshold(found))));
            blocks.add(Tables.data(
                    "Risk",
                    List.of("Step", "Risk", "Lower limit", "Upper limit"),
                    () -> IntStream.range(0, found.times().size())
                            .mapToObj(i -> DoubleStream.of(
                                    found.times().get(i),
                                    found.risk().get(i).estimate(),
                                    found.risk().get(i).low(),
                                    found.risk().get(i).high()))));
        });
        if (sequence.states().size() > 1) {
            blocks.addAll(Tables.heat(
                    "Stochastic elasticity",
                    "The elasticity of the stochastic growth rate to each entry",
                    study,
                    growth.elasticity()));
        }
        return blocks;
    }

    @Override
    public boolean isAboutRisk() {
        return true;
    }

    @Override
    public List<String> conclusions() {
        List<String> sentences = new ArrayList<>(List.of(new RiskFacts(study, projection).conclusion(plan)));
        uncertainRisk
                .flatMap(Quantity::optional)
                .ifPresent(found -> sentences.add("Allowing for the uncertainty of the rates, that risk is "
                        + Intervals.words(found.risk(), share -> Numbers.percent(share, 3)) + "."));
        growth.rate()
                .flatMap(StochasticGrowthRate.Estimate::factor)
                .optional()
                .filter(limits -> limits.high() - limits.low() > 1e-9)
                .ifPresent(limits -> sentences.add("With years that differ, the stochastic growth rate λs is "
                        + Intervals.words(limits, Numbers::growthRate)
                        + (study.model().getActions().isEmpty()
                                        && !study.evaluation().dependsOnDensity()
                                ? "."
                                : ", at the starting density and without management.")));
        return sentences;
    }

    @Override
    public List<Block> evidence() {
        List<Block> blocks = new ArrayList<>(List.of(setting()));
        blocks.addAll(new RiskFacts(study, projection).notes(plan));
        projection
                .optional()
                .ifPresent(found -> blocks.add(new Block.Plots(
                        List.of(Bands.fan(found, study.timescale()), Bands.risk(found, study.timescale())))));
        return blocks;
    }

    @Override
    public JsonRecord json() {
        JsonRecord json = new JsonRecord();
        uncertainRisk.ifPresent(asked -> json.quantity(
                "riskInterval",
                asked.map(found -> JsonRecord.of(found.risk())
                        .put("draws", found.draws())
                        .put("runs", found.runsEach())
                        .put("impossibleDraws", found.impossible()))));
        return new RiskFacts(study, projection)
                .addTo(json)
                .quantity("logGrowthRate", growth.rate().map(StochasticGrowthRate.Estimate::value))
                .quantity("standardError", growth.rate().flatMap(StochasticGrowthRate.Estimate::standardError))
                .quantity("tuljapurkar", growth.tuljapurkar())
                .quantity("meanLambda", growth.meanLambda())
                .quantity("stochasticElasticity", growth.elasticity())
                .quantity("threshold", projection.map(StochasticProjection::threshold))
                .quantity("minimumPercentiles", projection.map(StochasticProjection::minima))
                .put("quantiles", StochasticProjection.QUANTILES)
                .quantity(
                        "course",
                        projection.map(found -> IntStream.range(0, found.times().size())
                                .mapToObj(i -> new JsonRecord()
                                        .put("step", found.times().get(i))
                                        .put("risk", JsonRecord.of(found.risk().get(i)))
                                        .put(
                                                "logSize",
                                                found.logSizes().get(i).stream()
                                                        .map(size -> Double.isFinite(size) ? size : null)
                                                        .toList()))
                                .toList()))
                .put("environment", sequence.description())
                .put("demographic", plan.demographic())
                .put("steps", plan.steps())
                .put("runs", plan.runs())
                .put("seed", plan.seed());
    }

    private List<Fact> growthFacts() {
        Quantity<StochasticGrowthRate.Estimate> rate = growth.rate();
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of(
                        "Stochastic growth rate λs",
                        rate.map(found -> Math.exp(found.value())),
                        Numbers::growthRate,
                        "the long-run factor of growth in one step"),
                Fact.of(
                        "log λs",
                        rate.map(StochasticGrowthRate.Estimate::value),
                        rate.flatMap(StochasticGrowthRate.Estimate::standardError)
                                .fold(error -> "standard error " + Numbers.significant(error, 2), reason -> reason))));
        if (RiskFacts.chanceIn(study.model()).isEmpty()) {
            facts.add(Fact.of(
                    "Tuljapurkar’s approximation", growth.tuljapurkar(), "of that logarithm, for small variation"));
        }
        facts.add(Fact.of(
                "λ of the mean matrix", growth.meanLambda(), Numbers::growthRate, "which ignores the variation"));
        return facts;
    }

    private List<Fact> uncertainFacts() {
        DoubleFunction<String> percent = share -> Numbers.percent(share, 3);
        return uncertainRisk.stream()
                .map(asked -> Fact.of(
                        "Risk with uncertainty",
                        asked.map(found -> found.risk().estimate()),
                        percent,
                        asked.fold(
                                found -> "from " + percent.apply(found.risk().low()) + " to "
                                        + percent.apply(found.risk().high()) + " in 95% of "
                                        + Words.count(found.draws(), "draw") + " of the model, with " + found.runsEach()
                                        + " runs each"
                                        + (found.impossible() > 0
                                                ? "; " + found.impossible() + " impossible draws were left out"
                                                : ""),
                                reason -> "")))
                .toList();
    }

    private Block setting() {
        return new Block.Paragraph(plan.describe(study.timescale()) + ", with " + sequence.description()
                + RiskFacts.chanceIn(study.model()) + "."
                + (plan.demographic()
                        ? " With demographic stochasticity, individuals survive and breed by chance; that affects the risk, and not the growth rate."
                        : ""));
    }
}
