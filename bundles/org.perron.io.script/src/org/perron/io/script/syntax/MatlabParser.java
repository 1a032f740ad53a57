package org.perron.io.script.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.io.script.syntax.Token.Type;
import org.perron.model.text.Words;

/** MATLAB and Octave. The colon binds more loosely than a sum, and powers go from left to right. */
final class MatlabParser extends ScriptParser {
    private static final String[] ENDS =
            "end endif endfor endwhile endfunction endswitch end_try_catch until".split(" ");
    private static final String[] KEYWORDS =
            "if for parfor while do switch case otherwise try catch function break continue return".split(" ");
    private static final String[] EXTERNAL = "load run source eval evalc evalin assignin uiimport".split(" ");

    /** Any other word that stands alone may be the name of a script. */
    private static final String[] HARMLESS =
            ("ans axis beep box cla clc clf close colorbar diary drawnow echo figure format grid hold home legend more pause pi shg tic toc who whos")
                    .split(" ");

    private static final Map<String, String> COMMON_SYMBOLS =
            Map.of("*", "%*%", ".*", "*", "/", "mrdivide", "./", "/", "~=", "!=");

    /** Directly within square brackets, where a space separates entries. */
    private boolean inRow;

    /** Whether a function has begun before the last one ended. */
    private boolean unendedFunction;

    MatlabParser(List<Token> tokens) {
        super(tokens, "||, &&, |, &, < > <= >= == ~= !=, :, + -, * / .* ./ \\");
    }

    @Override
    Node statement() {
        inRow = false;
        if (peek().is(KEYWORDS)) {
            return control(take());
        }
        boolean isWord = peek().type() == Type.NAME;
        boolean hasWords = ahead(1).type() == Type.NAME && !ahead(1).is(ENDS) || ahead(1).type() == Type.STRING;
        boolean setsVariables = peek().is(EXTERNAL) || peek().is("clear", "clearvars", "global");
        return isWord && (hasWords || endsUnread(ahead(1)) || setsVariables && !ahead(1).is("="))
                ? command(take())
                : assigned();
    }

    /** A statement such as: hold on */
    private Node command(Token word) {
        List<Node> words = words();
        boolean areNames = words.stream().allMatch(one -> one.text().matches("\\w+"));
        Node all = new Node(Kind.LIST, word.line(), "", words);
        if (word.is("clear", "clearvars") && areNames) {
            return new Node(Kind.REMOVAL, word.line(), "", words);
        }
        if (word.is("persistent", "syms")) {
            return assignment(all, Node.of(Kind.OPAQUE, word.line(), "Perron does not support " + word.text()));
        }
        if (word.is("global")) {
            return Node.of(Kind.DECLARATION, word.line(), "global", all);
        }
        boolean isExternal =
                word.is(EXTERNAL) || word.is("clear", "clearvars") || words.isEmpty() && !word.is(HARMLESS);
        Node name = Node.of(Kind.NAME, word.line(), word.text());
        return isExternal ? Node.of(Kind.EXTERNAL, word.line(), word.text(), name) : name;
    }

    /** The arguments of a command, with or without brackets. */
    private List<Node> words() {
        List<Node> words = new ArrayList<>();
        int open = 0;
        while (!peek().endsStatement() && (open > 0 || !peek().is(","))) {
            Token token = take();
            open += token.is("(") ? 1 : 0;
            open -= token.is(")") ? 1 : 0;
            if (!token.is("(", ")", ",", "all")) {
                words.add(Node.of(Kind.NAME, token.line(), token.text()));
            }
        }
        return words;
    }

    @Override
    boolean endsUnread(Token token) {
        return token.endsStatement() || token.is(",");
    }

    @Override
    Node call(Node function, List<Node> arguments) {
        return applied(Kind.CALL, "", function, arguments);
    }

    private Node assigned() {
        if (peek().is("+", "-") && ahead(1).is(peek().text())) {
            Node why = Node.of(Kind.OPAQUE, peek().line(), "Perron does not support " + take().text() + take().text());
            return assignment(expression(1), why);
        }
        Node node = expression(1);
        if (peek().is("=", "+=", "-=", "*=", "/=")) {
            String symbol = take().text();
            String operation = symbol.substring(0, symbol.length() - 1);
            Node value = expression(1);
            if (!operation.isEmpty()) {
                value = operator(COMMON_SYMBOLS.getOrDefault(operation, operation), node, value);
            }
            node = Node.of(Kind.ASSIGNMENT, node.line(), symbol, node, value);
        }
        if (!endsUnread(peek()) && !peek().is(ENDS)) {
            throw unexpected(peek());
        }
        return node;
    }

