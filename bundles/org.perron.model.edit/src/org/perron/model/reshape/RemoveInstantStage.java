package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.List;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Algebra;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Refusal;
import org.perron.model.text.Words;

/** Routes the arcs of a stage through it, so that a(i, j) gains a(i, k) a(k, j). */
public final class RemoveInstantStage implements Recipe {
    private static final Question STAGE =
            Question.stage("stage", "Stage", "One that is over within the step, such as seeds that germinate at once.");

    @Override
    public String id() {
        return "remove";
    }

    @Override
    public String title() {
        return "Remove a Stage That Takes No Time";
    }

    @Override
    public String summary() {
        return "Joins the arcs into a stage to those out of it. This takes a step out of the life cycle, so λ changes.";
    }

    @Override
    public List<Question> questions() {
        return List.of(STAGE);
    }

    @Override
    public List<String> apply(LifeCycle model, Answers answers) {
        Stage instant = answers.stage(STAGE, model);
        if (!Elements.arcsBetween(instant, instant).isEmpty()) {
            throw new Refusal(STAGE, Words.quoted(instant) + " has a loop, so it does take time");
        }
        Evaluation evaluation = Evaluation.of(model);
        List<Arc> entering = model.getArcs().stream()
                .filter(arc -> arc.getTarget() == instant)
                .toList();
        for (Arc out : Elements.arcsFrom(instant)) {
            Stage target = out.getTarget();
            target.setInitialAbundance(target.getInitialAbundance()
                    + instant.getInitialAbundance() * evaluation.rate(out).orElseThrow());
            entering.forEach(in -> Rates.derive(
                    ArcKind.of(in instanceof Fertility ? in : out),
                    in.getSource(),
                    target,
                    rates -> Algebra.product(rates.apply(in), rates.apply(out))));
        }
        List<String> notes = new ArrayList<>(StageElements.lostWith(List.of(instant)));
        // What was counted on the way in is not a sample of the joined rates.
        List<Stage> sources = entering.stream().map(Arc::getSource).distinct().toList();
        notes.addAll(StageElements.lostSamples(sources));
        StageElements.sampleLists(model)
                .forEach(samples -> samples.removeIf(sample -> sources.contains(sample.getStage())));
        Stages.remove(List.of(instant));
        return notes;
    }
}
