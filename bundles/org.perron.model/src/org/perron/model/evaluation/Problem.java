package org.perron.model.evaluation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.text.Words;

/**
 * A reason why a model gives no matrix.
 *
 * @param missingParameter the name to define, if that would fix it
 */
public record Problem(Kind kind, List<EObject> elements, String message, Optional<String> missingParameter) {
    /** Each kind is reported by one validation rule. */
    public enum Kind {
        EMPTY_MODEL,
        DUPLICATE_NAME,
        BAD_FORMULA,
        UNKNOWN_NAME,
        CIRCULAR_PARAMETER,
        INVALID_RATE,
        INVALID_VALUE
    }

    static Problem of(Kind kind, List<? extends EObject> elements, String message) {
        return new Problem(kind, List.copyOf(elements), Words.capitalised(message), Optional.empty());
    }

    /** The message, to follow "because". */
    public String asClause() {
        return Character.toLowerCase(message.charAt(0)) + message.substring(1, message.length() - 1);
    }

    /** Names a formula by its owner, an arc or a parameter. */
    static String formulaOf(EObject owner) {
        return owner instanceof Arc arc
                ? "The rate of " + Words.describe(arc)
                : "The value of the parameter " + Words.quoted((Parameter) owner);
    }
}
