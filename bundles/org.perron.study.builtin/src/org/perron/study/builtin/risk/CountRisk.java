package org.perron.study.builtin.risk;

import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.DiffusionRisk;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.query.Elements;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.text.Numbers;
import org.perron.report.summary.CountSummary;
import org.perron.study.Presentation;

/** What a stochastic projection adds for a model that was estimated from a series of total counts. */
final class CountRisk {
    private CountRisk() {}

    /** Nothing for another model. */
    static void present(Simulation simulation, Presentation out) {
        CountSummary.of(simulation.study()).ifPresent(counts -> {
            out.json(json -> json.object("countSeries", counts::addTo));
            Quantity<DiffusionRisk> diffusion = diffusion(simulation);
            out.number(
                    "diffusionRisk",
                    "Diffusion approximation",
                    diffusion.map(risk -> risk.within(simulation.options().steps())),
                    share -> Numbers.percent(share, share < 0.995 ? 2 : 3),
                    "the risk with exact rates, including falls below the threshold between censuses");
            out.json(json -> json.number("diffusionRiskEver", diffusion.map(DiffusionRisk::ever)));
        });
    }

    /** With the model's present values, which a plan or the user may have changed. */
    static Quantity<DiffusionRisk> diffusion(Simulation simulation) {
        LifeCycle model = simulation.study().model();
        Optional<Parameter> growth = CountedGrowth.in(model)
                .optional()
                .filter(CountedGrowth::isOnlyRate)
                .map(CountedGrowth::parameter);
        if (growth.isEmpty()
                || growth.get().getVariation().getAutocorrelation() != 0
                || hasOtherProcesses(simulation)) {
            return Quantity.undefined("it applies only to a single growth rate with independent log-normal variation");
        }
        double median = simulation.study().evaluation().value(growth.get()).orElseThrow();
        double deviation = growth.get().getVariation().getStandardDeviation();
        if (median == 0 || deviation == 0) {
            return Quantity.undefined("the growth rate does not vary");
        }
        double distance = Math.log(simulation.start() / simulation.options().threshold());
        return Quantity.of(new DiffusionRisk(Math.log(median), deviation * deviation, distance));
    }

    private static boolean hasOtherProcesses(Simulation simulation) {
        LifeCycle model = simulation.model();
        Evaluation evaluation = simulation.study().evaluation();
        return simulation.options().demographic()
                || !simulation.years().schedule().isConstant()
                || !model.getCatastrophes().isEmpty()
                || Elements.isManaged(model)
                || Elements.hasCeiling(model)
                || evaluation.dependsOnDensity()
                || evaluation.dependsOnTime();
    }
}
