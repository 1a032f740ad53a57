package org.perron.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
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
import org.perron.study.Presentation;
import org.perron.study.StageColumn;
import org.perron.study.TableBuilder;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.ParameterResult;
import org.perron.study.engine.PresentedNumbers;

/** The tables of a report. Where a table's quantity is undefined, a paragraph that says why takes its place. */
public final class Tables {
    /** A square table of more stages is wider than a page. */
    private static final int WIDEST_MATRIX = 12;

    private static final int WIDEST_NAMED_HEADING = 60;
    static final int LONGEST_RANKING = 20;

    private Tables() {}

    public static boolean fitsAsMatrix(ModelStudy study) {
        return study.model().getStages().size() <= WIDEST_MATRIX;
    }

    static Block matrix(ModelStudy study, MatrixPart part) {
        List<String> names = study.stageNames();
        return orReason(
                part.title(),
                part.of(study)
                        .map(matrix -> part.kinds().isEmpty()
                                ? shadedSquare(part.meaning(), names, matrix)
                                : square(part.meaning(), names, matrix, Numbers::readable)));
    }

    /** A table for a few stages and a heat map for many; and in full for a workbook. */
    static List<Block> heat(String name, String meaning, ModelStudy study, Quantity<Matrix> values) {
        Quantity<Block> shown = values.map(matrix -> fitsAsMatrix(study)
                ? shadedSquare(meaning, study.stageNames(), matrix)
                : new Block.Plots(List.of(HeatMap.of(name, meaning, values))));
        return List.of(orReason(name, shown), sheet(name, study, values));
    }

    static Block square(String caption, List<String> names, Matrix matrix, DoubleFunction<String> wording) {
        return squareOfCells(caption, names, matrix, value -> TableCell.of(value, wording));
    }

    private static Block shadedSquare(String caption, List<String> names, Matrix matrix) {
        double largest = matrix.largest();
        return squareOfCells(
                caption,
                names,
                matrix,
                value -> TableCell.of(value, Numbers::rough).shaded(MatrixPart.heat(value, largest)));
    }

    /** The columns are numbered if their names would make the table too wide. */
    private static Block squareOfCells(
            String caption, List<String> names, Matrix matrix, DoubleFunction<TableCell> cell) {
        boolean numbered = String.join("  ", names).length() > WIDEST_NAMED_HEADING;
        TableContent table = new TableContent().textColumns(MatrixLabels.CORNER);
        for (int stage = 0; stage < names.size(); stage++) {
            table.numberColumns(numbered ? Integer.toString(stage + 1) : names.get(stage));
        }
        for (int row = 0; row < names.size(); row++) {
            table.row().text((numbered ? row + 1 + " " : "") + names.get(row));
            Arrays.stream(matrix.row(row)).mapToObj(cell).forEach(table::cell);
        }
        return table.toBlock("", caption);
    }

    static List<Block> arcs(ModelStudy study) {
        if (study.model().getArcs().isEmpty()) {
            return List.of();
        }
        TableContent table =
                new TableContent().textColumns("From", "To", "Kind").numberColumns("Rate");
        List<Arc> arcs = study.model().getArcs();
        for (int number = 0; number < arcs.size(); number++) {
            Arc arc = arcs.get(number);
            table.row()
                    .text(Words.name(arc.getSource()))
                    .text(Words.name(arc.getTarget()))
                    .text(ArcKind.of(arc).noun());
            study.evaluation()
                    .rateOfArc(number)
                    .ifPresentOrElse(rate -> table.number(rate, Numbers::readable), () -> table.text(arc.getRate()));
        }
        return List.of(table.toBlock("Arcs", "The transitions and fertilities (the non-zero entries of the matrix)"));
    }

    static Block parameters(List<ParameterResult> parameters) {
        boolean described =
                parameters.stream().anyMatch(result -> !meaning(result).isEmpty());
        TableContent table = new TableContent().textColumns("Name");
        table.numberColumns("Value", "Sensitivity", "Elasticity");
        if (described) {
            table.textColumns("Meaning");
        }
        for (ParameterResult result : parameters) {
            table.row().text(Words.name(result.parameter())).number(result.value(), Numbers::readable);
            table.number(result.sensitivity(), Numbers::brief).number(result.elasticity(), Numbers::brief);
            if (described) {
                table.text(meaning(result));
            }
        }
        return table.toBlock("Parameters", "The parameters, with the sensitivity and elasticity of λ to each");
    }

    private static String meaning(ParameterResult result) {
        Parameter parameter = result.parameter();
        String formula = Formula.isNumber(parameter.getValue()) ? "" : "= " + parameter.getValue();
        String undefined = result.elasticity().fold(value -> "", reason -> "undefined because " + reason);
        return Stream.of(formula, parameter.getDescription(), undefined)
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("; "));
    }

    /** A table of the columns that are defined, and a sentence for each of the others. */
    static List<Block> byStage(ModelStudy study, String name, String caption, List<StageColumn> columns) {
        List<String> stages = study.stageNames();
        List<Block> blocks = new ArrayList<>();
        List<StageColumn> defined = new ArrayList<>();
        for (StageColumn column : columns) {
            PresentedNumbers.vector(column.values(), stages.size())
                    .whyUndefined()
                    .ifPresentOrElse(
                            reason -> blocks.add(undefined(column.heading(), reason)), () -> defined.add(column));
        }
        if (defined.isEmpty()) {
            return blocks;
        }
        TableContent table = new TableContent().textColumns("Stage");
        defined.forEach(column -> table.numberColumns(column.heading()));
        for (int stage = 0; stage < stages.size(); stage++) {
            table.row().text(stages.get(stage));
            for (StageColumn column : defined) {
                table.number(column.values().orElseThrow()[stage], column.wording());
            }
        }
        blocks.add(0, table.toBlock(name, caption));
        return blocks;
    }

    static StageColumn column(String heading, Quantity<StageVector> values) {
        return new StageColumn(Presentation.NO_KEY, heading, values.map(StageVector::toArray), Numbers::brief);
    }

    static Block eigenvalues(Summary summary) {
        List<Fact> modes = summary.modes();
        TableContent table = new TableContent()
                .textColumns("Eigenvalue")
                .numberColumns("Modulus")
                .textColumns("Behaviour of its mode");
        for (Fact mode : modes.stream().limit(LONGEST_RANKING).toList()) {
            table.row()
                    .text(mode.label())
                    .number(mode.number().orElseThrow(), Numbers::brief)
                    .text(mode.meaning());
        }
        String largest = "The largest of " + summary.analysis().stageCount() + " eigenvalues";
        return table.toBlock("", modes.size() > LONGEST_RANKING ? largest : "The eigenvalues, largest first");
    }

    /** A matrix in full, for a workbook. A large model has none. */
    static Block sheet(String name, ModelStudy study, Quantity<Matrix> matrix) {
        return new Block.Data(
                () -> matrix.whyUndefined().isPresent() || study.whyNotDense().isPresent()
                        ? List.of()
                        : List.of(Block.Table.of(NamedTable.square(name, study.stageNames(), matrix.orElseThrow()))));
    }

    /** A table that is made only if a workbook asks for it. */
    static Block sheet(String name, Consumer<TableBuilder> content) {
        return new Block.Data(() -> {
            TableContent table = new TableContent();
            content.accept(table);
            return List.of(table.toBlock(name, ""));
        });
    }

    static Block undefined(String what, String reason) {
        return new Block.Paragraph(what + " is undefined, because " + reason + ".");
    }

    static Block orReason(String what, Quantity<Block> table) {
        return table.fold(block -> block, reason -> undefined(what, reason));
    }
}
