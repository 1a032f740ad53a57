package org.perron.report.summary;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.CountRegression;
import org.perron.analysis.stochastic.Interval;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.study.JsonBuilder;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** What a series of total counts says about growth, in words and as JSON. */
public record CountSummary(CountedGrowth growth, Timescale time) {
    /** Empty unless the model was estimated from counts. */
    public static Optional<CountSummary> of(ModelStudy study) {
        return CountedGrowth.in(study.model()).optional().map(growth -> new CountSummary(growth, study.timescale()));
    }

    public List<Fact> facts() {
        CountRegression fit = growth.fit();
        return List.of(
                withLimits("Mean log growth rate μ", fit.muInterval(), Numbers::brief, "for one " + time.stepNoun()),
                withLimits("Variance σ²", fit.sigma2Interval(), Numbers::brief, "of the log growth rate"),
                withLimits(
                        "Median growth exp(μ)",
                        fit.medianGrowthRate(),
                        SupportedDigits.growthRate(fit.medianGrowthRate()),
                        "of the typical trajectory"),
                Fact.of(
                        "Mean growth exp(μ + σ²/2)",
                        Quantity.of(fit.meanGrowthRate()),
                        Numbers::growthRate,
                        meanMeaning()));
    }

    private String meanMeaning() {
        boolean misleads = growth.fit().mu() < 0 && growth.fit().meanGrowthRate() > 1;
        return misleads
                ? "above 1 only because a few trajectories grow very large; the typical one declines"
                : "of the mean over trajectories, which a few large ones raise";
    }

    private static Fact withLimits(String label, Interval limits, DoubleFunction<String> wording, String meaning) {
        String range = wording.apply(limits.low()) + " to " + wording.apply(limits.high());
        return Fact.of(label, Quantity.of(limits.estimate()), wording, meaning + "; 95% limits " + range);
    }

    /** One sentence with both estimates. */
    public String estimates() {
        return "From " + growth.describe() + ", the log growth rate in one " + time.stepNoun() + " has the mean μ = "
                + withLimits(growth.fit().muInterval()) + " and the variance σ² = "
                + withLimits(growth.fit().sigma2Interval()) + ".";
    }

    private static String withLimits(Interval limits) {
        return Numbers.rough(limits.estimate()) + " (95% limits " + Numbers.rough(limits.low()) + " to "
                + Numbers.rough(limits.high()) + ")";
    }

    public void addTo(JsonBuilder json) {
        CountRegression fit = growth.fit();
        json.object("mu", members -> JsonRecord.addInterval(fit.muInterval(), members));
        json.object("sigma2", members -> JsonRecord.addInterval(fit.sigma2Interval(), members));
        json.object("medianGrowthRate", members -> JsonRecord.addInterval(fit.medianGrowthRate(), members));
        json.number("meanGrowthRate", fit.meanGrowthRate()).number("degreesOfFreedom", fit.degreesOfFreedom());
        json.numbers("times", fit.times())
                .numbers("counts", fit.counts())
                .text("source", growth.series().getSource());
    }
}
