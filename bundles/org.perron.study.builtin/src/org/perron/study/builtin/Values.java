package org.perron.study.builtin;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;
import org.perron.study.ChartData;
import org.perron.study.Presentation;
import org.perron.study.StageColumn;

/** Converts results to the plain arrays and lists that a presentation takes. */
public final class Values {
    private Values() {}

    public static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public static <T> double[] array(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** From 0 to count − 1. */
    public static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    public static <T> List<T> first(int count, List<T> items) {
        return items.subList(0, Math.min(count, items.size()));
    }

    /** A column that the JSON leaves out. */
    public static StageColumn column(String heading, Quantity<StageVector> values, DoubleFunction<String> wording) {
        return new StageColumn(Presentation.NO_KEY, heading, values.map(StageVector::toArray), wording);
    }

    /** A horizontal line over all of x. */
    public static ChartData.Line level(String name, double[] x, double height) {
        return new ChartData.Line(name, new double[] {x[0], x[x.length - 1]}, new double[] {height, height});
    }
}
