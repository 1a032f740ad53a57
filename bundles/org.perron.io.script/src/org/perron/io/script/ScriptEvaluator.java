package org.perron.io.script;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perron.io.script.MatrixCandidates.Use;
import org.perron.io.script.Variables.Code;
import org.perron.io.script.Variables.Scope;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.NumberArray.Trait;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.io.script.value.Value.Form;
import org.perron.io.script.value.Value.Items;
import org.perron.io.script.value.Value.Unknown;

/** Follows the flow of control of a script as far as it can be known, within limits on the work. */
final class ScriptEvaluator implements EvaluationContext {
    /** For one loop or call. It cuts off long simulations, and falls as the script uses up its steps. */
    private static final long MAX_PART_WORK = 400_000;

    private static final long MIN_PART_WORK = 6_000;
    private static final int MAX_CALL_DEPTH = 12;
    private static final int MAX_NESTING = 200;

    private final Dialect dialect;
    private final Variables variables = new Variables();
    private final MatrixCandidates candidates = new MatrixCandidates();
    private final PossibleChanges changes;
    private final Assignments assignments = new Assignments(this);
    private final Expressions expressions = new Expressions(this);
    private final Calls calls = new Calls(this);
    private long partEnd = Long.MAX_VALUE;
    private int nesting;
    private int callDepth;
    private long unknownsMet;

    /** Set when code that was skipped may have left the loop or function that is being evaluated. */
    private Unknown mayHaveLeft;

    /** Leaves by break, next, return, error or exit; or by "limit", if the work is too much. */
    private static final class Jump extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Value value;

        Jump(String keyword, Value value) {
            super(keyword, null, false, false);
            this.value = value;
        }

