package org.perron.report.chart;

import java.util.Arrays;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Projection;

/** How a projection is plotted. */
public enum ProjectionScale {
    COUNTS("Counts"),
    LOGARITHMIC("Log scale"),
    PROPORTIONS("Proportions");

    /** A linear axis cannot label larger numbers. */
    private static final double LARGEST_COUNT = 1e100;

    private final String title;

    ProjectionScale(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The projection, or why this scale cannot show it. */
    public Quantity<Projection> plottable(Projection projection) {
        double peak = Arrays.stream(projection.totals()).max().orElse(0);
        if (peak == 0) {
            return Quantity.undefined("the starting population is empty");
        }
        return this == COUNTS && peak > LARGEST_COUNT
                ? Quantity.undefined("the numbers grow so large that only the log scale can show them")
                : Quantity.of(projection);
    }
}
