package org.perron.model.build;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perron.model.edit.Edits;
import org.perron.model.formula.Algebra;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;

/** A perennial herb with seeds and clonal offspring (Takada and Nakajima 1992). */
public abstract class PerennialBuilder implements Recipe {
    private static final Input<Double> SEEDLING = RecipeInputs.number(
            "s-seedling",
            "Seedling survival",
            "The probability that a seedling becomes a juvenile.",
            "0.3",
            Limit.PROBABILITY);
    private static final Input<Double> JUVENILE = RecipeInputs.number(
            "s-juvenile",
            "Juvenile survival",
            "The probability that a juvenile survives one year.",
            "0.7",
            Limit.PROBABILITY);
    private static final Input<Double> BOLTING = RecipeInputs.number(
            "bolting", "Flowering", "The proportion of surviving juveniles that flower.", "0.25", Limit.PROBABILITY);
    private static final Input<Double> FLOWERING = RecipeInputs.number(
            "s-flowering",
            "Survival after flowering",
            "The probability that a flowering plant flowers again.",
            "0.5",
            Limit.PROBABILITY);
    private static final Input<Double> SEEDS =
            RecipeInputs.number("seeds", "Seeds", "The number of seeds per flowering plant.", "120", Limit.RATE);
    private static final Input<Double> EMERGENCE = RecipeInputs.number(
            "emergence",
            "Emergence",
            "The probability that a seed becomes a seedling by the next census.",
            "0.07",
            Limit.PROBABILITY);
    private static final Input<Double> RAMETS = RecipeInputs.number(
            "ramets",
            "Clonal offspring",
            "The number of juveniles that a flowering plant produces clonally.",
            "0.4",
            Limit.RATE);

    private final boolean polycarpic;

    PerennialBuilder(boolean polycarpic) {
        this.polycarpic = polycarpic;
    }

    /** A plant that dies after flowering. */
    public static final class Monocarpic extends PerennialBuilder {
        public Monocarpic() {
            super(false);
        }
    }

    /** A plant that can flower again. */
    public static final class Polycarpic extends PerennialBuilder {
        public Polycarpic() {
            super(true);
        }
    }

    @Override
    public List<Input<?>> inputs() {
        return Stream.<Input<?>>of(BuilderDraft.NAME, SEEDLING, JUVENILE, BOLTING, FLOWERING, SEEDS, EMERGENCE, RAMETS)
                .filter(input -> polycarpic || input != FLOWERING)
                .toList();
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        BuilderDraft draft =
                new BuilderDraft(model, values, polycarpic ? "Polycarpic perennial" : "Monocarpic perennial");
        String habit = polycarpic ? "can flower in several years." : "dies after flowering.";
        model.setDescription("A herb that reproduces by seed and clonally, and " + habit
                + " The life cycle follows Takada and Nakajima (1992).");
        model.setCensus(Census.PRE_BREEDING);
        draft.markIfDefault(inputs().stream().skip(1).toArray(Input<?>[]::new));
        List<Stage> stages = draft.stages(List.of("seedling", "juvenile", "flowering"));
        Stage juvenile = stages.get(1);
        Stage flowering = stages.get(2);
        Function<Input<Double>, String> survival = input -> draft.parameter(input, Role.SURVIVAL);
        Edits.addArc(ArcKind.TRANSITION, stages.get(0), juvenile, survival.apply(SEEDLING));
        String alive = survival.apply(JUVENILE);
        String bolting = draft.parameter(BOLTING, Role.GROWTH);
        Edits.addArc(ArcKind.TRANSITION, juvenile, juvenile, Algebra.product(alive, Algebra.complement(bolting)));
        Edits.addArc(ArcKind.TRANSITION, juvenile, flowering, Algebra.product(alive, bolting));
        if (polycarpic) {
            Edits.addArc(ArcKind.TRANSITION, flowering, flowering, survival.apply(FLOWERING));
        }
        String seedlings = Algebra.product(draft.parameter(SEEDS, Role.FECUNDITY), survival.apply(EMERGENCE));
        Edits.addArc(ArcKind.FERTILITY, flowering, stages.get(0), seedlings);
        Edits.addArc(ArcKind.CLONAL_FERTILITY, flowering, juvenile, draft.parameter(RAMETS, Role.FECUNDITY));
        return List.of();
    }
}
