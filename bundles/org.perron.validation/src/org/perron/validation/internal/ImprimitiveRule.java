package org.perron.validation.internal;

import java.util.List;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.structure.StageGraph;
import org.perron.analysis.structure.Structure;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;
import org.perron.validation.engine.SuggestedArc;

/** Warns that the stage structure will cycle. In a reducible model the fastest-growing group decides. */
public final class ImprimitiveRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        Inspection inspection = Inspection.of(subject);
        return inspection.analysis().structure().dominantBlocks().stream()
                .filter(block -> block.period() > 1)
                .map(block -> remark(inspection, block))
                .toList();
    }

    /** Staying in any stage is a loop of length 1. Staying in the last is the likeliest to have been forgotten. */
    private static Remark remark(Inspection inspection, Structure.Block block) {
        int number = block.stages().get(block.stages().size() - 1);
        Stage last = inspection.model().getStages().get(number);
        String message = message(inspection, block) + " If some individuals stay in " + Words.quoted(last)
                + " for another step, the cycling ends.";
        Remark remark = Remark.about(inspection.stages(block.stages()), message);
        boolean drawnAlready = !Elements.arcsBetween(last, last).isEmpty();
        return drawnAlready
                ? remark
                : remark.withFix(new SuggestedArc(ArcKind.TRANSITION, number, number).asFix(inspection.model()));
    }

    private static String message(Inspection inspection, Structure.Block block) {
        MatrixAnalysis analysis = inspection.analysis();
        List<String> lengths =
                StageGraph.of(analysis.rates().projection().select(block.stages())).shortestLoopLengths().stream()
                        .map(String::valueOf)
                        .toList();
        String where = analysis.structure().isIrreducible()
                ? "of the life cycle"
                : "through " + Words.names(inspection.stages(block.stages()));
        return "Every loop " + where + " takes a multiple of " + block.period() + " steps (the shortest take "
                + Words.list(lengths) + "), so the index of imprimitivity is " + block.period()
                + ". The stage structure will cycle"
                + " instead of settling: λ and the stable stage distribution hold only as averages over the cycle.";
    }
}
