package org.perron.validation.internal;

import java.util.List;
import java.util.Set;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.structure.StageGraph;
import org.perron.analysis.structure.Structure;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Recognises the harmless kind of reducibility: one connected life cycle, followed by stages past all reproduction. */
public final class PostReproductiveRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        Inspection inspection = Inspection.of(subject);
        List<Stage> stages = inspection.stages(soleCause(inspection));
        if (stages.isEmpty()) {
            return List.of();
        }
        Structure structure = inspection.analysis().structure();
        Structure.Block breeders = structure.blocks().get(0);
        String consequence = structure.dominantBlocks().equals(List.of(breeders))
                ? " They are included in the stable stage distribution,"
                        + " but their reproductive value is 0 and their rates do not affect λ."
                : " They decline no faster than the rest of the population, so λ = "
                        + Numbers.growthRate(structure.growthRate())
                        + " reflects only their survival. The breeding part of the population has λ = "
                        + Numbers.growthRate(breeders.growthRate()) + ".";
        return List.of(
                Remark.about(stages, "Individuals in " + Words.names(stages) + " never reproduce again." + consequence)
                        .withFix(new Fix("Remove these stages", (model, elements) -> Edits.delete(elements))));
    }

    /** The post-reproductive stages, if they are the only reason why the model is reducible; otherwise none. */
    static List<Integer> soleCause(Inspection inspection) {
        Structure structure = inspection.analysis().structure();
        Matrix reproduction = inspection.reproduction();
        Set<Integer> core = Set.copyOf(structure.blocks().get(0).stages());
        List<Integer> breeding = inspection.where(stage -> reproduction.columnSum(stage) > 0);
        // Follow survival only: stages that are entered by birth, such as males, are not post-reproductive.
        boolean allReached =
                StageGraph.of(inspection.survival()).reachedFrom(core).size() == reproduction.size();
        return !breeding.isEmpty() && core.containsAll(breeding) && allReached
                ? inspection.where(stage -> !core.contains(stage))
                : List.of();
    }
}
