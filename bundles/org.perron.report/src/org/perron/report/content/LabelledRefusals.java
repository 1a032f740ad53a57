package org.perron.report.content;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;

/** For the workbench, where a setting that does not fit is known by its label and takes only its own result away. */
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
