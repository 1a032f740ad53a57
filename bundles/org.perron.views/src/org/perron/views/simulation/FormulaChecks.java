package org.perron.views.simulation;

import java.util.Optional;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Checks of typed formulas. Each returns a sentence if the text is refused. */
final class FormulaChecks {
    private FormulaChecks() {}

    static Optional<String> whyNotFormula(String typed) {
        Optional<String> ambiguity = TypedInput.whyAmbiguous(typed);
        if (ambiguity.isPresent()) {
            return Optional.of(ambiguity.get() + ".");
        }
        if (Formula.tryParse(TypedInput.formula(typed)).isEmpty()) {
            return Optional.of(
                    typed.isBlank()
                            ? "Type a number or a formula."
                            : Words.quoted(typed) + " is not a number or a formula.");
        }
        return Optional.empty();
    }

    /** Also refuses a formula with a parameter that the model does not have. */
    static Optional<String> whyNotFormulaIn(LifeCycle model, String typed) {
        return whyNotFormula(typed)
                .or(() -> Formula.parametersIn(TypedInput.formula(typed)).stream()
                        .filter(name ->
                                Elements.find(name, model.getParameters()).isEmpty())
                        .findFirst()
                        .map(name -> Words.capitalised(Words.lacks("parameter", name, model.getParameters())) + "."));
    }

    /** For a number of individuals, or a factor on one. */
    static Optional<String> whyNotAmountIn(LifeCycle model, String typed) {
        boolean negative = TypedInput.number(typed)
                .filter(number -> !VitalRates.isRate(number))
                .isPresent();
        return negative
                ? Optional.of(Words.quoted(typed) + " is not a number of 0 or more.")
                : whyNotFormulaIn(model, typed);
    }
}
