package org.perron.study.builtin;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.setting.FlagOnlySetting;

/** The flags that name the years to draw. Without them, the model says. */
public final class YearOptions {
    public static final Setting<List<String>> SCENARIOS = new FlagOnlySetting<>(
            "scenarios",
            "Scenarios",
            "The scenarios to draw as years, separated by commas. The name “base” means the model without a scenario. By default, the model’s years are drawn.",
            name -> name);
    public static final Setting<List<Double>> WEIGHTS = new FlagOnlySetting<>(
            "weights",
            "Weights",
            "The relative frequency of each scenario in --scenarios, separated by commas.",
            YearOptions::weight);
    public static final Setting<List<String>> ENVIRONMENT = new FlagOnlySetting<>(
            "environment",
            "Environment",
            "The name of an environment saved in the model. By default, the first suitable one is used.",
            name -> name);

    private YearOptions() {}

    public static boolean areGiven(Settings settings) {
        return !SCENARIOS.in(settings).isEmpty() || !ENVIRONMENT.in(settings).isEmpty();
    }

    /** Empty if the settings leave the years to the model. */
    public static Optional<Quantity<DrawnYears>> given(LifeCycle model, Settings settings) {
        List<String> names = SCENARIOS.in(settings);
        List<Double> weights = weights(names, settings);
        if (!names.isEmpty()) {
            return Optional.of(DrawnYears.named(model, names, weights));
        }
        return environment(model, settings).map(found -> found.flatMap(DrawnYears::of));
    }

    /** Empty if none is named. */
    public static Optional<Quantity<Environment>> environment(LifeCycle model, Settings settings) {
        String name = String.join(",", ENVIRONMENT.in(settings));
        if (name.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Elements.find(name, model.getEnvironments())
                .map(Quantity::of)
                .orElse(Quantity.undefined("the model has no environment " + Words.quoted(name))));
    }

    /** One for each name, and equal if none is given. */
    public static List<Double> weights(List<String> names, Settings settings) {
        List<Double> weights = WEIGHTS.in(settings);
        if (!weights.isEmpty() && weights.size() != names.size()) {
            throw new InvalidSettingException(WEIGHTS.key(), "give one weight for each scenario that is named");
        }
        return weights.isEmpty() ? Collections.nCopies(names.size(), 1.0) : weights;
    }

    public static Map<String, String> unused(ModelStudy study, Settings settings) {
        Map<String, String> reasons = new HashMap<>();
        if (!SCENARIOS.in(settings).isEmpty()) {
            reasons.put(ENVIRONMENT.key(), "--scenarios names the years");
        }
        if (areGiven(settings) && study.isUnder(ScenarioRole.YEAR)) {
            reasons.put(SharedSettings.SCENARIO_FLAG, "it names a single year, but the years are drawn at random");
        }
        return reasons;
    }

    private static double weight(String text) {
        return TypedInput.number(text)
                .filter(VitalRates::isRate)
                .orElseThrow(() -> new IllegalArgumentException(Words.quoted(text) + " is not a number of 0 or more"));
    }
}
