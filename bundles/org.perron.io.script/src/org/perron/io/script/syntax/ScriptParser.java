package org.perron.io.script.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.perron.model.text.Words;

/** What the three parsers share: expressions by precedence climbing, and going on after a statement that fails. */
abstract class ScriptParser {
    private static final int MAX_DEPTH = 120;
    private static final Set<String> OPENING = Set.of("(", "[", "{");
    private static final Set<String> CLOSING = Set.of(")", "]", "}");
    private static final Set<String> ASSIGNING = Set.of("=", "<-", "<<-", "+=", "-=", "*=", "/=");

    private final List<Token> tokens;
    private final Map<String, Integer> levels = new HashMap<>();
    private int at;
    private int depth;
    private boolean inBrackets;

    /** A statement that is not understood. */
    static final class SyntaxError extends RuntimeException {
        private static final long serialVersionUID = 1L;

        SyntaxError(String what) {
            super(what, null, false, false);
        }
    }

    /** @param precedence the binary operators of each level with spaces between, the loosest first */
    ScriptParser(List<Token> tokens, String... precedence) {
        this.tokens = tokens;
        for (int level = 1; level <= precedence.length; level++) {
            for (String operator : precedence[level - 1].split(" ")) {
                levels.put(operator, level);
            }
        }
    }

    abstract Node statement();

    /** A value with its prefix and postfix operators. */
    abstract Node operand();

    /** Reads the right side of an operator that has just been taken. */
    abstract Node binary(Token operator, Node left, int level);

    /** The level of the binary operator that comes next; 0 if none does. */
    int levelAhead() {
        return peek().kind() == Token.Kind.STRING ? 0 : levels.getOrDefault(peek().text(), 0);
    }

    final int levelOf(String operator) {
        return levels.get(operator);
    }

    /** Statements for as long as the condition holds of their first token. */
    final Node statements(Predicate<Token> belongs) {
        int line = peek().line();
        List<Node> all = new ArrayList<>();
        for (skipSeparators(); peek().kind() != Token.Kind.END && belongs.test(peek()); skipSeparators()) {
            int start = at;
            int depthBefore = depth;
            try {
                all.add(nested(this::statement));
            } catch (SyntaxError unreadable) {
                depth = depthBefore;
                inBrackets = false;
                all.add(skipStatement(start, unreadable.getMessage()));
            }
        }
        return new Node(Node.Kind.BLOCK, line, "", all);
    }

    /** With operators of this level and above. */
    final Node expression(int lowest) {
        return nested(() -> {
            Node left = operand();
            for (int level = levelAhead(); level >= Math.max(1, lowest); level = levelAhead()) {
                countNesting();
                left = binary(take(), left, level);
            }
            return left;
        });
    }

    /** Items with commas between, up to a closing bracket. Line ends mean nothing there. */
    final List<Node> items(String closing, Supplier<Node> item) {
        return within(true, () -> {
            List<Node> all = new ArrayList<>();
            while (!accept(closing)) {
                all.add(item.get());
                if (!peek().is(closing)) {
                    expect(",");
                }
            }
            return all;
        });
    }

    final <T> T within(boolean ignoringLineEnds, Supplier<T> part) {
        boolean before = inBrackets;
        inBrackets = ignoringLineEnds;
        T result = part.get();
        inBrackets = before;
        return result;
    }

    /** A value, perhaps after a name and an equals sign. */
    final Node argument(Supplier<Node> value) {
        Token first = peek();
        if ((first.kind() == Token.Kind.NAME || first.kind() == Token.Kind.STRING) && ahead(1).is("=")) {
            take();
            take();
            return Node.of(Node.Kind.NAMED, first.line(), first.text(), value.get());
        }
        return value.get();
    }

    final Node atom() {
        Token token = take();
        Node.Kind kind = switch (token.kind()) {
            case NUMBER -> Node.Kind.NUMBER;
            case STRING -> Node.Kind.STRING;
            case NAME -> Node.Kind.NAME;
            default -> throw unexpected(token);
        };
        return Node.of(kind, token.line(), token.text());
    }

