package org.perron.cli;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.setting.SavedSetting;
import org.perron.study.setting.SettingKinds;
import org.perron.study.setting.TargetSetting;
import picocli.CommandLine.Model.OptionSpec;

/** The settings of analyses as flags of a command. */
final class SettingFlags {
    private final Flags command;
    private final Set<OptionSpec> flags = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Each with the key of the setting that it switches off. */
    private final Map<OptionSpec, String> negations = new IdentityHashMap<>();

    SettingFlags(Flags command) {
        this.command = command;
    }

    /** Whether the command has a flag of that name already, or is about to get it. */
    boolean isTaken(Setting<?> setting) {
        return command.spec().findOption("--" + setting.key()) != null
                || Set.of("help", "version").contains(setting.key());
    }

    void add(Setting<?> setting) {
        if (setting instanceof TargetSetting) {
            TargetSetting.FLAGS.forEach(flag -> add(flag.getKey(), String[].class, flag.getValue()));
        } else if (SettingKinds.isOnOff(setting)) {
            add(setting.key(), boolean.class, setting.label() + ". " + setting.help());
            if (setting instanceof SavedSetting) {
                negations.put(
                        add("no-" + setting.key(), boolean.class, "Switch that off, although the model has it on."),
                        setting.key());
            }
        } else {
            add(
                    setting.key(),
                    SettingKinds.isRepeated(setting) ? String[].class : String.class,
                    setting.help()
                            + (setting.choices().isEmpty()
                                    ? ""
                                    : " One of: " + String.join(", ", setting.choices()) + ".")
                            + (setting.defaultText().isEmpty()
                                    ? ""
                                    : " The default is " + setting.defaultText() + "."));
        }
    }

    /** In the order given. */
    Settings read() {
        Settings settings = Settings.DEFAULTS;
        Map<OptionSpec, Iterator<String>> values = new IdentityHashMap<>();
        for (OptionSpec flag : command.spec().commandLine().getParseResult().matchedOptions()) {
            if (negations.containsKey(flag)) {
                settings = settings.with(negations.get(flag), !flag.<Boolean>getValue());
            } else if (flags.contains(flag)) {
                settings = settings.with(
                        flag.longestName().substring(2),
                        flag.type() == boolean.class
                                ? flag.<Boolean>getValue()
                                : values.computeIfAbsent(
                                                flag,
                                                any -> flag.originalStringValues()
                                                        .iterator())
                                        .next());
            }
        }
        return settings;
    }

    private OptionSpec add(String key, Class<?> type, String help) {
        OptionSpec flag = command.add(Flags.named("--" + key, help).type(type).paramLabel("VALUE"));
        flags.add(flag);
        return flag;
    }
}
