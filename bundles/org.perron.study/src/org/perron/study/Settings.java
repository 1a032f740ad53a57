package org.perron.study;

import org.perron.model.input.InputValues;

/**
 * Values for the settings of analyses, under the names of their flags without the dashes. It never changes.
 *
 * <pre>
 * Settings.DEFAULTS.with("runs", 500).with("scenarios", "wet,dry")
 * </pre>
 */
public final class Settings extends InputValues {
    /** Nothing given, so that each setting has its default. */
    public static final Settings DEFAULTS = new Settings(NONE);

    /** The same values, as settings. */
    public Settings(InputValues values) {
        super(values.entries(), values.areFromForm());
    }

    @Override
    public Settings with(String key, Object value) {
        return new Settings(super.with(key, value));
    }
}
