package org.perron.model.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user typed for some inputs, under their keys. It never changes.
 *
 * @noextend This class is not intended to be subclassed by clients.
 */
public class InputValues {
    /** Nothing given. Messages name the inputs by their flags. */
    public static final InputValues NONE = new InputValues(List.of(), false);

    /** Nothing given. Messages name the inputs by the fields of a form. */
    public static final InputValues EMPTY_FORM = new InputValues(List.of(), true);

    private final List<Map.Entry<String, String>> entries;
    private final boolean fromForm;

    /**
     * For Perron's own kinds of values.
     *
     * @noreference This constructor is not intended to be referenced by clients.
     */
    protected InputValues(List<Map.Entry<String, String>> entries, boolean fromForm) {
        this.entries = entries;
        this.fromForm = fromForm;
    }

    /** These and one more, as its text. Of several values for an input that takes one, the last holds. */
    public InputValues with(String key, Object value) {
        return new InputValues(
                Stream.concat(entries.stream(), Stream.of(Map.entry(key, value.toString())))
                        .toList(),
                fromForm);
    }

    /** None, but from the same place. */
    public final InputValues cleared() {
        return fromForm ? EMPTY_FORM : NONE;
    }

    /** Each key with its text, in the order given. */
    public final List<Map.Entry<String, String>> entries() {
        return entries;
    }

    /** The text that was last given for a key. */
    public final Optional<String> last(String key) {
        return entries.stream()
                .filter(entry -> entry.getKey().equals(key))
                .map(Map.Entry::getValue)
                .reduce((earlier, later) -> later);
    }

    /** Whether they were typed into a form, and not given as flags. */
    public final boolean areFromForm() {
        return fromForm;
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof InputValues values && entries.equals(values.entries) && fromForm == values.fromForm;
    }

    @Override
    public final int hashCode() {
        return entries.hashCode();
    }

    @Override
    public final String toString() {
        return entries.toString();
    }
}
