package org.perron.io.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Unfollowable;
import org.perron.io.script.value.Value;

/** Follows a call: to a function of the script, to one that builds matrices, or to one that analyses them. */
record Calls(Tracing tracing) {
    private static final Pattern ANALYSING = Pattern.compile(
            "(?i)eig(s|en|vals|enval(ue)?s|en\\.analysis|envects)?|lambda|stable\\.stage|reproductive\\.value|sens(itivity)?|elas(ticity)?|damping\\.ratio|net\\.reproductive\\.rate|generation\\.time|pop\\.projection|project|projection\\.matrix|stoch\\.(growth\\.rate|projection|quasi\\.ext|sens)");
    private static final Pattern MAKING = Pattern.compile("matrix2?|as\\.matrix|[rc]bind");
    private static final Pattern UNCHANGED = Pattern.compile("t|transpose|as\\.matrix|array");
    private static final Pattern MUTATING_METHOD =
            Pattern.compile("fill|resize|sort|put|itemset|append|insert|extend|pop|remove|reverse|clear|update");
    private static final Pattern MUTATING_FUNCTION =
            Pattern.compile("put|putmask|place|copyto|shuffle|put_along_axis|at|assign|fix");
    private static final Set<String> MODULES =
            Set.of("np", "numpy", "sp", "sympy", "math", "copy", "scipy", "pl", "pylab");

    Value call(Node call) {
        Node callee = call.child(0);
        String name = callee.text();
        Optional<Value> own =
                callee.kind() == Node.Kind.NAME ? tracing.variables().get(name) : Optional.empty();
        if (tracing.dialect() == Dialect.MATLAB
                && (own.filter(value -> !(value instanceof Value.Code)).isPresent()
                        || callee.kind() != Node.Kind.NAME)) {
            return new Indexing(Dialect.MATLAB).read(tracing.evaluate(callee), new Subscripts(tracing).of(call), false);
        }
        if (own.orElse(null) instanceof Value.Code function && function.node().kind() == Node.Kind.FUNCTION) {
            return tracing.invoke(function.node(), arguments(call.after(1)));
        }
        List<Node> nodes = new ArrayList<>(call.after(1));
        boolean isMethod = callee.kind() == Node.Kind.MEMBER
                && callee.child(0)
                        .variables(tracing.dialect())
                        .findFirst()
                        .filter(root -> MODULES.contains(root)
                                || tracing.variables().get(root).isEmpty())
                        .isEmpty();
        if (isMethod) {
            nodes.add(0, callee.child(0));
        }
        return tracing.dialect() == Dialect.R
                ? quoting(name, nodes, call.line())
                : library(name, nodes, isMethod, call.line());
    }

    /** R's functions that do not simply take the values of their arguments. */
    private Value quoting(String name, List<Node> nodes, int line) {
        if (Set.of("expression", "quote").contains(name)) {
            List<Value.Code> quoted = nodes.stream().map(Value.Code::new).toList();
            return name.equals("quote") && quoted.size() == 1 ? quoted.get(0) : Value.Items.of(quoted);
        }
        if (name.equals("with") && nodes.size() == 2) {
            return tracing.variables()
                    .within(scope(tracing.evaluate(nodes.get(0))), () -> tracing.evaluate(nodes.get(1)));
        }
        if (name.equals("eval") && !nodes.isEmpty() && nodes.get(0).kind() != Node.Kind.ALL) {
            return evaluated(arguments(nodes).values());
        }
        if (name.matches("[sl]apply") && nodes.size() > 1) {
            return applied(name, nodes, line);
        }
        return library(name, nodes, false, line);
    }

    private Value evaluated(List<Value> given) {
        Value quoted =
                given.get(0) instanceof Value.Items items && !items.values().isEmpty()
                        ? items.values().get(items.values().size() - 1)
                        : given.get(0);
        return quoted instanceof Value.Code code
                ? tracing.variables()
                        .within(given.size() > 1 ? scope(given.get(1)) : Map.of(), () -> tracing.evaluate(code.node()))
                : quoted;
    }

    private Value applied(String name, List<Node> nodes, int line) {
        Value list = tracing.evaluate(nodes.get(0));
        Node function = nodes.get(1).kind() == Node.Kind.NAMED ? nodes.get(1).child(0) : nodes.get(1);
        if (ANALYSING.matcher(function.text()).matches()) {
            tracing.sightings().saw(list, line, Sightings.Use.ANALYSED);
        }
        Arguments more = arguments(nodes.subList(2, nodes.size()));
        Value callee = function.text().equals("eval") ? list : tracing.evaluate(function);
        List<Value> results = Sequences.itemsOf(list, Dialect.R).stream()
                .map(item -> {
                    List<Value> values = Stream.concat(Stream.of(item), more.values().stream())
                            .toList();
                    if (function.text().equals("eval")) {
                        return evaluated(values);
                    }
                    if (callee instanceof Value.Code code && code.node().kind() == Node.Kind.FUNCTION) {
                        return tracing.invoke(
                                code.node(),
                                new Arguments(
                                        values,
                                        Stream.concat(Stream.of(""), more.names().stream())
                                                .toList()));
                    }
                    throw new Unfollowable("Perron does not follow " + name + "() of this function");
                })
                .toList();
        return name.equals("sapply")
                ? NumberArray.vector(results.stream()
                        .map(result -> NumberArray.from(result).only())
                        .toList())
                : new Value.Items(
                        results,
                        list instanceof Value.Items items
                                ? items.names()
                                : Value.Items.of(results).names());
    }

