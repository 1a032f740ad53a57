package org.perron.model.reshape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.BirthDistribution;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.SimulationSettings;
import org.perron.model.query.Elements;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Saves the settings of a stochastic projection with the model. */
public final class SetSimulation implements Recipe {
    private static final Input<String> STEPS = Input.text(
            "steps", "Steps", "The length of a run. Each answer that is left empty stays as the model has it.", "");
    private static final Input<String> RUNS = Input.text("runs", "Runs", "How many runs.", "");
    private static final Input<Double> THRESHOLD = RecipeInputs.number(
            "threshold", "Threshold", "The quasi-extinction threshold, in the stages that count.", "", Limit.POSITIVE);
    private static final Input<String> SEED = Input.text("seed", "Seed", "The same seed gives the same numbers.", "");
    private static final Input<String> DEMOGRAPHIC = Input.choice(
            "demographic",
            "Demographic stochasticity",
            "Simulates whole numbers of individuals, with random survival and births.",
            List.of("unchanged", "on", "off"));
    private static final Input<String> BIRTHS = Input.choice(
            "births",
            "Births",
            "The distribution of a parent’s offspring in one step. Bernoulli is for species with at most one.",
            List.of("unchanged", "poisson", "bernoulli", "fixed"));
    private static final Input<String> DRAWS = Input.text(
            "uncertainty",
            "Uncertainty draws",
            "How many models to draw from the parameter uncertainty. 0 leaves it out.",
            "");

    @Override
    public List<Input<?>> inputs() {
        return List.of(STEPS, RUNS, THRESHOLD, SEED, DEMOGRAPHIC, BIRTHS, DRAWS);
    }

    @Override
    public Map<String, String> valuesIn(LifeCycle model) {
        SimulationSettings saved = Elements.simulationOf(model);
        return Map.of(
                STEPS.key(),
                Integer.toString(saved.getSteps()),
                RUNS.key(),
                Integer.toString(saved.getRuns()),
                THRESHOLD.key(),
                saved.isSetThreshold() ? Numbers.exact(saved.getThreshold()) : "",
                SEED.key(),
                Long.toString(saved.getSeed()),
                DEMOGRAPHIC.key(),
                saved.isDemographic() ? "on" : "off",
                BIRTHS.key(),
                saved.getBirths().getLiteral(),
                DRAWS.key(),
                saved.isSetUncertaintyDraws() ? Integer.toString(saved.getUncertaintyDraws()) : "");
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        SimulationSettings settings = ViabilityEdits.simulation(model);
        whole(values, STEPS, 1, 1e9).ifPresent(steps -> settings.setSteps(steps.intValue()));
        whole(values, RUNS, 1, 1e8).ifPresent(runs -> settings.setRuns(runs.intValue()));
        whole(values, SEED, 0, 1e15).ifPresent(settings::setSeed);
        if (!THRESHOLD.isDefaultIn(values)) {
            settings.setThreshold(THRESHOLD.in(values));
        }
        if (!DEMOGRAPHIC.in(values).equals("unchanged")) {
            settings.setDemographic(DEMOGRAPHIC.in(values).equals("on"));
        }
        if (!BIRTHS.in(values).equals("unchanged")) {
            settings.setBirths(BirthDistribution.get(BIRTHS.in(values)));
        }
        whole(values, DRAWS, 0, 10_000).ifPresent(draws -> settings.setUncertaintyDraws(draws.intValue()));
        return List.of("A simulation is " + Words.count(settings.getRuns(), "run") + " of "
                + Words.count(settings.getSteps(), "step") + " from seed " + settings.getSeed()
                + (settings.isSetThreshold() ? ", with the threshold " + Numbers.readable(settings.getThreshold()) : "")
                + (settings.isDemographic() ? ", and with demographic stochasticity." : "."));
    }

    private static Optional<Long> whole(InputValues values, Input<?> input, double least, double most) {
        return Optional.of(input.textIn(values))
                .filter(text -> !text.isEmpty())
                .map(text -> TypedInput.number(text)
                        .filter(value -> value >= least && value <= most && value == Math.rint(value))
                        .orElseThrow(() -> input.invalid(Words.quoted(text) + " is not a whole number from "
                                + (long) least + " to " + (long) most))
                        .longValue());
    }
}
