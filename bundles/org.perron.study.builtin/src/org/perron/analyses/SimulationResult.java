package org.perron.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.StochasticGrowthRate;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.model.query.Elements;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.report.chart.Bands;
import org.perron.report.chart.Chart;
import org.perron.report.chart.RiskCurves;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.report.summary.Fact;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.Timescale;

/** Growth and risk under environmental and demographic stochasticity. */
record SimulationResult(Simulation simulation, Growth growth, Quantity<RiskFacts> risk, List<String> warnings)
        implements BuiltInResult {
    /** The long-run growth at the estimated rates, without demographic stochasticity, management or a ceiling. */
    record Growth(
            Quantity<Double> meanLambda,
            Quantity<Double> tuljapurkar,
            Quantity<StochasticGrowthRate.Estimate> rate,
            Quantity<Matrix> elasticity) {}

    @Override
    public List<Block> blocks(Medium medium) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                medium == Medium.REPORT
                        ? new Block.Paragraph(conclusion())
                        : risk.<Block>fold(RiskFacts::headline, reason -> new Block.Paragraph(conclusion())));
        blocks.addAll(warningBlocks());
        risk.optional().ifPresent(known -> {
            blocks.add(new Block.Plots(charts(known)));
            blocks.add(new Block.Facts(Stream.concat(known.facts().stream(), growthFacts().stream())
                    .toList()));
            blocks.add(new Block.Paragraph(known.setting()));
            blocks.add(new Block.Plots(
                    List.of(RiskCurves.againstThreshold(known.estimate().leading()))));
            blocks.add(riskData(known.estimate().leading()));
        });
        if (risk.whyUndefined().isPresent()) {
            blocks.add(new Block.Facts(growthFacts()));
        }
        if (simulation.stochastic().years().states().size() > 1) {
            blocks.addAll(Tables.heat(
                    "Stochastic elasticity",
                    "The elasticity of the stochastic growth rate to each entry",
                    simulation.study(),
                    growth.elasticity()));
        }
        return blocks;
    }

    /** A risk leads a report only if the user has said what counts as a loss. */
    @Override
    public Optional<Block.Headline> headline() {
        return simulation.options().thresholdChosen() ? risk.optional().map(RiskFacts::headline) : Optional.empty();
    }

    @Override
    public boolean isAboutRisk() {
        return true;
    }

    @Override
    public List<String> conclusions() {
        List<String> sentences = new ArrayList<>(risk.fold(RiskFacts::conclusions, reason -> List.of(conclusion())));
        boolean plain = simulation.model().getActions().isEmpty()
                && !Elements.hasCeiling(simulation.model())
                && !simulation.study().evaluation().dependsOnDensity();
        growth.rate()
                .flatMap(StochasticGrowthRate.Estimate::factor)
                .optional()
                .filter(limits -> limits.high() - limits.low() > 1e-9)
                .ifPresent(limits -> sentences.add((simulation.isUncertain() ? "At the estimated rates, the" : "The")
                        + " stochastic growth rate λs is " + Numbers.growthRate(limits.estimate())
                        + " (" + Intervals.simulationError(limits, Numbers::growthRate)
                        + (plain ? ")." : "), at the starting density and without management.")));
        return sentences;
    }

    @Override
    public List<Block> evidence() {
        return risk.fold(
                known -> List.of(new Block.Paragraph(known.setting()), new Block.Plots(charts(known))),
                reason -> List.of());
    }

    @Override
    public JsonRecord json() {
        JsonRecord json = new JsonRecord();
        if (risk.whyUndefined().isPresent()) {
            Stream.of(
                            "extinctionRisk",
                            "medianTimeToExtinction",
                            "expectedMinimumAbundance",
                            "meanYield",
                            "iucnCategory",
                            "stepsWithSurvivalAboveOne")
                    .forEach(key -> json.quantity(key, risk));
        } else {
            risk.orElseThrow().addTo(json);
        }
        Quantity<StochasticProjection> projection =
                risk.map(known -> known.estimate().atEstimates());
        SimulationOptions options = simulation.options();
        return json.quantity("logGrowthRate", growth.rate().map(StochasticGrowthRate.Estimate::value))
                .quantity("standardError", growth.rate().flatMap(StochasticGrowthRate.Estimate::standardError))
                .quantity("tuljapurkar", growth.tuljapurkar())
                .quantity("meanLambda", growth.meanLambda())
                .quantity("stochasticElasticity", growth.elasticity())
                .put("start", simulation.start())
                .put("threshold", options.threshold())
                .quantity("minimumPercentiles", projection.map(StochasticProjection::minima))
                .put("quantiles", StochasticProjection.QUANTILES)
                .quantity("course", projection.map(SimulationResult::course))
                .put("environment", simulation.years().schedule().description())
                .put("demographic", options.demographic())
                .put("steps", options.steps())
                .put("runs", options.runs())
                .put("seed", options.seed());
    }

    private String conclusion() {
        return risk.fold(
                known -> known.conclusions().get(0),
                reason -> "The risk of decline is undefined, because " + reason + ".");
    }

    private List<Chart> charts(RiskFacts known) {
        StochasticProjection leading = known.estimate().leading();
        boolean uncertain = known.estimate().withUncertainty().isPresent();
        Timescale time = simulation.study().timescale();
        return List.of(Bands.fan(leading, uncertain, time), Bands.risk(leading, uncertain, time));
    }

    private static Block riskData(StochasticProjection projection) {
        IntFunction<DoubleStream> row = point -> {
            Interval risk = projection.risk().get(point);
            return DoubleStream.of(projection.times().get(point), risk.estimate(), risk.low(), risk.high());
        };
        return Tables.data(
                "Risk",
                List.of("Step", "Risk", "Lower limit", "Upper limit"),
                () -> IntStream.range(0, projection.times().size()).mapToObj(row));
    }

    private static List<JsonRecord> course(StochasticProjection projection) {
        List<JsonRecord> course = new ArrayList<>();
        for (int point = 0; point < projection.times().size(); point++) {
            List<Double> logSizes = projection.logSizes().get(point).stream()
                    .map(size -> Double.isFinite(size) ? size : null)
                    .toList();
            course.add(new JsonRecord()
                    .put("step", projection.times().get(point))
                    .put("risk", JsonRecord.of(projection.risk().get(point)))
                    .put("logSize", logSizes));
        }
        return course;
    }

    private List<Fact> growthFacts() {
        Quantity<StochasticGrowthRate.Estimate> rate = growth.rate();
        String error = rate.flatMap(StochasticGrowthRate.Estimate::standardError)
                .fold(found -> "standard error of the simulation " + Numbers.significant(found, 2), reason -> reason);
        List<Fact> facts = new ArrayList<>();
        facts.add(Fact.of(
                "Stochastic growth rate λs",
                rate.map(found -> Math.exp(found.value())),
                Numbers::growthRate,
                "the long-run factor of growth in one step"));
        facts.add(Fact.of("log λs", rate.map(StochasticGrowthRate.Estimate::value), error));
        if (Variations.varied(simulation.model()).isEmpty()
                && simulation.model().getCatastrophes().isEmpty()) {
            facts.add(Fact.of(
                    "Tuljapurkar’s approximation", growth.tuljapurkar(), "of that logarithm, for small variation"));
        }
        facts.add(Fact.of(
                "λ of the mean matrix", growth.meanLambda(), Numbers::growthRate, "which ignores the variation"));
        return facts;
    }
}
