package org.perron.io.script;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.model.text.Words;

/** The functions of base R that build and name matrices. */
final class RFunctions {
    private static final Term NA = Term.of(Double.NaN);

    private RFunctions() {}

    static Value call(String name, Arguments given) {
        return switch (name) {
            case "c" -> combined(given);
            case "list" -> new Value.Items(given.values(), given.names());
            case "data.frame" -> dataFrame(given);
            case "matrix" -> matrix(given.matching("data", "nrow", "ncol", "byrow", "dimnames"));
            case "array" -> shaped(given.matching("data", "dim", "dimnames"));
            case "structure" -> structure(given);
            case "rbind" ->
                bindRows(given.arrays().stream().map(NumberArray::asRow).toList(), given);
            case "cbind" ->
                bindRows(given.arrays().stream().map(NumberArray::transposed).toList(), given)
                        .transposed();
            case "t" -> given.only().transposed();
            case "as.matrix" -> asMatrix(onlyValue(given));
            case "as.numeric", "as.vector" -> NumberArray.vector(given.only().terms());
            case "unlist" ->
                given.values().size() == 1 && given.values().get(0) instanceof Value.Items items
                        ? combined(new Arguments(items.values(), items.names()))
                        : given.only();
            case "diag" -> diagonal(given.matching("x", "nrow", "ncol"));
            case "rep" -> repeated(given.matching("x", "times", "length.out", "each"));
            case "numeric" ->
                NumberArray.of(1, given.matching("length").integer("length").orElse(0), 1, (row, column) -> Term.ZERO);
            case "seq" -> sequence(given.matching("from", "to", "by", "length.out"));
            case "seq_len" -> NumberArray.sequence(1, given.only().asInteger(), 1);
            case "seq_along" -> NumberArray.sequence(1, length(given), 1);
            case "length" -> NumberArray.number(length(given));
            case "nrow" -> NumberArray.number(given.only().rows());
            case "ncol" -> NumberArray.number(given.only().columns());
            case "dim" ->
                NumberArray.vector(List.of(
                        Term.of(given.only().rows()), Term.of(given.only().columns())));
            case "row", "col" ->
                NumberArray.of(
                        2,
                        given.only().rows(),
                        given.only().columns(),
                        (row, column) -> Term.of(1 + (name.equals("row") ? row : column)));
            case "round" -> rounded(given.matching("x", "digits"));
            case "rownames", "names" -> new Value.Strings(given.only().rowNames());
            case "colnames" -> new Value.Strings(given.only().columnNames());
            case "matrix2" -> byStages(given.matching("x", "stages", "byrow"));
            default -> CommonFunctions.call(name, given);
        };
    }

    /** For an assignment such as diag(A) <- v. Names that are unknown are merely left out. */
    static Value replace(String name, Value target, Value value) {
        List<String> texts = Arguments.texts(value);
        if (name.equals("names") && target instanceof Value.Items items) {
            return texts.size() == items.values().size() ? new Value.Items(items.values(), texts) : items;
        }
        NumberArray array = NumberArray.from(target);
        return switch (name) {
            case "diag" ->
                array.replacing(array.diagonal(0), NumberArray.from(value).terms());
            case "rownames", "row.names", "names" -> array.named(texts, array.columnNames());
            case "colnames" -> array.named(array.rowNames(), texts);
            case "dimnames" -> withNames(array, Optional.of(value));
            case "dim" -> shaped(new Arguments(List.of(array, value), List.of("data", "dim")));
            default -> throw new UnknownValueException("Perron does not follow " + name + "() <-");
        };
    }

    private static int length(Arguments given) {
        return CommonFunctions.length(onlyValue(given));
    }

    private static Value onlyValue(Arguments given) {
        return given.matching("x").get("x").orElseThrow(() -> new UnknownValueException("an argument is missing"));
    }

    private static Value combined(Arguments given) {
        if (given.values().stream().anyMatch(Value.Strings.class::isInstance)) {
            return new Value.Strings(given.values().stream()
                    .flatMap(value -> Arguments.texts(value).stream())
                    .limit(VitalRates.MAX_STAGES)
                    .toList());
        }
        if (given.values().stream()
                .anyMatch(value -> value instanceof Value.Code
                        || value instanceof Value.Items items && !items.values().isEmpty())) {
            throw new UnknownValueException("Perron does not follow c() of lists");
        }
        NumberArray column = NumberArray.stacked(given.arrays().stream()
                .map(array -> NumberArray.vector(array.terms()))
                .toList());
        boolean logical = given.arrays().stream().allMatch(array -> array.has(NumberArray.Trait.LOGICAL));
        return NumberArray.vector(column.terms())
                .named(given.names().contains("") ? List.of() : given.names(), List.of())
                .with(logical && column.size() > 0 ? Set.of(NumberArray.Trait.LOGICAL) : Set.of());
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
        List<Term> extents = given.required("dim").terms();
        if (extents.size() != 2) {
            throw new UnknownValueException("an array does not have two dimensions");
        }
        List<Value> values =
                List.of(given.required("data"), NumberArray.number(extents.get(0)), NumberArray.number(extents.get(1)));
        return withNames(matrix(new Arguments(values, List.of("data", "nrow", "ncol"))), given.get("dimnames"));
    }

