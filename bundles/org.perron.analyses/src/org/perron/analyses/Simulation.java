package org.perron.analyses;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.analysis.stochastic.StochasticProcess;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.SimulationSettings;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.scenario.EnvironmentSchedule;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.Literature;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Timescale;
import org.perron.study.setting.SavedSetting;

/** A stochastic projection as it is asked for: by the settings, or else by the model, or else by default. */
record Simulation(int steps, int runs, long seed, double threshold, boolean demographic, int threads) {
    private static final long MAX_TOTAL_STEPS = 100_000_000_000L;
    private static final String BY_DEFAULT = " By default the model’s own, or ";
    static final Setting<Optional<Integer>> STEPS = orModel(
            Setting.wholeNumber("steps", "Steps", "The length of a run.", 100, 1, 1_000_000_000),
            SimulationSettings::getSteps);
    static final Setting<Optional<Integer>> RUNS = orModel(SharedSettings.RUNS, SimulationSettings::getRuns);
    static final Setting<Optional<Long>> SEED = orModel(SharedSettings.SEED, SimulationSettings::getSeed);
    static final Setting<Optional<Double>> THRESHOLD = new SavedSetting<>(
            Setting.of(
                    "threshold",
                    "Threshold",
                    "The quasi-extinction threshold." + BY_DEFAULT
                            + "a tenth of the start, or 1 with demographic stochasticity.",
                    "",
                    text -> Optional.of(text).filter(given -> !given.isEmpty()).map(SharedSettings::positive)),
            model -> Elements.simulationOf(model).isSetThreshold()
                    ? Numbers.exact(Elements.simulationOf(model).getThreshold())
                    : "");
    static final Setting<Boolean> DEMOGRAPHIC = new SavedSetting<>(
            Setting.onOff(
                    "demographic",
                    "Demographic stochasticity",
                    "Individuals are whole, and survive and breed by chance."),
            model -> Boolean.toString(Elements.simulationOf(model).isDemographic()));
    static final List<Setting<?>> SETTINGS = List.of(STEPS, THRESHOLD, RUNS, SEED, DEMOGRAPHIC);

    static final Block.Method RISK_METHOD = new Block.Method(
            "The risk of quasi-extinction is the share of runs that have been below the threshold (Morris and Doak 2002), with the limits of Wilson (1927). Those limits hold the error of the simulation alone.",
            Literature.MORRIS_DOAK_2002,
            Literature.WILSON_1927);

    static Quantity<Simulation> of(LifeCycle model, Settings settings) {
        SimulationSettings own = Elements.simulationOf(model);
        boolean demographic = own.isDemographic() || DEMOGRAPHIC.in(settings);
        double start = model.getStages().stream()
                .filter(Stage::isCounted)
                .mapToDouble(Stage::getInitialAbundance)
                .sum();
        Simulation asked = new Simulation(
                STEPS.in(settings).orElse(own.getSteps()),
                RUNS.in(settings).orElse(own.getRuns()),
                SEED.in(settings).orElse(own.getSeed()),
                THRESHOLD.in(settings).orElse(own.isSetThreshold() ? own.getThreshold() : demographic ? 1 : start / 10),
                demographic,
                SharedSettings.THREADS.in(settings));
        if (asked.threshold == 0 && model.getStages().stream().anyMatch(stage -> stage.getInitialAbundance() > 0)) {
            return Quantity.undefined(
                    "the threshold is 0, as when the stages that count start empty, so one must be given");
        }
        return Math.min(asked.steps, asked.runs) < 1 || (long) asked.steps * asked.runs > MAX_TOTAL_STEPS
                ? Quantity.undefined("the steps times the runs must be from 1 to " + MAX_TOTAL_STEPS)
                : Quantity.of(asked);
    }

    /** Whether the model has any chance or management of its own, beyond its scenarios. */
    static boolean isAskedBy(LifeCycle model) {
        return model.getSimulation() != null
                || !Variations.varied(model).isEmpty()
                || !model.getCatastrophes().isEmpty();
    }

    /** A scenario that changes what is removed or released is a plan, and never a year. */
    static boolean isPlan(Scenario scenario) {
        return scenario.getOverrides().stream().anyMatch(ActionOverride.class::isInstance);
    }

    MonteCarlo monteCarlo(DoubleConsumer progress) {
        return new MonteCarlo(runs, seed, threads, progress);
    }

    Quantity<StochasticProjection> project(EnvironmentSequence sequence, MonteCarlo monteCarlo) {
        return sequence.process(demographic).flatMap(process -> project(sequence, process, monteCarlo));
    }

    Quantity<StochasticProjection> project(
            EnvironmentSequence sequence, StochasticProcess process, MonteCarlo monteCarlo) {
        return StochasticProjection.of(
                process, sequence.states().get(0).evaluation().startingPopulation(), steps, threshold, monteCarlo);
    }

    /**
     * The model's first environment, or else its scenarios drawn as years. Those may be alternatives instead, so they are
     * left alone where the model has chance of another kind.
     *
     * @param mayBeYear tells the scenarios that could be drawn
     */
    Quantity<EnvironmentSequence> environment(
            LifeCycle model, Evaluation own, Settings settings, Predicate<Scenario> mayBeYear) {
        List<String> years = model.getScenarios().stream()
                .filter(scenario -> mayBeYear.test(scenario)
                        && !isPlan(scenario)
                        && (!demographic || !scenario.getSamples().isEmpty()))
                .map(Scenario::getName)
                .toList();
        return SharedSettings.environment(settings, model, environment -> !(environment instanceof Cycle))
                .flatMap(found -> found.or(
                                () -> model.getEnvironments().stream().findFirst())
                        .map(environment -> EnvironmentSequence.of(environment, own.time()))
                        .orElseGet(() ->
                                years.size() > 1 && Variations.varied(model).isEmpty()
                                        ? EnvironmentSequence.of(
                                                EnvironmentSchedule.independent(
                                                        model, years, Collections.nCopies(years.size(), 1.0)),
                                                model,
                                                own.time())
                                        : Quantity.of(EnvironmentSequence.constant(own))));
    }

    /** The environment of a study's model. One with a plan written into it still meets the years; one with a year does not. */
    Quantity<EnvironmentSequence> environment(ModelStudy study, Settings settings) {
        boolean planned = study.isScenario() && !actionsOf(study.model()).equals(actionsOf(study.base()));
        return environment(
                planned ? study.model() : study.base(),
                study.evaluation(),
                settings,
                scenario -> planned || !study.isScenario());
    }

    private static List<String> actionsOf(LifeCycle model) {
        return model.getActions().stream().map(ManagementAction::getValue).toList();
    }

    /** Such as "2000 runs of 50 years from seed 1". */
    String describe(Timescale time) {
        return Words.count(runs, "run") + " of " + length(time) + " from seed " + seed;
    }

    String length(Timescale time) {
        return time.duration(steps, 4).optional().orElse(Words.count(steps, "step"));
    }

    private static <T> Setting<Optional<T>> orModel(Setting<T> plain, Function<SimulationSettings, T> saved) {
        return new SavedSetting<>(
                Setting.of(
                        plain.key(),
                        plain.label(),
                        plain.help() + BY_DEFAULT + plain.defaultText() + ".",
                        "",
                        text -> Optional.of(text)
                                .filter(given -> !given.isEmpty())
                                .map(given -> plain.in(Settings.DEFAULTS.with(plain.key(), given)))),
                model -> saved.apply(Elements.simulationOf(model)).toString());
    }
}
