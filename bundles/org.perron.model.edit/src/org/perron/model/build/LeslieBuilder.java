package org.perron.model.build;

import java.util.List;
import java.util.stream.IntStream;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Refusal;
import org.perron.model.text.Words;

/** An age-classified model. */
public final class LeslieBuilder implements Recipe {
    private static final Question FECUNDITY =
            Question.line("fecundity", "Fecundity", "0 1.5 2", "Female offspring of one female in each age class.");
    private static final Question SURVIVAL = Question.line(
            "survival",
            "Survival",
            "0.5 0.4",
            "From each class to the next. One more number makes the last class open: it keeps its survivors.");

    @Override
    public String id() {
        return "leslie";
    }

    @Override
    public String title() {
        return "Leslie Model";
    }

    @Override
    public String summary() {
        return "Age classes, each one step wide.";
    }

    @Override
    public List<Question> questions() {
        return List.of(
                BuilderDraft.NAME, FECUNDITY, SURVIVAL, BuilderDraft.RECRUITMENT, BuilderDraft.STEP, BuilderDraft.UNIT);
    }

    @Override
    public List<String> apply(LifeCycle model, Answers answers) {
        List<Double> fecundity = answers.numbers(FECUNDITY, Answers.Limit.RATE);
        int classes = fecundity.size();
        if (classes == 0) {
            throw new Refusal(FECUNDITY, "one number is needed for each age class");
        }
        List<Double> survival = answers.numbers(SURVIVAL, Answers.Limit.PROBABILITY, classes - 1, classes);
        BuilderDraft blueprint = new BuilderDraft(model, answers, "Leslie model");
        model.setDescription(summary());
        blueprint.markIfUsual(FECUNDITY, SURVIVAL);
        List<Stage> ages = blueprint.stages(IntStream.rangeClosed(1, classes)
                .mapToObj(age -> "class " + age + (age == classes && survival.size() == classes ? "+" : ""))
                .toList());
        for (int i = 0; i < survival.size(); i++) {
            Edits.addArc(
                    ArcKind.TRANSITION,
                    ages.get(i),
                    ages.get(Math.min(i + 1, classes - 1)),
                    blueprint.parameter(
                            "s" + (i + 1),
                            survival.get(i),
                            Role.SURVIVAL,
                            "Survival of " + Words.quoted(ages.get(i)) + " through one step"));
        }
        blueprint.addFertilities(ages, fecundity);
        return List.of();
    }
}
