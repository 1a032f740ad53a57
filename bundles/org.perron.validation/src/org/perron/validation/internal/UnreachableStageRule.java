package org.perron.validation.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Matrix;
import org.perron.model.text.Words;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Warns of stages that no individual moves or is born into. */
public final class UnreachableStageRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        Inspection inspection = Inspection.of(subject);
        return inspection.stages(inspection.where(stage -> !isEntered(inspection, stage))).stream()
                .map(stage -> Remark.about(
                        List.of(stage),
                        "No transition or fertility leads into " + Words.quoted(stage)
                                + ", so it contains only individuals from the starting population."))
                .toList();
    }

    private static boolean isEntered(Inspection inspection, int stage) {
        Matrix projection = inspection.analysis().rates().projection();
        return inspection.reproduction().get(stage, stage) > 0
                || IntStream.range(projection.firstSlot(stage), projection.firstSlot(stage + 1))
                        .anyMatch(slot -> projection.columnAt(slot) != stage);
    }
}
