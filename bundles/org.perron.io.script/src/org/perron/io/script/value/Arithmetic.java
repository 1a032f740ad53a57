package org.perron.io.script.value;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.NumberArray.Trait;
import org.perron.io.script.value.Term.Type;
import org.perron.io.script.value.Value.Items;

/** Operators. R recycles the shorter operand; the others broadcast. */
public record Arithmetic(Dialect dialect) {
    /** In multiplications. */
    private static final long MAX_PRODUCT_WORK = 1_000_000;

    /** Up to here, a double holds every integer. */
    private static final double MAX_INTEGER = 0x1p53;

    /** Keeps the formula of exp, log and sqrt. */
    public static NumberArray function(String name, DoubleUnaryOperator function, NumberArray argument) {
        return argument.map(term ->
                term.combined(Term.ZERO, function.applyAsDouble(term.value()), () -> name + "(" + term.text() + ")"));
    }

    public Value unary(String operator, Value operand) {
        NumberArray array = NumberArray.from(operand);
        return switch (operator) {
            case "+" -> binary("*", array, NumberArray.integer(1));
            case "-" ->
                array.map(term -> typed(term.combined(term, -term.value(), () -> "-" + term.operand()), term, term));
            case "!" -> binary("==", array, NumberArray.integer(0));
            case "not" -> NumberArray.number(Term.of(!isTrue(operand)));
            case "'" -> array.transposed();
            default -> throw new UnknownValueException("Perron does not support the operator " + operator);
        };
    }

    /** As a condition. Python tests a list by its length, which is not followed. */
    public static boolean isTrue(Value value) {
        require(!(value instanceof Items), "a list is used as a condition");
        return NumberArray.from(value).isTrue();
    }

    public Value binary(String operator, Value left, Value right) {
        if (left instanceof Value.Strings one && right instanceof Value.Strings other && operator.matches("[=!]=")) {
            // MATLAB compares letter by letter.
            boolean isOneTest = dialect != Dialect.MATLAB || operator.equals("==");
            require(
                    isOneTest && one.texts().size() == 1 && other.texts().size() == 1,
                    "several strings are compared at once");
            return NumberArray.number(Term.of(one.equals(other) == operator.equals("==")));
        }
        boolean hasArray = isArray(left) || isArray(right);
        if (dialect == Dialect.PYTHON && !hasArray && (left instanceof Items || right instanceof Items)) {
            return left instanceof Items list ? onList(operator, list, right) : onList(operator, (Items) right, left);
        }
        return onArrays(operator, NumberArray.from(left), NumberArray.from(right));
    }

    private static boolean isArray(Value value) {
        return value instanceof NumberArray array && array.rank() > 0;
    }

    /** In Python, + joins lists and * repeats them. */
    private static Value onList(String operator, Items list, Value other) {
        List<Value> all = new ArrayList<>(list.values());
        if (other instanceof Items second && operator.equals("+")) {
            all.addAll(second.values());
            require(all.size() <= MAX_PRODUCT_WORK, "a list is too long");
            return Items.of(list.form(), all);
        }
        int times = Math.max(0, NumberArray.from(other).asInteger());
        require(
                operator.equals("*") && (long) all.size() * times <= MAX_PRODUCT_WORK,
                "Perron does not support this operator on a list");
        require(
                all.stream().noneMatch(Items.class::isInstance),
                "a list is repeated by reference, so its rows would change together");
        return Items.of(
                list.form(),
                Collections.nCopies(times, all).stream().flatMap(List::stream).toList());
    }

    private NumberArray onArrays(String operator, NumberArray left, NumberArray right) {
        Set<Trait> traits = left.has(Trait.MATRIX_CLASS) ? left.traits() : right.traits();
        boolean isMatrixClass = traits.contains(Trait.MATRIX_CLASS);
        if (isMatrixClass && operator.equals("^")) {
            throw new UnknownValueException("Perron does not support the power of a matrix");
        }
        NumberArray result = switch (isMatrixClass && operator.equals("*") ? "%*%" : operator) {
            case "%*%" -> product(left, right);
            case "mrdivide" -> elementwise("/", left, NumberArray.number(right.only()));
            case "mpower" -> elementwise("^", NumberArray.number(left.only()), NumberArray.number(right.only()));
            case ":" -> {
                boolean descends = right.only().value() < left.only().value();
                yield range(left, right, NumberArray.integer(dialect == Dialect.R && descends ? -1 : 1));
            }
            default -> elementwise(operator, left, right);
        };
        require(!isMatrixClass || result.rank() == 2, "a matrix of NumPy’s matrix class multiplies a vector");
        return isMatrixClass
                ? result.with(Set.copyOf(
                        Stream.concat(traits.stream(), result.traits().stream()).toList()))
                : result;
    }

    public NumberArray range(NumberArray from, NumberArray to, NumberArray step) {
        NumberArray sequence = NumberArray.sequence(
                from.only().value(), to.only().value(), step.only().value());
        return dialect == Dialect.MATLAB ? sequence.transposed() : sequence;
    }

