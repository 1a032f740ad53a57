package org.perron.model.recipe;

import java.util.Optional;
import java.util.function.Function;
import org.perron.analysis.Quantity;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Why a recipe cannot be followed. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Optional<Question> question;

    /** @param cause a clause */
    public Refusal(String cause) {
        this(Optional.empty(), cause);
    }

    /** For the answer to one question. */
    public Refusal(Question question, String cause) {
        this(Optional.of(question), cause);
    }

    private Refusal(Optional<Question> question, String cause) {
        super(cause);
        this.question = question;
    }

    /** The value, or a refusal with the reason why there is none. */
    public static <T> T ifUndefined(Quantity<T> quantity) {
        return quantity.optional()
                .orElseThrow(() -> new Refusal(quantity.whyUndefined().orElseThrow()));
    }

    /** For a file that a recipe could not read. */
    public static Refusal of(FileProblem problem) {
        Refusal refusal = new Refusal(problem.getMessage());
        refusal.initCause(problem);
        return refusal;
    }

    /** As a sentence, starting with the name that the user knows the question by. */
    public String describe(Function<Question, String> name) {
        if (getCause() != null) {
            return getMessage();
        }
        return question.map(asked -> name.apply(asked) + ": " + getMessage()).orElse(Words.capitalised(getMessage()))
                + ".";
    }
}
