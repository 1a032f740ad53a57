package org.perron.io.script;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.perron.io.script.MatrixCandidates.Use;
import org.perron.io.script.Variables.Code;
import org.perron.io.script.Variables.Scope;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.io.script.value.Value.Form;
import org.perron.io.script.value.Value.Items;
import org.perron.io.script.value.Value.Unknown;
import org.perron.model.text.Words;

/** Evaluates a call to a function that the script defines, or to a library function that builds or analyses matrices. */
record Calls(EvaluationContext context) {
    private static final Pattern ANALYSING = Pattern.compile(
            "(?i)eig(s|en|vals|enval(ue)?s|en\\.analysis|envects)?|lambda|stable\\.stage|reproductive\\.value|sens(itivity)?|elas(ticity)?|damping\\.ratio|net\\.reproductive\\.rate|generation\\.time|pop\\.projection|project|projection\\.matrix|stoch\\.(growth\\.rate|projection|quasi\\.ext|sens)");
    private static final Pattern CONSTRUCTORS = Pattern.compile("matrix2?|as\\.matrix|[rc]bind");
    private static final Pattern MATRIX_TO_MATRIX = Pattern.compile(
            "t|transpose|sweep|ifelse|pm(in|ax)|replace|round|[rc]bind|array|copy|where|clip|multiply|divide|add|m..imum|[hv]stack|block|kron(ecker)?|bsxfun|blkdiag");
    private static final Set<String> TRANSPOSE_OR_CONVERSION = Set.of("t", "transpose", "array", "'", "T");
    private static final Pattern EVALUATED_MODULES =
            Pattern.compile("((numpy|math|copy|pylab|scipy)\\.)?\\w+|sympy\\.Matrix");
    private static final Pattern PLAIN_ARGUMENTS =
            Pattern.compile("c|matrix|list|[rc]bind|cat|print|invisible|suppress(Warnings|Messages)|system\\.time");
    private static final Map<String, String> PRODUCTS = Map.of("dot", "%*%", "matmul", "%*%", "matrix_power", "mpower");

    Value call(Node call) {
        Dialect dialect = context.dialect();
        Value own = ownValueOf(call.child(0));
        try {
            if (own instanceof Code function && function.node().is(Kind.FUNCTION)) {
                return context.invoke(
                        function, dialect == Dialect.R ? unevaluated(call.after(1)) : arguments(call.after(1)));
            }
            if (own == null || own instanceof Value.Library) {
                return dialect == Dialect.R ? callInR(call) : callLibrary(call);
            }
            if (dialect == Dialect.MATLAB) {
                return new Expressions(context).index(call, own);
            }
            arguments(call.after(1))
                    .values()
                    .forEach(value -> context.candidates().addPassed(value, call.line()));
            throw new UnknownValueException(own, "the script calls something that is not a function");
        } catch (UnknownValueException failure) {
            Unknown unknown = failure.at(call.line());
            context.changes().forgetCall(call, "Perron cannot evaluate the call in line " + call.line());
            return unknown;
        }
    }

    /** What the script itself gives as the thing to call. It is null for a library function or a Python method. */
    private Value ownValueOf(Node callee) {
        if (!callee.is(Kind.NAME)) {
            return context.dialect() == Dialect.PYTHON && callee.is(Kind.MEMBER) ? null : context.evaluate(callee);
        }
        Variables variables = context.variables();
        Value own =
                context.dialect() == Dialect.R ? variables.getFunction(callee.text()) : variables.get(callee.text());
        return own instanceof Code code && code.isArgument() ? context.evaluate(callee) : own;
    }

    /** The variables with which a function of the script begins. */
    Scope scopeOfCall(Code function, Arguments given) {
        List<Node> parameters = function.node().after(1);
        List<String> names = parameters.stream().map(Node::text).toList();
        int fixed = (int) names.stream()
                .takeWhile(name -> !name.equals("...") && !name.equals("varargin") && !name.startsWith("*"))
                .count();
        Arguments matched = given.matching(names.subList(0, fixed).toArray(String[]::new));
        Variables variables = context.variables();
        Scope scope = new Scope(function.scope(), Map.of());
        return variables.within(scope, () -> {
            for (Node parameter : parameters) {
                Value otherwise = new Unknown(
                        parameter.line(), "the argument " + Words.quoted(parameter.text()) + " is never given a value");
                if (parameter.is(Kind.NAMED)) {
                    otherwise = context.dialect() == Dialect.R
                            ? new Code(parameter.child(0), scope, true)
                            : variables.get(parameter.text());
                }
                Value value = matched.get(parameter.text()).orElse(otherwise);
                variables.own().put(parameter.text().replace("*", ""), value);
            }
            return scope;
        });
    }