    /** The function matrix2 of popbio, which fills a square matrix by rows. */
    private static NumberArray byStages(Arguments given) {
        NumberArray data = given.required("x");
        List<String> stages = given.get("stages").map(Arguments::texts).orElse(List.of());
        NumberArray byRow = given.array("byrow").orElse(NumberArray.number(1));
        List<Value> values = List.of(data, NumberArray.number(Math.sqrt(data.size())), byRow);
        return matrix(new Arguments(values, List.of("data", "nrow", "byrow"))).named(stages, stages);
    }

    private static NumberArray withNames(NumberArray array, Optional<Value> names) {
        return names.orElse(array) instanceof Value.Items both && both.values().size() == 2
                ? array.named(
                        Arguments.texts(both.values().get(0)),
                        Arguments.texts(both.values().get(1)))
                : array;
    }

    /** A single number is repeated along its row. */
    private static NumberArray bindRows(List<NumberArray> rows, Arguments given) {
        int width = rows.stream().mapToInt(NumberArray::columns).max().orElse(0);
        List<NumberArray> full = rows.stream()
                .map(row -> row.size() == 1 ? NumberArray.of(2, 1, width, (top, column) -> row.only()) : row)
                .toList();
        List<String> rowNames = given.names().contains("") ? List.of() : given.names();
        return NumberArray.stacked(full)
                .named(rowNames, rows.isEmpty() ? List.of() : rows.get(0).columnNames());
    }

    /** Without names, its columns could not be told from the rows of a nested list. */
    private static Value dataFrame(Arguments given) {
        boolean unnamed = given.names().stream().allMatch(String::isEmpty);
        if (unnamed
                && given.values().stream().anyMatch(value -> value instanceof NumberArray array && array.rank() == 1)) {
            throw new UnknownValueException("the columns of a data frame have no names");
        }
        return new Value.Items(given.values(), given.names());
    }

    /** The items of a data frame are its columns. */
    private static NumberArray asMatrix(Value value) {
        if (value instanceof Value.Items frame) {
            List<NumberArray> columns =
                    frame.values().stream().map(NumberArray::from).toList();
            return NumberArray.sideBySide(columns).named(List.of(), frame.names());
        }
        return NumberArray.from(value).asMatrix();
    }

    private static NumberArray diagonal(Arguments given) {
        NumberArray x = given.array("x").orElse(NumberArray.number(1));
        if (given.get("nrow").isEmpty()) {
            return x.size() == 1 ? NumberArray.identity(x.asInteger()) : CommonFunctions.diagonal(x, 0);
        }
        int rows = given.required("nrow").asInteger();
        NumberArray zeros = NumberArray.of(2, rows, given.integer("ncol").orElse(rows), (row, column) -> Term.ZERO);
        return zeros.replacing(zeros.diagonal(0), x.terms());
    }

    private static NumberArray repeated(Arguments given) {
        List<Term> terms = given.required("x").terms();
        int each = given.integer("each").orElse(1);
        if (terms.isEmpty() || each < 1) {
            throw new UnknownValueException("there is nothing to repeat");
        }
        int length = given.integer("length.out").orElseGet(() -> {
            double times = given.integer("times").orElse(1);
            return NumberArray.number((double) terms.size() * each * times).asInteger();
        });
        return NumberArray.of(1, length, 1, (row, column) -> terms.get(row / each % terms.size()));
    }

    private static NumberArray sequence(Arguments given) {
        if (given.values().size() == 1) {
            return NumberArray.sequence(1, given.required("from").asInteger(), 1);
        }
        double from = given.required("from").only().value();
        double to = given.required("to").only().value();
        double step = given.array("by")
                .map(by -> by.only().value())
                .or(() -> given.integer("length.out").map(count -> (to - from) / (count - 1)))
                .orElse(to < from ? -1.0 : 1.0);
        return NumberArray.sequence(from, to, step);
    }

    private static NumberArray rounded(Arguments given) {
        int digits = Math.max(-20, Math.min(20, given.integer("digits").orElse(0)));
        DoubleUnaryOperator round = value ->
                new BigDecimal(value).setScale(digits, RoundingMode.HALF_EVEN).doubleValue();
        return given.required("x")
                .map(term -> Double.isFinite(term.value()) ? Term.of(round.applyAsDouble(term.value())) : term);
    }
}
