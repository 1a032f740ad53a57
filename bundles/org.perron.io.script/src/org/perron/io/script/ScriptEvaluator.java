package org.perron.io.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.syntax.ScriptText;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.model.text.Words;

/** Evaluates the statements of a script as far as their values can be known, within a limit on the work. */
final class ScriptEvaluator implements EvaluationContext {
    /** Limits on the nodes and array entries evaluated, for one loop or call and for the script. They cut off long simulations. */
    private static final long MAX_PART_WORK = 400_000;

    private static final long MAX_WORK = 12_000_000;
    private static final int MAX_CALL_DEPTH = 6;
    private static final int MAX_NESTING = 200;
    private static final Value NOTHING = Value.Items.of(List.of());

    private final Dialect dialect;
    private final Variables variables = new Variables();
    private final MatrixCandidates candidates = new MatrixCandidates();
    private final Assignments assignments = new Assignments(this);
    private long work;
    private long partEnd = Long.MAX_VALUE;
    private int nesting;

    /** Leaves a loop or function by break, next or return. An empty keyword means that the flow of control is unknown. */
    private static final class Jump extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Value value;

        Jump(String keyword, Value value) {
            super(keyword, null, false, false);
            this.value = value;
        }
    }

    private ScriptEvaluator(Dialect dialect) {
        this.dialect = dialect;
    }

    static MatrixCandidates candidatesIn(ScriptText script) {
        ScriptEvaluator evaluator = new ScriptEvaluator(script.dialect());
        List<Node> statements = script.parse().children();
        List<Node> definitions = statements.stream()
                .filter(node ->
                        node.kind() == Node.Kind.ASSIGNMENT && node.child(1).kind() == Node.Kind.FUNCTION)
                .toList();
        // MATLAB's functions stand after the code that calls them.
        if (script.dialect() == Dialect.MATLAB) {
            definitions.forEach(evaluator::evaluate);
        }
        statements.forEach(evaluator::statement);
        evaluator.addVariablesAsCandidates(0);
        if (evaluator.candidates.all().isEmpty()) {
            // The file may be one function that nothing in it calls.
            definitions.forEach(
                    definition -> evaluator.invoke(definition.child(1), new Arguments(List.of(), List.of())));
        }
        return evaluator.candidates;
    }

    @Override
    public Dialect dialect() {
        return dialect;
    }

    @Override
    public Variables variables() {
        return variables;
    }

    @Override
    public MatrixCandidates candidates() {
        return candidates;
    }

    @Override
    public Value evaluate(Node node) {
        if (++work > Math.min(partEnd, MAX_WORK) || nesting > MAX_NESTING) {
            throw new Jump("", new Value.Unknown(node.line(), "it takes more steps than Perron follows"));
        }
        nesting++;
        try {
            Value value = switch (node.kind()) {
                case ASSIGNMENT -> assignments.assign(node);
                case CALL -> call(node);
                case BLOCK -> node.children().stream().map(this::evaluate).reduce(NOTHING, (earlier, later) -> later);
                case IF -> conditional(node);
                case FOR, COMPREHENSION -> loop(node);
                case JUMP -> throw new Jump(node.text(), node.children().isEmpty() ? NOTHING : evaluate(node.child(0)));
                case OPAQUE -> skipUncertain(node, node.children(), node.text());
                default -> new Expressions(this).evaluate(node);
            };
            work += CommonFunctions.sizeOf(value) / (node.kind() == Node.Kind.NAME ? 16 : 2);
            return value;
        } catch (UnknownValueException failure) {
            return failure.at(node.line());
        } finally {
            nesting--;
        }
    }

    @Override
    public Value invoke(Node function, Arguments given) {
        if (variables.depth() > MAX_CALL_DEPTH) {
            throw new UnknownValueException("the calls are nested too deeply");
        }
        Arguments matched =
                given.matching(function.after(1).stream().map(Node::text).toArray(String[]::new));
        return variables.within(
                Map.of(), () -> withWorkLimit(function.child(0), false, () -> runFunction(function, matched)));
    }

    private Value runFunction(Node function, Arguments given) {
        for (Node parameter : function.after(1)) {
            variables.set(parameter.text(), given.get(parameter.text()).orElseGet(() -> defaultOf(parameter)));
        }
        try {
            Value last = evaluate(function.child(0));
            return dialect == Dialect.PYTHON ? NOTHING : last;
        } catch (Jump jump) {
            if (!returnsValue(jump)) {
                throw jump;
            }
            return jump.value;
        } finally {
            if (given.values().isEmpty()) {
                addVariablesAsCandidates(function.line());
            }
        }
    }

    private Value defaultOf(Node parameter) {
        if (parameter.kind() == Node.Kind.NAMED) {
            return evaluate(parameter);
        }
        return new Value.Unknown(
                parameter.line(), Words.quoted(parameter.text()) + " is an argument that is never given");
    }

    /** MATLAB's return carries no value. */
    private boolean returnsValue(Jump jump) {
        return jump.getMessage().equals("return") && dialect != Dialect.MATLAB;
    }

    private void statement(Node node) {
        try {
            Value value = evaluate(node);
            // A bare call or literal may be the matrix itself, and so may its transpose.
            if (!Set.of(Node.Kind.ASSIGNMENT, Node.Kind.NAME, Node.Kind.OPERATOR)
                            .contains(node.kind())
                    || node.text().equals("'")) {
                candidates.add(value, node.line(), MatrixCandidates.Use.NONE);
            }
        } catch (Jump jump) {
            forgetAssigned(List.of(node), reason(jump, node).cause());
        }
    }

    private void addVariablesAsCandidates(int line) {
        variables.innermost().values().forEach(value -> candidates.add(value, line, MatrixCandidates.Use.NONE));
    }

    private Value call(Node node) {
        if (dialect == Dialect.R && node.child(0).text().equals("return")) {
            throw new Jump("return", node.children().size() > 1 ? evaluate(node.child(1)) : NOTHING);
        }
        return new Calls(this).call(node);
    }

    private Value conditional(Node node) {
        Value condition = evaluate(node.child(0));
        boolean known = condition instanceof NumberArray array
                && array.size() == 1
                && !Double.isNaN(array.only().value());
        return known
                ? evaluate(node.child(NumberArray.from(condition).isTrue() ? 1 : 2))
                : skipUncertain(node, node.after(1), "it is under a condition that Perron cannot decide");
    }

    private Value loop(Node node) {
        List<Value> items;
        try {
            items = Sequences.itemsOf(evaluate(node.child(1)), dialect);
        } catch (UnknownValueException failure) {
            assignments.forget(node.child(0), failure.at(node.line()));
            return skipUncertain(node, node.after(2), "it is in a loop whose range Perron cannot work out");
        }
        return withWorkLimit(node.child(2), true, () -> {
            List<Value> results = new ArrayList<>();
            for (Value item : items) {
                // The trait keeps a loop counter from becoming a parameter of the model.
                Value counter = item instanceof NumberArray number && number.rank() == 0
                        ? number.with(Set.of(NumberArray.Trait.COUNTER))
                        : item;
                assignments.store(node.child(0), counter, "=");
                try {
                    results.add(evaluate(node.child(2)));
                } catch (Jump jump) {
                    if (jump.getMessage().equals("break")) {
                        break;
                    }
                    if (!jump.getMessage().equals("next")) {
                        throw jump;
                    }
                }
            }
            return node.kind() == Node.Kind.FOR ? NOTHING : Value.Items.of(results);
        });
    }

    /** If the loop or function body cannot be evaluated to its end, all that it assigns becomes unknown. */
    private Value withWorkLimit(Node part, boolean isLoop, Supplier<Value> evaluation) {
        long before = partEnd;
        partEnd = Math.min(partEnd, work + MAX_PART_WORK);
        try {
            return evaluation.get();
        } catch (Jump jump) {
            if (returnsValue(jump)) {
                throw jump;
            }
            Value.Unknown why = reason(jump, part);
            forgetAssigned(List.of(part), why.cause());
            // An abandoned loop may have returned from its function, whose result is then unknown too.
            Predicate<Node> returns = node -> isReturn(node) || node.text().equals("return");
            if (isLoop && variables.depth() > 1 && nodesIn(List.of(part)).anyMatch(returns)) {
                throw jump;
            }
            return why;
        } finally {
            partEnd = before;
        }
    }

    /** For code that may run any number of times. What it assigns becomes unknown, and its calls and products are evaluated once to find the matrices that it uses. */
    private Value skipUncertain(Node whole, List<Node> parts, String why) {
        forgetAssigned(parts, why);
        nodesIn(parts)
                .filter(node -> node.kind() == Node.Kind.OPERATOR && node.text().equals("%*%")
                        || node.kind() == Node.Kind.CALL && !isReturn(node))
                .limit(MAX_NESTING)
                .forEach(this::evaluate);
        forgetAssigned(parts, why);
        Value.Unknown unknown = new Value.Unknown(whole.line(), why);
        if (nodesIn(parts).anyMatch(node -> node.kind() == Node.Kind.JUMP || isReturn(node))) {
            throw new Jump("", unknown);
        }
        return unknown;
    }

    private static boolean isReturn(Node node) {
        return node.kind() == Node.Kind.CALL && node.child(0).text().equals("return");
    }

    private void forgetAssigned(List<Node> parts, String why) {
        nodesIn(parts)
                .filter(node -> node.kind() == Node.Kind.ASSIGNMENT)
                .forEach(node -> assignments.forget(node.child(0), new Value.Unknown(node.line(), why)));
    }

    private static Value.Unknown reason(Jump jump, Node part) {
        return jump.value instanceof Value.Unknown unknown
                ? unknown
                : new Value.Unknown(part.line(), "it may not be reached");
    }

    private static Stream<Node> nodesIn(List<Node> parts) {
        return parts.stream().flatMap(part -> part.withDescendants().stream());
    }
}