    private Node control(Token keyword) {
        int line = keyword.line();
        String within = "it is inside " + Words.quoted(keyword.text());
        return switch (keyword.text()) {
            case "if" -> conditional(line);
            case "for", "parfor" -> loop(line);
            case "function" -> function(line);
            case "break", "return" -> Node.of(Kind.JUMP, line, keyword.text());
            case "continue" -> Node.of(Kind.JUMP, line, "next");
            case "case", "otherwise" -> blank(Kind.BLOCK);
            case "catch" -> peek().type() == Type.NAME && endsUnread(ahead(1)) ? atom() : blank(Kind.BLOCK);
            case "while", "switch" -> Node.of(Kind.OPAQUE, line, within, condition(), untilEnd());
            default -> Node.of(Kind.OPAQUE, line, within, untilEnd());
        };
    }

    private Node condition() {
        return orUnread(() -> expression(1));
    }

    private Node untilEnd() {
        Node body = statements(token -> !token.is(ENDS));
        take();
        return body;
    }

    private Node conditional(int line) {
        Node condition = condition();
        Node then = statements(token -> !token.is(ENDS) && !token.is("else", "elseif"));
        Token next = take();
        countNesting();
        Node otherwise = next.is("else") ? untilEnd() : blank(Kind.BLOCK);
        return Node.of(Kind.IF, line, "", condition, then, next.is("elseif") ? conditional(next.line()) : otherwise);
    }

    private Node loop(int line) {
        boolean bracketed = accept("(");
        Node variable = atom();
        expect("=");
        Node sequence = condition();
        if (bracketed) {
            accept(")");
        }
        return Node.of(Kind.FOR, line, "", variable, sequence, untilEnd());
    }

    /** In a function file, the closing end is optional. A nested function shares its parent's variables. */
    private Node function(int line) {
        Node head = expression(1);
        String output = "";
        if (accept("=")) {
            output = head.names().findFirst().orElse("");
            head = expression(1);
        }
        Node body = statements(token -> !token.is(ENDS) && !token.is("function"));
        unendedFunction |= peek().is("function");
        if (peek().is(ENDS) && take().is(ENDS) && unendedFunction) {
            body = Node.of(Kind.EXTERNAL, line, "a nested function");
        }
        Node function = applied(Kind.FUNCTION, output, body, head.is(Kind.CALL) ? head.after(1) : List.of());
        return Node.of(Kind.ASSIGNMENT, line, "function", head.is(Kind.CALL) ? head.child(0) : head, function);
    }

    /** In [1 -2] the sign starts an entry; in [1 - 2] it subtracts. */
    @Override
    int levelAhead() {
        return inRow && peek().spaced() && peek().is("+", "-") && !ahead(1).spaced() ? 0 : super.levelAhead();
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
        if (peek().is("-", "+", "~", "!")) {
            return operator(take().text().replace('~', '!'), expression(levelOf("*") + 1));
        }
        Node node = indexed();
        while (nestsWith("'", ".'", "^", ".^")) {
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
        while (!(inRow && peek().spaced()) && nestsWith("(", "{", ".")) {
            node = switch (take().text()) {
                case "(" -> call(node, arguments(")"));
                case "{" -> applied(Kind.ELEMENT, "", node, arguments("}"));
                default -> member(node);
            };
        }
        return node;
    }

    private List<Node> arguments(String closing) {
        boolean before = inRow;
        inRow = false;
        List<Node> all = items(closing, () -> accept(":") ? blank(Kind.SLICE) : argument(() -> expression(1)));
        inRow = before;
        return all;
    }

    private Node primary() {
        int line = peek().line();
        if (accept("(")) {
            List<Node> inside = arguments(")");
            if (inside.size() != 1 || inside.get(0).is(Kind.NAMED)) {
                throw new SyntaxError("round brackets must contain exactly one value");
            }
            return inside.get(0);
        }
        if (accept("@")) {
            List<Node> parameters = accept("(") ? arguments(")") : List.of();
            return applied(Kind.FUNCTION, "@", expression(1), parameters);
        }
        if (accept("[")) {
            return new Node(Kind.ROWS, line, "", within(false, () -> rows("]")));
        }
        if (accept("{")) {
            // Cells are numbered column by column, so only one row or one column is followed.
            List<Node> rows = within(false, () -> rows("}"));
            List<Node> cells =
                    rows.stream().flatMap(row -> row.children().stream()).toList();
            boolean isTable = rows.size() > 1 && cells.size() > rows.size();
            return isTable
                    ? new Node(Kind.OPAQUE, line, "it is a cell array", cells)
                    : new Node(Kind.LIST, line, "{", cells);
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
                boolean unwanted = peek().is("~") && ahead(1).is(",", closing);
                row.add(unwanted ? Node.of(Kind.SLICE, take().line(), "") : expression(1));
                if (!accept(",") && !peek().spaced() && peek().type() == Type.NAME) {
                    throw unexpected(peek());
                }
            }
            if (!row.isEmpty()) {
                rows.add(new Node(Kind.LIST, line, "", row));
            }
            if (!peek().is(closing) && take().type() == Type.END) {
                throw unexpected(peek());
            }
        }
        inRow = before;
        return rows;
    }
}
