package org.perron.study.setting;

import java.util.function.Function;

/** Values that a page does not offer, because in the workbench the model itself says them. */
public final class FlagOnlySetting<E> extends RepeatedSetting<E> {
    /** @param reader of one of the values, which have commas between */
    public FlagOnlySetting(String key, String label, String help, Function<String, E> reader) {
        super(key, label, help, commas(reader));
    }
}
