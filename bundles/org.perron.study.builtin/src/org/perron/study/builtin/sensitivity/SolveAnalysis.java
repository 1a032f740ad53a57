package org.perron.study.builtin.sensitivity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.model.rates.RateSet;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.builtin.SharedSettings;
import org.perron.study.builtin.risk.RiskTarget;
import org.perron.study.builtin.risk.SimulationOptions;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.ElasticityRanking;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.study.perturbation.TargetSolution;

/**
 * The value of a parameter, an arc or a set of rates that gives a target λ; or the management that keeps a risk down. The
 * two have results of different types, so each result presents itself.
 */
public final class SolveAnalysis implements Analysis<Consumer<Presentation>> {
    private static final int MAX_ALTERNATIVES = 6;
    private static final Setting<Optional<Double>> RISK = Setting.of(
            "risk",
            "Or target risk",
            "The highest acceptable risk of quasi-extinction, as a target instead of λ. Perron varies the set of rates that you choose, or else the removals, or else the releases.",
            "",
            text -> Optional.of(text)
                    .filter(given -> !given.isEmpty())
                    .map(given -> TypedInput.number(given)
                            .filter(level -> level >= 0 && level < 1)
                            .orElseThrow(() -> new IllegalArgumentException(
                                    Words.quoted(given) + " is not a probability below 1"))));

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(List.of(SharedSettings.TARGETS, SharedSettings.LAMBDA, RISK));
        settings.addAll(SimulationOptions.SETTINGS);
        return settings;
    }

    @Override
    public Map<String, String> unusedSettings(Study study, Settings settings) {
        Map<String, String> reasons = new HashMap<>();
        if (RISK.in(settings).isPresent()) {
            reasons.putAll(SimulationOptions.unused(ModelStudy.of(study), settings));
            reasons.put(SharedSettings.LAMBDA.key(), "the target is the risk that --risk gives");
        } else {
            SimulationOptions.SETTINGS.forEach(
                    setting -> reasons.put(setting.key(), "nothing is simulated without --risk"));
        }
        return reasons;
    }

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return RISK.in(settings).isPresent() || SharedSettings.hasTargets(ModelStudy.of(study), settings);
    }

    @Override
    public Quantity<Consumer<Presentation>> compute(Study given, Settings settings, DoubleConsumer progress) {
        ModelStudy study = ModelStudy.of(given);
        if (RISK.in(settings).isPresent()) {
            List<PerturbationTarget> controls = SharedSettings.TARGETS.in(settings, study.model());
            return RiskTarget.of(study, settings, RISK.in(settings).get(), controls, progress)
                    .map(found -> found::present);
        }
        double lambda = SharedSettings.LAMBDA.in(settings);
        boolean chosen = !SharedSettings.TARGETS.in(settings).isEmpty();
        return SharedSettings.targets(study, settings)
                .flatMap(targets -> Quantity.all(targets.stream()
                        .map(target -> TargetSolution.of(study, target, lambda))
                        .toList()))
                .map(solutions ->
                        new SolveResult(solutions, chosen ? List.of() : alternatives(study, lambda))::present);
    }

    @Override
    public void present(Consumer<Presentation> result, Presentation out) {
        result.accept(out);
        out.method(
                "The search for a target λ considers only feasible values: no rate may be negative, and survival may not exceed 1 in any stage.");
    }

    private static List<TargetSolution> alternatives(ModelStudy study, double lambda) {
        return Stream.concat(
                        Stream.of(RateSet.SURVIVAL, RateSet.FERTILITY).map(PerturbationTarget.OfRates::new),
                        ElasticityRanking.of(study).stream().limit(MAX_ALTERNATIVES))
                .flatMap(target -> TargetSolution.of(study, target, lambda).optional().stream())
                .toList();
    }
}
