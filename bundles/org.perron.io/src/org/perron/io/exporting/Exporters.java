package org.perron.io.exporting;

import java.nio.file.Path;
import java.util.Set;
import org.perron.analysis.matrix.VitalRates;
import org.perron.core.Contribution;
import org.perron.core.ExtensionPoint;
import org.perron.io.Exporter;
import org.perron.model.FileProblem;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.file.AtomicFiles;
import org.perron.model.file.ModelFiles;
import org.perron.model.text.Numbers;

/** Writes a model through the extension point {@code org.perron.io.exporters}. */
public final class Exporters {
    public static final ExtensionPoint<Exporter> POINT =
            new ExtensionPoint<>("org.perron.io.exporters", Exporter.class, Set.of());

    private Exporters() {}

    /** A model and its diagram can be written whatever is wrong with it; a matrix cannot. */
    public static boolean needsRates(Contribution<Exporter> format) {
        return !format.isSet("anyModel");
    }

    public static Contribution<Exporter> forFile(Path file) throws FileProblem {
        return POINT.forFile(file).orElseThrow(() -> AtomicFiles.unknownExtension(file, POINT.usualExtensions()));
    }

    /** Writes atomically, so that a failure leaves an existing file intact. */
    public static void save(Contribution<Exporter> format, Evaluation evaluation, Path file) throws FileProblem {
        if (ModelFiles.hasExtension(file.toString())) {
            ModelFiles.requireReplaceable(file);
        }
        byte[] content;
        try {
            content = format.call(exporter -> {
                requireFit(format, evaluation);
                return exporter.write(new ExportedModel(evaluation));
            });
        } catch (FileProblem unfit) {
            throw new FileProblem(
                    file + " cannot be written, because " + unfit.getMessage().replaceFirst("\\.$", "") + ".");
        }
        AtomicFiles.write(file, content);
    }

    private static void requireFit(Contribution<Exporter> format, Evaluation evaluation) throws FileProblem {
        if (needsRates(format)) {
            int most = Integer.parseInt(format.attribute("maxStages", Integer.toString(VitalRates.MAX_DENSE_STAGES)));
            if (evaluation.model().getStages().size() > most) {
                throw new FileProblem("this table format is limited to " + Numbers.whole(most)
                        + " stages. For a larger model, write a list of transitions and fertilities (--arcs)");
            }
            if (!evaluation.problems().isEmpty()) {
                throw new FileProblem(evaluation.problems().get(0).asClause());
            }
        }
    }
}
