package org.perron.model.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/**
 * One thing that the user can choose, for an analysis, a recipe or an import. Its flag, its field, its help and the check
 * of its value all come from this declaration. Each factory takes a key, which is the flag without its dashes; a label
 * for the field; and help, as sentences.
 *
 * @param <T> its value
 * @noextend This class is not intended to be subclassed by clients.
 */
public class Input<T> {
    /** How a form asks for it. */
    public enum Style {
        /** One line of text. */
        LINE,
        /** Several lines, which can be pasted or read from a file. Spaces and tabs at their ends are kept. */
        TABLE,
        /** A list of its choices. */
        CHOICE,
        /** A check box, and a flag without a value. */
        ON_OFF,
        /** A list of the model's stages. */
        STAGE
    }

    private final String key;
    private final String label;
    private final String help;
    private final String defaultText;
    private final List<String> choices;
    private final Function<String, T> reader;
    private Style style;
    private String valueName = "VALUE";
    private Optional<Input<?>> decidingInput = Optional.empty();
    private List<String> decidingValues = List.of();

    /**
     * For Perron's own kinds of input.
     *
     * @noreference This constructor is not intended to be referenced by clients.
     */
    protected Input(
            String key,
            String label,
            String help,
            String defaultText,
            List<String> choices,
            Function<String, T> reader) {
        if (!key.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException("A key must be in lower case, with hyphens: " + key);
        }
        this.key = key;
        this.label = label;
        this.help = help;
        this.defaultText = defaultText;
        this.choices = List.copyOf(choices);
        this.reader = reader;
        Style listed = choices.equals(List.of("false", "true")) ? Style.ON_OFF : Style.CHOICE;
        style = choices.isEmpty() ? Style.LINE : listed;
    }

    /**
     * A copy.
     *
     * @noreference This constructor is not intended to be referenced by clients.
     */
    protected Input(Input<T> other) {
        this(other.key, other.label, other.help, other.defaultText, other.choices, other.reader);
        style = other.style;
        valueName = other.valueName;
        decidingInput = other.decidingInput;
        decidingValues = other.decidingValues;
    }

    /**
     * Text that a function reads.
     *
     * @param reader refuses text by an {@link IllegalArgumentException} whose message is a clause
     */
    public static <T> Input<T> of(
            String key, String label, String help, String defaultText, Function<String, T> reader) {
        return new Input<>(key, label, help, defaultText, List.of(), reader);
    }

    /** Any text. */
    public static Input<String> text(String key, String label, String help, String defaultText) {
        return of(key, label, help, defaultText, text -> text);
    }

    /** A number within limits, which may be typed with a decimal comma, as a percentage or as a fraction. */
    public static Input<Double> number(
            String key, String label, String help, double byDefault, double min, double max) {
        String wanted = "a number from " + Numbers.formula(min) + " to " + Numbers.formula(max);
        return of(
                key,
                label,
                help,
                Numbers.exact(byDefault),
                text -> TypedInput.number(text)
                        .filter(value -> value >= min && value <= max)
                        .orElseThrow(() -> unfit(text, wanted)));
    }

    /** A whole number within limits. */
    public static Input<Integer> wholeNumber(String key, String label, String help, int byDefault, int min, int max) {
        return of(
                key,
                label,
                help,
                Integer.toString(byDefault),
                text -> TypedInput.wholeNumber(text)
                        .filter(value -> value >= min && value <= max)
                        .map(Double::intValue)
                        .orElseThrow(() -> unfit(text, "a whole number from " + min + " to " + max)));
    }

    /** One of some words in any letter case, of which a unique start is enough. The first is the default. */
    public static Input<String> choice(String key, String label, String help, List<String> choices) {
        return new Input<>(key, label, help, choices.get(0), choices, text -> choose(text, choices));
    }

    /** A flag without a value, and a check box. It is off by default. */
    public static Input<Boolean> onOff(String key, String label, String help) {
        List<String> words = List.of("false", "true");
        return new Input<>(key, label, help, "false", words, text -> Boolean.valueOf(choose(text, words)));
    }

    /** The same, asked for in another way. */
    public Input<T> as(Style asked) {
        Input<T> copy = new Input<>(this);
        copy.style = asked;
        return copy;
    }

    /** The same, with a word such as NAME for its value in the help of its flag. */
    public Input<T> withValueName(String name) {
        Input<T> copy = new Input<>(this);
        copy.valueName = name;
        return copy;
    }

