package org.perron.io.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;

/** Evaluates a call to a function that the script defines, or to a library function that builds or analyses matrices. */
record Calls(EvaluationContext context) {
    private static final Pattern ANALYSING = Pattern.compile(
            "(?i)eig(s|en|vals|enval(ue)?s|en\\.analysis|envects)?|lambda|stable\\.stage|reproductive\\.value|sens(itivity)?|elas(ticity)?|damping\\.ratio|net\\.reproductive\\.rate|generation\\.time|pop\\.projection|project|projection\\.matrix|stoch\\.(growth\\.rate|projection|quasi\\.ext|sens)");
    private static final Pattern CONSTRUCTORS = Pattern.compile("matrix2?|as\\.matrix|[rc]bind");
    private static final Pattern TRANSPOSE_OR_CONVERSION = Pattern.compile("t|transpose|as\\.matrix|array");
    private static final Pattern VIEWING = Pattern.compile("asarray|asmatrix|mat|reshape|transpose");
    private static final Pattern MUTATING_METHOD =
            Pattern.compile("fill|resize|sort|put|itemset|append|insert|extend|pop|remove|reverse|clear|update");
    private static final Pattern MUTATING_FUNCTION =
            Pattern.compile("put|putmask|place|copyto|shuffle|put_along_axis|at|assign|fix");
    private static final Set<String> MODULES =
            Set.of("np", "numpy", "sp", "sympy", "math", "copy", "scipy", "pl", "pylab");

    Value call(Node call) {
        Node callee = call.child(0);
        String name = callee.text();
        Value own =
                callee.kind() == Node.Kind.NAME ? context.variables().get(name).orElse(null) : null;
        boolean isData = own != null && !(own instanceof Value.Code);
        if (context.dialect() == Dialect.MATLAB && (isData || callee.kind() != Node.Kind.NAME)) {
            return new Indexing(Dialect.MATLAB).read(context.evaluate(callee), new Subscripts(context).of(call), false);
        }
        if (own instanceof Value.Code function && function.node().kind() == Node.Kind.FUNCTION) {
            return context.invoke(function.node(), arguments(call.after(1)));
        }
        List<Node> nodes = new ArrayList<>(call.after(1));
        boolean isMethod = callee.kind() == Node.Kind.MEMBER && !isModule(callee.child(0));
        if (isMethod) {
            nodes.add(0, callee.child(0));
        }
        return context.dialect() == Dialect.R
                ? callInR(name, nodes, call.line())
                : callLibrary(name, nodes, isMethod, call.line());
    }

    /** A name that is not a variable is taken for a module. */
    private boolean isModule(Node owner) {
        return owner.variables(context.dialect())
                .limit(1)
                .anyMatch(root ->
                        MODULES.contains(root) || context.variables().get(root).isEmpty());
    }

    /** Handles the R functions that take unevaluated arguments, and passes on the rest. */
    private Value callInR(String name, List<Node> nodes, int line) {
        if (Set.of("expression", "quote").contains(name)) {
            List<Value.Code> quoted = nodes.stream().map(Value.Code::new).toList();
            return name.equals("quote") && quoted.size() == 1 ? quoted.get(0) : Value.Items.of(quoted);
        }
        if (name.equals("with") && nodes.size() == 2) {
            return context.variables()
                    .within(scope(context.evaluate(nodes.get(0))), () -> context.evaluate(nodes.get(1)));
        }
        if (name.equals("eval") && !nodes.isEmpty() && nodes.get(0).kind() != Node.Kind.ALL) {
            return eval(arguments(nodes).values());
        }
        if (name.matches("[sl]apply") && nodes.size() > 1) {
            return applyToEach(name, nodes, line);
        }
        return callLibrary(name, nodes, false, line);
    }

    /** R's eval. Of several expressions, the last gives the value. */
    private Value eval(List<Value> given) {
        Value quoted = given.get(0);
        if (quoted instanceof Value.Items items && !items.values().isEmpty()) {
            quoted = items.values().get(items.values().size() - 1);
        }
        if (!(quoted instanceof Value.Code code)) {
            return quoted;
        }
        Map<String, Value> scope = given.size() > 1 ? scope(given.get(1)) : Map.of();
        return context.variables().within(scope, () -> context.evaluate(code.node()));
    }

