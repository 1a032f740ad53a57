package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Symbol;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Adds males to a female-dominant model: they are born to females, and do not affect births. */
public final class AddMales implements Recipe {
    private static final Input<Double> SONS = RecipeInputs.number(
            "sons",
            "Sons per daughter",
            "The number of sons per daughter among the offspring at the census.",
            "1",
            Limit.POSITIVE);
    private static final Input<Double> SURVIVAL = RecipeInputs.number(
            "survival",
            "Male survival",
            "Male survival as a proportion of female survival in the same stage.",
            "1",
            Limit.RATE);

    @Override
    public List<Input<?>> inputs() {
        return List.of(SONS, SURVIVAL);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        List<Arc> arcs = List.copyOf(model.getArcs());
        if (arcs.stream().noneMatch(arc -> ArcKind.of(arc) == ArcKind.FERTILITY)) {
            throw new InvalidInputException("the model has no sexual fertility, so no sons can be born");
        }
        String sons = Rates.define(model, "sons", Numbers.exact(SONS.in(values)), Role.OTHER, SONS.label());
        String share = Numbers.exact(SURVIVAL.in(values));
        String survival =
                Rates.define(model, "male", share, Role.OTHER, "Male survival as a proportion of female survival");
        Map<Stage, Stage> males = new HashMap<>();
        for (Stage female : List.copyOf(model.getStages())) {
            String name = Words.name(female);
            Stage male = Stages.copy(female, "male " + name);
            male.setGroup(Stages.subgroup(female, "males"));
            male.unsetDuration();
            males.put(female, male);
            StageElements.copyEffects(female, male);
            female.setGroup(Stages.subgroup(female, "females"));
            Edits.rename(female, "female " + name);
        }
        for (Arc arc : arcs) {
            ArcKind kind = ArcKind.of(arc);
            String factor = Map.of(ArcKind.FERTILITY, sons, ArcKind.TRANSITION, survival)
                    .getOrDefault(kind, "1");
            Stage source = kind == ArcKind.FERTILITY ? arc.getSource() : males.get(arc.getSource());
            Rates.derive(kind, source, males.get(arc.getTarget()), rates -> Algebra.product(factor, rates.apply(arc)));
        }
        return notes(model);
    }

    private static List<String> notes(LifeCycle model) {
        List<String> notes = new ArrayList<>();
        if (!model.getActions().isEmpty()) {
            notes.add("Removals and releases still apply to females only: "
                    + Words.list(
                            model.getActions().stream().map(Words::describe).toList()) + ".");
        }
        if (!model.getSamples().isEmpty()) {
            notes.add("The sample sizes apply to females only. The rates of males have no sampling error.");
        }
        if (Stages.formulasUse(new Symbol.Total(), model)) {
            notes.add("N now counts males as well as females.");
        }
        return notes;
    }
}
