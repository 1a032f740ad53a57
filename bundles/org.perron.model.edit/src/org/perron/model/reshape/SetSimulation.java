package org.perron.model.reshape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.BirthDistribution;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.SimulationSettings;
import org.perron.model.query.Elements;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Saves the settings of a stochastic projection with the model. */
public final class SetSimulation implements Recipe {
    private static final Input<Optional<Long>> STEPS = wholeNumber(
            "steps",
            "Steps",
            "The number of time steps in a run. Settings that you omit keep their saved values.",
            1,
            1e9);
    private static final Input<Optional<Long>> RUNS = wholeNumber("runs", "Runs", "The number of runs.", 1, 1e8);
    private static final Input<Optional<Double>> THRESHOLD = RecipeInputs.optionalNumber(
            "threshold",
            "Threshold",
            "The quasi-extinction threshold, as a number of individuals in the counted stages.",
            Limit.POSITIVE);
    private static final Input<Optional<Long>> SEED = wholeNumber(
            "seed", "Seed", "The seed of the random numbers. The same seed gives the same results.", 0, 1e15);
    private static final Input<String> DEMOGRAPHIC = Input.choice(
            "demographic",
            "Demographic stochasticity",
            "Simulates whole numbers of individuals, with random survival and births.",
            List.of("unchanged", "on", "off"));
    private static final Input<String> BIRTHS = Input.choice(
            "births",
            "Births",
            "The distribution of the number of offspring per parent in one time step. Use Bernoulli for species with at most one offspring.",
            List.of("unchanged", "poisson", "bernoulli", "fixed"));
    private static final Input<Optional<Long>> DRAWS = wholeNumber(
            "uncertainty",
            "Uncertainty draws",
            "The number of parameter sets to draw from the parameter uncertainty. With 0, this uncertainty is ignored.",
            0,
            10_000);

    @Override
    public List<Input<?>> inputs() {
        return List.of(STEPS, RUNS, THRESHOLD, SEED, DEMOGRAPHIC, BIRTHS, DRAWS);
    }

    @Override
    public Map<String, String> valuesIn(LifeCycle model) {
        SimulationSettings saved = Elements.simulationOf(model);
        Map<String, String> values = new HashMap<>();
        values.put(STEPS.key(), Integer.toString(saved.getSteps()));
        values.put(RUNS.key(), Integer.toString(saved.getRuns()));
        values.put(THRESHOLD.key(), saved.isSetThreshold() ? Numbers.exact(saved.getThreshold()) : "");
        values.put(SEED.key(), Long.toString(saved.getSeed()));
        values.put(DEMOGRAPHIC.key(), saved.isDemographic() ? "on" : "off");
        values.put(BIRTHS.key(), saved.getBirths().getLiteral());
        values.put(DRAWS.key(), saved.isSetUncertaintyDraws() ? Integer.toString(saved.getUncertaintyDraws()) : "");
        return values;
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        SimulationSettings settings = ViabilityEdits.simulation(model);
        STEPS.in(values).ifPresent(steps -> settings.setSteps(steps.intValue()));
        RUNS.in(values).ifPresent(runs -> settings.setRuns(runs.intValue()));
        SEED.in(values).ifPresent(settings::setSeed);
        TypedInput.whyAmbiguous(THRESHOLD.textIn(values)).ifPresent(reason -> {
            throw THRESHOLD.invalid(reason);
        });
        THRESHOLD.in(values).ifPresent(settings::setThreshold);
        String demographic = DEMOGRAPHIC.in(values);
        if (!demographic.equals("unchanged")) {
            settings.setDemographic(demographic.equals("on"));
        }
        String births = BIRTHS.in(values);
        if (!births.equals("unchanged")) {
            settings.setBirths(BirthDistribution.get(births));
        }
        DRAWS.in(values).ifPresent(draws -> settings.setUncertaintyDraws(draws.intValue()));
        return List.of("The simulation has " + Words.count(settings.getRuns(), "run") + " of "
                + Words.count(settings.getSteps(), Timescale.of(model).stepNoun()) + ", with the random seed "
                + settings.getSeed()
                + (settings.isSetThreshold() ? ", a threshold of " + Numbers.readable(settings.getThreshold()) : "")
                + (settings.isDemographic()
                        ? " and demographic stochasticity."
                        : " and no demographic stochasticity."));
    }

    private static Input<Optional<Long>> wholeNumber(String key, String label, String help, double least, double most) {
        return Input.of(key, label, help, "", text -> {
            Optional<Double> number = TypedInput.wholeNumber(text).filter(value -> value >= least && value <= most);
            if (number.isEmpty() && !text.isEmpty()) {
                throw new InvalidInputException(
                        Words.quoted(text) + " is not a whole number from " + (long) least + " to " + (long) most);
            }
            return number.map(Double::longValue);
        });
    }
}
