package org.perron.io.script.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** R, with the precedence of its manual page ?Syntax. */
final class RParser extends ScriptParser {
    private static final Set<String> RIGHT_TO_LEFT = Set.of("=", "<-", "<<-", "^", "**");

    RParser(List<Token> tokens) {
        super(
                tokens,
                "=",
                "<- <<-",
                "-> ->>",
                "~",
                "| ||",
                "& &&",
                "< > <= >= == !=",
                "+ -",
                "* /",
                "%% |>",
                ":",
                "^ **");
    }

    @Override
    Node statement() {
        Node node = expression(1);
        if (!peek().endsStatement() && !peek().is("}")) {
            throw unexpected(peek());
        }
        return node;
    }

    @Override
    int levelAhead() {
        return peek().kind() == Token.Kind.SYMBOL && peek().text().matches("%.*%") ? levelOf("%%") : super.levelAhead();
    }

    @Override
    Node binary(Token operator, Node left, int level) {
        skipLineEnds();
        Node right = expression(operator.isAny(RIGHT_TO_LEFT) ? level : level + 1);
        return switch (operator.text()) {
            case "=", "<-" -> assignment(left, right);
            case "<<-" -> Node.of(Node.Kind.ASSIGNMENT, left.line(), "<<-", left, right);
            case "->", "->>" -> assignment(right, left);
            case "|>", "%>%" -> piped(left, right);
            case "%<>%" -> assignment(left, piped(left, right));
            default -> operator(operator.is("**") ? "^" : operator.text(), left, right);
        };
    }

    private Node piped(Node value, Node call) {
        if (call.kind() != Node.Kind.CALL) {
            return applied(Node.Kind.CALL, call, List.of(value));
        }
        List<Node> arguments = new ArrayList<>(call.after(1));
        arguments.add(0, value);
        return applied(Node.Kind.CALL, call.child(0), arguments);
    }

    @Override
    Node operand() {
        skipLineEnds();
        if (peek().isAny(Set.of("-", "+", "!", "~", "?"))) {
            String sign = take().text();
            return operator(sign, expression(levelOf(sign.matches("[-+]") ? "^" : "<")));
        }
        Node node = primary();
        while (peek().isAny(Set.of("(", "[", "$", "@", "::", ":::"))) {
            node = switch (take().text()) {
                case "(" -> applied(Node.Kind.CALL, node, items(")", this::argument));
                case "[" -> subscripts(node);
                case "$", "@" -> member(node);
                default -> atom();
            };
        }
        return node;
    }

    private Node subscripts(Node target) {
        if (accept("[")) {
            Node element = applied(Node.Kind.ELEMENT, target, items("]", this::argument));
            expect("]");
            return element;
        }
        return applied(Node.Kind.INDEX, target, within(true, () -> {
            List<Node> all = new ArrayList<>();
            do {
                all.add(argument());
            } while (accept(","));
            expect("]");
            return all;
        }));
    }

    private Node argument() {
        return argument(() -> peek().isAny(Set.of(",", "]", ")")) ? blank(Node.Kind.ALL) : expression(levelOf("<-")));
    }

    private Node primary() {
        Token first = peek();
        if (!first.isAny(Set.of("(", "{", "if", "for", "while", "repeat", "function", "\\", "break", "next"))) {
            return atom();
        }
        int line = take().line();
        return switch (first.text()) {
            case "(" -> untilClosed();
            case "{" -> block();
            case "if" -> conditional(line);
            case "for" -> loop(line);
            case "while" -> Node.of(Node.Kind.OPAQUE, line, "it is in a while loop", condition(), expression(1));
            case "repeat" -> Node.of(Node.Kind.OPAQUE, line, "it is in a repeat loop", expression(1));
            case "break", "next" -> Node.of(Node.Kind.JUMP, line, first.text());
            default -> function();
        };
    }

    private Node function() {
        expect("(");
        List<Node> parameters = items(")", this::argument);
        return applied(Node.Kind.FUNCTION, expression(levelOf("<-")), parameters);
    }

    private Node block() {
        Node body = within(false, () -> statements(token -> !token.is("}")));
        expect("}");
        return body;
    }

    private Node conditional(int line) {
        Node condition = condition();
        Node then = expression(1);
        if (!afterLineEnds().is("else")) {
            return Node.of(Node.Kind.IF, line, "", condition, then, blank(Node.Kind.BLOCK));
        }
        skipLineEnds();
        take();
        return Node.of(Node.Kind.IF, line, "", condition, then, expression(1));
    }

    private Node loop(int line) {
        expect("(");
        Node variable = atom();
        expect("in");
        return Node.of(Node.Kind.FOR, line, "", variable, untilClosed(), expression(1));
    }

    private Node condition() {
        expect("(");
        return untilClosed();
    }

    private Node untilClosed() {
        return within(true, () -> {
            Node inside = expression(1);
            expect(")");
            return inside;
        });
    }
}
