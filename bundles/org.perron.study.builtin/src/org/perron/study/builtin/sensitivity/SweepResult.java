package org.perron.study.builtin.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.perron.analysis.Quantity;
import org.perron.model.text.Numbers;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Values;
import org.perron.study.perturbation.Sweep;

/** λ over a grid: a chart where there can be one, and otherwise every point. */
record SweepResult(Sweep sweep, double targetLambda) {
    private static final int HEIGHT = 310;

    void present(Presentation out) {
        switch (out.medium()) {
            case TERMINAL -> out.table("Sweep", "", this::addForReading);
            case CSV -> out.table("Sweep", "", this::addForPrograms);
            case JSON -> out.json(this::addGrid);
            default -> presentChart(out);
        }
    }

    private void presentChart(Presentation out) {
        String goal = "λ = " + Numbers.readable(targetLambda);
        double[] all = Values.array(sweep.lambdas(), lambda -> lambda.optional().orElse(Double.NaN));
        Quantity<double[]> lambdas = DoubleStream.of(all).allMatch(Double::isNaN)
                ? Quantity.undefined("no value in this range is feasible")
                : Quantity.of(all);
        if (sweep.axes().size() == 1) {
            out.chart(
                    "Response of λ",
                    "λ as one value changes, with all others held constant. Only feasible values are shown.",
                    lambdas.map(heights -> curve(heights, goal)));
        } else {
            out.chart(
                    "Contours of λ",
                    "Lines of equal λ. The heavy line is " + goal
                            + ". The dot marks the current values. Only feasible values are shown.",
                    lambdas.map(this::contours));
        }
    }

    private ChartData curve(double[] lambdas, String goal) {
        ChartData.Axis x = axis(0);
        List<ChartData.Line> lines =
                List.of(new ChartData.Line("λ", x.values(), lambdas), Values.level(goal, x.values(), targetLambda));
        return new ChartData.Lines(x.label(), "λ", lines, List.of(new ChartData.Marker("now", x.present())), HEIGHT);
    }

    private ChartData contours(double[] lambdas) {
        int width = sweep.axes().get(0).values().size();
        double[][] rows = new double[lambdas.length / width][];
        Arrays.setAll(rows, y -> Arrays.copyOfRange(lambdas, y * width, (y + 1) * width));
        return new ChartData.Contours(axis(0), axis(1), "λ", rows, targetLambda);
    }

    private ChartData.Axis axis(int index) {
        Sweep.Axis axis = sweep.axes().get(index);
        return new ChartData.Axis(axis.perturbed().label(), Values.array(axis.values()), axis.present());
    }

    private void addForReading(TableBuilder table) {
        addPoints(
                table,
                List.of("λ"),
                lambda -> lambda.fold(
                        value -> table.number(value, Numbers::growthRate), reason -> table.text("not feasible")));
    }

    private void addForPrograms(TableBuilder table) {
        addPoints(
                table,
                List.of("lambda", "note"),
                lambda -> lambda.fold(
                        value -> table.number(value, Numbers::exact).text(""),
                        reason -> table.text("").text("not feasible: " + reason)));
    }

    /** @param cells adds the cells for λ, under those headings */
    private void addPoints(TableBuilder table, List<String> headings, Consumer<Quantity<Double>> cells) {
        sweep.axes().forEach(axis -> table.numberColumns(axis.perturbed().label()));
        headings.forEach(table::numberColumns);
        for (int point = 0; point < sweep.lambdas().size(); point++) {
            table.row().numbers(Numbers::readable, Values.array(sweep.valuesAt(point)));
            cells.accept(sweep.lambdas().get(point));
        }
    }

    private void addGrid(JsonBuilder json) {
        json.list("axes", sweep.axes(), (axis, item) -> {
            item.text("name", axis.perturbed().label()).number("present", axis.present());
            item.numbers("values", Values.array(axis.values()));
        });
        json.list("points", Values.indices(sweep.lambdas().size()), (point, item) -> {
            item.numbers("values", Values.array(sweep.valuesAt(point)));
            item.number("lambda", sweep.lambdas().get(point));
        });
    }
}