    final Node applied(Node.Kind kind, Node target, List<Node> arguments) {
        countNesting();
        List<Node> children = new ArrayList<>(arguments);
        children.add(0, target);
        return new Node(kind, target.line(), "", children);
    }

    final Node member(Node target) {
        countNesting();
        return Node.of(Node.Kind.MEMBER, target.line(), atom().text(), target);
    }

    static Node operator(String symbol, Node... operands) {
        return Node.of(Node.Kind.OPERATOR, operands[0].line(), symbol, operands);
    }

    static Node assignment(Node target, Node value) {
        return Node.of(Node.Kind.ASSIGNMENT, target.line(), "=", target, value);
    }

    final Node blank(Node.Kind kind) {
        return Node.of(kind, peek().line(), "");
    }

    final Token peek() {
        while (inBrackets && tokens.get(at).kind() == Token.Kind.NEWLINE) {
            at++;
        }
        return tokens.get(at);
    }

    final Token ahead(int count) {
        return tokens.get(Math.min(at + count, tokens.size() - 1));
    }

    final Token take() {
        Token token = peek();
        at += token.kind() == Token.Kind.END ? 0 : 1;
        return token;
    }

    final boolean accept(String word) {
        return peek().is(word) && take().is(word);
    }

    final void expect(String word) {
        if (!accept(word)) {
            throw unexpected(peek());
        }
    }

    final void skipLineEnds() {
        while (peek().kind() == Token.Kind.NEWLINE) {
            at++;
        }
    }

    /** The next token that is not a line end, which is not taken. */
    final Token afterLineEnds() {
        int count = 0;
        while (ahead(count).kind() == Token.Kind.NEWLINE) {
            count++;
        }
        return ahead(count);
    }

    static SyntaxError unexpected(Token token) {
        return new SyntaxError(
                switch (token.kind()) {
                    case END -> "a bracket is never closed";
                    case NEWLINE -> "Perron does not understand the statement";
                    default ->
                        "Perron does not understand the " + Words.quoted(token.text()) + " in line " + token.line();
                });
    }

    /** Counts a level of the tree, so that nothing that walks it can overflow the stack. */
    final void countNesting() {
        if (++depth > MAX_DEPTH) {
            throw new SyntaxError("the statement is too long or too deeply nested");
        }
    }

    private Node nested(Supplier<Node> part) {
        int before = depth;
        countNesting();
        Node node = part.get();
        depth = before;
        return node;
    }

    private void skipSeparators() {
        while (peek().kind() == Token.Kind.NEWLINE || peek().is(";") || peek().is(",")) {
            at++;
        }
    }

    /** Skips to the first line end outside brackets. Names before an assignment operator become unknown. */
    private Node skipStatement(int start, String why) {
        int open = 0;
        List<Node> changed = new ArrayList<>();
        int lineStart = start;
        for (at = start; peek().kind() != Token.Kind.END && (open > 0 || peek().kind() != Token.Kind.NEWLINE); at++) {
            open += peek().isAny(OPENING) ? 1 : 0;
            open -= peek().isAny(CLOSING) ? 1 : 0;
            if (open < 0 && at > start) {
                break;
            }
            if (peek().isAny(ASSIGNING)) {
                tokens.subList(lineStart, at).stream()
                        .filter(token -> token.kind() == Token.Kind.NAME)
                        .map(token -> Node.of(Node.Kind.NAME, token.line(), token.text()))
                        .forEach(name -> changed.add(assignment(name, Node.of(Node.Kind.OPAQUE, name.line(), why))));
            }
            lineStart = peek().isAny(ASSIGNING) || peek().endsStatement() ? at : lineStart;
        }
        return new Node(Node.Kind.OPAQUE, tokens.get(start).line(), why, changed);
    }
}
