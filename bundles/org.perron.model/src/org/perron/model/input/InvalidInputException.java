package org.perron.model.input;

import org.perron.analysis.Quantity;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/**
 * Input that does not fit. It is the user's to correct, and no fault of the program. {@link Input#invalid} makes one for
 * a particular input.
 *
 * @noextend This class is not intended to be subclassed by clients.
 */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** That of the input; empty if it is about no one input. */
    private final String key;

    /** That of the input. */
    private final String label;

    /** A clause. */
    private final String reason;

    /**
     * For no one input.
     *
     * @param reason a clause
     */
    public InvalidInputException(String reason) {
        this("", "", reason);
    }

    /** For a file or a table that could not be read, whose message says everything. */
    public InvalidInputException(FileProblem problem) {
        this(problem.getMessage());
        initCause(problem);
    }

    /**
     * For one input.
     *
     * @noreference This constructor is not intended to be referenced by clients.
     */
    protected InvalidInputException(String key, String label, String reason) {
        super(key.isEmpty() ? reason : key + ": " + reason + ".");
        this.key = key;
        this.label = label;
        this.reason = reason;
    }

    /** The value, or else this exception with the reason why there is none. */
    public static <T> T ifUndefined(Quantity<T> quantity) {
        return quantity.optional()
                .orElseThrow(
                        () -> new InvalidInputException(quantity.whyUndefined().orElseThrow()));
    }

    /** That of the input; empty if it is about no one input. */
    public final String key() {
        return key;
    }

    /** Why it does not fit, as a clause. */
    public final String reason() {
        return reason;
    }

    /** As a sentence that starts with the input's flag, or its label if these values are from a form. */
    public final String describe(InputValues values) {
        if (getCause() != null) {
            return reason;
        }
        if (key.isEmpty()) {
            return Words.capitalised(reason) + ".";
        }
        return (values.areFromForm() ? label : "--" + key) + ": " + reason + ".";
    }
}
