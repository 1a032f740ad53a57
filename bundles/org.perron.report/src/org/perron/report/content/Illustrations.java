package org.perron.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.diagram.Drawing;
import org.perron.diagram.Layout;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.Overlay;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.edit.Fragments;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Numbers;
import org.perron.report.chart.Chart;
import org.perron.report.chart.Charts;
import org.perron.report.chart.HeatMap;
import org.perron.report.chart.ProjectionScale;
import org.perron.report.picture.DiagramPicture;
import org.perron.report.summary.MatrixPart;
import org.perron.report.summary.Summary;
import org.perron.study.Medium;
import org.perron.study.engine.ModelStudy;

/** The pictures of a report. */
final class Illustrations {

    /** Beyond this the names of a diagram cannot be read at the width of a page. */
    private static final int WIDEST_DIAGRAM = 1750;

    /** A drawing that is wider than this is laid out afresh, if that makes it narrower. */
    private static final int WIDEST_AS_DRAWN = 1250;

    private static final int MAX_DRAWN = 80;
    private static final int BRIEF_RANKING = 8;
    private static final int EXCERPT_STAGES = 6;
    private static final int EXCERPT_PITCH = 160;

    private Illustrations() {}

    static List<Block> lifeCycle(ModelStudy study) {
        LifeCycle model = study.model();
        if (model.getStages().isEmpty()) {
            return List.of();
        }
        Optional<Evaluation> whole = fitted(study);
        if (whole.isPresent()) {
            return List.of(diagram(
                    whole.get(), study, Overlay.NONE, "The life-cycle graph. Each arrow is labelled with its rate."));
        }
        List<Stage> stages = model.getStages();
        LifeCycle excerpt = Fragments.of(
                model,
                Stream.concat(
                                stages.stream().limit(EXCERPT_STAGES - 2),
                                stages.stream().skip(stages.size() - 2))
                        .toList());
        excerpt.getArcs().forEach(Arc::unsetBend);
        for (int i = 0; i < EXCERPT_STAGES; i++) {
            double place = i < EXCERPT_STAGES - 2 ? i : i + 0.5;
            Layout.move(excerpt.getStages().get(i), new DrawingPoint(EXCERPT_PITCH * place, 0));
        }
        return List.of(
                diagram(
                        Evaluation.at(excerpt, study.evaluation().time()),
                        study,
                        Overlay.NONE,
                        "The first " + (EXCERPT_STAGES - 2) + " and last 2 of the " + stages.size()
                                + " stages, with only the arrows between them. The whole graph is too large to read on a page."),
                new Block.Plots(List.of(HeatMap.of(
                        "Rate",
                        "The whole life cycle, with one cell for each entry of the matrix",
                        MatrixPart.PROJECTION.of(study)))));
    }

    /** The model as it is drawn or, for a long chain in a row, a folded copy. Empty if neither can be read on a page. */
    private static Optional<Evaluation> fitted(ModelStudy study) {
        LifeCycle model = study.model();
        if (model.getStages().size() > MAX_DRAWN || Layout.whyTooLarge(model).isPresent()) {
            return Optional.empty();
        }
        Evaluation best = study.evaluation();
        double extent = extent(model);
        if (extent > WIDEST_AS_DRAWN) {
            LifeCycle folded = EcoreUtil.copy(model);
            Layout.arrange(folded);
            double foldedExtent = extent(folded);
            if (foldedExtent < 0.8 * extent) {
                best = Evaluation.at(folded, best.time());
                extent = foldedExtent;
            }
        }
        return model.getStages().size() <= EXCERPT_STAGES || extent <= WIDEST_DIAGRAM
                ? Optional.of(best)
                : Optional.empty();
    }

    private static double extent(LifeCycle model) {
        Box bounds = Drawing.of(model, Decoration.PLAIN).bounds();
        return Math.max(bounds.width(), bounds.height() * 0.8);
    }

    static List<Block> briefLifeCycle(ModelStudy study) {
        return lifeCycle(study).stream().limit(1).toList();
    }

    /** A second large diagram would take most of a page, so a large model gets a table. */
    static List<Block> briefElasticity(Summary summary) {
        return Tables.fitsAsMatrix(summary.study())
                ? elasticity(summary.study())
                : BlockPresentation.of(
                        summary.study(),
                        Medium.BRIEF,
                        out -> EigenTables.largestElasticities(summary, BRIEF_RANKING, out));
    }

    static List<Block> growth(ModelStudy study) {
        if (study.stageNames().size() == 1) {
            return List.of();
        }
        return List.of(figures(Charts.stableStage(study), Charts.reproductiveValue(study), Charts.eigenvalues(study)));
    }

    static List<Block> elasticity(ModelStudy study) {
        // A single arc always has all the elasticity.
        if (study.model().getArcs().size() == 1
                || MatrixPart.ELASTICITY.of(study).whyUndefined().isPresent()) {
            return List.of();
        }
        String caption = "The elasticity of λ to each transition and fertility. The elasticities sum to 100%.";
        return fitted(study).map(drawn -> diagram(drawn, study, Overlay.ELASTICITY, caption)).stream()
                .toList();
    }

    static List<Block> projection(ModelStudy study) {
        Quantity<Projection> projection = study.project(ModelStudy.DEFAULT_STEPS);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(Summary.outcome(projection.orElseThrow(), study.timescale())));
        Chart sizes = Charts.projection(study, projection, ProjectionScale.LOGARITHMIC);
        Chart shares = Charts.projection(study, projection, ProjectionScale.PROPORTIONS);
        blocks.add(study.stageNames().size() == 1 ? figures(sizes) : figures(sizes, shares));
        List<StageVector> abundance = projection.orElseThrow().abundance();
        if (study.whyNotDense().isPresent()) {
            return blocks;
        }
        blocks.add(Tables.sheet("Projection", table -> {
            table.numberColumns("Step").numberColumns(study.stageNames().toArray(String[]::new));
            for (int step = 0; step < abundance.size(); step++) {
                table.row()
                        .number(step, Numbers::exact)
                        .numbers(Numbers::exact, abundance.get(step).toArray());
            }
        }));
        return blocks;
    }

    private static Block diagram(Evaluation drawn, ModelStudy study, Overlay overlay, String caption) {
        Decoration decoration = Decoration.of(drawn, study.matrixAnalysis(), overlay, true, UnaryOperator.identity());
        return new Block.Figures(
                List.of(new Block.Figure(caption, new DiagramPicture(Drawing.of(drawn.model(), decoration)))));
    }

    private static Block figures(Chart... charts) {
        return new Block.Plots(List.of(charts));
    }
}
