package org.perron.io.script.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.io.script.syntax.Token.Type;
import org.perron.model.text.Words;

/** What the three parsers share: expressions by precedence climbing, and going on after a statement that fails. */
abstract class ScriptParser {
    private static final int MAX_DEPTH = 120;
    private static final Pattern ASSIGNING = Pattern.compile("[-+*/@%]*=|%?<<?-%?|->>?|\\+\\+|--");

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

    /** @param precedence the binary operators, the loosest first, with a comma after each level */
    ScriptParser(List<Token> tokens, String precedence) {
        this.tokens = tokens;
        List<String> groups = List.of(precedence.split(", "));
        groups.forEach(group -> Stream.of(group.split(" ")).forEach(one -> levels.put(one, groups.indexOf(group) + 1)));
    }

    abstract Node statement();

    /** A value with its prefix and postfix operators. */
    abstract Node operand();

    /** Reads the right side of an operator that has just been taken. */
    abstract Node binary(Token operator, Node left, int level);

    /** Makes a call, or the node that stands for a call of this function. */
    abstract Node call(Node function, List<Node> arguments);

    /** The level of the binary operator that comes next; 0 if none does. */
    int levelAhead() {
        return peek().type() == Type.STRING ? 0 : levels.getOrDefault(peek().text(), 0);
    }

    /** Whether a statement that is being skipped ends here. */
    boolean endsUnread(Token token) {
        return token.type() == Type.NEWLINE;
    }

    final int levelOf(String operator) {
        return levels.get(operator);
    }

    /** Statements for as long as the condition holds of their first token. */
    final Node statements(Predicate<Token> belongs) {
        int line = peek().line();
        List<Node> all = new ArrayList<>();
        for (skipSeparators(); peek().type() != Type.END && belongs.test(peek()); skipSeparators()) {
            all.add(orUnread(this::statement));
        }
        return new Node(Kind.BLOCK, line, "", all);
    }

    /** Reads a part of a statement, or else skips to the end of the statement. */
    final Node orUnread(Supplier<Node> part) {
        int start = at;
        int depthBefore = depth;
        try {
            return nested(part);
        } catch (SyntaxError unreadable) {
            depth = depthBefore;
            inBrackets = false;
            at = start;
            return unread(unreadable.getMessage());
        }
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
        if ((first.type() == Type.NAME || first.type() == Type.STRING) && ahead(1).is("=")) {
            take();
            take();
            return Node.of(Kind.NAMED, first.line(), first.text(), value.get());
        }
        return value.get();
    }

    final Node atom() {
        Token token = take();
        Kind kind = switch (token.type()) {
            case NUMBER -> Kind.NUMBER;
            case STRING -> Kind.STRING;
            case NAME -> Kind.NAME;
            default -> throw unexpected(token);
        };
        return Node.of(kind, token.line(), token.text());
    }

    static Node applied(Kind kind, String text, Node target, List<Node> arguments) {
        List<Node> children = new ArrayList<>(arguments);
        children.add(0, target);
        return new Node(kind, target.line(), text, children);
    }

    final Node member(Node target) {
        return Node.of(Kind.MEMBER, target.line(), atom().text(), target);
    }

    /** Whether one of these operators is next. It then counts as a level of the tree. */
    final boolean nestsWith(String... operators) {
        return peek().is(operators) && countNesting() > 0;
    }

    static Node operator(String symbol, Node... operands) {
        return Node.of(Kind.OPERATOR, operands[0].line(), symbol, operands);
    }

    static Node assignment(Node target, Node value) {
        return Node.of(Kind.ASSIGNMENT, target.line(), "=", target, value);
    }

    final Node blank(Kind kind) {
        return Node.of(kind, peek().line(), "");
    }

    final Token peek() {
        while (inBrackets && tokens.get(at).type() == Type.NEWLINE) {
            at++;
        }
        return tokens.get(at);
    }

    final Token ahead(int count) {
        return tokens.get(Math.min(at + count, tokens.size() - 1));
    }

    final Token take() {
        Token token = peek();
        at += token.type() == Type.END ? 0 : 1;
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
        while (peek().type() == Type.NEWLINE) {
            at++;
        }
    }

    /** The next token that is not a line end, which is not taken. */
    final Token afterLineEnds() {
        int count = 0;
        while (ahead(count).type() == Type.NEWLINE) {
            count++;
        }
        return ahead(count);
    }

    final boolean acceptAfterLineEnds(String word) {
        if (afterLineEnds().is(word)) {
            skipLineEnds();
        }
        return accept(word);
    }

    static SyntaxError unexpected(Token token) {
        return new SyntaxError(
                switch (token.type()) {
                    case END -> "a bracket is never closed";
                    case NEWLINE -> "Perron does not understand the statement";
                    default ->
                        "Perron does not understand the " + Words.quoted(token.text()) + " in line " + token.line();
                });
    }

    /** Counts a level of the tree, so that nothing that walks it can overflow the stack. */
    final int countNesting() {
        if (++depth > MAX_DEPTH) {
            throw new SyntaxError(
                    "the statement is nested more than " + MAX_DEPTH + " levels deep, which is Perron’s limit");
        }
        return depth;
    }

    private Node nested(Supplier<Node> part) {
        int before = depth;
        countNesting();
        Node node = part.get();
        depth = before;
        return node;
    }

    private void skipSeparators() {
        while (peek().type() == Type.NEWLINE || peek().is(";", ",")) {
            at++;
        }
    }

    private void skipStatement() {
        int start = at;
        for (int open = 0; peek().type() != Type.END && (open > 0 || !endsUnread(peek())); at++) {
            open += peek().is("(", "[", "{") ? 1 : 0;
            open -= peek().is(")", "]", "}") ? 1 : 0;
            if (open < 0 && at > start) {
                break;
            }
        }
    }

    /** Skips a statement. It may assign to the names before an assignment sign, and make any call that it mentions. */
    private Node unread(String why) {
        int start = at;
        skipStatement();
        int line = tokens.get(start).line();
        List<Node> names = new ArrayList<>();
        List<Node> effects = new ArrayList<>();
        Node all = new Node(Kind.UNREAD, line, why, names);
        int assigned = 0;
        for (int i = start; i < at; i++) {
            Token token = tokens.get(i);
            if (token.is("break", "next", "continue", "return")) {
                effects.add(Node.of(Kind.JUMP, line, "return"));
            } else if (token.type() == Type.NAME) {
                names.add(Node.of(Kind.NAME, line, token.text()));
            }
            if (token.type() == Type.SYMBOL && ASSIGNING.matcher(token.text()).matches()) {
                assigned = token.is("->", "->>") ? at : names.size();
            } else if (token.is("(") && !names.isEmpty() && effects.size() < MAX_DEPTH) {
                effects.add(call(names.get(names.size() - 1), List.of(all)));
            }
        }
        Node targets = new Node(Kind.LIST, line, "", names.subList(0, Math.min(assigned, names.size())));
        effects.add(Node.of(Kind.ASSIGNMENT, line, "?=", targets, all));
        return new Node(Kind.UNREAD, line, why, effects);
    }
}
