package org.perron.io.script.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.io.script.syntax.Token.Type;

/** R, with the precedence of its manual page ?Syntax. */
final class RParser extends ScriptParser {
    private static final Pattern EXTERNAL = Pattern.compile(
            "(sys\\.)?source|load|list2env|assign|delayedAssign|globalenv|parent\\.frame|eval\\.parent");

    RParser(List<Token> tokens) {
        super(tokens, "=, <- <<-, -> ->>, ~, | ||, & &&, < > <= >= == !=, + -, * /, %% |>, :, ^ **");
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
        return peek().type() == Type.SYMBOL && peek().text().endsWith("%") ? levelOf("%%") : super.levelAhead();
    }

    @Override
    Node binary(Token operator, Node left, int level) {
        skipLineEnds();
        Node right = expression(operator.is("=", "<-", "<<-", "^", "**") ? level : level + 1);
        return switch (operator.text()) {
            case "=", "<-" -> assignment(left, right);
            case "<<-" -> Node.of(Kind.ASSIGNMENT, left.line(), "<<-", left, right);
            case "->" -> assignment(right, left);
            case "->>" -> Node.of(Kind.ASSIGNMENT, left.line(), "<<-", right, left);
            case "%<-%" -> throw unexpected(operator);
            case "|>", "%>%" -> piped(left, right);
            case "%<>%" -> assignment(left, piped(left, right));
            default -> operator(operator.is("**") ? "^" : operator.text(), left, right);
        };
    }

    private Node piped(Node value, Node right) {
        List<Node> arguments = new ArrayList<>(right.is(Kind.CALL) ? right.after(1) : List.of());
        arguments.add(0, value);
        return call(right.is(Kind.CALL) ? right.child(0) : right, arguments);
    }

    @Override
    Node call(Node function, List<Node> arguments) {
        int line = function.line();
        String name = function.is(Kind.NAME) ? function.text() : "";
        Node call = applied(Kind.CALL, "", function, arguments);
        if (EXTERNAL.matcher(name).matches()
                || name.equals("eval") && call.names().anyMatch("parse"::equals)) {
            return new Node(Kind.EXTERNAL, line, name, arguments);
        }
        List<Node> variables = arguments.stream()
                .filter(one -> one.is(Kind.NAME) || one.is(Kind.STRING))
                .toList();
        Node within = new Node(Kind.OPAQUE, line, "Perron does not support " + name + "()", arguments);
        return switch (name) {
            case "return" -> new Node(Kind.JUMP, line, name, arguments);
            case "stop", "q", "quit" -> Node.of(Kind.JUMP, line, name.equals("stop") ? "error" : "exit");
            case "rm", "remove" -> {
                boolean removesAll = Node.namesOf(arguments).equals(List.of("list"))
                        && arguments.get(0).names().toList().equals(List.of("ls"))
                        && arguments.get(0).child(0).children().size() == 1;
                yield new Node(variables.isEmpty() && !removesAll ? Kind.BLOCK : Kind.REMOVAL, line, "", variables);
            }
            case "on.exit" -> Node.of(Kind.OPAQUE, line, within.text(), within, Node.of(Kind.JUMP, line, "return"));
            case "data", "fix" -> assignment(new Node(Kind.LIST, line, "", variables), within);
            case "switch", "replicate", "ifelse", "within", "transform" -> within;
            default -> call;
        };
    }

    @Override
    Node operand() {
        skipLineEnds();
        if (peek().is("-", "+", "!", "~", "?")) {
            String sign = take().text();
            return operator(sign, expression(levelOf("-+".contains(sign) ? "^" : "<")));
        }
        Node node = primary();
        while (nestsWith("(", "[", "$", "@", "::", ":::")) {
            node = switch (take().text()) {
                case "(" -> call(node, items(")", this::argument));
                case "[" -> subscripts(node);
                case "$", "@" -> member(node);
                default -> atom();
            };
        }
        return node;
    }

    private Node subscripts(Node target) {
        if (accept("[")) {
            Node element = applied(Kind.ELEMENT, "", target, items("]", this::argument));
            expect("]");
            return element;
        }
        return applied(Kind.INDEX, "", target, within(true, () -> {
            List<Node> all = new ArrayList<>();
            do {
                all.add(argument());
            } while (accept(","));
            expect("]");
            return all;
        }));
    }

    private Node argument() {
        return argument(() -> peek().is(",", "]", ")") ? blank(Kind.SLICE) : expression(levelOf("<-")));
    }

    private Node primary() {
        Token first = peek();
        if (!first.is("(", "{", "if", "for", "while", "repeat", "function", "\\", "break", "next")) {
            return first.is(".GlobalEnv") ? Node.of(Kind.EXTERNAL, first.line(), take().text()) : atom();
        }
        int line = take().line();
        return switch (first.text()) {
            case "(" -> untilClosed();
            case "{" -> block();
            case "if" -> conditional(line);
            case "for" -> loop(line);
            case "while" -> Node.of(Kind.OPAQUE, line, "it is in a while loop", condition(), expression(1));
            case "repeat" -> Node.of(Kind.OPAQUE, line, "it is in a repeat loop", expression(1));
            case "break", "next" -> Node.of(Kind.JUMP, line, first.text());
            default -> function();
        };
    }

    private Node function() {
        expect("(");
        List<Node> parameters = items(")", this::argument);
        return applied(Kind.FUNCTION, "", expression(levelOf("<-")), parameters);
    }

    private Node block() {
        Node body = within(false, () -> statements(token -> !token.is("}")));
        expect("}");
        return body;
    }

    private Node conditional(int line) {
        Node condition = condition();
        Node then = expression(1);
        Node otherwise = acceptAfterLineEnds("else") ? expression(1) : blank(Kind.BLOCK);
        return Node.of(Kind.IF, line, "", condition, then, otherwise);
    }

    private Node loop(int line) {
        expect("(");
        Node variable = atom();
        expect("in");
        return Node.of(Kind.FOR, line, "", variable, untilClosed(), expression(1));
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
