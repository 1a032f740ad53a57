package org.perron.io.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.syntax.ScriptText;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Unfollowable;
import org.perron.io.script.value.Value;
import org.perron.model.text.Words;

/** Goes through the statements of a script, within a limit on its work. */
final class Tracer implements Tracing {
    /** In nodes and entries: for one loop or call, and for the whole script. A long simulation is not worth following. */
    private static final long MAX_PART_WORK = 400_000;

    private static final long MAX_WORK = 12_000_000;
    private static final int MAX_CALL_DEPTH = 6;
    private static final int MAX_NESTING = 200;
    private static final Value NOTHING = Value.Items.of(List.of());

    private final Dialect dialect;
    private final Variables variables = new Variables();
    private final Sightings sightings = new Sightings();
    private final Assignments assignments = new Assignments(this);
    private long work;
    private long partEnd = Long.MAX_VALUE;
    private int nesting;

    /** Leaves a loop or a function. Without a word, it is because the way on cannot be known. */
    private static final class Jump extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Value value;

        Jump(String word, Value value) {
            super(word, null, false, false);
            this.value = value;
        }
    }

    private Tracer(Dialect dialect) {
        this.dialect = dialect;
    }

    static Sightings trace(ScriptText script) {
        Tracer tracer = new Tracer(script.dialect());
        List<Node> statements = script.parse().children();
        List<Node> definitions = statements.stream()
                .filter(node ->
                        node.kind() == Node.Kind.ASSIGNMENT && node.child(1).kind() == Node.Kind.FUNCTION)
                .toList();
        // MATLAB's functions stand after the code that calls them.
        definitions.stream().filter(any -> script.dialect() == Dialect.MATLAB).forEach(tracer::evaluate);
        statements.forEach(tracer::statement);
        tracer.noteVariables(0);
        if (tracer.sightings.all().isEmpty()) {
            // The file may be one function that nothing in it calls.
            definitions.forEach(definition -> tracer.invoke(definition.child(1), new Arguments(List.of(), List.of())));
        }
        return tracer.sightings;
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
    public Sightings sightings() {
        return sightings;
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
                case OPAQUE -> uncertain(node, node.children(), node.text());
                default -> new Expressions(this).evaluate(node);
            };
            work += CommonFunctions.sizeOf(value) / (node.kind() == Node.Kind.NAME ? 16 : 2);
            return value;
        } catch (Unfollowable unfollowable) {
            return unfollowable.at(node.line());
        } finally {
            nesting--;
        }
    }

    @Override
    public Value invoke(Node function, Arguments given) {
        if (variables.depth() > MAX_CALL_DEPTH) {
            throw new Unfollowable("the calls are nested too deeply");
        }
        List<Node> parameters = function.after(1);
        Arguments matched = given.matching(parameters.stream().map(Node::text).toArray(String[]::new));
        return variables.within(
                Map.of(),
                () -> limited(function.child(0), false, () -> {
                    for (Node parameter : parameters) {
                        variables.set(
                                parameter.text(),
                                matched.get(parameter.text())
                                        .orElseGet(() -> parameter.kind() == Node.Kind.NAMED
                                                ? evaluate(parameter)
                                                : new Value.Unknown(
                                                        parameter.line(),
                                                        Words.quoted(parameter.text())
                                                                + " is an argument that is never given")));
                    }
                    try {
                        Value last = evaluate(function.child(0));
                        return dialect == Dialect.PYTHON ? NOTHING : last;
                    } catch (Jump jump) {
                        if (!jump.getMessage().equals("return") || dialect == Dialect.MATLAB) {
                            throw jump;
                        }
                        return jump.value;
                    } finally {
                        if (given.values().isEmpty()) {
                            noteVariables(function.line());
                        }
                    }
                }));
    }

    private void statement(Node node) {
        try {
            Value value = evaluate(node);
            if (node.kind() != Node.Kind.ASSIGNMENT
                            && node.kind() != Node.Kind.NAME
                            && node.kind() != Node.Kind.OPERATOR
                    || node.text().equals("'")) {
                sightings.saw(value, node.line(), Sightings.Use.NONE);
            }
        } catch (Jump jump) {
            forgetAssigned(List.of(node), reason(jump, node).cause());
        }
    }

    private void noteVariables(int line) {
        variables.innermost().values().forEach(value -> sightings.saw(value, line, Sightings.Use.NONE));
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
                : uncertain(node, node.after(1), "it is under a condition that Perron cannot decide");
    }

    private Value loop(Node node) {
        List<Value> items;
        try {
            items = Sequences.itemsOf(evaluate(node.child(1)), dialect);
        } catch (Unfollowable unfollowable) {
            assignments.forget(node.child(0), unfollowable.at(node.line()));
            return uncertain(node, node.after(2), "it is in a loop whose range Perron cannot work out");
        }
        return limited(node.child(2), true, () -> {
            List<Value> results = new ArrayList<>();
            for (Value item : items) {
                // With a trait, a counter is no parameter.
                assignments.store(
                        node.child(0),
                        item instanceof NumberArray counter && counter.rank() == 0
                                ? counter.with(Set.of(NumberArray.Trait.COUNTER))
                                : item,
                        "=");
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

    /** If the part cannot be followed to its end, whatever it assigns is unknown. */
    private Value limited(Node part, boolean isLoop, Supplier<Value> follow) {
        long before = partEnd;
        partEnd = Math.min(partEnd, work + MAX_PART_WORK);
        try {
            return follow.get();
        } catch (Jump jump) {
            if (jump.getMessage().equals("return") && dialect != Dialect.MATLAB) {
                throw jump;
            }
            Value.Unknown why = reason(jump, part);
            forgetAssigned(List.of(part), why.cause());
            // A loop that is given up may have left its function, which is then unknown too.
            if (isLoop
                    && variables.depth() > 1
                    && part.withDescendants().stream()
                            .anyMatch(node -> isReturn(node) || node.text().equals("return"))) {
                throw jump;
            }
            return why;
        } finally {
            partEnd = before;
        }
    }

    /** Code that may run any number of times. It is gone through once, only to see which matrices it uses. */
    private Value uncertain(Node whole, List<Node> parts, String why) {
        forgetAssigned(parts, why);
        parts.stream()
                .flatMap(part -> part.withDescendants().stream())
                .filter(node -> node.kind() == Node.Kind.OPERATOR && node.text().equals("%*%")
                        || node.kind() == Node.Kind.CALL && !isReturn(node))
                .limit(MAX_NESTING)
                .forEach(this::evaluate);
        forgetAssigned(parts, why);
        Value.Unknown unknown = new Value.Unknown(whole.line(), why);
        if (parts.stream()
                .flatMap(part -> part.withDescendants().stream())
                .anyMatch(node -> node.kind() == Node.Kind.JUMP || isReturn(node))) {
            throw new Jump("", unknown);
        }
        return unknown;
    }

    private static boolean isReturn(Node node) {
        return node.kind() == Node.Kind.CALL && node.child(0).text().equals("return");
    }

    private void forgetAssigned(List<Node> parts, String why) {
        parts.stream()
                .flatMap(part -> part.withDescendants().stream())
                .filter(node -> node.kind() == Node.Kind.ASSIGNMENT)
                .forEach(node -> assignments.forget(node.child(0), new Value.Unknown(node.line(), why)));
    }

    private static Value.Unknown reason(Jump jump, Node part) {
        return jump.value instanceof Value.Unknown unknown
                ? unknown
                : new Value.Unknown(part.line(), "it may not be reached");
    }
}
