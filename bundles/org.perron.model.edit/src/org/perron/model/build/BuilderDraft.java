package org.perron.model.build;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Algebra;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.recipe.internal.StageLimit;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;

/** A model that is being built, with the inputs that most builders share. */
public final class BuilderDraft {
    public static final Input<String> NAME = Input.text("name", "Name", "The name of the species or population.", "");
    static final Input<Double> STEP =
            RecipeInputs.number("step", "Time step", "The length of one time step.", "1", Limit.POSITIVE);
    public static final Input<String> UNIT =
            Input.choice("unit", "Unit", "The unit of the time step.", List.of("year", "month", "week", "day", "hour"));
    static final Input<String> RECRUITMENT = Input.text(
            "recruitment",
            "Recruitment",
            "Survival from birth to the next census, which multiplies each fecundity, such as: nest survival = 0.6; chick survival = 0.4. Omit it if the fecundities already include it.",
            "");

    public static final String ILLUSTRATIVE = "The rates are illustrative, not field data.";

    private final LifeCycle model;
    private final InputValues values;

    public BuilderDraft(LifeCycle model, InputValues values, String title) {
        this.model = model;
        this.values = values;
        model.setName(NAME.in(values).isEmpty() ? title : NAME.in(values));
        model.setTimeStep(STEP.in(values));
        model.setTimeUnit(TimeUnit.get(UNIT.in(values)));
    }

    /** Says in the model's source which rates were left at their defaults, so that they are not mistaken for data. */
    public void markIfDefault(Input<?>... rates) {
        List<String> untouched = Stream.of(rates)
                .filter(input -> input.isDefaultIn(values))
                .map(input -> input.label().toLowerCase(Locale.ROOT))
                .toList();
        if (!untouched.isEmpty()) {
            model.setSource(
                    untouched.size() == rates.length
                            ? ILLUSTRATIVE
                            : "These values are illustrative, not field data: " + Words.list(untouched) + ".");
        }
    }

    List<Stage> stages(List<String> names) {
        StageLimit.requireRoomFor(names.size());
        return names.stream().map(name -> Edits.addStage(model, name)).toList();
    }

    /** At least two. */
    List<Stage> stages(Input<List<String>> input) {
        List<String> names = input.in(values);
        if (names.size() < 2) {
            throw input.invalid("give two or more names, separated by commas");
        }
        return stages(names);
    }

    /** @return its name */
    String parameter(String name, double value, Role role, String description) {
        return Rates.define(model, name, Numbers.exact(value), role, description);
    }

    /** A parameter that is named and described after the input that gave it. */
    String parameter(Input<Double> input, Role role) {
        return parameter(input.key(), input.in(values), role, input.help().replaceFirst("\\.$", ""));
    }

    /** Fertilities into the first stage. Survival to the next census is part of them, so that census is before breeding. */
    void addFertilities(List<Stage> stages, List<Double> fecundities) {
        List<String> recruitment = Stream.of(RECRUITMENT.in(values).split(";|,(?![0-9])"))
                .filter(part -> !part.isBlank())
                .map(this::recruitmentFactor)
                .toList();
        model.setCensus(recruitment.isEmpty() ? Census.UNSPECIFIED : Census.PRE_BREEDING);
        for (int i = 0; i < stages.size(); i++) {
            if (fecundities.get(i) > 0) {
                String description = "Female offspring per female in " + Words.quoted(stages.get(i));
                String fecundity = parameter("m" + (i + 1), fecundities.get(i), Role.FECUNDITY, description);
                String[] factors = Stream.concat(Stream.of(fecundity), recruitment.stream())
                        .toArray(String[]::new);
                Edits.addArc(ArcKind.FERTILITY, stages.get(i), stages.get(0), Algebra.product(factors));
            }
        }
    }

    /** Each stage keeps σ(1 − γ) of its individuals and passes σγ on; the last keeps σ. */
    void addStasisAndGrowth(List<Stage> stages, List<Double> survival, List<Double> growth) {
        for (int i = 0; i < stages.size(); i++) {
            Stage stage = stages.get(i);
            String sigma = survivalParameter(i + 1, stage, survival.get(i));
            if (i == stages.size() - 1) {
                Edits.addArc(ArcKind.TRANSITION, stage, stage, sigma);
            } else if (growth.get(i) == 1) {
                Edits.addArc(ArcKind.TRANSITION, stage, stages.get(i + 1), sigma);
            } else {
                String description = "Proportion of survivors that leave " + Words.quoted(stage);
                String gamma = parameter("g" + (i + 1), growth.get(i), Role.GROWTH, description);
                Edits.addArc(ArcKind.TRANSITION, stage, stage, Algebra.product(sigma, Algebra.complement(gamma)));
                Edits.addArc(ArcKind.TRANSITION, stage, stages.get(i + 1), Algebra.product(sigma, gamma));
            }
        }
    }

    String survivalParameter(int number, Stage stage, double value) {
        return parameter(
                "s" + number,
                value,
                Role.SURVIVAL,
                "Survival of " + Words.quoted(stage) + " over one "
                        + Timescale.of(model).stepNoun());
    }

    private String recruitmentFactor(String part) {
        int equals = part.indexOf('=');
        String name =
                equals < 0 ? "newborn survival" : part.substring(0, equals).strip();
        double chance = Limit.PROBABILITY.read(part.substring(equals + 1).strip(), RECRUITMENT);
        return parameter(name, chance, Role.SURVIVAL, "A component of survival from birth to the next census");
    }
}