    private NumberArray product(NumberArray first, NumberArray right) {
        boolean scales = dialect == Dialect.MATLAB
                ? first.size() == 1 || right.size() == 1
                : dialect == Dialect.PYTHON && first.rank() * right.rank() == 0;
        if (scales) {
            return elementwise("*", first, right);
        }
        NumberArray left = first.asRow();
        boolean fits = left.columns() == right.rows() && (long) left.size() * right.columns() <= MAX_PRODUCT_WORK;
        require(
                fits && (left.type() != Type.LOGICAL || right.type() != Type.LOGICAL),
                "the dimensions of a matrix product do not match, or it is too large");
        NumberArray product = NumberArray.of(2, left.rows(), right.columns(), (row, column) -> {
            double sum = 0;
            for (int k = 0; k < left.columns(); k++) {
                sum += left.at(row, k).value() * right.at(k, column).value();
            }
            return left.columns() == 0 ? Term.ZERO : typed(Term.of(sum), left.at(row, 0), right.at(0, column));
        });
        if (dialect == Dialect.PYTHON && first.rank() + right.rank() < 4) {
            return first.rank() == right.rank()
                    ? NumberArray.number(product.only())
                    : NumberArray.vector(product.terms());
        }
        return product.with(Set.of(Trait.PRODUCT));
    }

    private NumberArray elementwise(String operator, NumberArray left, NumberArray right) {
        // In Python, & and | work on the bits of integers, and NumPy adds logical values by "or".
        boolean areLogical = left.type() == Type.LOGICAL && right.type() == Type.LOGICAL;
        require(
                dialect != Dialect.PYTHON || areLogical == "&|".contains(operator) || operator.endsWith("="),
                "Perron does not support this operator on such values");
        BinaryOperator<Term> operation = operation(operator);
        NumberArray result =
                dialect == Dialect.R ? recycled(operation, left, right) : broadcast(operation, left, right);
        NumberArray named = left.size() >= right.size() && !left.rowNames().isEmpty() ? left : right;
        return result.named(named.rowNames(), named.columnNames());
    }

    private static NumberArray recycled(BinaryOperator<Term> operation, NumberArray left, NumberArray right) {
        NumberArray longer =
                left.size() > right.size() || left.size() == right.size() && left.rank() >= right.rank() ? left : right;
        boolean shapesFit =
                left.rank() + right.rank() < 4 || left.rows() == right.rows() && left.columns() == right.columns();
        require(shapesFit && left.size() > 0 && right.size() > 0, "the dimensions of two arrays do not match");
        return NumberArray.of(longer.rank(), longer.rows(), longer.columns(), (row, column) -> {
            int place = column * longer.rows() + row;
            return operation.apply(
                    left.terms().get(place % left.size()), right.terms().get(place % right.size()));
        });
    }

    static NumberArray broadcast(BinaryOperator<Term> operation, NumberArray first, NumberArray second) {
        int rank = Math.max(first.rank(), second.rank());
        NumberArray left = rank == 2 ? first.asRow() : first;
        NumberArray right = rank == 2 ? second.asRow() : second;
        NumberArray.Entries entries = (i, j) -> operation.apply(
                left.at(i % left.rows(), j % left.columns()), right.at(i % right.rows(), j % right.columns()));
        return NumberArray.of(
                rank, extent(left.rows(), right.rows()), extent(left.columns(), right.columns()), entries);
    }

    private static int extent(int one, int other) {
        require(one == other || one == 1 || other == 1, "the dimensions of two arrays do not match");
        return one == 1 ? other : one;
    }

    public static BinaryOperator<Term> operation(String operator) {
        return switch (operator) {
            case "+" -> (a, b) -> typed(a.plus(b), a, b);
            case "*" -> (a, b) -> typed(a.times(b), a, b);
            case "-" ->
                (a, b) -> typed(a.combined(b, a.value() - b.value(), () -> a.text() + " - " + b.operand()), a, b);
            case "/" -> (a, b) -> a.combined(b, a.value() / b.value(), () -> a.operand() + " / " + b.operand());
            case "^" ->
                (a, b) -> typed(
                        a.combined(b, Math.pow(a.value(), b.value()), () -> a.operand() + " ^ " + b.operand()), a, b);
            case "%/%" -> (a, b) -> typed(Term.of(quotient(a, b)), a, b);
            case "%%" -> (a, b) -> typed(Term.of(a.value() - b.value() * quotient(a, b)), a, b);
            case "<", ">" -> test((a, b) -> operator.equals("<") ? a < b : a > b);
            case "<=", ">=" -> test((a, b) -> operator.equals("<=") ? a <= b : a >= b);
            case "==", "!=" -> test((a, b) -> (a.doubleValue() == b.doubleValue()) == operator.equals("=="));
            case "&", "|" -> test((a, b) -> operator.equals("&") ? a != 0 && b != 0 : a != 0 || b != 0);
            default -> throw new UnknownValueException("Perron does not support the operator " + operator);
        };
    }

    private static BinaryOperator<Term> test(BiPredicate<Double, Double> holds) {
        Term undecided = Term.of(Double.NaN).as(Type.LOGICAL);
        return (a, b) -> Double.isNaN(a.value() + b.value()) ? undecided : Term.of(holds.test(a.value(), b.value()));
    }

    /** The languages round differently when the divisor is a fraction. */
    private static double quotient(Term dividend, Term divisor) {
        require(divisor.value() % 1 == 0, "Perron does not support the remainder after dividing by a fraction");
        return Math.floor(dividend.value() / divisor.value());
    }

    /** Integers give an integer. */
    private static Term typed(Term result, Term left, Term right) {
        boolean isInteger =
                left.type() != Type.REAL && right.type() != Type.REAL && result.value() == Math.rint(result.value());
        require(!isInteger || Math.abs(result.value()) < MAX_INTEGER, "an integer is too large");
        return result.as(isInteger ? Type.INTEGER : Type.REAL);
    }
}
