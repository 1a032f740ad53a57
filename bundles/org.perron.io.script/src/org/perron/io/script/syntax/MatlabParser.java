package org.perron.io.script.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** MATLAB and Octave. The colon binds more loosely than a sum, and powers go from left to right. */
final class MatlabParser extends ScriptParser {
    private static final Set<String> ENDS =
            Set.of("end", "endif", "endfor", "endwhile", "endfunction", "endswitch", "end_try_catch");
    private static final Set<String> KEYWORDS =
            Set.of("if", "for", "parfor", "while", "switch", "try", "function", "break", "continue", "return");

    private static final Map<String, String> COMMON_SYMBOLS =
            Map.of("*", "%*%", ".*", "*", "/", "mrdivide", "./", "/", "~=", "!=");

    /** Directly within square brackets, where a space separates entries. */
    private boolean inRow;

    MatlabParser(List<Token> tokens) {
        super(tokens, "||", "&&", "|", "&", "< > <= >= == ~= !=", ":", "+ -", "* / .* ./ \\");
    }

    @Override
    Node statement() {
        inRow = false;
        if (peek().isAny(KEYWORDS)) {
            return control(take());
        }
        if (peek().kind() == Token.Kind.NAME && ahead(1).kind() == Token.Kind.NAME) {
            // A command, such as: hold on
            while (!peek().endsStatement()) {
                take();
            }
            return blank(Node.Kind.BLOCK);
        }
        Node node = expression(1);
        if (peek().isAny(Set.of("=", "+=", "-=", "*=", "/="))) {
            String symbol = take().text();
            String operation = symbol.substring(0, symbol.length() - 1);
            Node value = expression(1);
            if (!operation.isEmpty()) {
                value = operator(COMMON_SYMBOLS.getOrDefault(operation, operation), node, value);
            }
            node = Node.of(Node.Kind.ASSIGNMENT, node.line(), symbol, node, value);
        }
        if (!peek().endsStatement() && !peek().is(",") && !peek().isAny(ENDS)) {
            throw unexpected(peek());
        }
        return node;
    }

    private Node control(Token keyword) {
        int line = keyword.line();
        return switch (keyword.text()) {
            case "if" -> conditional(line);
            case "for", "parfor" -> loop(line);
            case "function" -> function(line);
            case "break", "return" -> Node.of(Node.Kind.JUMP, line, keyword.text());
            case "continue" -> Node.of(Node.Kind.JUMP, line, "next");
            default -> Node.of(Node.Kind.OPAQUE, line, "it is within a " + keyword.text(), untilEnd());
        };
    }

    private Node untilEnd() {
        Node body = statements(token -> !token.isAny(ENDS));
        take();
        return body;
    }

    private Node conditional(int line) {
        Node condition = expression(1);
        Node then = statements(token -> !token.isAny(ENDS) && !token.is("else") && !token.is("elseif"));
        Token next = take();
        countNesting();
        Node otherwise = next.is("else") ? untilEnd() : blank(Node.Kind.BLOCK);
        return Node.of(
                Node.Kind.IF, line, "", condition, then, next.is("elseif") ? conditional(next.line()) : otherwise);
    }

    private Node loop(int line) {
        boolean bracketed = accept("(");
        Node variable = atom();
        expect("=");
        Node sequence = expression(1);
        if (bracketed) {
            expect(")");
        }
        return Node.of(Node.Kind.FOR, line, "", variable, sequence, untilEnd());
    }

    /** A function's value is its first output. In a function file, the closing end is optional. */
    private Node function(int line) {
        Node head = expression(1);
        List<Node> outputs = new ArrayList<>();
        if (accept("=")) {
            head.variables(Dialect.MATLAB).limit(1).forEach(name -> outputs.add(Node.of(Node.Kind.NAME, line, name)));
            head = expression(1);
        }
        outputs.add(0, statements(token -> !token.isAny(ENDS) && !token.is("function")));
        if (peek().isAny(ENDS)) {
            take();
        }
        boolean hasParameters = head.kind() == Node.Kind.CALL;
        Node body = new Node(Node.Kind.BLOCK, line, "", outputs);
        Node function = applied(Node.Kind.FUNCTION, body, hasParameters ? head.after(1) : List.of());
        return assignment(hasParameters ? head.child(0) : head, function);
    }

