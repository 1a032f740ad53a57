package org.perron.study.builtin.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.StochasticGrowthRate;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.report.summary.CountSummary;
import org.perron.report.summary.SupportedDigits;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.builtin.Intervals;
import org.perron.study.builtin.Values;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.PresentedNumbers;

/** Growth and risk under environmental and demographic stochasticity. */
record SimulationResult(Simulation simulation, Growth growth, Quantity<RiskFacts> risk, List<String> warnings) {
    private static final List<String> RISK_KEYS = List.of(
            "extinctionRisk",
            "medianTimeToExtinction",
            "expectedMinimumAbundance",
            "meanYield",
            "iucnCategory",
            "stepsWithSurvivalAboveOne");

    /** The long-run growth at the estimated rates, without demographic stochasticity, management or a ceiling. */
    record Growth(
            Quantity<Double> meanLambda,
            Quantity<Double> tuljapurkar,
            Quantity<StochasticGrowthRate.Estimate> rate,
            Quantity<Matrix> elasticity) {}

    void present(Presentation out) {
        presentConclusions(out);
        Optional<RiskFacts> known = risk.optional();
        Optional<RiskCharts> charts = known.map(facts -> new RiskCharts(simulation, facts.estimate()));
        known.ifPresent(facts -> facts.presentAssumptions(out));
        if (out.medium() == Medium.BRIEF) {
            charts.ifPresent(drawn -> drawn.presentCourse(out));
            return;
        }
        boolean everyKey = out.medium() == Medium.JSON;
        out.json(this::addRisk);
        if (known.isPresent()) {
            charts.get().presentCourse(out);
            known.get().present(out);
        } else if (everyKey) {
            RiskFacts.presentStartAndThreshold(simulation, out);
        }
        CountRisk.present(simulation, out);
        presentGrowth(out);
        if (out.medium() != Medium.REPORT) {
            CountSummary.of(simulation.study()).map(CountSummary::estimates).ifPresent(out::paragraph);
        }
        known.ifPresent(facts -> out.paragraph(facts.setting()));
        charts.ifPresent(drawn -> drawn.presentThresholds(out));
        if (everyKey || simulation.stochastic().years().states().size() > 1) {
            out.heatMap(
                    "stochasticElasticity",
                    "Stochastic elasticity",
                    "The elasticity of the stochastic growth rate to each matrix entry",
                    growth.elasticity().map(PresentedNumbers::rowsOf));
        }
        out.json(this::addCourse);
    }

    private void presentConclusions(Presentation out) {
        List<String> sentences = risk.fold(
                RiskFacts::conclusions, reason -> List.of("The risk of decline is undefined, because " + reason + "."));
        sentences.forEach(out::riskConclusion);
        Optional<Interval> factor =
                growth.rate().flatMap(StochasticGrowthRate.Estimate::factor).optional();
        factor.filter(limits -> limits.high() - limits.low() > 1e-9)
                .map(this::growthSentence)
                .ifPresent(out::riskConclusion);
        // A risk leads a report only if the user has said what counts as a loss.
        boolean report = out.medium() == Medium.REPORT || out.medium() == Medium.BRIEF;
        if (!report || simulation.options().thresholdChosen()) {
            risk.optional().ifPresent(known -> known.presentHeadline(out));
        }
        if (out.medium() == Medium.REPORT || !report && risk.whyUndefined().isPresent()) {
            out.paragraph(sentences.get(0));
        }
        warnings.forEach(out::warning);
    }

    private String growthSentence(Interval limits) {
        boolean plain = simulation.model().getActions().isEmpty()
                && !Elements.hasCeiling(simulation.model())
                && !simulation.study().evaluation().dependsOnDensity();
        DoubleFunction<String> rate = SupportedDigits.growthRate(limits);
        return (simulation.isUncertain() ? "At the estimated rates, the" : "The") + " stochastic growth rate λs is "
                + rate.apply(limits.estimate()) + " (" + Intervals.simulationError(limits, rate)
                + (plain
                        ? ")."
                        : "). It applies at the starting density, and does not include removals, releases or a carrying capacity.");
    }

    private void presentGrowth(Presentation out) {
        Quantity<Double> logRate = growth.rate().map(StochasticGrowthRate.Estimate::value);
        Quantity<Double> error = growth.rate().flatMap(StochasticGrowthRate.Estimate::standardError);
        Quantity<Interval> factor = growth.rate().flatMap(StochasticGrowthRate.Estimate::factor);
        out.number(
                Presentation.NO_KEY,
                "Stochastic growth rate λs",
                logRate.map(Math::exp),
                factor.fold(SupportedDigits::growthRate, reason -> Numbers::growthRate),
                "the long-run growth rate per time step, with random variation");
        out.number(
                "logGrowthRate",
                "log λs",
                logRate,
                Numbers::rough,
                error.fold(found -> "standard error of the simulation " + Numbers.rounded(found, 2), reason -> reason));
        out.json(json -> json.number("standardError", error));
        LifeCycle model = simulation.model();
        if (out.medium() == Medium.JSON
                || Variations.varied(model).isEmpty() && model.getCatastrophes().isEmpty()) {
            out.number(
                    "tuljapurkar",
                    "Tuljapurkar’s approximation",
                    growth.tuljapurkar(),
                    "an estimate of log λs that assumes small variation");
        }
        out.number(
                "meanLambda",
                "λ of the mean matrix",
                growth.meanLambda(),
                Numbers::growthRate,
                model.getParameters().stream().anyMatch(Variations::isAboutMedian)
                        ? "exp(μ + σ²/2), which overstates the growth of a typical run"
                        : "the growth rate if the variation is ignored");
    }

    private void addRisk(JsonBuilder json) {
        risk.optional().ifPresent(known -> known.addTo(json));
        risk.whyUndefined().ifPresent(reason -> RISK_KEYS.forEach(key -> json.number(key, Quantity.undefined(reason))));
    }

    private void addCourse(JsonBuilder json) {
        Quantity<StochasticProjection> projection =
                risk.map(known -> known.estimate().atEstimates());
        json.numbers("minimumPercentiles", projection.map(found -> Values.array(found.minima())));
        json.numbers("quantiles", Values.array(StochasticProjection.QUANTILES));
        Quantity<List<Integer>> points =
                projection.map(found -> Values.indices(found.times().size()));
        json.list("course", points, (point, item) -> addPoint(projection.orElseThrow(), point, item));
        json.text("environment", simulation.years().schedule().description());
        simulation.options().addTo(json.bool("demographic", simulation.options().demographic()));
    }

    private static void addPoint(StochasticProjection projection, int point, JsonBuilder json) {
        json.number("step", projection.times().get(point));
        json.object("risk", members -> JsonRecord.addInterval(projection.risk().get(point), members));
        json.numbers("logSize", Values.array(projection.logSizes().get(point)));
    }
}
