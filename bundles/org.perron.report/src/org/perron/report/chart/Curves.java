package org.perron.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.lifehistory.Cohort;
import org.perron.model.build.LifeTable;
import org.perron.model.text.Timescale;
import org.perron.report.summary.Summary;
import org.perron.study.ChartData;

/** Line charts by age, and that of a single curve. */
public final class Curves {
    private static final int HEIGHT = 210;
    private static final String SURVIVORSHIP = "Survivorship l(x): the proportion of newborns still alive at each age.";

    private Curves() {}

    public static List<Chart> byAge(Summary summary, Cohort cohort) {
        Timescale time = summary.study().timescale();
        String mortality = "Mortality q(x): the probability of dying within one time step, by age.";
        String maternity = "Fertility m(x): offspring per individual per time step, by age.";
        return List.of(
                chart(
                        summary.marked("Survivorship"),
                        SURVIVORSHIP,
                        byAge("l(x)", time, cohort, Cohort.Age::survivorship),
                        true),
                chart(
                        summary.marked("Mortality"),
                        mortality,
                        byAge("q(x)", time, cohort, Cohort.Age::mortality),
                        false),
                chart(
                        summary.marked("Maternity"),
                        maternity,
                        byAge("m(x)", time, cohort, Cohort.Age::maternity),
                        false));
    }

    public static Chart survivorship(LifeTable table) {
        double[] alive =
                table.survivorship().stream().mapToDouble(share -> share).toArray();
        double[] ages = new double[alive.length];
        Arrays.setAll(ages, age -> age * table.width());
        return chart("Survivorship", SURVIVORSHIP, byAge("Age", "l(x)", ages, alive), false);
    }

    /** The two arrays are of one length. */
    public static Chart line(String title, String xLabel, String yLabel, double[] x, double[] y) {
        return chart(
                title,
                title + ".",
                new ChartData.Lines(xLabel, yLabel, List.of(new ChartData.Line(yLabel, x, y))),
                false);
    }

    private static ChartData.Lines byAge(
            String symbol, Timescale time, Cohort cohort, ToDoubleFunction<Cohort.Age> value) {
        double[] ages = cohort.ages().stream()
                .mapToDouble(age -> age.age() * time.unitsPerStep())
                .toArray();
        return byAge(
                "Age in " + time.noun() + "s",
                symbol,
                ages,
                cohort.ages().stream().mapToDouble(value).toArray());
    }

    private static ChartData.Lines byAge(String xLabel, String symbol, double[] ages, double[] values) {
        return new ChartData.Lines(
                xLabel, symbol, List.of(new ChartData.Line(symbol, ages, values)), List.of(), HEIGHT);
    }

    private static Chart chart(String title, String caption, ChartData.Lines lines, boolean logarithmic) {
        return new Chart(title, caption, lines.height(), Quantity.of(new LineChart(lines, logarithmic)::draw));
    }
}
