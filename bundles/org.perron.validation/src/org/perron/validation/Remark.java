package org.perron.validation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * What a rule has to say about some elements.
 *
 * @param message whole sentences in the user's own names, saying what it means for the results
 * @param elements the stages, arcs or parameters concerned; none if it is the model as a whole
 */
public record Remark(String message, List<EObject> elements, Optional<Fix> fix) {
    /** Copies the elements. */
    public Remark {
        Objects.requireNonNull(message);
        Objects.requireNonNull(fix);
        elements = List.copyOf(elements);
    }

    /** A remark without a fix. */
    public static Remark about(List<? extends EObject> elements, String message) {
        return new Remark(message, List.copyOf(elements), Optional.empty());
    }

    /** The same remark, with a change that corrects it. */
    public Remark withFix(Fix correction) {
        return new Remark(message, elements, Optional.of(correction));
    }
}
