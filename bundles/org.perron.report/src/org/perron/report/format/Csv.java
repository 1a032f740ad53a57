package org.perron.report.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.lifehistory.Cohort;
import org.perron.analysis.lifehistory.Traits;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.io.flat.FlatRow;
import org.perron.io.sheet.CsvCells;
import org.perron.io.sheet.TableCell;
import org.perron.report.content.Block;
import org.perron.study.engine.ModelStudy;

/** Results as CSV lines, at full precision. An undefined quantity is an empty cell, with its reason in another. */
public final class Csv {
    private Csv() {}

    public static String batchHeading() {
        List<String> keys = new ArrayList<>(List.of("id", "status", "n"));
        Stream.of(Measure.values()).map(Measure::key).forEach(keys::add);
        // New columns go last, because scripts may take columns by position.
        keys.addAll(List.of("reason", "note", "meanAgeOfParents", "ageAtFirstReproduction"));
        return CsvCells.line(keys.stream());
    }

    public static String row(String id, MatrixAnalysis analysis) {
        List<Object> cells = new ArrayList<>(List.of(id, "ok", analysis.stageCount()));
        StringJoiner reasons = new StringJoiner("; ");
        for (Measure measure : Measure.values()) {
            cells.add(cell(measure.key(), measure.of(analysis), reasons));
        }
        Object parents = cell("meanAgeOfParents", analysis.lifeHistory().meanAgeOfParents(), reasons);
        Quantity<Double> firstAge = Cohort.of(analysis.rates()).flatMap(Cohort::ageAtFirstReproduction);
        Object first = cell("ageAtFirstReproduction", firstAge, reasons);
        cells.addAll(List.of("", reasons.toString(), parents, first));
        return CsvCells.line(cells.stream());
    }

    private static Object cell(String key, Quantity<?> quantity, StringJoiner reasons) {
        quantity.whyUndefined().ifPresent(reason -> reasons.add(key + ": " + reason));
        return quantity.fold(value -> value, reason -> "");
    }

    public static String row(FlatRow.Unusable row) {
        List<Object> cells = new ArrayList<>(List.of(row.id(), "invalid"));
        cells.add(row.size().isPresent() ? row.size().getAsInt() : "");
        cells.addAll(Collections.nCopies(Measure.values().length, ""));
        cells.addAll(List.of(row.reason(), row.message(), "", ""));
        return CsvCells.line(cells.stream());
    }

    /** The cells that follow a row of a batch: each trait, and why any is undefined. */
    public static String traits(Quantity<Traits> traits) {
        List<Object> cells = new ArrayList<>();
        Set<String> reasons = new LinkedHashSet<>();
        for (Quantity<Double> value : TraitsJson.values(traits)) {
            cells.add(value.fold(number -> number, reason -> ""));
            value.whyUndefined().ifPresent(reasons::add);
        }
        cells.add(String.join("; ", reasons));
        return CsvCells.line(cells.stream());
    }

    public static String traitsHeading() {
        return CsvCells.line(Stream.concat(TraitsJson.keys(), Stream.of("traitsNote")));
    }

    /** One value to a line, which a data frame takes as it is. */
    public static List<String> analysis(ModelStudy study) {
        return LongCsv.of(study);
    }

    public static Stream<String> projection(ModelStudy study, Projection projection) {
        String heading = CsvCells.line(
                Stream.of(List.of("step"), study.stageNames(), List.of("total")).flatMap(List::stream));
        Stream<String> steps = IntStream.rangeClosed(0, projection.steps())
                .mapToObj(step -> line(step, projection.abundance().get(step)));
        return Stream.concat(Stream.of(heading), steps);
    }

    private static String line(int step, StageVector population) {
        DoubleStream start = DoubleStream.concat(DoubleStream.of(step), DoubleStream.of(population.toArray()));
        return CsvCells.line(
                DoubleStream.concat(start, DoubleStream.of(population.sum())).boxed());
    }

    /** With every digit of its numbers. */
    public static Stream<String> table(Block.Table table) {
        return Stream.concat(Stream.of(table.headings()), table.rows().stream())
                .map(row -> CsvCells.line(row.stream().map(TableCell::content)));
    }
}
