package org.perron.study.setting;

import java.util.function.Function;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.study.Setting;
import org.perron.study.Settings;

/** A setting that a model can hold too. What the model holds counts unless another value is given. */
public final class SavedSetting<T> extends Setting<T> {
    private final Function<LifeCycle, String> saved;

    /** @param saved gives the model's value as text, or none */
    public SavedSetting(Setting<T> plain, Function<LifeCycle, String> saved) {
        super(
                plain.key(),
                plain.label(),
                plain.help(),
                plain.defaultText(),
                plain.choices(),
                text -> plain.in(Settings.DEFAULTS.with(plain.key(), text)));
        this.saved = saved;
    }

    /** What counts for a setting of any kind if it is not given. */
    public static String defaultText(Setting<?> setting, LifeCycle model) {
        return setting instanceof SavedSetting<?> own ? own.saved.apply(model) : setting.defaultText();
    }
}
