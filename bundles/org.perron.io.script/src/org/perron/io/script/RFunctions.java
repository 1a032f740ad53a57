package org.perron.io.script;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Arithmetic;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.Term.Type;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.io.script.value.Value.Form;
import org.perron.io.script.value.Value.Items;
import org.perron.model.text.Words;

/** The functions of base R that build and name matrices. */
final class RFunctions {
    private static final Term NA = Term.of(Double.NaN).as(Type.LOGICAL);

    private RFunctions() {}

    static Value call(String name, Arguments given) {
        return switch (name) {
            case "c" -> combined(given);
            case "list" -> new Items(Form.KEYED, given.values(), given.names());
            case "data.frame" -> dataFrame(given.values(), given.names());
            case "matrix" -> matrix(given.matching("data", "nrow", "ncol", "byrow", "dimnames"));
            case "array" -> shaped(given.matching("data", "dim", "dimnames"));
            case "structure" -> structure(given);
            case "rbind" ->
                bindRows(given.arrays().stream().map(NumberArray::asRow).toList(), given);
            case "cbind" ->
                bindRows(given.arrays().stream().map(NumberArray::transposed).toList(), given)
                        .transposed();
            case "t" -> asMatrix(given.onlyValue()).transposed();
            case "as.matrix" -> asMatrix(given.onlyValue());
            case "as.numeric" -> NumberArray.vector(given.only().as(Type.REAL).terms());
            case "as.vector" -> NumberArray.vector(given.only().terms());
            case "unlist" ->
                given.onlyValue() instanceof Items items
                        ? combined(new Arguments(items.values(), items.names()))
                        : given.only();
            case "diag" -> diagonal(given.matching("x", "nrow", "ncol"));
            case "rep" -> repeated(given.matching("x", "times", "length.out", "each"));
            case "numeric" ->
                NumberArray.of(1, given.matching("length").integer("length").orElse(0), 1, (row, column) -> Term.ZERO);
            case "seq" -> sequence(given.matching("from", "to", "by", "length.out"));
            case "seq_len" -> NumberArray.sequence(1, given.only().asInteger(), 1);
            case "seq_along" -> NumberArray.sequence(1, CommonFunctions.length(given.onlyValue()), 1);
            case "length" -> NumberArray.integer(CommonFunctions.length(given.onlyValue()));
            case "nrow", "ncol", "dim", "row", "col" -> extents(name, given.onlyValue());
            case "round" -> rounded(given.matching("x", "digits"));
            case "rownames", "names", "colnames" -> {
                List<String> names = name.equals("colnames")
                        ? given.only().columnNames()
                        : given.only().rowNames();
                require(!names.isEmpty(), "the names are not known");
                yield new Value.Strings(names);
            }
            case "matrix2" -> byStages(given.matching("x", "stages", "byrow"));
            default -> CommonFunctions.call(name, given, Dialect.R);
        };
    }

    /** For an assignment such as diag(A) <- v. Names that are unknown are merely left out. */
    static Value replace(String name, Value target, Value value) {
        List<String> texts = Arguments.texts(value);
        if (name.equals("names") && target instanceof Items items) {
            return texts.size() == items.values().size()
                    ? new Items(items.form(), items.values(), texts)
                    : Items.of(items.form(), items.values());
        }
        NumberArray array = NumberArray.from(target);
        return switch (name) {
            case "diag" -> array.replacing(array.diagonal(0), NumberArray.from(value));
            case "rownames", "row.names", "names" -> array.named(texts, array.columnNames());
            case "colnames" -> array.named(array.rowNames(), texts);
            case "dimnames" -> withNames(array.named(List.of(), List.of()), Optional.of(value));
            case "dim" -> shaped(new Arguments(List.of(array, value), List.of("data", "dim")));
            default -> throw new UnknownValueException("Perron does not support " + name + "() <-");
        };
    }

    private static NumberArray extents(String name, Value value) {
        require(!(value instanceof NumberArray array) || array.rank() == 2, "a vector has no rows or columns");
        int rows = asMatrix(value).rows();
        int columns = asMatrix(value).columns();
        return switch (name) {
            case "nrow" -> NumberArray.integer(rows);
            case "ncol" -> NumberArray.integer(columns);
            case "dim" -> NumberArray.vector(List.of(Term.of(rows), Term.of(columns)));
            default -> NumberArray.of(2, rows, columns, (i, j) -> Term.of(1 + (name.equals("row") ? i : j)));
        };
    }

