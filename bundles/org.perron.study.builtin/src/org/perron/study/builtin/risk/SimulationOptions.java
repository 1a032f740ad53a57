package org.perron.study.builtin.risk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.model.lifecycle.BirthDistribution;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.query.Elements;
import org.perron.model.scenario.RateDraws;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.study.JsonBuilder;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.builtin.SharedSettings;
import org.perron.study.builtin.YearOptions;
import org.perron.study.engine.ModelStudy;
import org.perron.study.setting.SavedSetting;

/**
 * The settings of a stochastic projection: as they were given, or else as the model has them, or else by default.
 *
 * @param thresholdChosen whether the user set the threshold
 * @param births their distribution under demographic stochasticity; empty without it
 * @param uncertaintyDraws empty if the user left that to Perron
 */
public record SimulationOptions(
        int steps,
        int runs,
        long seed,
        double threshold,
        boolean thresholdChosen,
        Optional<BirthDistribution> births,
        Optional<Integer> uncertaintyDraws,
        int threads) {
    static final int USUAL_DRAWS = 200;

    private static final long MAX_TOTAL_STEPS = 100_000_000_000L;

    private static final SavedSetting<Integer> STEPS = new SavedSetting<>(
            Setting.wholeNumber("steps", "Steps", "The number of time steps in a run.", 100, 1, 1_000_000_000),
            LifeCyclePackage.Literals.SIMULATION_SETTINGS__STEPS,
            "");
    private static final SavedSetting<Double> THRESHOLD = new SavedSetting<>(
            Setting.of("threshold", "Threshold", "The quasi-extinction threshold.", "", SimulationOptions::threshold),
            LifeCyclePackage.Literals.SIMULATION_SETTINGS__THRESHOLD,
            "a tenth of the starting size (1 with demographic stochasticity)");
    private static final SavedSetting<Integer> RUNS =
            new SavedSetting<>(SharedSettings.RUNS, LifeCyclePackage.Literals.SIMULATION_SETTINGS__RUNS, "");
    private static final SavedSetting<Long> SEED =
            new SavedSetting<>(SharedSettings.SEED, LifeCyclePackage.Literals.SIMULATION_SETTINGS__SEED, "");
    private static final SavedSetting<Boolean> DEMOGRAPHIC = new SavedSetting<>(
            Setting.onOff(
                    "demographic",
                    "Demographic stochasticity",
                    "Simulates whole numbers of individuals, with random survival and births."),
            LifeCyclePackage.Literals.SIMULATION_SETTINGS__DEMOGRAPHIC,
            "");
    private static final SavedSetting<Integer> DRAWS = new SavedSetting<>(
            Setting.wholeNumber(
                    "uncertainty",
                    "Uncertainty draws",
                    "The number of parameter sets to draw from the parameter uncertainty and the sampling error. With 0, both are ignored.",
                    0,
                    0,
                    10_000),
            LifeCyclePackage.Literals.SIMULATION_SETTINGS__UNCERTAINTY_DRAWS,
            Integer.toString(USUAL_DRAWS));

    /** With those that choose the years. */
    public static final List<Setting<?>> SETTINGS = List.of(
            STEPS,
            THRESHOLD,
            RUNS,
            SEED,
            DEMOGRAPHIC,
            SharedSettings.BIRTHS,
            DRAWS,
            YearOptions.SCENARIOS,
            YearOptions.WEIGHTS,
            YearOptions.ENVIRONMENT,
            SharedSettings.THREADS);

    static Quantity<SimulationOptions> of(LifeCycle model, Settings settings) {
        boolean demographic = isDemographic(model, settings);
        Optional<Double> threshold = THRESHOLD.in(settings, model);
        BirthDistribution births =
                BirthDistribution.get(SharedSettings.BIRTHS.in(settings, model).orElseThrow());
        SimulationOptions options = new SimulationOptions(
                STEPS.in(settings, model).orElseThrow(),
                RUNS.in(settings, model).orElseThrow(),
                SEED.in(settings, model).orElseThrow(),
                threshold.orElse(Elements.defaultThreshold(model, demographic)),
                threshold.isPresent(),
                demographic ? Optional.of(births) : Optional.empty(),
                DRAWS.in(settings, model),
                SharedSettings.THREADS.in(settings));
        if (options.threshold == 0 && model.getStages().stream().anyMatch(stage -> stage.getInitialAbundance() > 0)) {
            return Quantity.undefined("the counted stages start empty, so you must set a threshold");
        }
        if ((long) options.steps * options.runs > MAX_TOTAL_STEPS) {
            return Quantity.undefined("the number of time steps multiplied by the number of runs exceeds "
                    + Numbers.whole(MAX_TOTAL_STEPS));
        }
        return Quantity.of(options);
    }

    static boolean isDemographic(LifeCycle model, Settings settings) {
        return DEMOGRAPHIC.in(settings, model).orElseThrow();
    }

    /** As {@link Analysis#unusedSettings} gives them. */
    public static Map<String, String> unused(ModelStudy study, Settings settings) {
        Map<String, String> reasons = new HashMap<>(YearOptions.unused(study, settings));
        if (!isDemographic(study.model(), settings)) {
            reasons.put(SharedSettings.BIRTHS.key(), "births are random only with --demographic");
        }
        if (RateDraws.of(study.evaluation()).isCertain()) {
            reasons.put(DRAWS.key(), "no parameter has an uncertainty and no stage has a sample size");
        }
        return reasons;
    }

    boolean demographic() {
        return births.isPresent();
    }

    MonteCarlo monteCarlo(DoubleConsumer progress) {
        return new MonteCarlo(runs, seed, threads, progress);
    }

    void addTo(JsonBuilder json) {
        json.number("steps", steps).number("runs", runs).number("seed", seed);
    }

    private static double threshold(String text) {
        TypedInput.whyAmbiguous(text).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        return SharedSettings.positive(text);
    }
}
