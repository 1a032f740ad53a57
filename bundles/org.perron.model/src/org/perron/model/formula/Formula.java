package org.perron.model.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.perron.analysis.stochastic.StepVariables;

/** A parsed rate, such as {@code 0.5} or {@code sigma2 * (1 - gamma2)}. */
public final class Formula {

    private final String text;
    private final Expression expression;
    private final List<Reference> references;

    private Formula(String text, Expression expression, List<Reference> references) {
        this.text = text;
        this.expression = expression;
        this.references = List.copyOf(references);
    }

    public static Formula parse(String text) throws FormulaException {
        if (PlainNumber.matches(text)) {
            return new Formula(text, new Expression.Literal(PlainNumber.value(text)), List.of());
        }
        Parser.Parsed parsed = Parser.parse(text);
        return new Formula(text, parsed.expression(), parsed.references());
    }

    /** For callers that leave the reporting of unreadable formulas to validation. */
    public static Optional<Formula> tryParse(String text) {
        try {
            return Optional.of(parse(text));
        } catch (FormulaException unreadable) {
            return Optional.empty();
        }
    }

    /** The names of the parameters that a text uses, each once; none if it cannot be read. */
    public static List<String> parametersIn(String text) {
        if (PlainNumber.matches(text)) {
            return List.of();
        }
        return tryParse(text).map(Formula::parameters).orElse(List.of());
    }

    /** In the order of the text. */
    public List<Reference> references() {
        return references;
    }

    /** The names of the parameters that it uses, each once. */
    public List<String> parameters() {
        return references.stream()
                .flatMap(reference -> reference.symbol() instanceof Symbol.ParameterValue use
                        ? Stream.of(use.name())
                        : Stream.empty())
                .distinct()
                .toList();
    }

    /** Whether a text is a number and nothing else. */
    public static boolean isNumber(String text) {
        return tryParse(text)
                .filter(formula -> formula.expression instanceof Expression.Literal)
                .isPresent();
    }

    /**
     * The value, and the derivative by whichever variable the scope's slopes refer to.
     *
     * @throws FormulaException at the first operation that has no finite value
     */
    public Dual evaluate(Function<Symbol, Dual> scope) throws FormulaException {
        return expression.evaluate(scope);
    }

    boolean isSum() {
        return expression instanceof Expression.Application last
                && (last.operation() == Operation.ADD || last.operation() == Operation.SUBTRACT);
    }

    /** Where in the text the operation that is done last stands; -1 if there is none. */
    int lastOperationAt() {
        return expression instanceof Expression.Application last ? last.offset() : -1;
    }

    /** The text with some symbols replaced by others, and otherwise as the user wrote it. */
    public String replacing(Map<Symbol, Symbol> replacements) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Reference reference : references) {
            if (replacements.containsKey(reference.symbol())) {
                result.append(text, copied, reference.start())
                        .append(replacements.get(reference.symbol()).text());
                copied = reference.end();
            }
        }
        return result.append(text.substring(copied)).toString();
    }

    /** Whether formulas give this name a meaning of their own. */
    public static boolean isReserved(String name) {
        return Lexer.isReserved(name);
    }

    /**
     * As a function of the variables of a step. Where the formula has no value it gives one that is not finite.
     *
     * @param placeOf a symbol among those variables
     */
    public StepVariables.Function compile(ToIntFunction<Symbol> placeOf) {
        return compile(placeOf, 0);
    }

    /** Likewise, leaving the work rows before {@code workRow} as they are. */
    StepVariables.Function compile(ToIntFunction<Symbol> placeOf, int workRow) {
        return expression.compile(placeOf, workRow);
    }
}
