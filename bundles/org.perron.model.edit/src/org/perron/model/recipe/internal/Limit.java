package org.perron.model.recipe.internal;

import java.util.function.DoublePredicate;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.input.Input;
import org.perron.model.input.InvalidInputException;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Which numbers make sense for an input. */
public enum Limit {
    PROBABILITY("a probability from 0 to 1", value -> value >= 0 && value <= 1),
    RATE("a number of 0 or more", VitalRates::isRate),
    POSITIVE("a number above 0", VitalRates::isPositiveRate),
    STEPS("a number of 1 or more", value -> value >= 1 && VitalRates.isRate(value)),
    COUNT(
            "a whole number from 2 to " + Numbers.whole(VitalRates.MAX_DENSE_STAGES),
            value -> value >= 2 && value <= VitalRates.MAX_DENSE_STAGES && value == Math.rint(value));

    private final String noun;
    private final DoublePredicate test;

    Limit(String noun, DoublePredicate test) {
        this.noun = noun;
        this.test = test;
    }

    /** For a number that is only a part of an input's text. */
    public double read(String text, Input<?> input) {
        return TypedInput.number(text).filter(test::test).orElseThrow(() -> input.invalid(whyNot(text)));
    }

    double read(String text) {
        return TypedInput.number(text).filter(test::test).orElseThrow(() -> new InvalidInputException(whyNot(text)));
    }

    private String whyNot(String text) {
        return text.isBlank() ? noun + " is needed" : Words.quoted(text) + " is not " + noun;
    }
}
