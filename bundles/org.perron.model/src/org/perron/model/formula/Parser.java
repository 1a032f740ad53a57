package org.perron.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = ("+" | "-") signed | atom [ "^" signed ]
 * atom    = number | name | "n(" stage ")" | function "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
    /** These limits keep parsing and evaluation from overflowing the stack. */
    private static final int DEEPEST_NESTING = 100;

    private static final int MAX_OPERATIONS = 1000;

    /** Formulas are pasted from papers, which use typographic signs. */
    private static final String MINUS = "-−–";

    private static final String TIMES = "*×·";

    private final Lexer lexer;
    private final List<Reference> references = new ArrayList<>();
    private int depth;
    private int operations;

    private Parser(String text) {
        lexer = new Lexer(text);
    }

    /** An expression, with its uses of symbols in the order of the text. */
    record Parsed(Expression expression, List<Reference> references) {}

    static Parsed parse(String text) throws FormulaException {
        Parser parser = new Parser(text);
        if (parser.lexer.atEnd()) {
            throw new FormulaException("it is empty", 0);
        }
        Expression expression = parser.sum();
        if (!parser.lexer.atEnd()) {
            throw parser.unexpectedAfterValue();
        }
        return new Parsed(expression, parser.references);
    }

    private Expression sum() throws FormulaException {
        Expression sum = product();
        while (true) {
            int offset = lexer.offset();
            if (lexer.accept("+")) {
                sum = apply(Operation.ADD, offset, sum, product());
            } else if (lexer.accept(MINUS)) {
                sum = apply(Operation.SUBTRACT, offset, sum, product());
            } else {
                return sum;
            }
        }
    }

    private Expression product() throws FormulaException {
        Expression product = signed();
        while (true) {
            int offset = lexer.offset();
            if (lexer.accept(TIMES)) {
                product = apply(Operation.MULTIPLY, offset, product, signed());
            } else if (lexer.accept("/")) {
                product = apply(Operation.DIVIDE, offset, product, signed());
            } else {
                return product;
            }
        }
    }

    private Expression signed() throws FormulaException {
        int offset = lexer.offset();
        if (++depth > DEEPEST_NESTING) {
            throw new FormulaException("its brackets are nested more than " + DEEPEST_NESTING + " levels deep", offset);
        }
        Expression result;
        if (lexer.accept(MINUS)) {
            result = apply(Operation.NEGATE, offset, signed());
        } else {
            result = lexer.accept("+") ? signed() : power();
        }
        depth--;
        return result;
    }

    private Expression power() throws FormulaException {
        Expression base = atom();
        int offset = lexer.offset();
        return lexer.accept("^") ? apply(Operation.POWER, offset, base, signed()) : base;
    }

    private Expression atom() throws FormulaException {
        int start = lexer.offset();
        if (lexer.accept("(")) {
            Expression inner = sum();
            close();
            return inner;
        }
        Optional<Double> number = lexer.number().map(Double::valueOf);
        if (number.isPresent()) {
            if (number.get().isInfinite()) {
                throw new FormulaException("the number is too large", start);
            }
            return new Expression.Literal(number.get());
        }
        Optional<String> quoted = lexer.quotedName();
        if (quoted.isPresent()) {
            return variable(new Symbol.ParameterValue(quoted.get()), start);
        }
        String name = lexer.name().orElseThrow(this::missingValue);
        if (lexer.accept("(")) {
            return name.equals("n") ? abundance(start) : call(name, start);
        }
        return variable(
                switch (name) {
                    case "t" -> new Symbol.Time();
                    case "N" -> new Symbol.Total();
                    default -> new Symbol.ParameterValue(name);
                },
                start);
    }

    private Expression abundance(int start) throws FormulaException {
        String stage = lexer.quotedName()
                .or(lexer::stageName)
                .orElseThrow(() -> new FormulaException("the name of a stage is missing", lexer.offset()));
        close();
        return variable(new Symbol.Abundance(stage), start);
    }

    private Expression call(String name, int start) throws FormulaException {
        Operation function = Operation.function(name)
                .orElseThrow(() -> new FormulaException(
                        name
                                + " is not a function (the functions are exp, log, sqrt, min and max; to multiply, write *)",
                        start));
        Expression result = sum();
        if (function.isUnary()) {
            result = apply(function, start, result);
        } else if (!lexer.accept(",;")) {
            throw new FormulaException(name + " needs two or more values, separated by commas", lexer.offset());
        } else {
            do {
                result = apply(function, start, result, sum());
            } while (lexer.accept(",;"));
        }
        close();
        return result;
    }

    private Expression variable(Symbol symbol, int start) {
        references.add(new Reference(symbol, start, lexer.endOfLastToken()));
        return new Expression.Variable(symbol);
    }

    private Expression apply(Operation operation, int offset, Expression... operands) throws FormulaException {
        if (++operations > MAX_OPERATIONS) {
            throw new FormulaException("it has more than " + MAX_OPERATIONS + " operations", offset);
        }
        return new Expression.Application(operation, List.of(operands), offset);
    }

    private void close() throws FormulaException {
        if (!lexer.accept(")")) {
            throw lexer.atEnd()
                    ? new FormulaException("a closing bracket is missing", lexer.offset())
                    : unexpectedAfterValue();
        }
    }

    private FormulaException missingValue() {
        String place = lexer.atEnd() ? "" : " before " + lexer.nextCharacter();
        return new FormulaException("a number or a name is missing" + place, lexer.offset());
    }

    private FormulaException unexpectedAfterValue() {
        String next = lexer.nextCharacter();
        String problem = switch (next) {
            case ")" -> "a closing bracket has no opening bracket";
            case "," ->
                "a comma is not allowed here (write decimals with a point, as in 0.5, and thousands without a separator, as in 1200)";
            default ->
                next.matches("[\\p{L}\\p{N}_.(\"]")
                        ? "an operator such as * is missing"
                        : next + " is not an operator (the operators are + - * / ^)";
        };
        return new FormulaException(problem, lexer.offset());
    }
}
