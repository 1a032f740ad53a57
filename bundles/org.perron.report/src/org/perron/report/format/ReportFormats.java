package org.perron.report.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.perron.analysis.matrix.Cancellation;
import org.perron.core.Contribution;
import org.perron.core.ExtensionPoint;
import org.perron.model.FileProblem;
import org.perron.model.file.AtomicFiles;
import org.perron.report.ReportFormat;
import org.perron.report.content.ReportContent;

/** Writes a report through the extension point {@code org.perron.report.formats}. */
public final class ReportFormats {
    public static final ExtensionPoint<ReportFormat> POINT =
            new ExtensionPoint<>("org.perron.report.formats", ReportFormat.class, Set.of());

    private ReportFormats() {}

    public static Contribution<ReportFormat> forFile(Path file) throws FileProblem {
        return POINT.forFile(file).orElseThrow(() -> AtomicFiles.unknownExtension(file, POINT.usualExtensions()));
    }

    /** The report is made in memory first, so that a failure leaves an existing file whole. */
    public static void save(Contribution<ReportFormat> format, ReportContent report, Path file) throws FileProblem {
        // A plain name needs no escaping in a link.
        String folder =
                file.getFileName().toString().replaceFirst("\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{N}_-]", "-")
                        + "-figures";
        Map<String, byte[]> attached = new LinkedHashMap<>();
        byte[] content = format.call(writer -> writer.write(report, (name, bytes) -> {
            if (!name.matches("[\\p{L}\\p{N}_-]+(\\.\\p{Alnum}+)*")) {
                throw new IllegalArgumentException("Not a plain file name: " + name);
            }
            attached.put(name, bytes.clone());
            return folder + "/" + name;
        }));
        Cancellation.check();
        Path beside = file.resolveSibling(folder);
        try {
            if (!attached.isEmpty() && !Files.isDirectory(beside)) {
                Files.createDirectory(beside);
            }
        } catch (IOException failure) {
            throw FileProblem.writing(beside.toString(), failure);
        }
        for (Map.Entry<String, byte[]> attachment : attached.entrySet()) {
            AtomicFiles.write(beside.resolve(attachment.getKey()), attachment.getValue());
        }
        AtomicFiles.write(file, content);
    }
}
