package org.perron.report.content;

import java.util.Arrays;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.CountChecks;
import org.perron.analysis.stochastic.CountRegression;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.report.summary.CountSummary;
import org.perron.report.summary.Fact;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.engine.ModelStudy;

/** The estimates, chart and checks of a model that was estimated from a series of total counts. */
public final class CountTables {
    private CountTables() {}

    /** None for another model. */
    public static List<Block> of(ModelStudy study) {
        return BlockPresentation.of(
                study, Medium.PAGE, out -> CountSummary.of(study).ifPresent(counts -> present(counts, out)));
    }

    public static void present(CountSummary counts, Presentation out) {
        out.paragraph(counts.estimates());
        for (Fact fact : counts.facts()) {
            out.number(
                    Presentation.NO_KEY,
                    fact.label(),
                    Quantity.of(fact.number().orElseThrow()),
                    number -> fact.value(),
                    fact.meaning());
        }
        out.json(counts::addTo);
        CountRegression fit = counts.growth().fit();
        presentChart(fit, counts.time(), out);
        Quantity<CountChecks> checks = CountChecks.of(fit);
        out.json(json -> json.object("checks", checks, CountTables::addChecks));
        if (out.medium() != Medium.BRIEF) {
            out.valueOrReason("The result of each check", checks).ifPresent(found -> presentChecks(found, out));
        }
        out.sheet("Total counts", table -> {
            table.numberColumns("Time", "Count");
            counts.growth()
                    .series()
                    .getCounts()
                    .forEach(count -> table.row().numbers(Numbers::exact, count.getTime(), count.getSize()));
        });
    }

    private static void presentChart(CountRegression fit, Timescale time, Presentation out) {
        double[] times = fit.times();
        double[] median = Arrays.stream(times)
                .map(at -> fit.counts()[0] * Math.exp(fit.mu() * (at - times[0])))
                .toArray();
        List<ChartData.Line> lines = List.of(
                new ChartData.Line("counts", times, fit.counts()),
                new ChartData.Line("growth at exp(μ)", times, median));
        out.chart(
                "The counts",
                "The counts, and steady growth at the median rate, starting from the first count.",
                Quantity.of(new ChartData.Lines(Words.capitalised(time.noun()), "Count", lines)));
    }

    private static void presentChecks(CountChecks checks, Presentation out) {
        out.table(
                "Checks of the counts",
                "Checks of the assumptions. A p-value below 0.05 suggests that an assumption is violated; a larger value does not prove that it holds",
                table -> {
                    table.textColumns("Check for", "Statistic").numberColumns("p");
                    addCheck(
                            "Density dependence",
                            "correlation of growth with log count",
                            checks.densityDependence(),
                            table);
                    addCheck(
                            "Autocorrelation",
                            "Durbin–Watson, " + Numbers.rough(checks.durbinWatson()),
                            checks.autocorrelation(),
                            table);
                    addCheck("A changing growth rate", "correlation of growth with time", checks.trend(), table);
                    addCheck("An outlier", "largest standardised residual", checks.outlier(), table);
                });
    }

    private static void addCheck(String name, String statistic, double pValue, TableBuilder table) {
        table.row().text(name).text(statistic).number(pValue, value -> Numbers.rounded(value, 2));
    }

    private static void addChecks(CountChecks checks, JsonBuilder json) {
        json.number("densityDependence", checks.densityDependence())
                .number("autocorrelation", checks.autocorrelation());
        json.number("trend", checks.trend())
                .number("outlier", checks.outlier())
                .number("durbinWatson", checks.durbinWatson());
    }
}