    private static Value combined(Arguments given) {
        if (given.values().stream().anyMatch(Value.Strings.class::isInstance)) {
            List<String> texts = given.values().stream()
                    .flatMap(value -> Arguments.texts(value).stream())
                    .toList();
            int count =
                    given.values().stream().mapToInt(CommonFunctions::length).sum();
            require(texts.size() == count && count <= VitalRates.MAX_STAGES, "Perron does not support these strings");
            return new Value.Strings(texts);
        }
        require(
                Collections.disjoint(given.names(), Set.of("recursive", "use.names")),
                "Perron does not support these arguments");
        NumberArray column = NumberArray.stacked(given.arrays().stream()
                .map(array -> NumberArray.vector(array.terms()))
                .toList());
        return NumberArray.vector(column.terms())
                .named(given.names().contains("") ? List.of() : given.names(), List.of());
    }

    private static NumberArray matrix(Arguments given) {
        List<Term> data = given.array("data").map(NumberArray::terms).orElse(List.of(NA));
        IntUnaryOperator otherExtent = extent -> (data.size() + extent - 1) / Math.max(1, extent);
        int rows = given.integer("nrow")
                .orElseGet(() -> otherExtent.applyAsInt(given.integer("ncol").orElse(1)));
        int columns = given.integer("ncol").orElseGet(() -> otherExtent.applyAsInt(rows));
        if (data.isEmpty() || (long) rows * columns % data.size() != 0) {
            throw new UnknownValueException(
                    Words.count(data.size(), "number") + " do not fill " + rows + " rows and " + columns + " columns");
        }
        boolean byRow = given.array("byrow").map(NumberArray::isTrue).orElse(false);
        NumberArray.Entries entries =
                (row, column) -> data.get((byRow ? row * columns + column : column * rows + row) % data.size());
        return withNames(NumberArray.of(2, rows, columns, entries), given.get("dimnames"));
    }

