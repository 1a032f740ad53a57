package org.perron.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.structure.Structure;
import org.perron.io.sheet.NamedTable;
import org.perron.io.sheet.TableCell;
import org.perron.io.table.MatrixLabels;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.HeatMap;
import org.perron.report.summary.Fact;
import org.perron.report.summary.MatrixPart;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.ParameterResult;

/** The tables of a report. Where a table's quantity is undefined, a paragraph that says why takes its place. */
public final class Tables {
    /** Beyond this a square table is wider than a page, and lists take over. */
    private static final int WIDEST_MATRIX = 12;

    private static final int WIDEST_NAMED_HEADING = 60;
    private static final int LONGEST_RANKING = 20;

    private Tables() {}

    public static boolean fitsAsMatrix(ModelStudy study) {
        return study.model().getStages().size() <= WIDEST_MATRIX;
    }

    static Block matrix(ModelStudy study, MatrixPart part) {
        return orReason(part.title(), part.of(study).map(matrix -> {
            double largest = matrix.largest();
            return square(
                    part.meaning(),
                    study.stageNames(),
                    matrix,
                    value -> part.kinds().isEmpty()
                            ? TableCell.of(value, Numbers::rough).shaded(MatrixPart.heat(value, largest))
                            : TableCell.of(value, Numbers::readable));
        }));
    }

    public static Block square(String caption, List<String> names, Matrix matrix, DoubleFunction<TableCell> cell) {
        boolean numbered = String.join("  ", names).length() > WIDEST_NAMED_HEADING;
        List<TableCell> headings = new ArrayList<>(List.of(TableCell.words(MatrixLabels.CORNER)));
        IntStream.range(0, names.size())
                .forEach(i -> headings.add(TableCell.number(numbered ? Integer.toString(i + 1) : names.get(i))));
        return new Block.Table(
                "",
                caption,
                headings,
                rows(
                        names.size(),
                        row -> Stream.concat(
                                Stream.of(TableCell.words((numbered ? row + 1 + " " : "") + names.get(row))),
                                Arrays.stream(matrix.row(row)).mapToObj(cell))));
    }

    static List<Block> arcs(ModelStudy study) {
        List<Arc> arcs = study.model().getArcs();
        return arcs.isEmpty()
                ? List.of()
                : List.of(new Block.Table(
                        "Arcs",
                        "The arcs, which are the entries of the matrix that are not 0",
                        List.of(
                                TableCell.words("From"),
                                TableCell.words("To"),
                                TableCell.words("Kind"),
                                TableCell.number("Rate")),
                        rows(
                                arcs.size(),
                                i -> Stream.of(
                                        TableCell.words(Words.name(arcs.get(i).getSource())),
                                        TableCell.words(Words.name(arcs.get(i).getTarget())),
                                        TableCell.words(ArcKind.of(arcs.get(i)).noun()),
                                        study.evaluation()
                                                .rate(arcs.get(i))
                                                .map(rate -> TableCell.of(rate, Numbers::readable))
                                                .orElse(TableCell.number(
                                                        arcs.get(i).getRate()))))));
    }

    static Block parameters(ModelStudy study) {
        List<ParameterResult> results = study.parameters();
        return new Block.Table(
                "Parameters",
                "The parameters, with the sensitivity and elasticity of λ to each",
                List.of(
                        TableCell.words("Name"),
                        TableCell.number("Value"),
                        TableCell.number("Sensitivity"),
                        TableCell.number("Elasticity"),
                        TableCell.words("Meaning")),
                rows(
                        results.size(),
                        i -> Stream.of(
                                TableCell.words(Words.name(results.get(i).parameter())),
                                TableCell.of(results.get(i).value(), Numbers::readable),
                                TableCell.of(results.get(i).sensitivity(), Numbers::brief),
                                TableCell.of(results.get(i).elasticity(), Numbers::brief),
                                TableCell.words(meaning(results.get(i))))));
    }

    public static Quantity<List<TableCell>> column(Quantity<StageVector> values, DoubleFunction<String> wording) {
        return values.map(vector -> Arrays.stream(vector.toArray())
                .mapToObj(value -> TableCell.of(value, wording))
                .toList());
    }

    public static List<Block> byStage(
            ModelStudy study, String name, String caption, Map<String, Quantity<List<TableCell>>> columns) {
        List<Block> blocks = new ArrayList<>();
        List<TableCell> headings = new ArrayList<>(List.of(TableCell.words("Stage")));
        List<List<TableCell>> defined = new ArrayList<>();
        columns.forEach((heading, column) -> column.optional()
                .ifPresentOrElse(
                        values -> {
                            headings.add(TableCell.number(heading));
                            defined.add(values);
                        },
                        () -> blocks.add(
                                undefined(heading, column.whyUndefined().orElseThrow()))));
        List<String> names = study.stageNames();
        if (!defined.isEmpty()) {
            blocks.add(
                    0,
                    new Block.Table(
                            name,
                            caption,
                            headings,
                            rows(
                                    names.size(),
                                    row -> Stream.concat(
                                            Stream.of(TableCell.words(names.get(row))),
                                            defined.stream().map(values -> values.get(row))))));
        }
        return blocks;
    }

