package org.perron.io.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.io.script.Variables.Code;
import org.perron.io.script.Variables.Scope;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.io.script.value.Value;
import org.perron.io.script.value.Value.Form;
import org.perron.io.script.value.Value.Items;
import org.perron.io.script.value.Value.Unknown;
import org.perron.model.text.Words;

/** Makes unknown every variable that some code could change, without evaluating that code. */
final class PossibleChanges {
    private static final int MAX_FUNCTIONS_ENTERED = 20;
    private static final Pattern CHANGING_METHOD = Pattern.compile(
            "fill|resize|sort|partition|put|itemset|setfield|append|insert|extend|pop(item)?|remove|reverse|clear|update|setdefault|(row|col)_\\w+|__\\w+__");
    private static final Pattern CHANGING_FUNCTION =
            Pattern.compile("fill_diagonal|put(mask|_along_axis)?|place|copyto|shuffle|at|setattr|nan_to_num");
    private static final Pattern VIEW = Pattern.compile(
            "as\\w*|atleast_.d|mat|reshape|ravel|view|transpose|squeeze|swapaxes|diag(onal)?|flip\\w*|rot90|real|\\w*split|nditer|iter|next|zip|enumerate|reversed|sorted|list|tuple|dict|get|pop|items|values|DataFrame");

    /** Their functions leave their arguments alone, but for those above and those that are given an array for the result. */
    private static final Pattern LIBRARY = Pattern.compile(
            "\\w+|(numpy|scipy|sympy|math|copy|random|pylab|matplotlib|plt|seaborn|pandas|pprint|tabulate|IPython)\\..*");

    private static final Pattern RESULT_AS_ARGUMENT = Pattern.compile(
            "(exp|log|sqrt|abs\\w*|floor|ceil|square|negative)/2|(add|subtract|multiply|\\w*divide|power|m..imum|dot|matmul|round)/3|clip/4");

    private final Dialect dialect;
    private final Variables variables;
    private final MatrixCandidates candidates;
    private final Set<Node> functionsEntered = Collections.newSetFromMap(new IdentityHashMap<>());

    /** In R and MATLAB few functions change variables outside themselves, and only those need to be tracked. */
    private final Set<String> changingFunctions = new HashSet<>();

    private final Map<Node, Boolean> isChanging = new IdentityHashMap<>();

    PossibleChanges(Node script, Dialect dialect, Variables variables, MatrixCandidates candidates) {
        this.dialect = dialect;
        this.variables = variables;
        this.candidates = candidates;
        List<Node> definitions = script.withFunctionBodies().stream()
                .filter(node -> node.is(Kind.ASSIGNMENT) && node.child(1).is(Kind.FUNCTION))
                .toList();
        for (int pass = 0, before = -1; pass < MAX_FUNCTIONS_ENTERED && changingFunctions.size() > before; pass++) {
            before = changingFunctions.size();
            definitions.stream()
                    .filter(node -> changesOutside(node.child(1)))
                    .forEach(node -> changingFunctions.add(node.child(0).text()));
        }
    }

    private boolean changesOutside(Node code) {
        return code.withFunctionBodies().stream()
                .anyMatch(node -> node.is(Kind.EXTERNAL)
                        || node.is(Kind.DECLARATION)
                        || changingFunctions.contains(node.text())
                        || node.is(Kind.ASSIGNMENT) && (node.text().equals("<<-") || !code.is(Kind.FUNCTION)));
    }

    void forgetAllIn(List<Node> code, String why) {
        List<Node> nodes =
                code.stream().flatMap(part -> part.withDescendants().stream()).toList();
        // In a loop, a later line can give a second name to an array that an earlier line changes.
        for (int pass = dialect == Dialect.PYTHON ? 2 : 1; pass > 0; pass--) {
            variables.addWork(nodes.size() / 2);
            nodes.forEach(node -> forgetOne(node, why));
        }
    }

