package org.perron.report;

import java.nio.file.Path;
import org.perron.core.Contribution;
import org.perron.model.FileProblem;
import org.perron.report.content.AnalysisListener;
import org.perron.report.content.ReportAssembly;
import org.perron.report.content.ReportSection;
import org.perron.report.format.ReportFormats;
import org.perron.study.InvalidSettingException;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.RegisteredAnalysis;

/** Writes reports. */
public final class Reports {
    private Reports() {}

    /**
     * Writes the full report, in the format that the file's extension names. An analysis whose code fails is named in its
     * section, and the rest is written.
     *
     * @param settings the flags of {@code perron report} that belong to analyses, such as {@code runs}
     * @throws FileProblem if there is no such format, or the file cannot be written
     * @throws InvalidSettingException if no analysis has one of the settings, or a value does not fit
     */
    public static void write(Study study, Settings settings, Path file) throws FileProblem {
        Contribution<ReportFormat> format = ReportFormats.forFile(file);
        RegisteredAnalysis.requireKnown(settings, ReportSection.settings());
        ReportFormats.save(
                format,
                new ReportAssembly(ModelStudy.of(study), section -> settings, AnalysisListener.STRICT)
                        .full(ReportSection.all()),
                file);
    }
}
