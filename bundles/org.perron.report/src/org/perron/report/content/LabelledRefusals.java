package org.perron.report.content;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;

/** For the workbench: names an invalid setting by its label, and lets the other analyses go on. */
public record LabelledRefusals(DoubleConsumer watcher) implements AnalysisListener {
    @Override
    public void progress(double share) {
        watcher.accept(share);
    }

    @Override
    public String refused(List<Setting<?>> settings, InvalidSettingException refusal) {
        return settings.stream()
                        .filter(setting -> setting.flags().containsKey(refusal.key()))
                        .map(Setting::label)
                        .findFirst()
                        .orElse(refusal.key())
                + ": " + refusal.reason() + ".";
    }
}
