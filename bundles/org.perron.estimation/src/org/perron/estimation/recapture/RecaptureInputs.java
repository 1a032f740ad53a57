package org.perron.estimation.recapture;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.estimation.recapture.fit.Factor;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Words;

/** The inputs that say which model to fit to capture histories. */
final class RecaptureInputs {
    private static final String FACTORS = " none, stage, year, group or marking. Separate several with commas."
            + " By default, Perron tries the usual models and uses the one with the lowest AICc.";

    static final Input<Optional<Set<Factor>>> SURVIVAL_BY = Input.of(
                    "survival-by",
                    "Survival differs by",
                    "The factors that survival depends on:" + FACTORS
                            + " With marking, the first interval after marking has its own survival.",
                    "",
                    RecaptureInputs::factors)
            .withValueName("X");
    static final Input<Optional<Set<Factor>>> DETECTION_BY = Input.of(
                    "detection-by",
                    "Detection differs by",
                    "The factors that detection depends on:" + FACTORS,
                    "",
                    RecaptureInputs::factors)
            .withValueName("Y");
    static final Input<List<Double>> INTERVALS = RecipeInputs.numbers(
            "intervals",
            "Intervals",
            "The time from each occasion to the next, in time steps, such as 1, 1, 2."
                    + " By default, each interval is one time step.",
            "",
            Limit.RATE);
    static final Input<String> YEARS = Input.text(
            "years",
            "Years",
            "The year of the first occasion, or a name for each interval, separated by commas."
                    + " Intervals with the same name have the same yearly survival.",
            "");
    static final Input<String> STATES = Input.text(
            "states", "States", "The stage that each code in the histories stands for, such as 1=young, 2=adult.", "");
    static final Input<String> FERTILITY = Input.text(
            "fertility",
            "Fertility",
            "Female offspring per female that are alive at the next occasion."
                    + " Write PARENT:OFFSPRING=RATE, such as adult:young=0.4, or just the rate if there is one stage."
                    + " Fertility cannot be estimated from capture histories.",
            "");
    static final Input<Boolean> ADD_MOVES = Input.onOff(
            "add-moves",
            "Add observed transitions",
            "Adds each transition that was observed but is missing from the life cycle.");

    private RecaptureInputs() {}

    /** The two sides of each KEY=VALUE in a list. A part without an equals sign has an empty key. */
    static List<Map.Entry<String, String>> pairs(Input<String> input, InputValues values) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        // A comma may also be a decimal mark.
        for (String part : input.in(values).split(";|,(?=[^,;]*=)")) {
            int equals = part.lastIndexOf('=');
            if (!part.isBlank()) {
                pairs.add(Map.entry(
                        part.substring(0, Math.max(0, equals)).strip(),
                        part.substring(equals + 1).strip()));
            }
        }
        return pairs;
    }

    private static Optional<Set<Factor>> factors(String text) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Set<Factor> factors = EnumSet.noneOf(Factor.class);
        if (!text.equalsIgnoreCase("none")) {
            for (String word : text.split("\\s*,\\s*")) {
                factors.add(Stream.of(Factor.values())
                        .filter(factor -> factor.word().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(Words.quoted(word)
                                + " is not stage, year, group or marking. For a constant rate, write only none")));
            }
        }
        return Optional.of(factors);
    }
}
