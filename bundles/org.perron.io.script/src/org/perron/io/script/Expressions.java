package org.perron.io.script;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perron.io.script.Variables.Code;
import org.perron.io.script.Variables.Scope;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Arithmetic;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.NumberArray.Trait;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.Term.Type;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.io.script.value.Value.Form;
import org.perron.io.script.value.Value.Items;
import org.perron.model.text.Words;

/** Evaluates names, literals, operators and parts of values. */
record Expressions(EvaluationContext context) {
    private static final Map<Dialect, List<String>> TRUE_AND_FALSE = Map.of(
            Dialect.R,
            List.of("TRUE", "FALSE", "T", "F"),
            Dialect.MATLAB,
            List.of("true", "false"),
            Dialect.PYTHON,
            List.of("True", "False"));

    Value evaluate(Node node) {
        return switch (node.kind()) {
            case NUMBER -> {
                boolean isInteger = is(Dialect.PYTHON) && node.text().chars().allMatch(Character::isDigit);
                yield NumberArray.number(
                        Term.of(Double.parseDouble(node.text())).as(isInteger ? Type.INTEGER : Type.REAL));
            }
            case STRING -> new Value.Strings(List.of(node.text()));
            case IMPORT -> new Value.Library(node.text());
            case NAME -> variable(node);
            case NAMED -> context.evaluate(node.child(0));
            case OPERATOR ->
                node.text().equals("&&") || node.text().equals("||")
                        ? shortCircuit(node)
                        : operate(node, values(node.children()));
            case INDEX, ELEMENT -> index(node, context.evaluate(node.child(0)));
            case MEMBER -> member(node);
            case LIST -> list(node);
            case ROWS -> rows(node);
            case FUNCTION -> function(node);
            default -> throw new UnknownValueException("a value is missing");
        };
    }

    private boolean is(Dialect dialect) {
        return context.dialect() == dialect;
    }

    List<Value> values(List<Node> nodes) {
        List<Value> values = new ArrayList<>();
        nodes.forEach(node -> values.add(context.evaluate(node)));
        return unchanged(values);
    }

    /** In Python, a call can change an array that the same expression has already read. */
    List<Value> unchanged(List<Value> values) {
        require(
                !is(Dialect.PYTHON) || values.stream().noneMatch(context.variables()::isOutdated),
                "an array changes while it is being used");
        return values;
    }

    private Value variable(Node node) {
        Variables variables = context.variables();
        Value value = variables.get(node.text());
        if (value instanceof Code argument && argument.isArgument()) {
            value = variables.within(argument.scope(), () -> context.evaluate(argument.node()));
            variables.storeOf(node.text(), "found").put(node.text(), value);
        } else if (value instanceof Code code
                && is(Dialect.MATLAB)
                && !code.node().text().equals("@")) {
            return context.invoke(code, Arguments.of());
        }
        return value == null || value instanceof Value.Library ? constant(node) : named(value, node.text());
    }

    /** A number that the script names becomes a parameter of the model. */
    private static Value named(Value value, String name) {
        boolean isNumber = value instanceof NumberArray array
                && array.rank() == 0
                && array.traits().isEmpty();
        return isNumber ? NumberArray.number(NumberArray.from(value).only().named(name)) : value;
    }

    private Value constant(Node node) {
        String name = node.text();
        String path = is(Dialect.PYTHON) ? context.variables().libraryPath(node) : "";
        int truth = TRUE_AND_FALSE.get(context.dialect()).indexOf(name);
        if (truth >= 0) {
            return NumberArray.number(Term.of(truth % 2 == 0));
        }
        return switch (name) {
            case "NA", "NaN", "nan", "NA_real_" ->
                NumberArray.number(Term.of(Double.NaN).as(name.equals("NA") ? Type.LOGICAL : Type.REAL));
            case "NULL" -> Items.of(Form.KEYED, List.of());
            case "__name__" -> new Value.Strings(List.of("__main__"));
            default -> {
                if (path.isEmpty() || !path.matches("float|int|numpy(?!\\.(pi|e|inf)$).*")) {
                    throw new UnknownValueException(
                            context.variables().unlisted(),
                            "the script does not give " + Words.quoted(name) + " a numeric value");
                }
                yield new Value.Library(path);
            }
        };
    }

    /** Python evaluates default values at once, and MATLAB's anonymous functions keep the values that they use. */
    private Value function(Node node) {
        Variables variables = context.variables();
        Map<String, Value> kept = new HashMap<>();
        if (is(Dialect.PYTHON)) {
            node.after(1).stream()
                    .filter(parameter -> parameter.is(Kind.NAMED))
                    .forEach(parameter -> kept.put(parameter.text(), context.evaluate(parameter)));
        } else if (node.text().equals("@")) {
            node.names()
                    .filter(name -> variables.get(name) != null)
                    .forEach(name -> kept.put(name, variables.get(name)));
        }
        Scope seen = is(Dialect.MATLAB) ? variables.functions() : variables.captured();
        Scope own = new Scope(seen, kept);
        boolean holdsArrays = is(Dialect.PYTHON) && !kept.isEmpty();
        return new Code(node, holdsArrays ? variables.within(own, variables::captured) : own, false);
    }

    /** Python's "and" and "or" give one of their operands. */
    private Value shortCircuit(Node node) {
        Value left = context.evaluate(node.child(0));
        if (!(left instanceof NumberArray array) || array.size() != 1 || Double.isNaN(array.value(0))) {
            context.skip(node.after(1), node.line(), "it depends on a condition that Perron cannot evaluate");
            throw new UnknownValueException(left, "a condition is not a single value");
        }
        Value result = array.isTrue() == node.text().equals("||") ? left : context.evaluate(node.child(1));
        return is(Dialect.PYTHON) ? result : NumberArray.number(Term.of(Arithmetic.isTrue(result)));
    }

