package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.List;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Algebra;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Words;

/** Removes a stage k and joins the arcs into and out of it, so that a(i, j) gains a(i, k) a(k, j). */
public final class RemoveInstantStage implements Recipe {
    private static final Input<String> STAGE = Input.text(
                    "stage",
                    "Stage",
                    "The stage to remove. It should last less than one time step, like seeds that germinate at once.",
                    "")
            .as(Input.Style.STAGE);

    @Override
    public List<Input<?>> inputs() {
        return List.of(STAGE);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        Stage instant = RecipeInputs.stage(STAGE, values, model);
        if (!Elements.arcsBetween(instant, instant).isEmpty()) {
            throw STAGE.invalid(Words.quoted(instant)
                    + " has a transition or a fertility to itself, so it lasts at least one time step");
        }
        Evaluation evaluation = Evaluation.of(model);
        List<Arc> entering = model.getArcs().stream()
                .filter(arc -> arc.getTarget() == instant)
                .toList();
        for (Arc out : Elements.arcsFrom(instant)) {
            Stage target = out.getTarget();
            target.setInitialAbundance(target.getInitialAbundance()
                    + instant.getInitialAbundance() * evaluation.rate(out).orElseThrow());
            for (Arc in : entering) {
                ArcKind kind = ArcKind.of(in instanceof Fertility ? in : out);
                Rates.derive(kind, in.getSource(), target, rates -> Algebra.product(rates.apply(in), rates.apply(out)));
            }
        }
        List<String> notes = new ArrayList<>(StageElements.lostWith(List.of(instant)));
        // The samples of the source stages do not apply to the joined rates.
        List<Stage> sources = entering.stream().map(Arc::getSource).distinct().toList();
        notes.addAll(StageElements.lostSamples(sources));
        StageElements.sampleLists(model)
                .forEach(samples -> samples.removeIf(sample -> sources.contains(sample.getStage())));
        Stages.remove(List.of(instant));
        return notes;
    }
}
