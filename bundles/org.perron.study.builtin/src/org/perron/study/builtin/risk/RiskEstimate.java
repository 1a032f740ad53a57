package org.perron.study.builtin.risk;

import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.analysis.stochastic.UncertainRisk;
import org.perron.report.summary.SupportedDigits;
import org.perron.study.builtin.Intervals;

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

    /** Such as "12%". */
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
        return Intervals.simulationError(atEstimates.finalRisk(), this::percentAtEstimates);
    }

    /** Such as "12% (95% limits of simulation error: 10% to 14%)". */
    String riskWithLimits() {
        return risk() + " (" + limits() + ")";
    }

    /** With the digits that the leading risk supports. */
    String percent(double share) {
        return SupportedDigits.percent(leading().finalRisk()).apply(share);
    }

    String percentAtEstimates(double share) {
        return SupportedDigits.percent(atEstimates.finalRisk()).apply(share);
    }
}
