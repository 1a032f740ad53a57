package org.perron.study.builtin;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.ElasticityRanking;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.study.setting.SavedSetting;
import org.perron.study.setting.TargetSetting;

/** Settings that several analyses have, and that are one flag of a report. */
public final class SharedSettings {
    public static final Setting<Integer> RUNS =
            Setting.wholeNumber("runs", "Runs", "The number of simulation runs or random draws.", 2000, 1, 100_000_000);
    public static final Setting<Long> SEED = Setting.of(
            "seed",
            "Seed",
            "The seed of the random numbers. The same seed gives the same results.",
            "1",
            SharedSettings::seed);
    public static final Setting<Integer> THREADS = Setting.wholeNumber(
            "threads",
            "Threads",
            "Number of threads. Results do not depend on it.",
            Math.min(1024, Runtime.getRuntime().availableProcessors()),
            1,
            1024);
    public static final SavedSetting<String> BIRTHS = new SavedSetting<>(
            Setting.choice(
                    "births",
                    "Births",
                    "The distribution of the number of offspring per parent in one time step. Use Bernoulli for species with at most one offspring.",
                    List.of("poisson", "bernoulli", "fixed")),
            LifeCyclePackage.Literals.SIMULATION_SETTINGS__BIRTHS,
            "");

    /** The flag that writes a scenario into the model. */
    public static final String SCENARIO_FLAG = "scenario";

    public static final Setting<Double> LAMBDA =
            Setting.of("lambda", "Target λ", "The target growth rate λ per time step.", "1", SharedSettings::positive);
    public static final TargetSetting TARGETS = new TargetSetting(List.of("Change", "Also change"), false);

    /** A search or a sweep takes about a hundred analyses of the matrix. */
    private static final int MAX_STAGES_BY_DEFAULT = 100;

    private SharedSettings() {}

    public static MonteCarlo monteCarlo(Settings settings, DoubleConsumer progress) {
        return new MonteCarlo(RUNS.in(settings), SEED.in(settings), THREADS.in(settings), progress);
    }

    /** Those that were chosen, or else the one with the largest elasticity. */
    public static Quantity<List<PerturbationTarget>> targets(ModelStudy study, Settings settings) {
        List<PerturbationTarget> chosen = TARGETS.in(settings, study.model());
        if (chosen.isEmpty() && study.model().getStages().size() > MAX_STAGES_BY_DEFAULT) {
            return Quantity.undefined(
                    "the model has more than " + MAX_STAGES_BY_DEFAULT + " stages, so you must choose what to change");
        }
        List<PerturbationTarget> targets = ElasticityRanking.orFirst(chosen, study);
        return targets.isEmpty()
                ? Quantity.undefined("the elasticities are undefined, so you must choose what to change")
                : Quantity.of(targets);
    }

    public static boolean hasTargets(ModelStudy study, Settings settings) {
        return study.whyNotDense().isEmpty()
                && targets(study, settings).optional().isPresent();
    }

    public static double positive(String text) {
        return TypedInput.number(text)
                .filter(VitalRates::isPositiveRate)
                .orElseThrow(() -> new IllegalArgumentException(Words.quoted(text) + " is not a number above 0"));
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException unreadable) {
            throw new IllegalArgumentException(Words.quoted(text) + " is not a whole number", unreadable);
        }
    }
}
