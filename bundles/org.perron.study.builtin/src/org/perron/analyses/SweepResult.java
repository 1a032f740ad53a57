package org.perron.analyses;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Numbers;
import org.perron.report.chart.SweepChart;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.study.engine.JsonRecord;
import org.perron.study.perturbation.Sweep;

/** λ over a grid: a chart where there can be one, and otherwise every point. */
record SweepResult(Sweep sweep, double targetLambda) implements BuiltInResult {
    @Override
    public List<Block> blocks(Medium medium) {
        return List.of(
                switch (medium) {
                    case PAGE, REPORT, BRIEF, HEADLINE ->
                        new Block.Plots(List.of(SweepChart.of(Quantity.of(sweep), targetLambda)));
                    case TERMINAL ->
                        table(
                                List.of("λ"),
                                lambda -> Stream.of(lambda.<TableCell>fold(
                                        value -> TableCell.of(value, Numbers::growthRate),
                                        reason -> TableCell.number("not feasible"))));
                    case CSV ->
                        table(
                                List.of("lambda", "note"),
                                lambda -> lambda.fold(
                                        value -> Stream.of(TableCell.of(value, Numbers::exact), TableCell.words("")),
                                        reason -> Stream.of(
                                                TableCell.words(""), TableCell.words("not feasible: " + reason))));
                });
    }

    private Block table(List<String> headings, Function<Quantity<Double>, Stream<TableCell>> cells) {
        return new Block.Table(
                "Sweep",
                "",
                Stream.concat(sweep.axes().stream().map(axis -> axis.perturbed().label()), headings.stream())
                        .map(TableCell::number)
                        .toList(),
                IntStream.range(0, sweep.lambdas().size())
                        .mapToObj(point -> Stream.concat(
                                        sweep.valuesAt(point).stream()
                                                .map(value -> TableCell.of(value, Numbers::readable)),
                                        cells.apply(sweep.lambdas().get(point)))
                                .toList())
                        .toList());
    }

    @Override
    public JsonRecord json() {
        return new JsonRecord()
                .put(
                        "axes",
                        sweep.axes().stream()
                                .map(axis -> new JsonRecord()
                                        .put("name", axis.perturbed().label())
                                        .put("present", axis.present())
                                        .put("values", axis.values()))
                                .toList())
                .put(
                        "points",
                        IntStream.range(0, sweep.lambdas().size())
                                .mapToObj(point -> new JsonRecord()
                                        .put("values", sweep.valuesAt(point))
                                        .quantity("lambda", sweep.lambdas().get(point))
                                        .withReasons())
                                .toList());
    }
}
