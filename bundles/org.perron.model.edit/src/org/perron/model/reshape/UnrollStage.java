package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.perron.model.edit.Fates;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Algebra;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.recipe.internal.StageLimit;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Replaces a stage by one class for each step that is spent in it. */
public final class UnrollStage implements Recipe {
    private static final Input<String> STAGE =
            Input.text("stage", "Stage", "The stage to divide by age.", "").as(Input.Style.STAGE);
    private static final Input<Optional<Double>> AGES = RecipeInputs.optionalNumber(
            "ages",
            "Number of ages",
            "The number of age classes. By default, it is the duration of the stage.",
            Limit.COUNT);

    @Override
    public List<Input<?>> inputs() {
        return List.of(STAGE, AGES);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        Stage stage = RecipeInputs.stage(STAGE, values, model);
        String duration = stage.isSetDuration() ? Numbers.exact(stage.getDuration()) : "";
        double ages = AGES.in(values).orElseGet(() -> Limit.COUNT.read(duration, AGES));
        List<String> notes = new ArrayList<>(StageElements.lostSamples(List.of(stage)));
        for (ManagementAction action : StageElements.actions(stage)) {
            notes.add("The " + Words.describe(action)
                    + " now applies to each age class. A fixed number is divided equally among the classes.");
        }
        unroll(stage, (int) ages);
        return notes;
    }

    /** The model must have no errors. */
    public static void unroll(Stage stage, int count) {
        LifeCycle model = Elements.modelOf(stage);
        StageLimit.requireRoomFor(model.getStages().size() + count - 1L);
        Fates fates = Fates.of(stage, Evaluation.of(model));
        if (fates.transitions().isEmpty()) {
            throw STAGE.invalid(
                    "no individual survives in " + Words.quoted(stage) + ", so it cannot be divided by age");
        }
        List<Arc> arcs = List.copyOf(model.getArcs());
        List<Stage> ages = classes(stage, count, fates.leaving().isEmpty());
        Stage last = ages.get(count - 1);
        for (int age = 1; age < count; age++) {
            Rates.derive(ArcKind.TRANSITION, ages.get(age - 1), ages.get(age), fates::survivalFormula);
        }
        if (fates.leaving().isEmpty()) {
            Rates.derive(ArcKind.TRANSITION, last, last, fates::survivalFormula);
        }
        for (Arc out : fates.leaving()) {
            Rates.derive(ArcKind.TRANSITION, last, out.getTarget(), rates -> leavingRate(out, fates, rates));
        }
        for (Arc arc : arcs) {
            Stage target = arc.getTarget() == stage ? ages.get(0) : arc.getTarget();
            if (arc.getSource() != stage) {
                arc.setTarget(target);
            } else if (arc instanceof Fertility) {
                ages.forEach(age -> Rates.derive(ArcKind.of(arc), age, target, rates -> rates.apply(arc)));
            }
        }
        for (Stage age : ages) {
            StageElements.copyActions(stage, age, action -> ActionRule.divideNumbers(action, count));
            StageElements.copyEffects(stage, age);
        }
        StageElements.redirectOutcomes(stage, ages.get(0));
        Stages.remove(List.of(stage));
    }

    /** All survivors of the last age leave, and are divided among the targets as before. */
    private static String leavingRate(Arc out, Fates fates, Function<Arc, String> rates) {
        List<String> all = fates.leaving().stream().map(rates).toList();
        String share = all.size() == 1 ? "1" : Algebra.quotient(rates.apply(out), Algebra.sum(all));
        return Algebra.product(fates.survivalFormula(rates), share);
    }

    private static List<Stage> classes(Stage stage, int count, boolean open) {
        LifeCycle model = Elements.modelOf(stage);
        String stem = Words.name(stage).replaceFirst("\\+$", "");
        List<Stage> ages = new ArrayList<>();
        for (int age = 1; age <= count; age++) {
            Stage copy = Stages.copy(
                    stage, stem + (stem.matches(".*[0-9]") ? "." : " ") + age + (open && age == count ? "+" : ""));
            copy.unsetDuration();
            copy.setInitialAbundance(stage.getInitialAbundance() / count);
            model.getStages().move(model.getStages().indexOf(stage), copy);
            ages.add(copy);
        }
        return ages;
    }
}