    /** R evaluates an argument when the function first uses it. */
    private Arguments unevaluated(List<Node> nodes) {
        require(
                nodes.stream().noneMatch(node -> Expressions.isSpread(node) || node.is(Kind.SLICE)),
                "Perron does not support these arguments");
        return new Arguments(
                nodes.stream()
                        .<Value>map(node -> new Code(node, context.variables().current(), true))
                        .toList(),
                Node.namesOf(nodes));
    }

    /** Handles the R functions that take unevaluated arguments, and passes on the rest. */
    private Value callInR(Node call) {
        String name = call.child(0).text();
        List<Node> nodes = call.after(1);
        if (name.equals("expression") || name.equals("quote")) {
            List<Code> quoted =
                    nodes.stream().map(node -> new Code(node, null, false)).toList();
            return name.equals("quote") && quoted.size() == 1 ? quoted.get(0) : Items.of(Form.KEYED, quoted);
        }
        if (name.equals("with") && nodes.size() == 2) {
            return eval(
                    List.of(new Code(nodes.get(1), null, false), context.evaluate(nodes.get(0))),
                    context.variables().current());
        }
        if (name.equals("eval") && !nodes.isEmpty()) {
            return eval(arguments(nodes).values(), context.variables().current());
        }
        return (name.equals("sapply") || name.equals("lapply")) && nodes.size() > 1
                ? applyToEach(name, nodes, call.line())
                : callLibrary(call);
    }

    /** R's eval, of an expression and perhaps a list of variables. */
    private Value eval(List<Value> given, Scope enclosing) {
        require(given.size() == 1 || given.size() == 2, "Perron does not support these arguments");
        List<Value> quoted = given.get(0) instanceof Items items ? items.values() : given.subList(0, 1);
        if (!quoted.stream().allMatch(Code.class::isInstance) || quoted.isEmpty()) {
            return given.get(0);
        }
        List<Node> statements = quoted.stream().map(one -> ((Code) one).node()).toList();
        Node all = new Node(Kind.BLOCK, 0, "", statements);
        if (given.size() == 1) {
            return context.variables().within(enclosing, () -> context.evaluate(all));
        }
        Map<String, Value> scope = new HashMap<>();
        if (given.get(1) instanceof Items list && !list.names().contains("")) {
            for (int i = 0; i < list.names().size(); i++) {
                scope.putIfAbsent(list.names().get(i), list.values().get(i));
            }
        } else {
            // The list may hide any variable.
            Unknown hidden = new UnknownValueException(given.get(1), "the variables are not a named list")
                    .at(all.child(0).line());
            all.names().forEach(name -> scope.put(name, hidden));
        }
        return context.variables().within(new Scope(enclosing, scope), () -> context.evaluate(all));
    }

    private Value applyToEach(String name, List<Node> nodes, int line) {
        Value list = context.evaluate(nodes.get(0));
        Node function = nodes.get(1).is(Kind.NAMED) ? nodes.get(1).child(0) : nodes.get(1);
        if (ANALYSING.matcher(function.text()).matches()) {
            context.candidates().add(list, nodes.get(0).text(), line, Use.ANALYSED);
        }
        Arguments more = arguments(nodes.subList(2, nodes.size()));
        Value callee = context.evaluate(function);
        List<Value> results = new ArrayList<>();
        for (Value item : CommonFunctions.itemsOf(list, Dialect.R)) {
            Arguments given = more.withFirst(item);
            boolean isOwn = callee instanceof Code code && code.node().is(Kind.FUNCTION);
            require(isOwn || function.text().equals("eval"), "Perron does not support " + name + "() of this function");
            // Called by sapply, eval sees the global variables, and not those of the function that it stands in.
            results.add(
                    isOwn
                            ? context.invoke((Code) callee, given)
                            : eval(given.values(), new Scope(context.variables().top(), Map.of())));
        }
        if (name.equals("sapply")) {
            return NumberArray.vector(results.stream()
                    .map(NumberArray::from)
                    .map(NumberArray::only)
                    .toList());
        }
        return list instanceof Items items
                ? new Items(Form.KEYED, results, items.names())
                : Items.of(Form.KEYED, results);
    }

    /** A Python method has its object as its first argument. */
    private Value callLibrary(Node call) {
        Node callee = call.child(0);
        String path = context.dialect() == Dialect.PYTHON ? context.variables().libraryPath(callee) : callee.text();
        String name = path == null || context.dialect() == Dialect.R
                ? callee.text()
                : path.substring(path.lastIndexOf('.') + 1);
        List<Node> nodes = new ArrayList<>(call.after(1));
        if (path == null) {
            nodes.add(0, callee.child(0));
        }
        Arguments given = arguments(nodes, context.dialect() == Dialect.R ? name : "");
        recordUse(name, nodes, given.values(), call.line());
        try {
            if (context.dialect() == Dialect.PYTHON) {
                return callInPython(name, path, given, nodes);
            }
            return context.dialect() == Dialect.R ? RFunctions.call(name, given) : MatlabFunctions.call(name, given);
        } catch (UnknownValueException failure) {
            if (context.dialect() == Dialect.PYTHON && context.changes().isForeign(callee)) {
                given.values().forEach(value -> context.candidates().addPassed(value, call.line()));
            }
            context.changes().forgetCall(call, "Perron does not support " + name + "()");
            Unknown unknown = failure.at(call.line());
            return unknown.asMatrix(givesMatrix(name, given, unknown.line() == call.line()));
        }
    }

