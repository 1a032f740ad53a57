package org.perron.wizards;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.perron.analysis.matrix.Cancellation;
import org.perron.report.content.AnalysisListener;
import org.perron.report.content.LabelledRefusals;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;

/** Tells how far a report has come, from its sections and from the analysis within one. */
final class ReportProgress implements AnalysisListener {
    private final ObjDoubleConsumer<String> watcher;
    private final int sections;
    private String title = "";
    private double behind;

    ReportProgress(ObjDoubleConsumer<String> watcher, int sections) {
        this.watcher = watcher;
        this.sections = sections;
    }

    @Override
    public void section(String next, double share) {
        Cancellation.check();
        title = next;
        behind = share;
        watcher.accept(title, behind);
    }

    @Override
    public void progress(double share) {
        watcher.accept(title + ", " + (int) (100 * share) + "%", behind + share / (sections + 1));
    }

    @Override
    public String refused(List<Setting<?>> settings, InvalidSettingException refusal) {
        return new LabelledRefusals(this::progress).refused(settings, refusal);
    }
}
