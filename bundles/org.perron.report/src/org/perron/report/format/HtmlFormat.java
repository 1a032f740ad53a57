package org.perron.report.format;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.perron.report.Attachments;
import org.perron.report.Report;
import org.perron.report.ReportFormat;
import org.perron.report.content.ReportContent;

/** Writes a report as one HTML file that needs nothing else. */
public final class HtmlFormat implements ReportFormat {
    @Override
    public byte[] write(Report report, Attachments attachments) {
        return of(ReportContent.of(report)).getBytes(StandardCharsets.UTF_8);
    }

    public static String of(ReportContent report) {
        return Templates.fill("report.ftlh", Map.of("report", report, "paged", false));
    }

    /** Well-formed XML for the PDF renderer, with an object in place of each picture. */
    static String paged(ReportContent report) {
        return Templates.fillXml("report.ftlh", Map.of("report", report, "paged", true));
    }
}
