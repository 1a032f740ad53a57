package org.perron.study;

import java.util.List;
import java.util.function.Function;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;

/**
 * An {@link Input} of an analysis. Its values should have {@code equals}, by which a result is known again.
 *
 * @param <T> its value
 * @noextend This class is not intended to be subclassed by clients.
 */
public class Setting<T> extends Input<T> {
    /**
     * For Perron's own kinds of setting.
     *
     * @noreference This constructor is not intended to be referenced by clients.
     */
    protected Setting(
            String key,
            String label,
            String help,
            String defaultText,
            List<String> choices,
            Function<String, T> reader) {
        super(key, label, help, defaultText, choices, reader);
    }

    private Setting(Input<T> input) {
        super(input);
    }

    /** As {@link Input#of}. */
    public static <T> Setting<T> of(
            String key, String label, String help, String defaultText, Function<String, T> reader) {
        return new Setting<>(Input.of(key, label, help, defaultText, reader));
    }

    /** As {@link Input#number}. */
    public static Setting<Double> number(
            String key, String label, String help, double byDefault, double min, double max) {
        return new Setting<>(Input.number(key, label, help, byDefault, min, max));
    }

    /** As {@link Input#wholeNumber}. */
    public static Setting<Integer> wholeNumber(String key, String label, String help, int byDefault, int min, int max) {
        return new Setting<>(Input.wholeNumber(key, label, help, byDefault, min, max));
    }

    /** As {@link Input#choice}. */
    public static Setting<String> choice(String key, String label, String help, List<String> choices) {
        return new Setting<>(Input.choice(key, label, help, choices));
    }

    /** As {@link Input#onOff}. */
    public static Setting<Boolean> onOff(String key, String label, String help) {
        return new Setting<>(Input.onOff(key, label, help));
    }

    /**
     * Its value among these settings, or its default.
     *
     * @throws InvalidSettingException if the value does not fit
     */
    public T in(Settings settings) {
        return in((InputValues) settings);
    }

    @Override
    public InvalidSettingException invalid(String reason) {
        return new InvalidSettingException(key(), reason);
    }
}