    private void forgetOne(Node node, String why) {
        switch (node.kind()) {
            case ASSIGNMENT, FOR -> {
                boolean isWhole = node.is(Kind.ASSIGNMENT) && !node.child(0).is(Kind.LIST);
                List<Value> sources = isWhole ? possibleValues(node.child(1)) : contents(List.of(node.child(1)));
                forget(node.child(0), node.is(Kind.FOR) ? "=" : node.text(), unknown(node.line(), why, sources));
            }
            case DECLARATION -> variables.declare(node, dialect);
            case REMOVAL -> namesRemovedBy(node).forEach(name -> set(name, "=", new Unknown(node.line(), why)));
            case EXTERNAL -> forgetEverything(node);
            case CALL -> forgetCall(node, why);
            case NAME, OPERATOR -> {
                // MATLAB calls a function by its bare name, and R can define operators.
                if (dialect != Dialect.PYTHON && variables.get(node.text()) instanceof Code code && isTracked(code)) {
                    forgetRunning(code, List.of(), why);
                }
            }
            default -> {}
        }
    }

    List<String> namesRemovedBy(Node removal) {
        return removal.children().isEmpty()
                ? List.copyOf(variables.own().keySet())
                : removal.children().stream().map(Node::text).toList();
    }

    /** For R's assign(), only those whose names begin with the text that it is given. */
    void forgetEverything(Node external) {
        if (dialect == Dialect.MATLAB && variables.get(external.text()) != null) {
            return;
        }
        Node name = external.text().equals("assign") && !external.children().isEmpty() ? external.child(0) : external;
        Node start = name.is(Kind.CALL)
                        && name.child(0).text().startsWith("paste")
                        && name.children().size() > 1
                ? name.child(1)
                : name;
        String prefix = start.is(Kind.STRING) ? start.text() : "";
        Unknown why = new Unknown(external.line(), Words.quoted(external.text()) + " may set any variable");
        variables.replaceAll(why, (variable, old) -> {
            boolean isSafe = !variable.startsWith(prefix) || old instanceof Value.Library;
            candidates.addSuperseded(isSafe ? why : old);
            return isSafe ? old : successor(old, why);
        });
    }

    /** @param symbol of the assignment, such as = or += */
    void forget(Node target, String symbol, Unknown why) {
        boolean isPython = dialect == Dialect.PYTHON;
        if (isPython && symbol.length() > 1 && symbol.endsWith("=") && !target.is(Kind.LIST)) {
            change(possibleValues(target), why, true);
        }
        switch (target.kind()) {
            case NAME, STRING -> set(target.text(), symbol, why);
            case LIST, ROWS, OPERATOR, NAMED -> target.children().forEach(part -> forget(part, symbol, why));
            default -> {
                // The variable is A in A[1, 2], in diag(A) in R, and in A(1, 2) in MATLAB.
                int place = target.is(Kind.CALL) && dialect == Dialect.R ? 1 : 0;
                boolean changesEntries =
                        !target.is(Kind.MEMBER) || target.text().matches("shape|flat|real|T");
                if (place < target.children().size() && isPython) {
                    change(possibleValues(target.child(0)), why, changesEntries);
                } else if (place < target.children().size()) {
                    forget(target.child(place), symbol, why);
                }
            }
        }
    }

    private void set(String name, String symbol, Unknown why) {
        Map<String, Value> store = variables.storeOf(name, symbol);
        store.put(name, successor(store.getOrDefault(name, why), why));
        candidates.recordAssignment(name, why.line(), store.get(name), variables.current() == variables.top());
    }

    /** The assignment may not happen, so the variable may still be what it was. */
    private Unknown successor(Value old, Unknown why) {
        return unknown(why.line(), why.cause(), List.of(old, why))
                .asMatrix(why.isMatrix() || MatrixCandidates.isMatrix(old));
    }

    /** Python's change in place, after which the objects may hold the sources of the unknown value. */
    private void change(List<Value> possible, Unknown why, boolean changesEntries) {
        if (possible.isEmpty()) {
            return;
        }
        List<Value> objects = new ArrayList<>(possible);
        objects.addAll(unknown(0, "", possible).sources());
        List<Value> stored = why.sources().isEmpty() ? List.of() : List.of(Items.of(Form.LIST, why.sources()));
        Unknown holder = new Unknown(why.line(), why.cause(), false, stored);
        variables.replaceShared(
                objects, old -> changesEntries || old instanceof Unknown ? successor(old, holder) : old);
    }

