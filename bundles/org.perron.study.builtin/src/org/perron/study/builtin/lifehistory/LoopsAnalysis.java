package org.perron.study.builtin.lifehistory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.perturbation.LoopDecomposition;
import org.perron.io.sheet.TableCell;
import org.perron.model.lifecycle.Arc;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.Literature;
import org.perron.report.content.Medium;
import org.perron.study.Settings;
import org.perron.study.builtin.BuiltInAnalysis;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** The loops of a life cycle, by their share of λ. */
public final class LoopsAnalysis extends BuiltInAnalysis {
    /** Each stage of a path takes a frame of the stack. */
    private static final int MAX_STAGES = 500;

    private static final int MAX_SHOWN = 20;

    @Override
    protected boolean appliesTo(ModelStudy study, Settings settings) {
        return study.stageNames().size() <= MAX_STAGES
                && study.matrixAnalysis()
                        .flatMap(analysis -> analysis.eigen().elasticity())
                        .optional()
                        .isPresent();
    }

    @Override
    protected Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        return study.stageNames().size() > MAX_STAGES
                ? Quantity.undefined("loops are listed for up to " + MAX_STAGES + " stages")
                : study.matrixAnalysis()
                        .flatMap(analysis -> analysis.eigen().elasticity())
                        .map(elasticity -> new Loops(study, LoopDecomposition.of(elasticity)));
    }

    private record Loops(ModelStudy study, LoopDecomposition found) implements BuiltInResult {
        @Override
        public List<Block> blocks(Medium medium) {
            List<LoopDecomposition.Loop> shown =
                    found.loops().stream().limit(MAX_SHOWN).toList();
            List<List<TableCell>> rows = new ArrayList<>(shown.stream()
                    .map(loop -> row(title(loop), loop.elasticity()))
                    .toList());
            if (found.loops().size() > MAX_SHOWN) {
                rows.add(row(
                        Words.count(found.loops().size() - MAX_SHOWN, "smaller loop"),
                        found.loops().stream()
                                .skip(MAX_SHOWN)
                                .mapToDouble(LoopDecomposition.Loop::elasticity)
                                .sum()));
            }
            List<Block> blocks = new ArrayList<>(List.of(
                    new Block.Paragraph(
                            "Each loop is one way of life, and its share is its part of the elasticity of λ. "
                                    + (found.unique()
                                            ? "No other division exists."
                                            : "Where loops overlap, other divisions can exist. This is the one that does not depend on any order of the stages or loops.")),
                    new Block.Table(
                            "Loops",
                            "The loops, largest first",
                            List.of(TableCell.number("Share of λ"), TableCell.words("Loop")),
                            rows,
                            shown.stream().map(this::arcsOf).toList())));
            if (found.unlisted() > 0) {
                blocks.add(new Block.Note("There are too many loops to list. Those that are left out have "
                        + Numbers.percent(found.unlisted(), 2) + " together."));
            }
            return blocks;
        }

        private static List<TableCell> row(String title, double share) {
            return List.of(TableCell.of(share, value -> Numbers.percent(value, 3)), TableCell.words(title));
        }

        private String title(LoopDecomposition.Loop loop) {
            List<String> names = names(loop);
            return names.size() == 1
                    ? names.get(0) + ", staying"
                    : names.size() > 8
                            ? String.join(" → ", names.subList(0, 3)) + " → … → "
                                    + String.join(" → ", names.subList(names.size() - 3, names.size())) + " ("
                                    + names.size() + " stages)"
                            : String.join(" → ", names);
        }

        private List<String> names(LoopDecomposition.Loop loop) {
            return loop.stages().stream()
                    .map(study.model().getStages()::get)
                    .map(Words::name)
                    .toList();
        }

        private List<Integer> arcsOf(LoopDecomposition.Loop loop) {
            List<Arc> arcs = study.model().getArcs();
            List<Integer> stages = loop.stages();
            return IntStream.range(0, arcs.size())
                    .filter(arc -> {
                        int place = stages.indexOf(
                                study.evaluation().numberOf(arcs.get(arc).getSource()));
                        return place >= 0
                                && stages.get((place + 1) % stages.size())
                                        == study.evaluation()
                                                .numberOf(arcs.get(arc).getTarget());
                    })
                    .boxed()
                    .toList();
        }

        @Override
        public JsonRecord json() {
            return new JsonRecord()
                    .put(
                            "loops",
                            found.loops().stream()
                                    .map(loop -> new JsonRecord()
                                            .put("stages", names(loop))
                                            .put("elasticity", loop.elasticity()))
                                    .toList())
                    .put("unlisted", found.unlisted())
                    .put("unique", found.unique());
        }
    }

    @Override
    protected List<Block.Method> methods() {
        return List.of(new Block.Method(
                "The elasticities are divided among the loops of the life cycle (van Groenendael et al. 1994).",
                Literature.VAN_GROENENDAEL_1994));
    }
}
