package org.perron.io.script;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.value.Arithmetic;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.model.text.Words;

/** Evaluates what has no effect on variables: names, literals, operators and parts of values. */
record Expressions(EvaluationContext context) {
    private static final Map<String, Double> BOOLEANS =
            Map.of("TRUE", 1.0, "T", 1.0, "true", 1.0, "True", 1.0, "FALSE", 0.0, "F", 0.0, "false", 0.0, "False", 0.0);

    Value evaluate(Node node) {
        return switch (node.kind()) {
            case NUMBER -> NumberArray.number(Double.parseDouble(node.text()));
            case STRING -> new Value.Strings(List.of(node.text()));
            case NAME ->
                context.variables()
                        .get(node.text())
                        .map(value -> named(value, node.text()))
                        .orElseGet(() -> constant(node.text()));
            case NAMED -> context.evaluate(node.child(0));
            case OPERATOR -> operate(node, values(node));
            case INDEX, ELEMENT -> index(node);
            case MEMBER -> member(context.evaluate(node.child(0)), node.text());
            case LIST -> new Value.Items(values(node), Node.namesOf(node.children()));
            case ROWS -> rows(node);
            case FUNCTION -> new Value.Code(node);
            default -> throw new UnknownValueException("a value is missing");
        };
    }

    private List<Value> values(Node node) {
        return node.children().stream().map(context::evaluate).toList();
    }

    /** A number that the script names becomes a parameter of the model. */
    private static Value named(Value value, String name) {
        return value instanceof NumberArray array
                        && array.rank() == 0
                        && array.traits().isEmpty()
                ? NumberArray.number(array.only().named(name))
                : value;
    }

    private Value constant(String name) {
        if (BOOLEANS.containsKey(name) && (name.length() > 1 || context.dialect() == Dialect.R)) {
            return NumberArray.number(BOOLEANS.get(name)).with(Set.of(NumberArray.Trait.LOGICAL));
        }
        return switch (name) {
            case "NA", "NaN", "nan", "NA_real_" -> NumberArray.number(Double.NaN);
            case "NULL" -> Value.Items.of(List.of());
            case "__name__" -> new Value.Strings(List.of("__main__"));
            default -> throw new UnknownValueException(Words.quoted(name) + " is not a number that the script gives");
        };
    }

    private Value operate(Node node, List<Value> operands) {
        Arithmetic arithmetic = new Arithmetic(context.dialect());
        Value first = operands.get(0);
        if (operands.size() == 1) {
            return arithmetic.unary(node.text(), first);
        }
        Value second = operands.get(1);
        if (operands.size() == 3) {
            return arithmetic.range(
                    NumberArray.from(first), NumberArray.from(second), NumberArray.from(operands.get(2)));
        }
        if (projects(node.text(), first, second)) {
            context.candidates().add(first, node.line(), MatrixCandidates.Use.PROJECTED);
        }
        try {
            Value result = arithmetic.binary(node.text(), first, second);
            if (node.text().equals("+")) {
                context.candidates().recordSum(result, first, second);
            }
            return result;
        } catch (UnknownValueException failure) {
            Value.Unknown unknown = failure.at(node.line());
            if (node.text().equals("+") && operands.stream().anyMatch(context.candidates()::isMatrix)) {
                context.candidates().markAsMatrix(unknown);
            }
            return unknown;
        }
    }

    /** Whether a matrix is raised to a power, or multiplies what is not another square matrix or a number. */
    private static boolean projects(String operator, Value matrix, Value other) {
        boolean product = operator.equals("%*%")
                || operator.equals("*")
                        && matrix instanceof NumberArray array
                        && array.has(NumberArray.Trait.MATRIX_CLASS);
        return operator.matches("mpower|%\\^%")
                || product && !(other instanceof NumberArray array && array.rows() == array.columns());
    }

    private Value index(Node node) {
        Value whole = context.evaluate(node.child(0));
        Value part = new Indexing(context.dialect())
                .read(whole, new Subscripts(context).of(node), node.kind() == Node.Kind.ELEMENT);
        if (context.dialect() == Dialect.PYTHON
                && part instanceof NumberArray array
                && array.rank() > 0
                && whole instanceof NumberArray) {
            context.variables().share(part, whole);
        }
        return node.children().size() == 2 && node.child(1).kind() == Node.Kind.STRING
                ? named(part, node.child(1).text())
                : part;
    }

    private Value member(Value whole, String name) {
        if (whole instanceof Value.Items items && items.names().contains(name)) {
            return named(items.values().get(items.names().indexOf(name)), name);
        }
        if (whole instanceof NumberArray array && context.dialect() == Dialect.PYTHON) {
            Value part = NumpyFunctions.attribute(name, array);
            context.variables().share(part, whole);
            return part;
        }
        throw whole instanceof Value.Unknown unknown && !name.matches("float[0-9_]*|double")
                ? new UnknownValueException(unknown)
                : new UnknownValueException(Words.quoted(name) + " is not a number that the script gives");
    }

    private Value rows(Node node) {
        try {
            return NumberArray.stacked(node.children().stream()
                    .map(row -> NumberArray.sideBySide(
                            values(row).stream().map(NumberArray::from).toList()))
                    .toList());
        } catch (UnknownValueException failure) {
            Value.Unknown unknown = failure.at(node.line());
            if (node.children().size() > 1 && node.child(0).children().size() > 1) {
                context.candidates().markAsMatrix(unknown);
            }
            return unknown;
        }
    }
}