    public static Block groups(Summary summary) {
        List<Structure.Block> blocks = summary.analysis().structure().blocks();
        List<String> names = summary.study().stageNames();
        return new Block.Table(
                "Groups",
                "Strongly connected groups; none leads to one above it",
                List.of(TableCell.words("Stages"), TableCell.number("Own growth rate")),
                rows(
                        blocks.size(),
                        i -> Stream.of(
                                TableCell.words(Words.list(blocks.get(i).stages().stream()
                                        .map(names::get)
                                        .toList())),
                                TableCell.of(blocks.get(i).growthRate(), Numbers::growthRate))));
    }

    static Block eigenvalues(Summary summary) {
        List<Fact> modes = summary.modes();
        return new Block.Table(
                "",
                modes.size() > LONGEST_RANKING
                        ? "The largest of " + summary.analysis().stageCount() + " eigenvalues"
                        : "The eigenvalues, largest first",
                Stream.of("Eigenvalue", "Size", "Its part of the population")
                        .map(TableCell::words)
                        .toList(),
                rows(
                        Math.min(modes.size(), LONGEST_RANKING),
                        i -> Stream.of(
                                        modes.get(i).label(),
                                        modes.get(i).value(),
                                        modes.get(i).meaning())
                                .map(TableCell::words)));
    }

    static Block largestElasticities(Summary summary) {
        return largestElasticities(summary, LONGEST_RANKING);
    }

    public static Block largestElasticities(Summary summary, int count) {
        Eigenanalysis eigen = summary.analysis().eigen();
        List<String> names = summary.study().stageNames();
        return orReason(
                "Elasticity",
                eigen.elasticity()
                        .map(shares -> new Block.Table(
                                "Largest elasticities",
                                "The entries with the largest elasticities",
                                List.of(
                                        TableCell.words("From"),
                                        TableCell.words("To"),
                                        TableCell.number("Sensitivity"),
                                        TableCell.number("Elasticity")),
                                shares.places()
                                        .sorted(Comparator.comparingDouble(
                                                place -> -shares.get(place.row(), place.column())))
                                        .limit(count)
                                        .map(place -> List.of(
                                                TableCell.words(names.get(place.column())),
                                                TableCell.words(names.get(place.row())),
                                                TableCell.of(
                                                        Quantity.ifFinite(eigen.sensitivityByEntry()
                                                                .orElseThrow()
                                                                .at(place.row(), place.column())),
                                                        Numbers::brief),
                                                TableCell.of(shares.get(place.row(), place.column()), Numbers::brief)))
                                        .toList())));
    }

    /** A matrix in full, for a workbook. */
    public static Block data(String name, ModelStudy study, Quantity<Matrix> matrix) {
        return new Block.Data(() -> matrix
                .optional()
                .filter(any -> study.whyNotDense().isEmpty())
                .map(values -> Block.Table.of(NamedTable.square(name, study.stageNames(), values)))
                .stream()
                .toList());
    }

    /** Rows of numbers, for a workbook. */
    public static Block data(String name, List<String> headings, Supplier<Stream<DoubleStream>> rows) {
        return new Block.Data(() -> List.of(new Block.Table(
                name,
                "",
                headings.stream().map(TableCell::number).toList(),
                rows.get()
                        .map(row -> row.mapToObj(value -> TableCell.of(value, Numbers::exact))
                                .toList())
                        .toList())));
    }

    public static Block undefined(String what, String reason) {
        return new Block.Paragraph(what + " is undefined, because " + reason + ".");
    }

    public static Block orReason(String what, Quantity<Block> table) {
        return table.fold(block -> block, reason -> undefined(what, reason));
    }

    private static String meaning(ParameterResult result) {
        Parameter parameter = result.parameter();
        boolean derived = !Formula.isNumber(parameter.getValue());
        return Stream.of(
                        derived ? "= " + parameter.getValue() : "",
                        parameter.getDescription(),
                        result.elasticity()
                                .whyUndefined()
                                .map(reason -> "undefined because " + reason)
                                .orElse(""))
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("; "));
    }

    private static List<List<TableCell>> rows(int count, IntFunction<Stream<TableCell>> row) {
        return IntStream.range(0, count).mapToObj(row).map(Stream::toList).toList();
    }

    /** A table for a few stages and a heat map for many; and in full for a workbook. */
    public static List<Block> heat(String name, String meaning, ModelStudy study, Quantity<Matrix> values) {
        return List.of(
                orReason(name, values.map(matrix -> {
                    double largest = matrix.largest();
                    return fitsAsMatrix(study)
                            ? square(
                                    meaning,
                                    study.stageNames(),
                                    matrix,
                                    value ->
                                            TableCell.of(value, Numbers::rough).shaded(MatrixPart.heat(value, largest)))
                            : new Block.Plots(List.of(HeatMap.of(name, meaning, values)));
                })),
                data(name, study, values));
    }

    /** For a column of names, and then columns of numbers. */
    public static List<TableCell> headings(String first, String... numbers) {
        return Stream.concat(
                        Stream.of(TableCell.words(first)), Stream.of(numbers).map(TableCell::number))
                .toList();
    }
}
