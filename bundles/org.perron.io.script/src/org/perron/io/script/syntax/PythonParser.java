package org.perron.io.script.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.model.text.Words;

/** Python, with the precedence of section 6.17 of its reference. The caret is not a power there. */
final class PythonParser extends ScriptParser {
    private static final Map<String, String> COMMON_SYMBOLS =
            Map.of("**", "^", "^", "xor", "@", "%*%", "%", "%%", "//", "%/%", "and", "&&", "or", "||");
    private static final String[] SIMPLE_KEYWORDS =
            "break continue return raise global nonlocal del import from pass assert".split(" ");
    private static final Pattern LIBRARY =
            Pattern.compile("(numpy|scipy|sympy|math|pylab|matplotlib|pandas|random)\\b.*");

    PythonParser(List<Token> tokens) {
        super(tokens, "or, and, < > <= >= == != in is not, |, ^, &, + -, * / // % @, **");
    }

    @Override
    Node statement() {
        Token first = peek();
        Node node = orUnread(
                first.is("if", "for", "def", "class", "while", "with", "try", "except", "finally", "else", "elif")
                        ? () -> compound(take())
                        : this::simple);
        if (first.is("@") && node.names().noneMatch(name -> name.endsWith("jit"))) {
            skipLineEnds();
            return Node.of(Kind.OPAQUE, first.line(), "Perron does not support decorators", orUnread(this::statement));
        }
        if (node.is(Kind.UNREAD) && afterLineEnds().column() > first.column()) {
            return Node.of(Kind.OPAQUE, first.line(), node.text(), node, indented(first));
        }
        return node;
    }

    private Node simple() {
        Token first = peek();
        // Python 2 prints without brackets.
        boolean isKeyword = first.is(SIMPLE_KEYWORDS) || first.is("print") && !ahead(1).is("(", "=");
        Node node = isKeyword ? afterKeyword(take().text(), first.line()) : assigned();
        if (!peek().endsStatement()) {
            throw unexpected(peek());
        }
        return node;
    }

    private Node afterKeyword(String keyword, int line) {
        if (keyword.equals("import") || keyword.equals("from")) {
            return imports(keyword.equals("from") ? dottedName() + "." : "", line);
        }
        List<Node> given = peek().endsStatement() ? List.of() : List.of(tuple(this::value));
        Node all = new Node(Kind.LIST, line, "", given);
        return switch (keyword) {
            case "break", "return" -> new Node(Kind.JUMP, line, keyword, given);
            case "continue", "raise" -> Node.of(Kind.JUMP, line, keyword.equals("raise") ? "error" : "next");
            case "global", "nonlocal" -> Node.of(Kind.DECLARATION, line, keyword, all);
            case "del" ->
                Node.of(Kind.ASSIGNMENT, line, "del", all, Node.of(Kind.OPAQUE, line, "Perron does not support del"));
            default -> new Node(Kind.BLOCK, line, "", given);
        };
    }

    private Node imports(String from, int line) {
        if (accept("import") && accept("*")) {
            return LIBRARY.matcher(from).matches() ? blank(Kind.BLOCK) : Node.of(Kind.EXTERNAL, line, "import *");
        }
        Supplier<Node> one = () -> {
            String name = dottedName();
            String bound = peek().is("as") ? name : name.replaceFirst("\\..*", "");
            Node variable = Node.of(Kind.NAME, line, accept("as") ? atom().text() : bound);
            return assignment(variable, Node.of(Kind.IMPORT, line, from + bound));
        };
        return accept("(") ? new Node(Kind.BLOCK, line, "", items(")", one)) : tuple(one);
    }

    private String dottedName() {
        StringBuilder name = new StringBuilder(atom().text());
        while (accept(".")) {
            name.append('.').append(atom().text());
        }
        return name.toString();
    }

    @Override
    Node call(Node function, List<Node> arguments) {
        return switch (function.text()) {
            case "exec", "execfile", "globals", "locals", "vars" ->
                new Node(Kind.EXTERNAL, function.line(), function.text(), arguments);
            case "exit", "quit" -> new Node(Kind.JUMP, function.line(), "exit", arguments);
            default -> applied(Kind.CALL, "", function, arguments);
        };
    }

    private Node assigned() {
        countNesting();
        Node left = tuple(this::value);
        if (accept(":")) {
            value();
        }
        if (!peek().is("=", "+=", "-=", "*=", "/=", "**=", "//=", "%=", "@=")) {
            return left;
        }
        String symbol = take().text();
        String operation = symbol.substring(0, symbol.length() - 1);
        Node value = operation.isEmpty() ? assigned() : operator(commonSymbol(operation), left, assigned());
        return Node.of(Kind.ASSIGNMENT, left.line(), symbol, left, value);
    }

