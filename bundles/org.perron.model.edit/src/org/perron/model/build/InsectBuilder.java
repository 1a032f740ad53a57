package org.perron.model.build;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Refusal;

/**
 * An insect whose egg and pupa last less than a step, so that some individuals skip them between two counts (Usher 1972).
 * Individuals are taken to be spread evenly over the ages within a stage.
 */
public final class InsectBuilder implements Recipe {
    private static final double WEEK = 7;
    private static final Question EGG_DAYS =
            Question.line("egg-days", "Days as an egg", "4", "Days as an egg, at most a week.");
    private static final Question LARVA_DAYS =
            Question.line("larva-days", "Days as a larva", "24", "Days as a larva, at least a week.");
    private static final Question PUPA_DAYS =
            Question.line("pupa-days", "Days as a pupa", "5", "Days as a pupa, at most a week.");
    private static final Question SURVIVAL = Question.line(
            "survival",
            "Survival",
            "0.6 0.5 0.7 0.5",
            "Through one week, for those that start it as egg, larva, pupa and adult.");
    private static final Question EGGS =
            Question.line("eggs", "Eggs a week", "12", "Female eggs that one adult female lays in a week.");

    @Override
    public String id() {
        return "insect";
    }

    @Override
    public String title() {
        return "Insect";
    }

    @Override
    public String summary() {
        return "Egg, larva, pupa and adult, counted weekly. Short stages can pass between two counts.";
    }

    @Override
    public List<Question> questions() {
        return List.of(BuilderDraft.NAME, EGG_DAYS, LARVA_DAYS, PUPA_DAYS, SURVIVAL, EGGS);
    }

    @Override
    public List<String> apply(LifeCycle model, Answers answers) {
        for (Question days : List.of(EGG_DAYS, LARVA_DAYS, PUPA_DAYS)) {
            if ((answers.number(days, Answers.Limit.POSITIVE) - WEEK) * (days == LARVA_DAYS ? -1 : 1) > 0) {
                throw new Refusal(
                        days, "this life cycle needs " + (days == LARVA_DAYS ? "7 days or more" : "7 days or fewer"));
            }
        }
        BuilderDraft blueprint = new BuilderDraft(model, answers, title());
        model.setTimeUnit(TimeUnit.WEEK);
        model.setDescription(summary() + " The life cycle is after Usher (1972).");
        blueprint.markIfUsual(SURVIVAL, EGGS);
        List<Stage> stages = blueprint.stages(List.of("egg", "larva", "pupa", "adult"));
        List<Double> survival = answers.numbers(SURVIVAL, Answers.Limit.PROBABILITY, stages.size());
        IntStream.range(0, stages.size())
                .forEach(i -> blueprint.parameter(
                        "s_" + stages.get(i).getName(), survival.get(i), Role.SURVIVAL, "Survival through one week"));
        Stream.of(EGG_DAYS, LARVA_DAYS, PUPA_DAYS)
                .forEach(days -> blueprint.parameter(days, Answers.Limit.POSITIVE, Role.OTHER));
        blueprint.parameter(EGGS, Answers.Limit.RATE, Role.FECUNDITY);
        Rates.newParameter(
                model,
                "pupating",
                "pupa_days / larva_days",
                Role.GROWTH,
                "The share of larvae that are pupae a week later");
        Rates.newParameter(
                model,
                "emerging",
                "(7 - pupa_days) / larva_days",
                Role.GROWTH,
                "The share of larvae that are adults a week later");
        Rates.newParameter(
                model,
                "staying",
                "1 - 7 / larva_days",
                Role.GROWTH,
                "The share of larvae that are still larvae a week later");
        Rates.newParameter(
                model,
                "hatched",
                "1 - egg_days / 7",
                Role.GROWTH,
                "The share of a week’s eggs that have hatched by its end");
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
}
