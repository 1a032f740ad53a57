package org.perron.estimation.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perron.analysis.stochastic.CountChecks;
import org.perron.analysis.stochastic.CountRegression;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Where a series of counts does not fit the method that estimates growth from it. */
final class CountWarnings {
    private static final int FEW_COUNTS = 10;
    private static final double SIGNIFICANCE = 0.05;

    private CountWarnings() {}

    /** As sentences. */
    static List<String> of(CountedGrowth growth, TimeUnit unit) {
        List<String> warnings = new ArrayList<>();
        checkCounts(growth, warnings);
        if (unit == TimeUnit.YEAR) {
            checkSeasons(growth.fit().times(), warnings);
        }
        CountChecks.of(growth.fit()).optional().ifPresent(checks -> addFailed(checks, growth.fit(), warnings));
        return warnings;
    }

    private static void checkCounts(CountedGrowth growth, List<String> warnings) {
        List<String> zeros = growth.series().getCounts().stream()
                .filter(count -> count.getSize() == 0)
                .map(count -> CountedGrowth.time(count.getTime()))
                .toList();
        if (!zeros.isEmpty()) {
            warnings.add("Counts of 0 were left out, at " + Words.list(zeros)
                    + ". If the population was really that low, σ² and the risk are underestimated.");
        }
        double[] counts = growth.fit().counts();
        if (counts.length < FEW_COUNTS) {
            warnings.add("There are only " + counts.length
                    + " counts. The confidence intervals allow for this, but a short series can easily miss bad"
                    + " years, and says little about the distant future.");
        }
        if (Arrays.stream(counts).anyMatch(count -> count != Math.rint(count))) {
            warnings.add(
                    "Some counts are not whole numbers. If they are logarithms, the results are wrong. If they are an index or a density, give the threshold in the same unit.");
        }
    }

    /** Fails if the dates do not fit into a quarter of the year. */
    private static void checkSeasons(double[] times, List<String> warnings) {
        double[] seasons = Arrays.stream(times)
                .map(time -> time - Math.floor(time))
                .sorted()
                .toArray();
        double longestUncounted = 1 + seasons[0] - seasons[seasons.length - 1];
        for (int i = 1; i < seasons.length; i++) {
            longestUncounted = Math.max(longestUncounted, seasons[i] - seasons[i - 1]);
        }
        if (longestUncounted < 0.75 || times[times.length - 1] - times[0] < 0.75 * (times.length - 1)) {
            warnings.add("The counts were not all made once a year in the same season."
                    + " Seasonal changes are then treated as yearly variation, which biases σ² and the risk.");
        }
    }

    private static void addFailed(CountChecks checks, CountRegression fit, List<String> warnings) {
        if (checks.densityDependence() < SIGNIFICANCE) {
            warnings.add("Growth was lower after high counts" + p(checks.densityDependence())
                    + ", which suggests density dependence or observation error."
                    + " The model includes neither, so the estimated risk may be seriously wrong.");
        }
        if (checks.autocorrelation() < SIGNIFICANCE) {
            warnings.add(
                    checks.durbinWatson() > 2
                            ? "Increases and decreases tend to alternate" + p(checks.autocorrelation())
                                    + ", which suggests observation error. If so, σ² is overestimated, and usually the risk is too."
                            : "Good and bad years are positively autocorrelated" + p(checks.autocorrelation())
                                    + ". The model treats years as independent, so its intervals are too narrow and it may"
                                    + " underestimate the risk.");
        }
        if (checks.trend() < SIGNIFICANCE) {
            warnings.add("The growth rate changed over the series" + p(checks.trend())
                    + ", so its average may not apply in the future. Consider using only the later counts.");
        }
        if (checks.outlier() < SIGNIFICANCE) {
            int gap = checks.mostExtremeGap();
            warnings.add("The change from " + count(fit, gap) + " to " + count(fit, gap + 1) + " is an outlier"
                    + p(checks.outlier())
                    + ". Check those counts. If they are right, log-normal variation underestimates how often"
                    + " such changes occur.");
        }
    }

    private static String count(CountRegression fit, int index) {
        return Numbers.readable(fit.counts()[index]) + " at " + CountedGrowth.time(fit.times()[index]);
    }

    private static String p(double value) {
        return " (p = " + Numbers.significant(value, 2) + ")";
    }
}
