package org.perron.model.recipe;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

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
    /** That another question has one of some answers. */
    public record Condition(Question other, List<String> answers) {
        /** @param typed by key. The start of a choice is enough */
        public boolean holdsFor(Map<String, String> typed) {
            String answer =
                    typed.getOrDefault(other.key, other.defaultText).strip().toLowerCase(Locale.ROOT);
            return answers.stream().anyMatch(wanted -> answer.isEmpty() ? wanted.isEmpty() : wanted.startsWith(answer));
        }

        /** As a clause, for the command line. */
        public String describe() {
            return switch (String.join(" or ", answers)) {
                case "", "false" -> "--" + other.key + " is given";
                case "true" -> "it needs --" + other.key;
                default -> "it needs --" + other.key + " " + String.join(" or ", answers);
            };
        }
    }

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
                key, label, help, kind, defaultText, choices, Optional.of(new Condition(other, List.of(answers))));
    }
}