        boolean is(String keyword) {
            return getMessage().equals(keyword);
        }
    }

    private ScriptEvaluator(Node script, Dialect dialect) {
        this.dialect = dialect;
        changes = new PossibleChanges(script, dialect, variables, candidates);
    }

    static MatrixCandidates candidatesIn(Node script, Dialect dialect) {
        ScriptEvaluator evaluator = new ScriptEvaluator(script, dialect);
        // MATLAB's functions stand after the code that calls them.
        script.children().stream()
                .filter(node -> node.is(Kind.ASSIGNMENT, "function"))
                .forEach(evaluator::statement);
        for (Node node : script.children()) {
            if (!evaluator.statement(node)) {
                break;
            }
        }
        evaluator.variables.own().forEach(evaluator.candidates::addVariable);
        if (evaluator.candidates.all().isEmpty()) {
            // The file may be one function that nothing in it calls.
            script.children().stream()
                    .filter(node -> node.is(Kind.ASSIGNMENT) && node.child(1).is(Kind.FUNCTION))
                    .forEach(node -> evaluator.statement(Node.of(Kind.CALL, node.line(), "", node.child(0))));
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
    public PossibleChanges changes() {
        return changes;
    }

    /** Returns whether the script goes on. After an error it does, as at a console. */
    private boolean statement(Node node) {
        try {
            Value value = evaluate(node);
            // A bare call or literal may be the matrix itself, and so may its transpose.
            if (node.is(Kind.CALL) || node.is(Kind.ROWS) || node.is(Kind.LIST) || node.is(Kind.OPERATOR, "'")) {
                candidates.add(value, "", node.line(), Use.NONE);
            }
            return true;
        } catch (Jump jump) {
            boolean ends = jump.is("exit") || jump.is("return");
            Unknown why = reason(jump, node);
            changes.forgetAllIn(ends ? List.of() : List.of(node), why.cause());
            if (variables.addWork(0) > Variables.MAX_WORK) {
                candidates.add(why, "", node.line(), Use.ANALYSED);
                return false;
            }
            return !ends;
        }
    }

    @Override
    public Value evaluate(Node node) {
        if (variables.addWork(1) > Math.min(partEnd, Variables.MAX_WORK) || nesting > MAX_NESTING) {
            String cause = nesting > MAX_NESTING
                    ? "it is nested more than " + MAX_NESTING + " levels deep, which is Perron’s limit"
                    : "it needs more operations than Perron’s limit allows";
            throw new Jump("limit", new Unknown(node.line(), cause));
        }
        nesting++;
        Value value;
        try {
            value = valueOf(node);
        } catch (UnknownValueException failure) {
            value = failure.at(node.line());
        } finally {
            nesting--;
        }
        if (node.is(Kind.NAME) || node.is(Kind.ASSIGNMENT) || node.is(Kind.BLOCK)) {
            return value;
        }
        if (value instanceof Unknown unknown) {
            unknownsMet++;
            variables.addWork(4);
            List<Value> sources = new ArrayList<>(changes.possibleValues(node));
            sources.addAll(unknown.sources());
            return changes.unknown(unknown.line(), unknown.cause(), sources).asMatrix(unknown.isMatrix());
        }
        variables.addWork(
                value instanceof Items items
                        ? items.values().size()
                        : value instanceof NumberArray array ? array.size() / 2 : 0);
        return value;
    }

    private Value valueOf(Node node) {
        return switch (node.kind()) {
            case ASSIGNMENT -> assignments.assign(node);
            case CALL -> calls.call(node);
            case BLOCK -> block(node.children());
            case IF -> conditional(node);
            case FOR ->
                node.text().equals("(")
                        ? skip(List.of(node), node.line(), "Perron does not support generators")
                        : loop(node);
            case JUMP -> throw new Jump(node.text(), block(node.children()));
            case TRY -> attempt(node.child(0), node.text());
            case OPAQUE, UNREAD -> skip(node.children(), node.line(), node.text());
            case DECLARATION, REMOVAL, EXTERNAL -> assignments.changeScope(node);
            default -> expressions.evaluate(node);
        };
    }

    private Value block(List<Node> statements) {
        Value last = Items.of(Form.KEYED, List.of());
        for (Node statement : statements) {
            last = evaluate(statement);
        }
        return last;
    }

    @Override
    public Value invoke(Code code, Arguments given) {
        require(
                callDepth < MAX_CALL_DEPTH,
                "function calls are nested more than " + MAX_CALL_DEPTH + " levels deep, which is Perron’s limit");
        Node function = code.node();
        Scope scope = calls.scopeOfCall(code, given);
        callDepth++;
        try {
            return variables.within(scope, () -> {
                Value result = withinLimit(function.child(0), () -> run(function));
                if (given.values().isEmpty()) {
                    variables.own().forEach(candidates::addVariable);
                }
                return result;
            });
        } finally {
            callDepth--;
        }
    }

    private Value run(Node function) {
        Value result;
        try {
            Value last = evaluate(function.child(0));
            result = dialect == Dialect.PYTHON ? new Unknown(function.line(), "a function returns no value") : last;
        } catch (Jump jump) {
            if (!jump.is("return")) {
                throw jump;
            }
            result = jump.value;
        }
        boolean hasOutput = dialect == Dialect.MATLAB && !function.text().equals("@");
        return hasOutput ? evaluate(Node.of(Kind.NAME, function.line(), function.text())) : result;
    }

    private Value conditional(Node node) {
        Value condition = evaluate(node.child(0));
        if (condition instanceof NumberArray array && array.size() == 1 && !Double.isNaN(array.value(0))) {
            return evaluate(node.child(array.isTrue() ? 1 : 2));
        }
        return skip(node.after(1), node.line(), "it depends on a condition that Perron cannot evaluate");
    }

    private Value loop(Node node) {
        Value sequence = evaluate(node.child(1));
        // The variable of a comprehension is its own.
        Scope scope = node.text().isEmpty() ? variables.current() : new Scope(variables.current(), Map.of());
        Value result = variables.within(scope, () -> withinLimit(node, () -> iterate(node, sequence)));
        if (result instanceof Unknown unknown && jumps(List.of(node), "return")) {
            mayHaveLeft = unknown;
        }
        return result;
    }

    private Value iterate(Node loop, Value sequence) {
        List<Value> items;
        try {
            items = CommonFunctions.itemsOf(sequence, dialect);
        } catch (UnknownValueException failure) {
            return skip(List.of(loop), loop.line(), "it is in a loop whose range Perron cannot determine");
        }
        List<Value> sources = dialect == Dialect.PYTHON ? changes.possibleValues(loop.child(1)) : List.of();
        List<Value> results = new ArrayList<>();
        for (int i = 0; i < items.size() && mayHaveLeft == null; i++) {
            if (sources.stream().anyMatch(variables::isOutdated)) {
                return skip(List.of(loop), loop.line(), "the loop changes the values that it loops over");
            }
            // The trait keeps a loop counter from becoming a parameter of the model.
            boolean isCounter = items.get(i) instanceof NumberArray number && number.rank() == 0;
            assignments.store(
                    loop.child(0),
                    isCounter ? NumberArray.from(items.get(i)).with(Set.of(Trait.COUNTER)) : items.get(i),
                    "=");
            try {
                results.add(evaluate(loop.child(2)));
            } catch (Jump jump) {
                if (jump.is("break")) {
                    break;
                } else if (!jump.is("next")) {
                    throw jump;
                }
            }
        }
        if (items.isEmpty() && dialect != Dialect.PYTHON) {
            changes.forget(loop.child(0), "=", new Unknown(loop.line(), "the loop is empty"));
        }
        return loop.text().isEmpty() ? block(List.of()) : Items.of(Form.LIST, expressions.unchanged(results));
    }

    /** If a loop or the body of a function cannot be followed to its end, all that it could change becomes unknown. */
    private Value withinLimit(Node part, Supplier<Value> evaluation) {
        Unknown leftBefore = mayHaveLeft;
        mayHaveLeft = null;
        try {
            Value result = limited(evaluation);
            if (mayHaveLeft != null) {
                changes.forgetAllIn(List.of(part), mayHaveLeft.cause());
                return mayHaveLeft.asMatrix(MatrixCandidates.isMatrix(result));
            }
            return result;
        } catch (Jump jump) {
            if (jump.is("limit") || mayHaveLeft != null && jump.is("return")) {
                Unknown why = jump.is("limit") ? reason(jump, part) : mayHaveLeft;
                return skip(List.of(part), why.line(), why.cause());
            }
            throw jump;
        } finally {
            mayHaveLeft = leftBefore;
        }
    }

    private Value limited(Supplier<Value> evaluation) {
        long before = partEnd;
        long work = variables.addWork(0);
        partEnd = Math.min(partEnd, work + Math.max(MIN_PART_WORK, MAX_PART_WORK - work * 3 / 4));
        try {
            return evaluation.get();
        } finally {
            partEnd = before;
        }
    }

    /** Its calls and products are evaluated once, to find the matrices that it uses. */
    @Override
    public Unknown skip(List<Node> code, int line, String why) {
        changes.forgetAllIn(code, why);
        try {
            limited(() -> block(code.stream().flatMap(ScriptEvaluator::callsIn).toList()));
        } catch (Jump jump) {
            // The search ends at a limit, or at a call that stops the script.
            unknownsMet++;
        }
        return forgetAfter(code, new Unknown(line, why));
    }

    private static Stream<Node> callsIn(Node node) {
        if (node.is(Kind.CALL) || node.is(Kind.OPERATOR, "%*%")) {
            return Stream.of(node);
        }
        return node.is(Kind.FUNCTION)
                ? Stream.empty()
                : node.children().stream().flatMap(ScriptEvaluator::callsIn);
    }

    @Override
    public Value attempt(Node code, String why) {
        long before = unknownsMet;
        Unknown unknown = new Unknown(code.line(), why);
        try {
            Value value = evaluate(code);
            // Only what Perron cannot evaluate could make Python's try end early.
            if (dialect != Dialect.PYTHON || unknownsMet > before) {
                forgetAfter(List.of(code), unknown);
            }
            return value;
        } catch (Jump jump) {
            if (jump.is("limit") || dialect == Dialect.PYTHON && unknownsMet == before && !jump.is("error")) {
                throw jump;
            }
            return forgetAfter(List.of(code), unknown);
        }
    }

    private Unknown forgetAfter(List<Node> code, Unknown why) {
        changes.forgetAllIn(code, why.cause());
        boolean isLoop = code.size() == 1 && code.get(0).is(Kind.FOR);
        if (jumps(code, "return") || !isLoop && (jumps(code, "break") || jumps(code, "next"))) {
            mayHaveLeft = why;
        }
        return why;
    }

    private static boolean jumps(List<Node> code, String keyword) {
        return code.stream()
                .anyMatch(part ->
                        part.is(Kind.JUMP, keyword) || !part.is(Kind.FUNCTION) && jumps(part.children(), keyword));
    }

    private static Unknown reason(Jump jump, Node part) {
        return jump.is("limit")
                ? (Unknown) jump.value
                : new Unknown(part.line(), "the script stops with an error there");
    }
}