    private Value operate(Node node, List<Value> operands) {
        Arithmetic arithmetic = new Arithmetic(context.dialect());
        Value first = operands.get(0);
        Value last = operands.get(operands.size() - 1);
        boolean projects = operands.size() == 2 && context.candidates().recordProduct(node, first, last);
        try {
            if (is(Dialect.R) && context.variables().get(node.text()) != null) {
                context.changes().forgetAllIn(List.of(node), "the script defines its own " + node.text());
                throw new UnknownValueException("the script defines its own " + node.text());
            }
            Value result = switch (operands.size()) {
                case 1 -> arithmetic.unary(node.text(), first);
                case 2 -> arithmetic.binary(node.text(), first, last);
                default ->
                    arithmetic.range(
                            NumberArray.from(first), NumberArray.from(operands.get(1)), NumberArray.from(last));
            };
            context.candidates().recordSum(node.text(), result, operands);
            return result;
        } catch (UnknownValueException failure) {
            return failure.at(node.line())
                    .asMatrix(!projects && operands.stream().anyMatch(MatrixCandidates::isMatrix));
        }
    }

    /** The part of a value that an index picks. */
    Value index(Node node, Value whole) {
        Value part = indexing(node, whole).read(unchanged(List.of(whole)).get(0));
        if (is(Dialect.PYTHON) && whole instanceof NumberArray) {
            context.variables().share(part, whole);
        }
        return node.children().size() == 2 && node.child(1).is(Kind.STRING)
                ? named(part, node.child(1).text())
                : part;
    }

    Indexing indexing(Node node, Value whole) {
        List<Value> subscripts = new ArrayList<>();
        for (Node subscript : node.after(1)) {
            Value value = subscript.is(Kind.SLICE)
                    ? slice(subscript)
                    : subscript(subscript, whole, node.children().size() == 2 ? -1 : subscripts.size());
            // In Python, A[(0, 1)] is A[0, 1].
            boolean isTuple = node.children().size() == 2 && value instanceof Items items && items.form() == Form.TUPLE;
            subscripts.addAll(isTuple ? ((Items) value).values() : List.of(value));
        }
        return new Indexing(context.dialect(), subscripts, node.is(Kind.ELEMENT));
    }

    /** In MATLAB, end is the extent of the dimension, or the length if there is no dimension. */
    private Value subscript(Node node, Value whole, int dimension) {
        if (!is(Dialect.MATLAB)) {
            return context.evaluate(node);
        }
        Value end = whole instanceof Items items
                ? NumberArray.integer(items.values().size())
                : whole;
        if (whole instanceof NumberArray array) {
            end = NumberArray.integer(dimension < 0 ? array.size() : dimension == 0 ? array.rows() : array.columns());
        }
        Variables variables = context.variables();
        Value counter = end instanceof NumberArray number ? number.with(Set.of(Trait.COUNTER)) : end;
        return variables.within(new Scope(variables.current(), Map.of("end", counter)), () -> context.evaluate(node));
    }

    private Value slice(Node slice) {
        Integer[] bounds = new Integer[Math.max(3, slice.children().size())];
        for (int i = 0; i < slice.children().size(); i++) {
            bounds[i] = slice.child(i).is(Kind.SLICE)
                    ? null
                    : NumberArray.from(context.evaluate(slice.child(i))).asInteger();
        }
        return new Value.Slice(bounds[0], bounds[1], bounds[2]);
    }

    private Value member(Node node) {
        if (is(Dialect.PYTHON) && context.variables().libraryPath(node) != null) {
            return constant(node);
        }
        Value whole = context.evaluate(node.child(0));
        if (whole instanceof Items items && items.names().contains(node.text()) && !is(Dialect.PYTHON)) {
            return named(items.values().get(items.names().indexOf(node.text())), node.text());
        }
        if (whole instanceof NumberArray array && is(Dialect.PYTHON)) {
            return NumpyFunctions.attribute(node.text(), array, context.variables());
        }
        throw new UnknownValueException(
                whole, "the script does not give " + Words.quoted(node.text()) + " a numeric value");
    }

    private Value list(Node node) {
        List<Value> values = values(node.children());
        List<String> names = Node.namesOf(node.children());
        boolean isDictionary = is(Dialect.PYTHON) && node.text().equals("{");
        require(
                !isDictionary || !names.contains("") && Set.copyOf(names).size() == names.size(),
                "Perron supports only distinct strings as the keys of a dictionary");
        require(node.children().stream().noneMatch(Expressions::isSpread), "Perron does not support *");
        return new Items(
                node.text().equals("{") ? Form.KEYED : node.text().isEmpty() ? Form.TUPLE : Form.LIST, values, names);
    }

    /** Whether it stands for any number of values: Python's *x, or R's dots. */
    static boolean isSpread(Node node) {
        return node.is(Kind.NAME, "...")
                || node.is(Kind.OPERATOR)
                        && node.children().size() == 1
                        && node.text().startsWith("*");
    }

    private Value rows(Node node) {
        List<List<Value>> rows =
                node.children().stream().map(row -> values(row.children())).toList();
        try {
            return NumberArray.stacked(rows.stream()
                    .map(row -> NumberArray.sideBySide(
                            row.stream().map(NumberArray::from).toList()))
                    .toList());
        } catch (UnknownValueException failure) {
            return failure.at(node.line())
                    .asMatrix(rows.size() > 1 && rows.stream().anyMatch(row -> row.size() > 1));
        }
    }
}
