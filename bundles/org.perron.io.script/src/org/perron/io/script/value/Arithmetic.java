package org.perron.io.script.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.NumberArray.Trait;

/** Operators and elementwise functions. R recycles the shorter operand; the others broadcast. */
public record Arithmetic(Dialect dialect) {
    /** In multiplications. */
    private static final long MAX_PRODUCT_WORK = 1_000_000;

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "exp",
            Math::exp,
            "log",
            Math::log,
            "sqrt",
            Math::sqrt,
            "abs",
            Math::abs,
            "floor",
            Math::floor,
            "ceiling",
            Math::ceil,
            "ceil",
            Math::ceil,
            "plogis",
            x -> 1 / (1 + Math.exp(-x)));
    private static final Map<String, BiPredicate<Double, Double>> TESTS = Map.of(
            "<",
            (a, b) -> a < b,
            ">",
            (a, b) -> a > b,
            "<=",
            (a, b) -> a <= b,
            ">=",
            (a, b) -> a >= b,
            "==",
            (a, b) -> a - b == 0,
            "!=",
            (a, b) -> a - b != 0,
            "&",
            (a, b) -> a != 0 && b != 0,
            "|",
            (a, b) -> a != 0 || b != 0);

    public static NumberArray function(String name, NumberArray argument) {
        DoubleUnaryOperator function = FUNCTIONS.get(name);
        boolean keepsFormula = Set.of("exp", "log", "sqrt").contains(name);
        return argument.map(term -> {
            double result = function.applyAsDouble(term.value());
            return keepsFormula
                    ? term.combined(Term.ZERO, result, (left, right) -> name + "(" + term.text() + ")")
                    : Term.of(result);
        });
    }

    public static boolean isFunction(String name) {
        return FUNCTIONS.containsKey(name);
    }

    public Value unary(String operator, Value operand) {
        NumberArray array = NumberArray.from(operand);
        return switch (operator) {
            case "+" -> array;
            case "-" -> array.map(term -> term.combined(Term.ZERO, -term.value(), (left, right) -> "-" + left));
            case "!" -> binary("==", array, NumberArray.number(0));
            case "'" -> array.transposed();
            default -> throw unknownOperator(operator);
        };
    }

    public Value binary(String operator, Value left, Value right) {
        if (left instanceof Value.Strings one
                && right instanceof Value.Strings other
                && operator.matches("[=!]=")
                && one.texts().size() == 1
                && other.texts().size() == 1) {
            return NumberArray.number(one.equals(other) == operator.equals("==") ? 1 : 0);
        }
        Optional<Value> list = dialect == Dialect.PYTHON ? onLists(operator, left, right) : Optional.empty();
        return list.orElseGet(() -> onArrays(operator, NumberArray.from(left), NumberArray.from(right)));
    }

    /** In Python, + joins lists and * repeats them. */
    private static Optional<Value> onLists(String operator, Value left, Value right) {
        if (left instanceof Value.Items one && right instanceof Value.Items other && operator.equals("+")) {
            List<Value> joined = new ArrayList<>(one.values());
            joined.addAll(other.values());
            return Optional.of(repeated(joined, 1));
        }
        Value count = left instanceof Value.Items ? right : left;
        if (operator.equals("*")
                && (count == right ? left : right) instanceof Value.Items list
                && count instanceof NumberArray times
                && times.rank() == 0) {
            if (list.values().stream().anyMatch(Value.Items.class::isInstance)) {
                throw new UnknownValueException("a list repeats another, so its rows would change together");
            }
            return Optional.of(repeated(list.values(), Math.max(0, times.asInteger())));
        }
        return Optional.empty();
    }

    private static Value repeated(List<Value> values, int times) {
        if ((long) values.size() * times > MAX_PRODUCT_WORK) {
            throw new UnknownValueException("a list is too long");
        }
        return Value.Items.of(Collections.nCopies(times, values).stream()
                .flatMap(List::stream)
                .toList());
    }

    private NumberArray onArrays(String operator, NumberArray left, NumberArray right) {
        Map<String, String> overloads = hasMatrixClass(left, right) ? Map.of("*", "%*%", "^", "mpower") : Map.of();
        return switch (overloads.getOrDefault(operator, operator)) {
            case "%*%" -> left.size() == 1 || right.size() == 1 ? elementwise("*", left, right) : product(left, right);
            case "mrdivide" -> elementwise("/", left, NumberArray.number(right.only()));
            case "mpower" -> elementwise("^", NumberArray.number(left.only()), NumberArray.number(right.only()));
            case ":" -> {
                boolean descends = dialect == Dialect.R
                        && right.only().value() < left.only().value();
                yield range(left, right, NumberArray.number(descends ? -1 : 1));
            }
            default -> elementwise(operator.replace("&&", "&").replace("||", "|"), left, right);
        };
    }

    public NumberArray range(NumberArray from, NumberArray to, NumberArray step) {
        NumberArray sequence = NumberArray.sequence(
                from.only().value(), to.only().value(), step.only().value());
        return dialect == Dialect.MATLAB ? sequence.transposed() : sequence;
    }

    private NumberArray product(NumberArray first, NumberArray second) {
        NumberArray left = first.asRow();
        if (left.columns() != second.rows() || (long) left.size() * second.columns() > MAX_PRODUCT_WORK) {
            throw new UnknownValueException("a matrix product does not fit, or is too large");
        }
        NumberArray product = NumberArray.of(
                2, left.rows(), second.columns(), (row, column) -> Term.of(dot(left, row, second, column)));
        if (dialect == Dialect.PYTHON && first.rank() + second.rank() < 4 && !first.has(Trait.MATRIX_CLASS)) {
            return NumberArray.vector(product.terms());
        }
        return product.with(
                first.has(Trait.MATRIX_CLASS) ? Set.of(Trait.PRODUCT, Trait.MATRIX_CLASS) : Set.of(Trait.PRODUCT));
    }

    private static double dot(NumberArray left, int row, NumberArray right, int column) {
        return IntStream.range(0, left.columns())
                .mapToDouble(k -> left.at(row, k).value() * right.at(k, column).value())
                .sum();
    }

    private NumberArray elementwise(String operator, NumberArray left, NumberArray right) {
        BinaryOperator<Term> operation = operation(operator);
        NumberArray result =
                dialect == Dialect.R ? recycled(operation, left, right) : broadcast(operation, left, right);
        NumberArray named = left.size() >= right.size() && !left.rowNames().isEmpty() ? left : right;
        result = result.named(named.rowNames(), named.columnNames());
        if (TESTS.containsKey(operator)) {
            return result.with(Set.of(Trait.LOGICAL));
        }
        return result.with(hasMatrixClass(left, right) ? Set.of(Trait.MATRIX_CLASS) : Set.of());
    }

    private static boolean hasMatrixClass(NumberArray left, NumberArray right) {
        return left.has(Trait.MATRIX_CLASS) || right.has(Trait.MATRIX_CLASS);
    }

    private static NumberArray recycled(BinaryOperator<Term> operation, NumberArray left, NumberArray right) {
        NumberArray longer =
                left.size() > right.size() || left.size() == right.size() && left.rank() >= right.rank() ? left : right;
        boolean shapesDiffer = left.rank() == 2
                && right.rank() == 2
                && (left.rows() != right.rows() || left.columns() != right.columns());
        if (shapesDiffer || left.size() == 0 || right.size() == 0) {
            throw new UnknownValueException("the sizes of two arrays do not fit");
        }
        return NumberArray.of(longer.rank(), longer.rows(), longer.columns(), (row, column) -> {
            int place = column * longer.rows() + row;
            return operation.apply(
                    left.terms().get(place % left.size()), right.terms().get(place % right.size()));
        });
    }

    private static NumberArray broadcast(BinaryOperator<Term> operation, NumberArray first, NumberArray second) {
        int rank = Math.max(first.rank(), second.rank());
        NumberArray left = rank == 2 ? first.asRow() : first;
        NumberArray right = rank == 2 ? second.asRow() : second;
        return NumberArray.of(
                rank,
                extent(left.rows(), right.rows()),
                extent(left.columns(), right.columns()),
                (row, column) -> operation.apply(
                        left.at(row % left.rows(), column % left.columns()),
                        right.at(row % right.rows(), column % right.columns())));
    }

    private static int extent(int one, int other) {
        if (one != other && one != 1 && other != 1) {
            throw new UnknownValueException("the sizes of two arrays do not fit");
        }
        return one == 1 ? other : one;
    }

    private static BinaryOperator<Term> operation(String operator) {
        if (TESTS.containsKey(operator)) {
            return (a, b) -> {
                boolean holds = TESTS.get(operator).test(a.value(), b.value());
                return Double.isNaN(a.value() + b.value()) ? Term.of(Double.NaN) : Term.of(holds ? 1 : 0);
            };
        }
        return switch (operator) {
            case "+" -> Term::plus;
            case "*" -> Term::times;
            case "-" -> (a, b) -> a.combined(b, a.value() - b.value(), (left, right) -> a.text() + " - " + right);
            case "/" -> (a, b) -> a.combined(b, a.value() / b.value(), (left, right) -> left + " / " + right);
            case "^" -> (a, b) -> a.combined(b, Math.pow(a.value(), b.value()), (left, right) -> left + " ^ " + right);
            case "%/%" -> (a, b) -> Term.of(Math.floor(a.value() / b.value()));
            case "%%" -> (a, b) -> Term.of(a.value() - b.value() * Math.floor(a.value() / b.value()));
            default -> throw unknownOperator(operator);
        };
    }

    private static UnknownValueException unknownOperator(String operator) {
        return new UnknownValueException("Perron does not follow the operator " + operator);
    }
}