    /** For a call that is not evaluated. It may run any function that it is given, and in Python change its arguments. */
    void forgetCall(Node call, String why) {
        List<Value> given = contents(call.children());
        given.stream().filter(Code.class::isInstance).forEach(code -> forgetRunning((Code) code, given, why));
        if (dialect != Dialect.PYTHON) {
            return;
        }
        Node callee = call.child(0);
        List<Node> arguments = call.after(1);
        Unknown unknown =
                unknown(call.line(), "Perron cannot tell what " + callee.text() + "() changes", contents(arguments));
        boolean isMethod = callee.is(Kind.MEMBER) && variables.libraryPath(callee) == null;
        if (CHANGING_METHOD.matcher(callee.text()).matches() && (isMethod || isUnread(arguments))) {
            change(possibleValues(isMethod ? callee.child(0) : arguments.get(0)), unknown, true);
        } else if (isForeign(callee) || isUnread(arguments) && call.names().anyMatch("out"::equals)) {
            change(given, unknown, true);
        } else if (!arguments.isEmpty()) {
            change(changedArguments(callee.text(), arguments, isMethod), unknown.asMatrix(false), true);
        }
    }

    private static boolean isUnread(List<Node> arguments) {
        return arguments.size() == 1 && arguments.get(0).is(Kind.UNREAD);
    }

    /** Whether it is a Python function from a module of which nothing is known. */
    boolean isForeign(Node callee) {
        String path = variables.libraryPath(callee);
        boolean mayBeImported =
                path != null && variables.unlisted() != null && path.matches("(?!print$|len$|range$)\\w+");
        return path != null && !LIBRARY.matcher(path).matches() || mayBeImported;
    }

    private List<Value> changedArguments(String name, List<Node> arguments, boolean isMethod) {
        List<String> names = Node.namesOf(arguments);
        if (names.contains("out")) {
            return contents(List.of(arguments.get(names.indexOf("out"))));
        }
        int count = Collections.frequency(names, "");
        if (RESULT_AS_ARGUMENT
                        .matcher(name + "/" + (count + (isMethod ? 1 : 0)))
                        .matches()
                && count > 0) {
            return possibleValues(arguments.get(count - 1));
        }
        return CHANGING_FUNCTION.matcher(name).matches() || names.contains("overwrite_a")
                ? possibleValues(arguments.get(0))
                : List.of();
    }

    private void forgetRunning(Code code, List<Value> given, String why) {
        if (functionsEntered.size() > MAX_FUNCTIONS_ENTERED || variables.addWork(1) > Variables.MAX_WORK) {
            forgetEverything(Node.of(Kind.EXTERNAL, code.node().line(), "a function"));
        } else if (functionsEntered.add(code.node())) {
            boolean isFunction = code.node().is(Kind.FUNCTION);
            Scope scope = isFunction
                    ? new Scope(code.scope(), Map.of())
                    : Objects.requireNonNullElse(code.scope(), variables.current());
            variables.within(scope, () -> {
                Unknown argument = unknown(
                        code.node().line(),
                        why,
                        given.stream().filter(Variables::isMutable).toList());
                (isFunction ? code.node().after(1) : List.<Node>of())
                        .forEach(parameter ->
                                variables.own().put(parameter.text().replace("*", ""), argument));
                forgetAllIn(isFunction ? code.node().children() : List.of(code.node()), why);
                // The methods of a class, and functions within a function, may run too.
                code.node().children().stream()
                        .flatMap(part -> part.withDescendants().stream())
                        .filter(node -> node.is(Kind.FUNCTION))
                        .forEach(node -> forgetRunning(new Code(node, variables.current(), false), given, why));
                return functionsEntered.remove(code.node());
            });
        }
    }

