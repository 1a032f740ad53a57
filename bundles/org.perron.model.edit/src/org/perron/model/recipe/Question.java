package org.perron.model.recipe;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One thing that a recipe asks.
 *
 * @param key its flag on the command line, without the dashes
 * @param defaultText the answer if none is given
 * @param condition when it has any effect, so that a dialog can leave it out otherwise
 */
public record Question(
        String key,
        String label,
        String help,
        Kind kind,
        String defaultText,
        List<String> choices,
        Optional<Condition> condition) {
    /** That the question with this key has one of these answers. */
    public record Condition(String key, Set<String> answers) {}

    private Question(String key, String label, String help, Kind kind, String defaultText, List<String> choices) {
        this(key, label, help, kind, defaultText, choices, Optional.empty());
    }

    /** How it is best asked. */
    public enum Kind {
        LINE,
        LINES,
        CHOICE,
        YES_OR_NO,
        STAGE
    }

    public static Question line(String key, String label, String defaultText, String help) {
        return new Question(key, label, help, Kind.LINE, defaultText, List.of());
    }

    public static Question lines(String key, String label, String defaultText, String help) {
        return new Question(key, label, help, Kind.LINES, defaultText, List.of());
    }

    /** The first choice is the usual one. */
    public static Question choice(String key, String label, List<String> choices, String help) {
        return new Question(key, label, help, Kind.CHOICE, choices.get(0), choices);
    }

    public static Question yesOrNo(String key, String label, String help) {
        return new Question(key, label, help, Kind.YES_OR_NO, "false", List.of());
    }

    public static Question stage(String key, String label, String help) {
        return new Question(key, label, help, Kind.STAGE, "", List.of());
    }

    public Question onlyIf(Question other, String... answers) {
        return new Question(
                key, label, help, kind, defaultText, choices, Optional.of(new Condition(other.key, Set.of(answers))));
    }
}
