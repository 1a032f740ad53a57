package org.perron.model.build;

import java.util.List;
import java.util.stream.Stream;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;

/**
 * An insect whose egg and pupa last less than a step, so that some individuals skip them between two counts (Usher 1972).
 * Individuals are taken to be spread evenly over the ages within a stage.
 */
public final class InsectBuilder implements Recipe {
    private static final double WEEK = 7;
    private static final Input<Double> EGG_DAYS = RecipeInputs.number(
            "egg-days", "Days as an egg", "The duration of the egg stage in days, at most 7.", "4", Limit.POSITIVE);
    private static final Input<Double> LARVA_DAYS = RecipeInputs.number(
            "larva-days",
            "Days as a larva",
            "The duration of the larval stage in days, at least 7.",
            "24",
            Limit.POSITIVE);
    private static final Input<Double> PUPA_DAYS = RecipeInputs.number(
            "pupa-days", "Days as a pupa", "The duration of the pupal stage in days, at most 7.", "5", Limit.POSITIVE);
    private static final Input<List<Double>> SURVIVAL = RecipeInputs.numbers(
            "survival",
            "Survival",
            "The probability of surviving one week, for individuals that start the week as an egg, a larva, a pupa and an adult.",
            "0.6 0.5 0.7 0.5",
            Limit.PROBABILITY);
    private static final Input<Double> EGGS = RecipeInputs.number(
            "eggs", "Eggs per week", "Female eggs that one adult female lays in a week.", "12", Limit.RATE);

    @Override
    public List<Input<?>> inputs() {
        return List.of(BuilderDraft.NAME, EGG_DAYS, LARVA_DAYS, PUPA_DAYS, SURVIVAL, EGGS);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        for (Input<Double> days : List.of(EGG_DAYS, LARVA_DAYS, PUPA_DAYS)) {
            boolean isLong = days == LARVA_DAYS;
            if (isLong ? days.in(values) < WEEK : days.in(values) > WEEK) {
                throw days.invalid("this life cycle needs " + (isLong ? "7 days or more" : "7 days or fewer"));
            }
        }
        BuilderDraft draft = new BuilderDraft(model, values, "Insect");
        model.setTimeUnit(TimeUnit.WEEK);
        model.setDescription("Egg, larva, pupa and adult, counted weekly."
                + " An individual can pass through a short stage between two counts."
                + " The life cycle follows Usher (1972).");
        draft.markIfDefault(SURVIVAL, EGGS);
        List<Stage> stages = draft.stages(List.of("egg", "larva", "pupa", "adult"));
        List<Double> survival = RecipeInputs.counted(SURVIVAL, values, stages.size());
        for (int i = 0; i < stages.size(); i++) {
            draft.parameter("s_" + stages.get(i).getName(), survival.get(i), Role.SURVIVAL, "Survival over one week");
        }
        Stream.of(EGG_DAYS, LARVA_DAYS, PUPA_DAYS).forEach(days -> draft.parameter(days, Role.OTHER));
        draft.parameter(EGGS, Role.FECUNDITY);
        addShare(model, "pupating", "pupa_days / larva_days", "larvae that are pupae a week later");
        addShare(model, "emerging", "(7 - pupa_days) / larva_days", "larvae that are adults a week later");
        addShare(model, "staying", "1 - 7 / larva_days", "larvae that are still larvae a week later");
        addShare(model, "hatched", "1 - egg_days / 7", "eggs that hatch by the end of the week in which they are laid");
        Stage egg = stages.get(0);
        Stage larva = stages.get(1);
        Stage pupa = stages.get(2);
        Stage adult = stages.get(3);
        Edits.addArc(ArcKind.TRANSITION, egg, larva, "s_egg");
        Edits.addArc(ArcKind.TRANSITION, larva, larva, "s_larva * staying");
        Edits.addArc(ArcKind.TRANSITION, larva, pupa, "s_larva * pupating");
        Edits.addArc(ArcKind.TRANSITION, larva, adult, "s_larva * emerging");
        Edits.addArc(ArcKind.TRANSITION, pupa, adult, "s_pupa");
        Edits.addArc(ArcKind.TRANSITION, adult, adult, "s_adult");
        Edits.addArc(ArcKind.FERTILITY, adult, egg, "eggs * (1 - hatched)");
        Edits.addArc(ArcKind.FERTILITY, adult, larva, "eggs * hatched * s_egg");
        return List.of();
    }

    private static void addShare(LifeCycle model, String name, String formula, String whose) {
        Rates.newParameter(model, name, formula, Role.GROWTH, "Proportion of " + whose);
    }
}