    private Value applyToEach(String name, List<Node> nodes, int line) {
        Value list = context.evaluate(nodes.get(0));
        Node function = nodes.get(1).kind() == Node.Kind.NAMED ? nodes.get(1).child(0) : nodes.get(1);
        if (ANALYSING.matcher(function.text()).matches()) {
            context.candidates().add(list, line, MatrixCandidates.Use.ANALYSED);
        }
        Arguments more = arguments(nodes.subList(2, nodes.size()));
        boolean isEval = function.text().equals("eval");
        Value callee = isEval ? list : context.evaluate(function);
        List<Value> results = new ArrayList<>();
        for (Value item : Sequences.itemsOf(list, Dialect.R)) {
            Arguments given = more.withFirst(item);
            if (isEval) {
                results.add(eval(given.values()));
            } else if (callee instanceof Value.Code code && code.node().kind() == Node.Kind.FUNCTION) {
                results.add(context.invoke(code.node(), given));
            } else {
                throw new UnknownValueException("Perron does not follow " + name + "() of this function");
            }
        }
        if (name.equals("sapply")) {
            return NumberArray.vector(results.stream()
                    .map(NumberArray::from)
                    .map(NumberArray::only)
                    .toList());
        }
        return list instanceof Value.Items items ? new Value.Items(results, items.names()) : Value.Items.of(results);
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

    private Value callLibrary(String name, List<Node> nodes, boolean isMethod, int line) {
        Arguments given = arguments(nodes);
        if (!given.values().isEmpty()) {
            if (ANALYSING.matcher(name).matches()) {
                context.candidates()
                        .add(analysedMatrix(nodes.get(0), given.values().get(0)), line, MatrixCandidates.Use.ANALYSED);
            }
            if (name.matches("dot|matmul|matrix_power")) {
                context.candidates().add(given.values().get(0), line, MatrixCandidates.Use.PROJECTED);
            }
            mutate(name, nodes.get(0), given, isMethod);
        }
        try {
            return switch (context.dialect()) {
                case R -> RFunctions.call(name, given);
                case MATLAB -> MatlabFunctions.call(name, given);
                case PYTHON -> callInPython(name, given);
            };
        } catch (UnknownValueException failure) {
            Value.Unknown unknown = failure.at(line);
            if (CONSTRUCTORS.matcher(name).matches() && (unknown.line() == line || name.startsWith("matrix"))) {
                context.candidates().markAsMatrix(unknown);
            }
            return unknown;
        }
    }

    /** A view shares its entries with the array that it is made from. */
    private Value callInPython(String name, Arguments given) {
        Value result = NumpyFunctions.call(name, given);
        if (VIEWING.matcher(name).matches() && given.values().get(0) instanceof NumberArray whole) {
            context.variables().share(result, whole);
        }
        return result;
    }

    /** Scripts analyse the transpose to get left eigenvectors. The model is then the variable that was transposed. */
    private Value analysedMatrix(Node argument, Value value) {
        Node node = argument.kind() == Node.Kind.NAMED ? argument.child(0) : argument;
        boolean wrapped = node.kind() == Node.Kind.CALL
                && TRANSPOSE_OR_CONVERSION.matcher(node.child(0).text()).matches();
        Node inner = node;
        if (wrapped && node.children().size() == 2) {
            inner = node.child(1);
        } else if (wrapped && node.child(0).kind() == Node.Kind.MEMBER) {
            inner = node.child(0).child(0);
        } else if (node.text().equals("'")
                || node.kind() == Node.Kind.MEMBER && node.text().equals("T")) {
            inner = node.children().isEmpty() ? node : node.child(0);
        }
        return inner != node && inner.kind() == Node.Kind.NAME ? context.evaluate(inner) : value;
    }

    private void mutate(String name, Node first, Arguments given, boolean isMethod) {
        Assignments assignments = new Assignments(context);
        List<Value> values = given.values();
        Pattern mutating = isMethod ? MUTATING_METHOD : MUTATING_FUNCTION;
        try {
            if (name.equals("fill_diagonal")) {
                Arguments matched = given.matching("a", "val");
                NumberArray array = matched.required("a");
                List<Term> diagonal = matched.required("val").terms();
                assignments.store(first, array.replacing(array.diagonal(0), diagonal), "[]=");
            } else if (isMethod
                    && name.equals("append")
                    && values.size() == 2
                    && values.get(0) instanceof Value.Items list) {
                assignments.store(first, Indexing.withItem(list, list.values().size(), "", values.get(1)), "[]=");
            } else if (mutating.matcher(name).matches() && context.dialect() != Dialect.MATLAB) {
                throw new UnknownValueException("Perron does not follow what " + name + "() changes");
            }
        } catch (UnknownValueException failure) {
            assignments.forget(new Node(Node.Kind.INDEX, first.line(), "", List.of(first)), failure.at(first.line()));
        }
    }

    private Arguments arguments(List<Node> nodes) {
        List<Node> given =
                nodes.stream().filter(node -> node.kind() != Node.Kind.ALL).toList();
        if (!nodes.isEmpty()
                && nodes.subList(0, nodes.size() - 1).stream().anyMatch(node -> node.kind() == Node.Kind.ALL)) {
            throw new UnknownValueException("an argument is left empty");
        }
        return new Arguments(given.stream().map(context::evaluate).toList(), Node.namesOf(given));
    }
}