    private static Map<String, Value> scope(Value value) {
        Map<String, Value> scope = new HashMap<>();
        List<Value> items = Sequences.itemsOf(value, Dialect.R);
        List<String> names = value instanceof Value.Items list
                ? list.names()
                : NumberArray.from(value).rowNames();
        IntStream.range(0, Math.min(names.size(), items.size())).forEach(i -> scope.put(names.get(i), items.get(i)));
        return scope;
    }

    private Value library(String name, List<Node> nodes, boolean isMethod, int line) {
        Arguments given = arguments(nodes);
        if (!given.values().isEmpty()) {
            if (ANALYSING.matcher(name).matches()) {
                tracing.sightings().saw(subject(nodes.get(0), given.values().get(0)), line, Sightings.Use.ANALYSED);
            }
            if (name.matches("dot|matmul|matrix_power")) {
                tracing.sightings().saw(given.values().get(0), line, Sightings.Use.PROJECTED);
            }
            mutate(name, nodes.get(0), given, isMethod);
        }
        try {
            return switch (tracing.dialect()) {
                case R -> RFunctions.call(name, given);
                case MATLAB -> MatlabFunctions.call(name, given);
                case PYTHON -> NumpyFunctions.call(name, given);
            };
        } catch (Unfollowable unfollowable) {
            Value.Unknown unknown = unfollowable.at(line);
            if (MAKING.matcher(name).matches() && (unknown.line() == line || name.startsWith("matrix"))) {
                tracing.sightings().lost(unknown);
            }
            return unknown;
        }
    }

    /** The left eigenvectors of a variable are asked of its transpose, which is not the model. */
    private Value subject(Node argument, Value value) {
        Node node = argument.kind() == Node.Kind.NAMED ? argument.child(0) : argument;
        boolean wrapped = node.kind() == Node.Kind.CALL
                && UNCHANGED.matcher(node.child(0).text()).matches();
        Node inner = node;
        if (wrapped && node.children().size() == 2) {
            inner = node.child(1);
        } else if (wrapped && node.child(0).kind() == Node.Kind.MEMBER) {
            inner = node.child(0).child(0);
        } else if (node.text().equals("'")
                || node.kind() == Node.Kind.MEMBER && node.text().equals("T")) {
            inner = node.children().isEmpty() ? node : node.child(0);
        }
        return inner != node && inner.kind() == Node.Kind.NAME ? tracing.evaluate(inner) : value;
    }

    private void mutate(String name, Node first, Arguments given, boolean isMethod) {
        Assignments assignments = new Assignments(tracing);
        try {
            if (name.equals("fill_diagonal")) {
                NumberArray array = given.matching("a", "val").required("a");
                assignments.store(
                        first,
                        array.replacing(
                                array.diagonal(0),
                                given.matching("a", "val").required("val").terms()),
                        "[]=");
            } else if (isMethod
                    && name.equals("append")
                    && given.values().size() == 2
                    && given.values().get(0) instanceof Value.Items items) {
                assignments.store(
                        first,
                        Indexing.withItem(
                                items, items.values().size(), "", given.values().get(1)),
                        "[]=");
            } else if ((isMethod ? MUTATING_METHOD : MUTATING_FUNCTION)
                            .matcher(name)
                            .matches()
                    && tracing.dialect() != Dialect.MATLAB) {
                throw new Unfollowable("Perron does not follow what " + name + "() changes");
            }
        } catch (Unfollowable unfollowable) {
            assignments.forget(
                    new Node(Node.Kind.INDEX, first.line(), "", List.of(first)), unfollowable.at(first.line()));
        }
    }

    private Arguments arguments(List<Node> nodes) {
        List<Node> given =
                nodes.stream().filter(node -> node.kind() != Node.Kind.ALL).toList();
        if (!nodes.isEmpty()
                && nodes.subList(0, nodes.size() - 1).stream().anyMatch(node -> node.kind() == Node.Kind.ALL)) {
            throw new Unfollowable("an argument is left empty");
        }
        return new Arguments(
                given.stream().map(tracing::evaluate).toList(),
                given.stream()
                        .map(node -> node.kind() == Node.Kind.NAMED ? node.text() : "")
                        .toList());
    }
}
