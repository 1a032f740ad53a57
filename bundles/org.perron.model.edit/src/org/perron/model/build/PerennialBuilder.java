package org.perron.model.build;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perron.model.edit.Edits;
import org.perron.model.formula.Algebra;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.text.Words;

/**
 * A perennial herb with seeds and clonal offspring (Takada and Nakajima 1992).
 *
 * @param polycarpic whether a plant can outlive its flowering
 */
public record PerennialBuilder(boolean polycarpic) implements Recipe {
    private static final Question SEEDLING =
            Question.line("s-seedling", "Seedling survival", "0.3", "The chance that a seedling becomes a juvenile.");
    private static final Question JUVENILE =
            Question.line("s-juvenile", "Juvenile survival", "0.7", "Survival of a juvenile through one year.");
    private static final Question BOLTING =
            Question.line("bolting", "Flowering", "0.25", "The share of surviving juveniles that flower.");
    private static final Question FLOWERING = Question.line(
            "s-flowering", "Survival after flowering", "0.5", "The chance that a flowering plant flowers again.");
    private static final Question SEEDS = Question.line("seeds", "Seeds", "120", "Seeds of one flowering plant.");
    private static final Question EMERGENCE =
            Question.line("emergence", "Emergence", "0.07", "The chance that a seed is a seedling at the next census.");
    private static final Question RAMETS = Question.line(
            "ramets", "Clonal offspring", "0.4", "Juveniles that one flowering plant leaves without seed.");

    @Override
    public String id() {
        return polycarpic ? "polycarpic" : "monocarpic";
    }

    @Override
    public String title() {
        return Words.capitalised(id()) + " Perennial";
    }

    @Override
    public String summary() {
        return "A herb that spreads by seed and clonally, and "
                + (polycarpic ? "can flower year after year." : "dies after flowering.");
    }

    @Override
    public List<Question> questions() {
        return Stream.of(BuilderDraft.NAME, SEEDLING, JUVENILE, BOLTING, FLOWERING, SEEDS, EMERGENCE, RAMETS)
                .filter(question -> polycarpic || question != FLOWERING)
                .toList();
    }

    @Override
    public List<String> apply(LifeCycle model, Answers answers) {
        BuilderDraft blueprint = new BuilderDraft(model, answers, Words.capitalised(id()) + " perennial");
        model.setDescription(summary() + " The life cycle is after Takada and Nakajima (1992).");
        model.setCensus(Census.PRE_BREEDING);
        blueprint.markIfUsual(questions().stream().skip(1).toArray(Question[]::new));
        List<Stage> stages = blueprint.stages(List.of("seedling", "juvenile", "flowering"));
        Stage juvenile = stages.get(1);
        Stage flowering = stages.get(2);
        Function<Question, String> survival =
                question -> blueprint.parameter(question, Answers.Limit.PROBABILITY, Role.SURVIVAL);
        Edits.addArc(ArcKind.TRANSITION, stages.get(0), juvenile, survival.apply(SEEDLING));
        String alive = survival.apply(JUVENILE);
        String bolting = blueprint.parameter(BOLTING, Answers.Limit.PROBABILITY, Role.GROWTH);
        Edits.addArc(ArcKind.TRANSITION, juvenile, juvenile, Algebra.product(alive, Algebra.complement(bolting)));
        Edits.addArc(ArcKind.TRANSITION, juvenile, flowering, Algebra.product(alive, bolting));
        if (polycarpic) {
            Edits.addArc(ArcKind.TRANSITION, flowering, flowering, survival.apply(FLOWERING));
        }
        Edits.addArc(
                ArcKind.FERTILITY,
                flowering,
                stages.get(0),
                Algebra.product(
                        blueprint.parameter(SEEDS, Answers.Limit.RATE, Role.FECUNDITY), survival.apply(EMERGENCE)));
        Edits.addArc(
                ArcKind.CLONAL_FERTILITY,
                flowering,
                juvenile,
                blueprint.parameter(RAMETS, Answers.Limit.RATE, Role.FECUNDITY));
        return List.of();
    }
}