    private static boolean givesMatrix(String name, Arguments given, boolean failsHere) {
        boolean constructs = CONSTRUCTORS.matcher(name).matches() && (failsHere || name.startsWith("matrix"));
        return constructs
                || given.values().stream().anyMatch(MatrixCandidates::isMatrix)
                        && MATRIX_TO_MATRIX.matcher(name).matches();
    }

    private Value callInPython(String name, String path, Arguments given, List<Node> nodes) {
        require(path == null || EVALUATED_MODULES.matcher(path).matches(), "Perron does not support " + path + "()");
        boolean appends = path == null && name.equals("append");
        if (!appends && !name.equals("fill_diagonal")) {
            return NumpyFunctions.call("numpy.copy".equals(path) ? "array" : name, given, context.variables());
        }
        Arguments both = given.matching("a", "val");
        Value old = both.value("a");
        Node target = nodes.get(0);
        Assignments assignments = new Assignments(context);
        if (appends && old instanceof Items list) {
            assignments.changeInPlace(list, list.with(list.values().size(), "", both.value("val")), target);
        } else {
            NumberArray array = NumberArray.from(old);
            require(!appends, "Perron does not support append() on an array");
            NumberArray filled = array.replacing(array.diagonal(0), Indexing.storable(both.required("val"), array));
            Value stored = target.is(Kind.INDEX) ? filled : assignments.changeInPlace(array, filled, target);
            assignments.store(target, stored, "=");
        }
        return new Unknown(target.line(), name + "() returns no value");
    }

    private void recordUse(String name, List<Node> nodes, List<Value> values, int line) {
        if (values.size() == 2 && PRODUCTS.containsKey(name)) {
            Node product = new Node(Kind.OPERATOR, line, PRODUCTS.get(name), nodes);
            context.candidates().recordProduct(product, values.get(0), values.get(1));
        } else if (!values.isEmpty() && ANALYSING.matcher(name).matches()) {
            Node argument = nodes.get(0).is(Kind.NAMED) ? nodes.get(0).child(0) : nodes.get(0);
            Node matrix = untransposed(argument);
            Value value = matrix == argument ? values.get(0) : context.evaluate(matrix);
            boolean isFrame = value instanceof Items items && items.form() == Form.DATA_FRAME;
            String variable = matrix.is(Kind.NAME) ? matrix.text() : "";
            context.candidates().add(isFrame ? RFunctions.asMatrix(value) : value, variable, line, Use.ANALYSED);
        }
    }

    /** Scripts analyse the transpose to get left eigenvectors. The model is then the variable that was transposed. */
    private static Node untransposed(Node node) {
        Node head = node.is(Kind.CALL) ? node.child(0) : node;
        List<Node> operands = node.is(Kind.CALL) && node.children().size() > 1 ? node.after(1) : head.children();
        boolean isWrapped = TRANSPOSE_OR_CONVERSION.contains(head.text()) && operands.size() == 1;
        return isWrapped && operands.get(0).is(Kind.NAME) ? operands.get(0) : node;
    }

    private Arguments arguments(List<Node> nodes) {
        return arguments(nodes, "");
    }

    /** @param function of R, which may evaluate an argument elsewhere or not at all; empty for any other */
    private Arguments arguments(List<Node> nodes, String function) {
        boolean endsEmpty = !nodes.isEmpty() && nodes.get(nodes.size() - 1).is(Kind.SLICE);
        List<Node> given = nodes.subList(0, nodes.size() - (endsEmpty ? 1 : 0));
        List<Value> values = new ArrayList<>();
        for (Node node : given) {
            boolean hasStatements = !function.isEmpty()
                    && !PLAIN_ARGUMENTS.matcher(function).matches()
                    && node.withDescendants().stream()
                            .anyMatch(part -> part.is(Kind.ASSIGNMENT) || part.is(Kind.JUMP) || part.is(Kind.FOR));
            values.add(
                    hasStatements ? context.attempt(node, "it is inside " + function + "()") : context.evaluate(node));
        }
        require(
                given.stream()
                        .noneMatch(node -> node.is(Kind.SLICE) || Expressions.isSpread(node) && function.isEmpty()),
                "Perron does not support these arguments");
        return new Arguments(new Expressions(context).unchanged(values), Node.namesOf(given));
    }
}
