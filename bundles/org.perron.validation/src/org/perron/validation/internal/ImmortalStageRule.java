package org.perron.validation.internal;

import java.util.List;
import org.perron.analysis.lifehistory.LifeHistory;
import org.perron.analysis.structure.Structure;
import org.perron.model.text.Words;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Warns of groups of stages whose individuals are never lost. */
public final class ImmortalStageRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        Inspection inspection = Inspection.of(subject);
        return Structure.of(inspection.survival()).blocks().stream()
                .filter(LifeHistory::isImmortal)
                .map(block -> inspection.stages(block.stages()))
                .map(
                        stages -> Remark.about(
                                stages,
                                "Individuals in " + Words.names(stages)
                                        + " never die. As a result, λ cannot be below 1, and life expectancy and R0 are undefined."))
                .toList();
    }
}
