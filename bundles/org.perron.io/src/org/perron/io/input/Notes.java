package org.perron.io.input;

import java.util.function.Consumer;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;

/**
 * Where a reader tells the user what it assumed or left out.
 *
 * @param values what the user gave, which tells whether advice should name a flag or a field
 */
public record Notes(InputValues values, Consumer<String> listener) implements Consumer<String> {
    public static final Notes IGNORED = new Notes(InputValues.NONE, sentence -> {});

    @Override
    public void accept(String sentence) {
        listener.accept(sentence);
    }

    /** For the same user, but collected elsewhere. */
    public Notes into(Consumer<String> other) {
        return new Notes(values, other);
    }

    /** What advice should call an input. */
    public String nameOf(Input<?> input) {
        return input.nameIn(values);
    }

    /** Likewise, with a value. */
    public String nameOf(Input<?> input, String value) {
        return input.nameIn(values, value);
    }
}