    /** In [1 -2] the sign starts an entry; in [1 - 2] it subtracts. */
    @Override
    int levelAhead() {
        return inRow && peek().spaced() && peek().isAny(Set.of("+", "-")) && !ahead(1).spaced()
                ? 0
                : super.levelAhead();
    }

    @Override
    Node binary(Token operator, Node left, int level) {
        Node right = expression(level + 1);
        if (operator.is(":") && accept(":")) {
            return operator(":", left, expression(level + 1), right);
        }
        return operator(COMMON_SYMBOLS.getOrDefault(operator.text(), operator.text()), left, right);
    }

    @Override
    Node operand() {
        if (peek().isAny(Set.of("-", "+", "~", "!"))) {
            return operator(take().text().replace('~', '!'), expression(levelOf("*") + 1));
        }
        Node node = indexed();
        while (peek().isAny(Set.of("'", ".'", "^", ".^"))) {
            countNesting();
            String symbol = take().text();
            if (symbol.endsWith("'")) {
                node = operator("'", node);
            } else {
                Node exponent = accept("-") ? operator("-", indexed()) : indexed();
                node = operator(symbol.equals("^") ? "mpower" : "^", node, exponent);
            }
        }
        return node;
    }

    private Node indexed() {
        Node node = primary();
        while (peek().isAny(Set.of("(", "{", ".")) && !(inRow && peek().spaced())) {
            node = switch (take().text()) {
                case "(" -> applied(Node.Kind.CALL, node, arguments(")"));
                case "{" -> applied(Node.Kind.ELEMENT, node, arguments("}"));
                default -> member(node);
            };
        }
        return node;
    }

    private List<Node> arguments(String closing) {
        boolean before = inRow;
        inRow = false;
        List<Node> all = items(closing, () -> accept(":") ? blank(Node.Kind.ALL) : argument(() -> expression(1)));
        inRow = before;
        return all;
    }

    private Node primary() {
        int line = peek().line();
        if (accept("(")) {
            List<Node> inside = arguments(")");
            if (inside.size() != 1) {
                throw new SyntaxError("round brackets hold one value");
            }
            return inside.get(0);
        }
        if (accept("@")) {
            List<Node> parameters = accept("(") ? arguments(")") : List.of();
            return applied(Node.Kind.FUNCTION, expression(1), parameters);
        }
        if (accept("[")) {
            return new Node(Node.Kind.ROWS, line, "", within(false, () -> rows("]")));
        }
        if (accept("{")) {
            List<Node> rows = within(false, () -> rows("}"));
            return new Node(
                    Node.Kind.LIST,
                    line,
                    "",
                    rows.stream().flatMap(row -> row.children().stream()).toList());
        }
        return atom();
    }

    private List<Node> rows(String closing) {
        boolean before = inRow;
        inRow = true;
        List<Node> rows = new ArrayList<>();
        while (!accept(closing)) {
            int line = peek().line();
            List<Node> row = new ArrayList<>();
            while (!peek().endsStatement() && !peek().is(closing)) {
                // A tilde alone is an output that is not wanted.
                boolean unwanted = peek().is("~") && ahead(1).isAny(Set.of(",", closing));
                row.add(unwanted ? Node.of(Node.Kind.ALL, take().line(), "") : expression(1));
                accept(",");
            }
            if (!row.isEmpty()) {
                rows.add(new Node(Node.Kind.LIST, line, "", row));
            }
            if (!peek().is(closing) && take().kind() == Token.Kind.END) {
                throw unexpected(peek());
            }
        }
        inRow = before;
        return rows;
    }
}
