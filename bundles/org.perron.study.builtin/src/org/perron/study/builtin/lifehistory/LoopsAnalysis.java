package org.perron.study.builtin.lifehistory;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.perturbation.LoopDecomposition;
import org.perron.analysis.perturbation.LoopDecomposition.Loop;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.content.Literature;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Values;
import org.perron.study.engine.ModelStudy;

/** The loops of a life cycle, by their share of λ. */
public final class LoopsAnalysis implements Analysis<LoopsAnalysis.Loops> {
    /** The search is recursive, with one stack frame for each stage of a path. */
    private static final int MAX_STAGES = 500;

    private static final int MAX_SHOWN = 20;

    /** The loops, with the names of the model's stages. */
    record Loops(List<String> stages, LoopDecomposition found) {
        List<String> namesIn(Loop loop) {
            return loop.stages().stream().map(stages::get).toList();
        }
    }

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return elasticity(study).optional().isPresent();
    }

    @Override
    public Quantity<Loops> compute(Study study, Settings settings, DoubleConsumer progress) {
        return elasticity(study).map(elasticity -> new Loops(study.stageNames(), LoopDecomposition.of(elasticity)));
    }

    private static Quantity<Matrix> elasticity(Study study) {
        if (study.stageNames().size() > MAX_STAGES) {
            return Quantity.undefined("loops are listed for up to " + MAX_STAGES + " stages");
        }
        return ModelStudy.of(study)
                .matrixAnalysis()
                .flatMap(analysis -> analysis.eigen().elasticity());
    }

    @Override
    public void present(Loops result, Presentation out) {
        LoopDecomposition found = result.found();

        found.loops().stream()
                .findFirst()
                .map(largest -> answer(result, largest))
                .ifPresent(out::paragraph);
        out.table("Loops", "The loops, largest first", table -> addLargest(result, table));
        out.paragraph(
                "Each loop is a life-history pathway. Its elasticity is its share of the total elasticity of λ. "
                        + (found.unique()
                                ? "This decomposition into loops is unique."
                                : "Some loops overlap, so other decompositions may exist. The one shown does not depend on the order of the stages or loops."));
        if (found.unlisted() > 0) {
            out.remark("There are too many loops to list. Those not listed have a combined elasticity of "
                    + Numbers.percent(found.unlisted(), 2) + ".");
        }
        out.json(json -> {
            json.list(
                    "loops",
                    found.loops(),
                    (loop, item) -> item.texts("stages", result.namesIn(loop)).number("elasticity", loop.elasticity()));
            json.number("unlisted", found.unlisted()).bool("unique", found.unique());
        });
        out.method(
                "The elasticities are divided among the loops of the life cycle (van Groenendael et al. 1994).",
                Literature.VAN_GROENENDAEL_1994);
    }

    private static String answer(Loops result, Loop largest) {
        return "The pathway that contributes most to λ is " + title(result.namesIn(largest)) + ", with "
                + Numbers.percent(largest.elasticity(), 3) + " of the total elasticity.";
    }

    private static void addLargest(Loops result, TableBuilder table) {
        DoubleFunction<String> percent = share -> Numbers.percent(share, 3);
        List<Loop> loops = result.found().loops();
        table.numberColumns("Elasticity").textColumns("Loop");
        for (Loop loop : Values.first(MAX_SHOWN, loops)) {
            table.row().number(loop.elasticity(), percent).text(title(result.namesIn(loop)));
            List<Integer> stages = loop.stages();
            for (int i = 0; i < stages.size(); i++) {
                table.entry(stages.get((i + 1) % stages.size()), stages.get(i));
            }
        }
        if (loops.size() > MAX_SHOWN) {
            double rest =
                    loops.stream().skip(MAX_SHOWN).mapToDouble(Loop::elasticity).sum();
            table.row().number(rest, percent).text(Words.count(loops.size() - MAX_SHOWN, "smaller loop"));
        }
    }

    private static String title(List<String> names) {
        int length = names.size();
        if (length <= 8) {
            return length == 1 ? names.get(0) + " (stasis)" : String.join(" → ", names);
        }
        return String.join(" → ", names.subList(0, 3)) + " → … → "
                + String.join(" → ", names.subList(length - 3, length)) + " (" + length + " stages)";
    }
}
