package org.perron.validation.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.perron.analysis.structure.StageGraph;
import org.perron.analysis.structure.Structure;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Gap;
import org.perron.validation.engine.Inspection;
import org.perron.validation.engine.SuggestedArc;

/** Says where the life cycle is broken, names its groups, and suggests the arc that would join them. */
public final class ReducibleRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        Inspection inspection = Inspection.of(subject);
        Structure structure = inspection.analysis().structure();
        if (structure.isIrreducible()
                || !PostReproductiveRule.soleCause(inspection).isEmpty()) {
            return List.of();
        }
        Gap gap = Gap.in(structure);
        Stage from = subject.model().getStages().get(gap.from());
        Stage to = subject.model().getStages().get(gap.to());
        String consequence = ", so the life cycle is reducible. " + Groups.describe(inspection)
                + " λ is the growth rate of the fastest-growing group, and may not describe the other groups.";
        Optional<Arc> unused = arcAcrossTheGap(inspection, gap);
        if (unused.isPresent()) {
            return List.of(Remark.about(
                    List.of(unused.get()), "The rate of " + Words.describe(unused.get()) + " is 0" + consequence));
        }
        String message = "No path leads from " + Words.quoted(from) + " to " + Words.quoted(to) + consequence;
        if (onlyTheFirstGroupBreeds(inspection)) {
            return List.of(
                    Remark.about(
                            List.of(from),
                            message
                                    + " This is normal if some stages leave no offspring, such as males in a female-based model."));
        }
        if (gap.arcsNeeded() > 1) {
            return List.of(Remark.about(
                    List.of(from, to),
                    message + " At least " + Numbers.whole(gap.arcsNeeded())
                            + " more transitions or fertilities are needed to connect all the groups."));
        }
        Fix join = new SuggestedArc(gap.kind(), gap.from(), gap.to()).asFix(subject.model());
        return List.of(Remark.about(List.of(from, to), message).withFix(join));
    }

    /** One that is drawn between the gap's two groups. Its rate must be 0, or there would be no gap. */
    private static Optional<Arc> arcAcrossTheGap(Inspection inspection, Gap gap) {
        StageGraph graph = inspection.analysis().structure().graph();
        Set<Stage> before = Set.copyOf(inspection.stages(graph.reachedFrom(List.of(gap.from()))));
        Set<Stage> after = Set.copyOf(inspection.stages(graph.leadingTo(List.of(gap.to()))));
        return inspection.model().getArcs().stream()
                .filter(arc -> before.contains(arc.getSource()) && after.contains(arc.getTarget()))
                .findFirst();
    }

    /** Whether the first group is a whole life cycle, from which all other stages come and to which none adds. */
    private static boolean onlyTheFirstGroupBreeds(Inspection inspection) {
        Structure structure = inspection.analysis().structure();
        Structure.Block first = structure.blocks().get(0);
        List<Integer> breeding =
                inspection.where(stage -> inspection.reproduction().columnSum(stage) > 0);
        return first.growthRate() > 0
                && !breeding.isEmpty()
                && Set.copyOf(first.stages()).containsAll(breeding)
                && structure.graph().reachedFrom(first.stages()).size()
                        == structure.graph().size();
    }
}
