package org.perron.analyses;

import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.analysis.stochastic.UncertainRisk;
import org.perron.model.text.Numbers;

/**
 * The runs of one simulation.
 *
 * @param atEstimates with the rates taken as known
 * @param uncertain with parameter uncertainty and sampling error; empty if those were left out
 */
record RiskEstimate(StochasticProjection atEstimates, Optional<Quantity<UncertainRisk>> uncertain) {
    Optional<UncertainRisk> withUncertainty() {
        return uncertain.flatMap(Quantity::optional);
    }

    /** The projection that a page and a report lead with. It includes the uncertainty if it can. */
    StochasticProjection leading() {
        return withUncertainty().map(UncertainRisk::projection).orElse(atEstimates);
    }

    /** Such as "12%". The mean over draws does not support a third digit. */
    String risk() {
        return percent(leading().finalRisk().estimate());
    }

    /** What the limits of the leading risk are, and where. */
    String limits() {
        return withUncertainty().isPresent()
                ? "95% range from parameter uncertainty: "
                        + Intervals.range(leading().finalRisk(), this::percent)
                : simulationError();
    }

    /** Of the risk at the estimates. */
    String simulationError() {
        return Intervals.simulationError(atEstimates.finalRisk(), share -> Numbers.percent(share, 3));
    }

    /** Such as "12% (95% limits of simulation error: 10% to 14%)". */
    String riskWithLimits() {
        return risk() + " (" + limits() + ")";
    }

    String percent(double share) {
        // Two digits would round a risk that is nearly certain to 100%.
        return Numbers.percent(share, withUncertainty().isPresent() && share < 0.995 ? 2 : 3);
    }
}