    /** The same, but with an effect only if another input has one of some values. A form hides it otherwise. */
    public Input<T> onlyIf(Input<?> other, String... values) {
        Input<T> copy = new Input<>(this);
        copy.decidingInput = Optional.of(other);
        copy.decidingValues = List.of(values);
        return copy;
    }

    /**
     * Its value among these, or its default.
     *
     * @throws InvalidInputException if the value does not fit
     */
    public T in(InputValues values) {
        return read(values.last(key).orElse(defaultText));
    }

    /** What was typed for it, or its default, without spaces at the ends. */
    public final String textIn(InputValues values) {
        return values.last(key).orElse(defaultText).strip();
    }

    /** Whether it was left as it is by default. */
    public final boolean isDefaultIn(InputValues values) {
        return textIn(values).equals(defaultText);
    }

    /** Why it has no effect among these values, as a clause; empty if it has one. */
    public final Optional<String> whyUnused(InputValues values) {
        if (decidingInput.isEmpty()) {
            return Optional.empty();
        }
        Input<?> other = decidingInput.get();
        String given = other.textIn(values).toLowerCase(Locale.ROOT);
        if (decidingValues.stream().anyMatch(value -> given.isEmpty() ? value.isEmpty() : value.startsWith(given))) {
            return Optional.empty();
        }
        String wanted = String.join(" or ", decidingValues);
        return Optional.of(
                switch (wanted) {
                    case "", "false" -> other.nameIn(values) + " is given";
                    case "true" -> "it needs " + other.nameIn(values);
                    default -> "it needs " + other.nameIn(values, wanted);
                });
    }

    /** What a message calls it for the user who gave these values: {@code --census}, or the field “Census”. */
    public final String nameIn(InputValues values) {
        return values.areFromForm() ? "the field " + Words.quoted(label) : "--" + key;
    }

    /** Likewise with a value: {@code --census post}, or post in the field “Census”. */
    public final String nameIn(InputValues values, String value) {
        return values.areFromForm() ? value + " in " + nameIn(values) : nameIn(values) + " " + value;
    }

    /**
     * The exception to throw if its value does not fit the others, or the model.
     *
     * @param reason a clause that reads well after its name and a colon
     */
    public InvalidInputException invalid(String reason) {
        return new InvalidInputException(key, label, reason);
    }

    /**
     * Reads one text.
     *
     * @noreference This method is not intended to be referenced by clients.
     */
    protected final T read(String text) {
        try {
            return reader.apply(style == Style.TABLE ? text : text.strip());
        } catch (InvalidInputException unfit) {
            // A reader may hand the text on to another input.
            throw invalid(unfit.reason());
        } catch (IllegalArgumentException unfit) {
            throw invalid(unfit.getMessage());
        }
    }

    /** Its flag, without the dashes. */
    public final String key() {
        return key;
    }

    /** Its flags, each with its help. Most inputs have one. */
    public Map<String, String> flags() {
        String choose = style == Style.CHOICE ? " One of: " + String.join(", ", choices) + "." : "";
        String byDefault = defaultText.isEmpty() ? "" : " The default is " + defaultText + ".";
        return Map.of(key, style == Style.ON_OFF ? label + ". " + help : help + choose + byDefault);
    }

    /** Whether its flag may be given several times. */
    public boolean isRepeated() {
        return false;
    }

    /** The title of its field. */
    public final String label() {
        return label;
    }

    /** What it means, as sentences. */
    public final String help() {
        return help;
    }

    /** What is read when it is not given. */
    public final String defaultText() {
        return defaultText;
    }

    /** The only texts that it takes; none if it takes others. For {@link #onOff}, {@code false} and {@code true}. */
    public final List<String> choices() {
        return choices;
    }

    /** How a form asks for it. */
    public final Style style() {
        return style;
    }

    /** The word for its value in the help of its flag. */
    public final String valueName() {
        return valueName;
    }

    private static String choose(String text, List<String> choices) {
        List<String> matches = choices.stream()
                .filter(choice -> choice.regionMatches(true, 0, text, 0, text.length()))
                .toList();
        if (matches.size() == 1 && !text.isEmpty()) {
            return matches.get(0);
        }
        return matches.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> unfit(text, "one of " + String.join(", ", choices)));
    }

    private static IllegalArgumentException unfit(String text, String wanted) {
        return new IllegalArgumentException(Words.quoted(text) + " is not " + wanted);
    }
}
