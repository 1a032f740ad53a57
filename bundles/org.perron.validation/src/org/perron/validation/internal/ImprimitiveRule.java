package org.perron.validation.internal;

import java.util.List;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.structure.StageGraph;
import org.perron.analysis.structure.Structure;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Timescale;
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

    /** Staying in any stage is a loop of length 1. It is most often missing from the last stage. */
    private static Remark remark(Inspection inspection, Structure.Block block) {
        int number = block.stages().get(block.stages().size() - 1);
        Stage last = inspection.model().getStages().get(number);
        String message =
                message(inspection, block) + " The cycling stops if some individuals stay in " + Words.quoted(last)
                        + " for another " + Timescale.of(inspection.model()).stepNoun() + ".";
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
        return "The length of every loop " + where + " is a multiple of " + block.period() + " "
                + Timescale.of(inspection.model()).stepNoun() + "s (the shortest lengths are " + Words.list(lengths)
                + "), so the index of imprimitivity is " + block.period()
                + ". The stage structure will cycle instead of converging."
                + " λ and the stable stage distribution describe only the average over a cycle.";
    }
}
