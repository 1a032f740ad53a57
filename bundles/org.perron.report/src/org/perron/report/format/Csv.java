package org.perron.report.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.Lifetimes;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.analysis.lifehistory.Cohort;
import org.perron.analysis.lifehistory.Traits;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.io.flat.FlatRow;
import org.perron.io.sheet.CsvCells;
import org.perron.io.sheet.TableCell;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.rates.RateSet;
import org.perron.report.content.Block;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.ParameterResult;

/** Results as CSV lines, at full precision. An undefined quantity is an empty cell, with its reason in another. */
public final class Csv {

    private static final String GUESSED = "rests on guessed fertilities";

    private Csv() {}

    public static String batchHeading() {
        return CsvCells.line(Stream.of(
                        Stream.of("id", "status", "n"),
                        Stream.of(Measure.values()).map(Measure::key),
                        // Columns that scripts may take by position keep their places.
                        Stream.of("reason", "note", "meanAgeOfParents", "ageAtFirstReproduction"))
                .flatMap(keys -> keys));
    }

    public static String row(String id, MatrixAnalysis analysis) {
        Quantity<Double> parents = analysis.lifeHistory().meanAgeOfParents();
        Quantity<Double> first = Cohort.of(analysis.rates()).flatMap(Cohort::ageAtFirstReproduction);
        String reasons = Stream.concat(
                        Stream.of(Measure.values())
                                .map(measure -> measure.of(analysis)
                                        .whyUndefined()
                                        .map(reason -> measure.key() + ": " + reason)),
                        Stream.of(
                                parents.whyUndefined().map(reason -> "meanAgeOfParents: " + reason),
                                first.whyUndefined().map(reason -> "ageAtFirstReproduction: " + reason)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; "));
        return batchRow(
                List.of(id, "ok", analysis.stageCount()),
                measure -> measure.of(analysis).fold(value -> value, reason -> ""),
                List.of("", reasons, parents.fold(age -> age, reason -> ""), first.fold(age -> age, reason -> "")));
    }

    public static String row(FlatRow.Unusable row) {
        return batchRow(
                List.of(row.id(), "invalid", row.size().isPresent() ? row.size().getAsInt() : ""),
                measure -> "",
                List.of(row.reason(), row.message(), "", ""));
    }

    /** One value to a line, which a data frame takes as it is. */
    public static List<String> analysis(ModelStudy study) {
        List<String> lines =
                new ArrayList<>(List.of(CsvCells.line(Stream.of("quantity", "name", "from", "value", "note"))));
        study.matrixAnalysis().optional().ifPresent(analysis -> {
            for (Measure measure : Measure.values()) {
                boolean guessed = measure.needsFertility() && study.model().isFertilityGuessed();
                lines.addAll(quantity(study, measure.key(), "", measure.of(analysis), guessed ? GUESSED : ""));
            }
            lines.addAll(
                    quantity(study, "matrix", "", Quantity.of(analysis.rates().projection()), ""));
            lines.addAll(quantity(study, "sensitivity", "", analysis.eigen().sensitivity(), ""));
            lines.addAll(quantity(study, "elasticity", "", analysis.eigen().elasticity(), ""));
            lines.addAll(lives(study, analysis));
            List<Eigenvalue> eigenvalues =
                    analysis.eigen().eigenvalues().optional().orElse(List.of());
            for (int i = 0; i < eigenvalues.size(); i++) {
                lines.add(CsvCells.line(Stream.of(
                        "eigenvalueReal", i + 1, "", eigenvalues.get(i).real(), "")));
                lines.add(CsvCells.line(Stream.of(
                        "eigenvalueImaginary", i + 1, "", eigenvalues.get(i).imaginary(), "")));
            }
        });
        for (ParameterResult result : study.parameters()) {
            lines.addAll(quantity(study, "parameter", result.parameter().getName(), result.value(), ""));
            lines.addAll(
                    quantity(study, "parameterSensitivity", result.parameter().getName(), result.sensitivity(), ""));
            lines.addAll(
                    quantity(study, "parameterElasticity", result.parameter().getName(), result.elasticity(), ""));
        }
        study.findings()
                .forEach(finding -> lines.add(CsvCells.line(
                        Stream.of(finding.severity().id(), finding.rule().id(), "", "", finding.message()))));
        study.notes().forEach(note -> lines.add(CsvCells.line(Stream.of("note", "", "", "", note))));
        return lines;
    }

    public static Stream<String> projection(ModelStudy study, Projection projection) {
        Stream<String> heading = Stream.of(CsvCells.line(
                Stream.of(List.of("step"), study.stageNames(), List.of("total")).flatMap(List::stream)));
        return Stream.concat(
                heading, IntStream.rangeClosed(0, projection.steps()).mapToObj(step -> {
                    StageVector population = projection.abundance().get(step);
                    return CsvCells.line(Stream.of(
                                    DoubleStream.of(step),
                                    Arrays.stream(population.toArray()),
                                    DoubleStream.of(population.sum()))
                            .flatMap(DoubleStream::boxed));
                }));
    }

    private static List<String> lives(ModelStudy study, MatrixAnalysis analysis) {
        String note = study.model().isFertilityGuessed() ? GUESSED : "";
        Quantity<Lifetimes> lifetimes = study.lifetimes();
        Quantity<Cohort> cohort = study.cohort();
        Quantity<Map<RateSet, Double>> sums = Elasticities.bySet(study.evaluation(), analysis);
        return Stream.concat(
                        Stream.of(
                                quantity(
                                        study,
                                        "lifeExpectancyVariance",
                                        "",
                                        lifetimes.flatMap(Lifetimes::variance),
                                        note),
                                quantity(study, "timeInStage", "", lifetimes.flatMap(Lifetimes::timeInStage), note),
                                quantity(
                                        study,
                                        "breedingProbability",
                                        "",
                                        cohort.flatMap(Cohort::breedingProbability),
                                        note),
                                quantity(study, "firstBreedingAge", "", cohort.flatMap(Cohort::firstBreedingAge), note),
                                quantity(
                                        study,
                                        "meanAgeOfParents",
                                        "",
                                        analysis.lifeHistory().meanAgeOfParents(),
                                        note),
                                quantity(
                                        study,
                                        "ageAtFirstReproduction",
                                        "",
                                        cohort.flatMap(Cohort::ageAtFirstReproduction),
                                        note)),
                        Stream.of(RateSet.values())
                                .map(set -> quantity(
                                        study, "elasticityByKind", set.key(), sums.map(all -> all.get(set)), note)))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> quantity(ModelStudy study, String key, String name, Quantity<?> quantity, String note) {
        Object value = quantity.fold(defined -> defined, reason -> "");
        List<String> stages = value instanceof StageVector || value instanceof Matrix ? study.stageNames() : List.of();
        if (value instanceof StageVector vector) {
            return IntStream.range(0, stages.size())
                    .mapToObj(i -> CsvCells.line(Stream.of(key, stages.get(i), "", vector.get(i), note)))
                    .toList();
        }
        if (value instanceof Matrix matrix) {
            boolean zerosToo = study.whyNotDense().isEmpty();
            return IntStream.range(0, matrix.size())
                    .boxed()
                    .flatMap(row -> (zerosToo
                                    ? IntStream.range(0, matrix.size())
                                    : IntStream.range(matrix.firstSlot(row), matrix.firstSlot(row + 1))
                                            .map(matrix::columnAt))
                            .mapToObj(column -> CsvCells.line(Stream.of(
                                    key, stages.get(row), stages.get(column), matrix.get(row, column), note))))
                    .toList();
        }
        return List.of(CsvCells.line(Stream.of(
                key,
                name,
                "",
                value,
                quantity.whyUndefined()
                        .map(reason -> "undefined because " + reason)
                        .orElse(note))));
    }

    private static String batchRow(List<Object> start, Function<Measure, Object> measure, List<Object> end) {
        List<Object> cells = new ArrayList<>(start);
        Stream.of(Measure.values()).map(measure).forEach(cells::add);
        cells.addAll(end);
        return CsvCells.line(cells.stream());
    }

    /** With every digit of its numbers. */
    public static Stream<String> table(Block.Table table) {
        return Stream.concat(Stream.of(table.headings()), table.rows().stream())
                .map(row -> CsvCells.line(row.stream().map(TableCell::content)));
    }

    /** The cells that go on from a row of a batch: each trait, and why any is undefined. */
    public static String traits(Quantity<Traits> traits) {
        List<Quantity<Double>> values = TraitsJson.values(traits);
        return CsvCells.line(Stream.concat(
                values.stream().map(value -> value.<Object>fold(number -> number, reason -> "")),
                Stream.of(values.stream()
                        .flatMap(value -> value.whyUndefined().stream())
                        .distinct()
                        .collect(Collectors.joining("; ")))));
    }

    public static String traitsHeading() {
        return CsvCells.line(Stream.concat(TraitsJson.keys(), Stream.of("traitsNote")));
    }
}
