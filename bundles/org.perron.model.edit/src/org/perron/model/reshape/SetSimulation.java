package org.perron.model.reshape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.lifecycle.BirthDistribution;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.SimulationSettings;
import org.perron.model.query.Elements;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Refusal;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Saves the settings of a stochastic projection with the model. */
public final class SetSimulation implements Recipe {
    private static final Question STEPS = Question.line(
            "steps", "Steps", "", "The length of a run. Each answer that is left empty stays as the model has it.");
    private static final Question RUNS = Question.line("runs", "Runs", "", "How many runs.");
    private static final Question THRESHOLD =
            Question.line("threshold", "Threshold", "", "The quasi-extinction threshold, in the stages that count.");
    private static final Question SEED = Question.line("seed", "Seed", "", "The same seed gives the same numbers.");
    private static final Question DEMOGRAPHIC = Question.choice(
            "demographic",
            "Demographic stochasticity",
            List.of("unchanged", "on", "off"),
            "Simulates whole numbers of individuals, with random survival and births.");
    private static final Question BIRTHS = Question.choice(
            "births",
            "Births",
            List.of("unchanged", "poisson", "bernoulli", "fixed"),
            "The distribution of a parent’s offspring in one step. Bernoulli is for species with at most one.");
    private static final Question DRAWS = Question.line(
            "uncertainty",
            "Uncertainty draws",
            "",
            "How many models to draw from the parameter uncertainty. 0 leaves it out.");

    @Override
    public String id() {
        return "simulation";
    }

    @Override
    public String title() {
        return "Set the Simulation";
    }

    @Override
    public String summary() {
        return "Saves the steps, runs, threshold and seed of a stochastic projection with the model.";
    }

    @Override
    public List<Question> questions() {
        return List.of(STEPS, RUNS, THRESHOLD, SEED, DEMOGRAPHIC, BIRTHS, DRAWS);
    }

    @Override
    public Map<String, String> answersIn(LifeCycle model) {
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
    public boolean keepsLayout() {
        return true;
    }

    @Override
    public List<String> apply(LifeCycle model, Answers answers) {
        SimulationSettings settings = ViabilityEdits.simulation(model);
        whole(answers, STEPS, 1, 1e9).ifPresent(steps -> settings.setSteps(steps.intValue()));
        whole(answers, RUNS, 1, 1e8).ifPresent(runs -> settings.setRuns(runs.intValue()));
        whole(answers, SEED, 0, 1e15).ifPresent(settings::setSeed);
        if (!answers.isDefault(THRESHOLD)) {
            settings.setThreshold(answers.number(THRESHOLD, Answers.Limit.POSITIVE));
        }
        if (!answers.choice(DEMOGRAPHIC).equals("unchanged")) {
            settings.setDemographic(answers.choice(DEMOGRAPHIC).equals("on"));
        }
        if (!answers.choice(BIRTHS).equals("unchanged")) {
            settings.setBirths(BirthDistribution.get(answers.choice(BIRTHS)));
        }
        whole(answers, DRAWS, 0, 10_000).ifPresent(draws -> settings.setUncertaintyDraws(draws.intValue()));
        return List.of("A simulation is " + Words.count(settings.getRuns(), "run") + " of "
                + Words.count(settings.getSteps(), "step") + " from seed " + settings.getSeed()
                + (settings.isSetThreshold() ? ", with the threshold " + Numbers.readable(settings.getThreshold()) : "")
                + (settings.isDemographic() ? ", and with demographic stochasticity." : "."));
    }

    private static Optional<Long> whole(Answers answers, Question question, double least, double most) {
        return Optional.of(answers.text(question))
                .filter(text -> !text.isEmpty())
                .map(text -> TypedInput.number(text)
                        .filter(value -> value >= least && value <= most && value == Math.rint(value))
                        .orElseThrow(() -> new Refusal(
                                question,
                                Words.quoted(text) + " is not a whole number from " + (long) least + " to "
                                        + (long) most))
                        .longValue());
    }
}
