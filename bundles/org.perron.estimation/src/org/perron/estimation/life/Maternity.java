package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.perron.model.recipe.internal.StageLimit;

/** Sorts the births of a table's rows into classes. */
final class Maternity {
    private Maternity() {}

    /** m(i) for classes 1, 2, …, from births that come at each row's age. */
    static List<Double> atAges(AgeRows rows, List<Double> births, double width) {
        List<Double> classes = new ArrayList<>();
        for (int row = 0; row < births.size(); row++) {
            if (rows.ages().get(row) > 0) {
                int index = (int) Math.ceil(rows.ages().get(row) / width - Survivorship.AGE_TOLERANCE) - 1;
                add(births.get(row), index, classes);
            }
        }
        return classes;
    }

    /**
     * The births that a newborn can expect to have in each class, from those that come all through each row.
     *
     * @param alive the mean survivorship between two ages
     */
    static List<Double> expected(AgeRows rows, List<Double> births, double width, DoubleBinaryOperator alive) {
        List<Double> classes = new ArrayList<>();
        for (int row = 0; row < births.size(); row++) {
            double from = rows.ages().get(row);
            double to = rows.end(row);
            int first = (int) Math.floor(from / width + Survivorship.AGE_TOLERANCE);
            int last = Math.max(first, (int) Math.ceil(to / width - Survivorship.AGE_TOLERANCE) - 1);
            for (int index = first; index <= last; index++) {
                double low = index == first ? from : index * width;
                double high = index == last ? to : (index + 1) * width;
                double expected = births.get(row) == 0
                        ? 0
                        : births.get(row) * (high - low) / (to - from) * alive.applyAsDouble(low, high);
                add(expected, index, classes);
            }
        }
        return classes;
    }

    private static void add(double births, int index, List<Double> classes) {
        StageLimit.requireRoomFor(index);
        while (classes.size() <= index) {
            classes.add(0.0);
        }
        classes.set(Math.max(0, index), classes.get(Math.max(0, index)) + births);
    }
}
