package org.perron.validation.internal;

import java.util.List;
import java.util.Set;
import org.perron.analysis.structure.Structure;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Warns when long-run growth depends on who is there at the start. */
public final class NonErgodicRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        Inspection inspection = Inspection.of(subject);
        Structure structure = inspection.analysis().structure();
        if (structure.isErgodic() || !PostReproductiveRule.soleCause(inspection).isEmpty()) {
            return List.of();
        }
        if (structure.growthRate() == 0) {
            return List.of(Remark.about(
                    subject.model().getStages(),
                    "No path leads from any stage back to itself, so λ is 0. Every population dies out within "
                            + Words.count(
                                    structure.graph().size(),
                                    Timescale.of(inspection.model()).stepNoun()) + "."));
        }
        String lambda = "λ = " + Numbers.growthRate(structure.growthRate());
        List<Structure.Block> dominant = structure.dominantBlocks();
        List<Integer> fastest =
                dominant.stream().flatMap(block -> block.stages().stream()).toList();
        if (dominant.size() > 1) {
            return List.of(Remark.about(
                    inspection.stages(fastest),
                    Words.capitalised(Groups.list(inspection, dominant)) + " grow at the same rate, " + lambda
                            + ". The long-term structure can depend on the starting population,"
                            + " so there is no single stable stage distribution."));
        }
        Set<Integer> feeding = structure.graph().leadingTo(fastest);
        List<Stage> cutOff = inspection.stages(inspection.where(stage -> !feeding.contains(stage)));
        return List.of(Remark.about(
                cutOff,
                "Long-term growth depends on the starting population. A population that starts only in "
                        + Words.names(cutOff) + " never reaches " + Groups.list(inspection, dominant)
                        + ", and its growth rate stays below " + lambda + "."));
    }
}
