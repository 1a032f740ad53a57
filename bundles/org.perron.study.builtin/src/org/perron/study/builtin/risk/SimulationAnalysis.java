package org.perron.study.builtin.risk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.DiffusionRisk;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.analysis.stochastic.StochasticGrowthRate;
import org.perron.analysis.stochastic.StochasticProcess;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.Variations;
import org.perron.report.content.Literature;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.engine.ModelStudy;

/** Stochastic projection: the stochastic growth rate and the risk of quasi-extinction. */
public final class SimulationAnalysis implements Analysis<SimulationResult> {
    @Override
    public List<Setting<?>> settings() {
        return SimulationOptions.SETTINGS;
    }

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        List<Scenario> unspecified = ScenarioRoles.with(
                ScenarioRole.UNSPECIFIED, ModelStudy.of(study).base());
        long sampled = unspecified.stream()
                .filter(scenario -> !scenario.getSamples().isEmpty())
                .count();
        return SimulationOptions.isDemographic(study.model(), settings)
                || Simulation.hasStochasticParts(study.model())
                || sampled > 1;
    }

    @Override
    public Map<String, String> unusedSettings(Study study, Settings settings) {
        return SimulationOptions.unused(ModelStudy.of(study), settings);
    }

    @Override
    public Quantity<SimulationResult> compute(Study study, Settings settings, DoubleConsumer progress) {
        return Simulation.of(ModelStudy.of(study), settings)
                .flatMap(simulation -> simulate(simulation, simulation.options().monteCarlo(progress)));
    }

    @Override
    public void present(SimulationResult result, Presentation out) {
        result.present(out);
        out.method(
                "The stochastic growth rate is averaged over the runs, after a burn-in period. The small-noise approximation and the stochastic elasticities follow Tuljapurkar (1990).",
                Literature.TULJAPURKAR_1990);
        Simulation.presentRiskMethod(out);
    }

    private static Quantity<SimulationResult> simulate(Simulation simulation, MonteCarlo monteCarlo) {
        double growthPart = simulation.uncertaintyDraws() > 0 ? 0.1 : 0.35;
        return simulation.stochastic().process().map(process -> {
            SimulationResult.Growth growth =
                    growth(process, simulation.options().steps(), monteCarlo.during(0, growthPart));
            Quantity<RiskEstimate> estimate = simulation.estimate(monteCarlo.during(growthPart, 1));
            return new SimulationResult(
                    simulation,
                    withMedianRates(simulation, growth),
                    estimate.map(found -> new RiskFacts(simulation, found)),
                    RiskWarnings.of(simulation, estimate.optional()));
        });
    }

    /** Where rates are medians, the model's own matrix is not the mean one. With a single such rate, both growth rates are exact. */
    private static SimulationResult.Growth withMedianRates(Simulation simulation, SimulationResult.Growth simulated) {
        if (simulation.model().getParameters().stream().noneMatch(Variations::isAboutMedian)) {
            return simulated;
        }
        Quantity<Double> meanLambda = Quantity.undefined("the model’s rates are medians, and not means");
        Quantity<StochasticGrowthRate.Estimate> rate = simulated.rate();
        Optional<DiffusionRisk> exact = CountRisk.diffusion(simulation).optional();
        if (exact.isPresent()) {
            meanLambda =
                    Quantity.ifFinite(Math.exp(exact.get().mu() + exact.get().sigma2() / 2));
            rate = Quantity.of(new StochasticGrowthRate.Estimate(exact.get().mu(), Quantity.of(0.0)));
        }
        return new SimulationResult.Growth(meanLambda, simulated.tuljapurkar(), rate, simulated.elasticity());
    }

    private static SimulationResult.Growth growth(StochasticProcess process, int steps, MonteCarlo monteCarlo) {
        StochasticGrowthRate growth = StochasticGrowthRate.of(process);
        if (process.hasRandomRates()) {
            String onlyScenarios =
                    "it applies only to years that are drawn from scenarios, and not to yearly variation in a rate or to catastrophes";
            return new SimulationResult.Growth(
                    growth.meanLambda(),
                    Quantity.undefined(onlyScenarios),
                    growth.logGrowthRate(monteCarlo, steps, process),
                    Quantity.undefined(onlyScenarios));
        }
        return new SimulationResult.Growth(
                growth.meanLambda(),
                growth.tuljapurkar(),
                growth.logGrowthRate(monteCarlo.during(0, 0.85), steps),
                growth.elasticity(monteCarlo.during(0.85, 1)));
    }
}
