package org.perron.io.script.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Python, with the precedence of section 6.17 of its reference. The caret is not a power there. */
final class PythonParser extends ScriptParser {
    private static final Set<String> COMPOUND =
            Set.of("if", "for", "def", "while", "with", "try", "except", "finally", "else", "elif", "class");
    private static final Set<String> IGNORED =
            Set.of("import", "from", "pass", "assert", "raise", "del", "global", "%", "!", "@");
    private static final Set<String> ASSIGNING = Set.of("=", "+=", "-=", "*=", "/=", "**=", "//=", "%=", "@=");

    PythonParser(List<Token> tokens) {
        super(tokens, "or", "and", "< > <= >= == != in is", "|", "^", "&", "+ -", "* / // % @", "**");
    }

    @Override
    Node statement() {
        Token first = peek();
        if (first.isAny(COMPOUND)) {
            return compound(take());
        }
        if (first.isAny(IGNORED)) {
            while (!peek().endsStatement()) {
                take();
            }
            return blank(Node.Kind.BLOCK);
        }
        if (first.isAny(Set.of("break", "continue", "return"))) {
            take();
            List<Node> result = peek().endsStatement() ? List.of() : List.of(tuple(this::value));
            return new Node(Node.Kind.JUMP, first.line(), first.is("continue") ? "next" : first.text(), result);
        }
        Node node = assigned();
        if (!peek().endsStatement()) {
            throw unexpected(peek());
        }
        return node;
    }

    private Node assigned() {
        countNesting();
        Node left = tuple(this::value);
        if (accept(":")) {
            value();
        }
        return peek().isAny(ASSIGNING) ? inPlace(take().text(), left, assigned()) : left;
    }

    private Node inPlace(String symbol, Node target, Node value) {
        Node assigned = symbol.equals("=")
                ? value
                : operator(commonSymbol(symbol.substring(0, symbol.length() - 1)), target, value);
        return Node.of(Node.Kind.ASSIGNMENT, target.line(), symbol, target, assigned);
    }

    private Node compound(Token keyword) {
        int line = keyword.line();
        if (keyword.is("if")) {
            return conditional(keyword);
        }
        if (keyword.is("for")) {
            Node variable = tuple(this::operand);
            expect("in");
            return Node.of(Node.Kind.FOR, line, "", variable, tuple(this::value), suite(keyword));
        }
        if (keyword.is("def")) {
            Node name = atom();
            expect("(");
            List<Node> parameters = items(")", this::parameter);
            return assignment(name, applied(Node.Kind.FUNCTION, suite(keyword), parameters));
        }
        Node body = suite(keyword);
        return keyword.isAny(Set.of("with", "try", "finally"))
                ? body
                : Node.of(Node.Kind.OPAQUE, line, "it is within a " + keyword.text(), body);
    }

    private Node parameter() {
        String name = peek().isAny(Set.of("*", "**")) ? take().text() + atom().text() : atom().text();
        if (accept(":")) {
            value();
        }
        return accept("=")
                ? Node.of(Node.Kind.NAMED, peek().line(), name, value())
                : Node.of(Node.Kind.NAME, peek().line(), name);
    }

    private Node conditional(Token keyword) {
        countNesting();
        Node condition = value();
        Node then = suite(keyword);
        Token next = afterLineEnds();
        Node otherwise = blank(Node.Kind.BLOCK);
        if (next.column() == keyword.column() && next.isAny(Set.of("elif", "else"))) {
            skipLineEnds();
            otherwise = next.is("elif") ? conditional(take()) : suite(take());
        }
        return Node.of(Node.Kind.IF, keyword.line(), "", condition, then, otherwise);
    }

    /** What follows the colon: the rest of the line, or the lines that are indented further. */
    private Node suite(Token keyword) {
        while (!accept(":")) {
            if (take().endsStatement()) {
                throw unexpected(keyword);
            }
        }
        return statements(token -> token.column() > keyword.column());
    }

    private Node tuple(Supplier<Node> item) {
        Node first = item.get();
        if (!peek().is(",")) {
            return first;
        }
        List<Node> all = new ArrayList<>(List.of(first));
        while (accept(",") && !peek().endsStatement() && !peek().isAny(Set.of("=", ")", "in"))) {
            all.add(item.get());
        }
        return new Node(Node.Kind.LIST, first.line(), "", all);
    }

    private Node value() {
        Node then = expression(1);
        if (!peek().is("if")) {
            return then;
        }
        take();
        countNesting();
        Node condition = expression(1);
        expect("else");
        return Node.of(Node.Kind.IF, then.line(), "", condition, then, value());
    }

    @Override
    Node binary(Token operator, Node left, int level) {
        Node right = expression(operator.is("**") ? level : level + 1);
        Node result = operator(commonSymbol(operator.text()), left, right);
        if (level == levelOf("<") && levelAhead() == level) {
            // a < b < c means a < b and b < c.
            countNesting();
            return operator("&&", result, binary(take(), right, level));
        }
        return result;
    }

    private static String commonSymbol(String symbol) {
        return Map.of("**", "^", "^", "xor", "@", "%*%", "%", "%%", "//", "%/%", "and", "&&", "or", "||")
                .getOrDefault(symbol, symbol);
    }

    @Override
    Node operand() {
        if (peek().isAny(Set.of("-", "+", "~", "*", "**"))) {
            return operator(take().text(), expression(levelOf("**")));
        }
        if (accept("not")) {
            return operator("!", expression(levelOf("<")));
        }
        Node node = primary();
        while (peek().isAny(Set.of("(", "[", "."))) {
            node = switch (take().text()) {
                case "(" -> applied(Node.Kind.CALL, node, items(")", () -> argument(this::item)));
                case "[" -> applied(Node.Kind.INDEX, node, items("]", this::subscript));
                default -> member(node);
            };
        }
        return node;
    }

    private Node subscript() {
        List<Node> ends = new ArrayList<>();
        do {
            ends.add(peek().isAny(Set.of(":", ",", "]")) ? blank(Node.Kind.ALL) : value());
        } while (accept(":"));
        return ends.size() == 1
                ? ends.get(0)
                : new Node(Node.Kind.SLICE, ends.get(0).line(), "", ends);
    }

    private Node primary() {
        int line = peek().line();
        if (accept("lambda")) {
            List<Node> parameters = items(":", () -> argument(this::atom));
            return applied(Node.Kind.FUNCTION, Node.of(Node.Kind.JUMP, line, "return", value()), parameters);
        }
        if (accept("(")) {
            return within(true, () -> {
                Node inside = peek().is(")") ? blank(Node.Kind.LIST) : tuple(this::item);
                expect(")");
                return inside;
            });
        }
        if (!peek().is("[") && !peek().is("{")) {
            return atom();
        }
        List<Node> all = take().is("[") ? items("]", this::item) : items("}", this::entry);
        return all.size() == 1 && all.get(0).kind() == Node.Kind.COMPREHENSION
                ? all.get(0)
                : new Node(Node.Kind.LIST, line, "", all);
    }

    private Node entry() {
        Node key = value();
        return accept(":") ? Node.of(Node.Kind.NAMED, key.line(), key.text(), item()) : key;
    }

    private Node item() {
        Node item = value();
        if (!accept("for")) {
            return item;
        }
        Node variable = tuple(this::operand);
        expect("in");
        return Node.of(Node.Kind.COMPREHENSION, item.line(), "", variable, expression(1), item);
    }
}