    /** Older versions of dput write the attributes as .Dim and .Dimnames. */
    private static NumberArray structure(Arguments given) {
        List<String> names = given.names().stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replace(".", ""))
                .toList();
        return shaped(new Arguments(given.values(), names).matching("data", "dim", "dimnames"));
    }

    private static NumberArray shaped(Arguments given) {
        int[] extents = given.required("dim").asIntegers();
        require(extents.length == 2, "an array does not have two dimensions");
        Arguments filled =
                Arguments.of(given.required("data"), NumberArray.integer(extents[0]), NumberArray.integer(extents[1]));
        return withNames(matrix(filled.matching("data", "nrow", "ncol")), given.get("dimnames"));
    }

    /** The function matrix2 of popbio, which fills a square matrix by rows. */
    private static NumberArray byStages(Arguments given) {
        NumberArray data = given.required("x");
        List<String> stages = given.get("stages").map(Arguments::texts).orElse(List.of());
        NumberArray byRow = given.array("byrow").orElse(NumberArray.integer(1));
        List<Value> values = List.of(data, NumberArray.number(Term.of(Math.sqrt(data.size()))), byRow);
        return matrix(new Arguments(values, List.of("data", "nrow", "byrow"))).named(stages, stages);
    }

    private static NumberArray withNames(NumberArray array, Optional<Value> names) {
        return names.orElse(array) instanceof Items both && both.values().size() == 2
                ? array.named(
                        Arguments.texts(both.values().get(0)),
                        Arguments.texts(both.values().get(1)))
                : array;
    }

    /** A single number is repeated along its row. */
    private static NumberArray bindRows(List<NumberArray> rows, Arguments given) {
        require(!given.names().contains("deparse.level"), "Perron does not support the argument “deparse.level”");
        int width = rows.stream().mapToInt(NumberArray::columns).max().orElse(0);
        List<NumberArray> full = rows.stream()
                .map(row -> row.size() == 1 ? NumberArray.of(2, 1, width, (top, column) -> row.only()) : row)
                .toList();
        List<String> rowNames = given.names().contains("") ? List.of() : given.names();
        return NumberArray.stacked(full)
                .named(rowNames, rows.isEmpty() ? List.of() : rows.get(0).columnNames());
    }

    /** A single number is repeated down its column, and a matrix is its columns. */
    static Value dataFrame(List<Value> columns, List<String> names) {
        int rows = columns.stream()
                .mapToInt(column -> column instanceof NumberArray array
                        ? array.rows()
                        : column instanceof Value.Strings texts ? texts.texts().size() : 0)
                .max()
                .orElse(0);
        Items frame = Items.of(Form.DATA_FRAME, List.of());
        for (int i = 0; i < columns.size(); i++) {
            List<Value> parts = List.of(columns.get(i));
            if (columns.get(i) instanceof NumberArray array) {
                require(array.rows() == rows || array.size() == 1, "the columns of a data frame differ in length");
                parts = IntStream.range(0, array.columns())
                        .<Value>mapToObj(j ->
                                NumberArray.of(1, rows, 1, (row, column) -> array.at(row % array.rows(), j)))
                        .toList();
            } else if (rows <= 1
                    || !(columns.get(i) instanceof Value.Strings)
                            && names.get(i).isEmpty()) {
                throw new UnknownValueException(columns.get(i), "Perron does not support this data frame");
            }
            for (Value part : names.get(i).matches("stringsAsFactors|(row|check)\\.names") ? List.<Value>of() : parts) {
                frame = frame.with(frame.values().size(), parts.size() > 1 ? "" : names.get(i), part);
            }
        }
        return frame;
    }

    static NumberArray asMatrix(Value value) {
        if (value instanceof Items frame && frame.form() == Form.DATA_FRAME) {
            return NumberArray.sideBySide(
                            frame.values().stream().map(NumberArray::from).toList())
                    .named(List.of(), frame.names());
        }
        return NumberArray.from(value).asMatrix();
    }

    private static NumberArray diagonal(Arguments given) {
        NumberArray x = given.array("x").orElse(NumberArray.integer(1));
        if (given.values().size() == 1 && given.get("x").isPresent()) {
            return x.size() == 1 && x.rank() < 2
                    ? NumberArray.identity(x.asInteger(), x.asInteger())
                    : CommonFunctions.diag(Arguments.of(x), Dialect.R);
        }
        int rows = given.required("nrow").asInteger();
        NumberArray zeros =
                NumberArray.of(2, rows, given.integer("ncol").orElse(rows), (row, column) -> Term.ZERO.as(x.type()));
        return zeros.replacing(zeros.diagonal(0), x);
    }

    private static NumberArray repeated(Arguments given) {
        List<Term> terms = given.required("x").terms();
        int each = given.integer("each").orElse(1);
        require(!terms.isEmpty() && each > 0, "there is nothing to repeat");
        double times = given.integer("times").orElse(1);
        int length = given.integer("length.out").orElse((int) (times * terms.size() * each));
        return NumberArray.of(1, length, 1, (row, column) -> terms.get(row / each % terms.size()));
    }

    private static Value sequence(Arguments given) {
        if (given.values().size() == 1) {
            return new Arithmetic(Dialect.R).binary(":", NumberArray.integer(1), given.required("from"));
        }
        double from = given.required("from").only().value();
        double to = given.required("to").only().value();
        double step = given.array("by")
                .map(by -> by.only().value())
                .or(() -> given.integer("length.out").map(count -> (to - from) / (count - 1)))
                .orElse(to < from ? -1.0 : 1.0);
        return NumberArray.sequence(from, to, step);
    }

    /** As R 4 does: the nearer of the two candidates as doubles, or else the even one. */
    private static NumberArray rounded(Arguments given) {
        int digits = given.integer("digits").orElse(0);
        require(digits >= 0 && digits <= 12, "Perron supports rounding only to 0 to 12 digits");
        double scale = Math.pow(10, digits);
        return given.required("x").map(term -> {
            double x = Math.abs(term.value());
            double down = Math.floor(x * scale);
            double up = Math.ceil(x * scale) / scale;
            boolean goesDown = x - down / scale < up - x || x - down / scale == up - x && down % 2 == 0;
            return Term.of(Math.copySign(goesDown ? down / scale : up, term.value()));
        });
    }
}