    /** The functions, arrays and lists that the value of an expression may be, or be a view of. */
    List<Value> possibleValues(Node node) {
        if (dialect != Dialect.PYTHON) {
            return contents(List.of(node));
        }
        return switch (node.kind()) {
            case NAME -> Stream.ofNullable(variables.get(node.text())).toList();
            case FUNCTION -> List.of(new Code(node, variables.captured(), false));
            case NAMED, ASSIGNMENT -> possibleValues(node.child(node.children().size() - 1));
            case LIST -> List.of(Items.of(Form.LIST, contents(node.children())));
            case INDEX, ELEMENT, MEMBER -> contents(List.of(node.child(0)));
            case OPERATOR ->
                contents(node.children()).stream()
                        .filter(value -> node.text().matches("&&|\\|\\|") || value instanceof Items)
                        .toList();
            case CALL -> possibleResults(node);
            default -> contents(node.children());
        };
    }

    private List<Value> possibleResults(Node call) {
        List<Value> given = new ArrayList<>(contents(call.children()));
        if (variables.get(call.child(0).text()) instanceof Code code) {
            code.node().child(0).withDescendants().stream()
                    .filter(node -> node.is(Kind.JUMP))
                    .flatMap(Node::names)
                    .map(variables::get)
                    .filter(Objects::nonNull)
                    .forEach(given::add);
        }
        boolean mayBeArgument = given.stream().anyMatch(Code.class::isInstance)
                || isForeign(call.child(0))
                || VIEW.matcher(call.child(0).text()).matches()
                || Node.namesOf(call.children()).contains("copy")
                || call.child(0).text().equals("copy") && given.stream().anyMatch(Items.class::isInstance);
        return mayBeArgument ? given : List.of();
    }

    /** The possible values of expressions, and all that those hold. */
    private List<Value> contents(List<Node> nodes) {
        List<Value> found = new ArrayList<>();
        for (Node node : nodes) {
            found.addAll(dialect == Dialect.PYTHON ? possibleValues(node) : valuesMentionedIn(node));
        }
        List<Value> all = new ArrayList<>();
        Map<Value, Value> seen = new IdentityHashMap<>(2);
        for (int i = 0; i < found.size(); i++) {
            Value value = found.get(i);
            if ((value instanceof Unknown || isTracked(value)) && seen.put(value, value) == null) {
                all.add(value);
                found.addAll(
                        value instanceof Items items
                                ? items.values()
                                : value instanceof Unknown unknown ? unknown.sources() : List.of());
            }
        }
        variables.addWork(nodes.size() + found.size());
        return all;
    }

    private List<Value> valuesMentionedIn(Node code) {
        List<Value> values = new ArrayList<>();
        for (Node node : code.withDescendants()) {
            variables.addWork(1);
            Value value = node.is(Kind.NAME) || node.is(Kind.STRING) ? variables.get(node.text()) : null;
            if (node.is(Kind.FUNCTION)
                    || isTracked(value)
                    || value instanceof Unknown unknown && !unknown.sources().isEmpty()) {
                values.add(node.is(Kind.FUNCTION) ? new Code(node, variables.captured(), false) : value);
            }
        }
        return values;
    }

    Unknown unknown(int line, String cause, List<Value> possible) {
        Map<Value, Value> sources = new IdentityHashMap<>(2);
        for (Value value : possible) {
            for (Value source : value instanceof Unknown unknown ? unknown.sources() : List.of(value)) {
                variables.addWork(1);
                sources.compute(source, (same, before) -> isTracked(source) ? source : null);
            }
        }
        return new Unknown(line, cause, false, List.copyOf(sources.values()));
    }

    private boolean isTracked(Value value) {
        if (dialect == Dialect.PYTHON) {
            return value instanceof Code || Variables.isMutable(value);
        }
        return value instanceof Code code && isChanging.computeIfAbsent(code.node(), this::changesOutside)
                || value instanceof Items items
                        && items.values().stream().anyMatch(item -> item instanceof Code && isTracked(item));
    }
}