    private Node compound(Token keyword) {
        int line = keyword.line();
        String within = "it is inside " + Words.quoted(keyword.text());
        return switch (keyword.text()) {
            case "if" -> conditional(keyword);
            case "for" -> Node.of(Kind.FOR, line, "", loopVariable(), tuple(this::value), suite(keyword));
            case "def" -> {
                Node name = atom();
                expect("(");
                List<Node> parameters = items(")", this::parameter);
                if (accept("->")) {
                    value();
                }
                yield assignment(name, applied(Kind.FUNCTION, "", suite(keyword), parameters));
            }
            case "class" -> {
                Node name = Node.of(Kind.NAME, line, peek().text());
                value();
                Node body = Node.of(Kind.FUNCTION, line, "", suite(keyword));
                yield assignment(name, Node.of(Kind.OPAQUE, line, "Perron does not support classes", body));
            }
            case "try", "finally" -> Node.of(keyword.is("try") ? Kind.TRY : Kind.BLOCK, line, within, suite(keyword));
            default ->
                Node.of(
                        keyword.is("with") ? Kind.BLOCK : Kind.OPAQUE,
                        line,
                        within,
                        peek().is(":") ? blank(Kind.BLOCK) : tuple(this::aliased),
                        suite(keyword));
        };
    }

    private Node aliased() {
        Node value = value();
        return accept("as")
                ? assignment(operand(), Node.of(Kind.OPAQUE, value.line(), "it is set by “as”", value))
                : value;
    }

    private Node loopVariable() {
        Node variable = tuple(this::operand);
        expect("in");
        return variable;
    }

    private Node parameter() {
        String name = peek().is("*", "**") ? take().text() + atom().text() : atom().text();
        if (accept(":")) {
            value();
        }
        return accept("=")
                ? Node.of(Kind.NAMED, peek().line(), name, value())
                : Node.of(Kind.NAME, peek().line(), name);
    }

    private Node conditional(Token keyword) {
        countNesting();
        Node condition = value();
        Node then = suite(keyword);
        Token next = afterLineEnds();
        Node otherwise = blank(Kind.BLOCK);
        if (next.column() == keyword.column() && next.is("elif", "else")) {
            skipLineEnds();
            otherwise = next.is("elif") ? conditional(take()) : suite(take());
        }
        return Node.of(Kind.IF, keyword.line(), "", condition, then, otherwise);
    }

    /** What follows the colon: the rest of the line, or the lines that are indented further. */
    private Node suite(Token keyword) {
        expect(":");
        return indented(keyword);
    }

    private Node indented(Token first) {
        return statements(token -> token.column() > first.column());
    }

    private Node tuple(Supplier<Node> item) {
        Node first = item.get();
        if (!peek().is(",")) {
            return first;
        }
        List<Node> all = new ArrayList<>(List.of(first));
        while (accept(",") && !peek().endsStatement() && !peek().is("=", ")", "in")) {
            all.add(item.get());
        }
        return new Node(Kind.LIST, first.line(), "", all);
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
        return Node.of(Kind.IF, then.line(), "", condition, then, value());
    }

    @Override
    Node binary(Token operator, Node left, int level) {
        if (operator.is("not")) {
            expect("in");
        }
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
        return COMMON_SYMBOLS.getOrDefault(symbol, symbol);
    }

    @Override
    Node operand() {
        if (peek().is("-", "+", "~", "*", "**")) {
            return operator(take().text(), expression(levelOf("**")));
        }
        if (accept("not")) {
            return operator("not", expression(levelOf("<")));
        }
        Node node = primary();
        while (nestsWith("(", "[", ".")) {
            node = switch (take().text()) {
                case "(" -> call(node, items(")", () -> argument(this::item)));
                case "[" -> applied(Kind.INDEX, "", node, items("]", this::subscript));
                default -> member(node);
            };
        }
        return node;
    }

    private Node subscript() {
        List<Node> ends = new ArrayList<>();
        do {
            ends.add(peek().is(":", ",", "]") ? blank(Kind.SLICE) : value());
        } while (accept(":"));
        return ends.size() == 1 ? ends.get(0) : new Node(Kind.SLICE, ends.get(0).line(), "", ends);
    }

    private Node primary() {
        int line = peek().line();
        if (accept("lambda")) {
            List<Node> parameters = items(":", () -> argument(this::atom));
            return applied(Kind.FUNCTION, "", Node.of(Kind.JUMP, line, "return", value()), parameters);
        }
        if (accept("(")) {
            return within(true, () -> {
                Node inside = peek().is(")") ? blank(Kind.LIST) : tuple(this::item);
                expect(")");
                return inside;
            });
        }
        if (accept("{")) {
            return new Node(Kind.LIST, line, "{", items("}", this::entry));
        }
        if (!accept("[")) {
            return atom();
        }
        List<Node> all = items("]", this::item);
        boolean isComprehension = all.size() == 1 && all.get(0).is(Kind.FOR, "(");
        return isComprehension
                ? new Node(Kind.FOR, line, "[", all.get(0).children())
                : new Node(Kind.LIST, line, "[", all);
    }

    /** Only strings are followed as keys. */
    private Node entry() {
        Node key = value();
        Node value = accept(":") ? item() : key;
        return Node.of(Kind.NAMED, key.line(), key.is(Kind.STRING) && value != key ? key.text() : "", value);
    }

    private Node item() {
        Node item = value();
        return accept("for") ? Node.of(Kind.FOR, item.line(), "(", loopVariable(), expression(1), item) : item;
    }
}
