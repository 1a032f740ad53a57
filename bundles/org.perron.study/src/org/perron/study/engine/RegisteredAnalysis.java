package org.perron.study.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.WorkLimitExceeded;
import org.perron.core.Contribution;
import org.perron.core.ContributionFault;
import org.perron.core.ExtensionPoint;
import org.perron.study.Analysis;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.setting.SettingKinds;

/** A contribution to {@code org.perron.study.analyses}. Its class is loaded when its settings or result are asked for. */
public final class RegisteredAnalysis {
    private static final ExtensionPoint<Object> POINT =
            new ExtensionPoint<>("org.perron.study.analyses", Object.class, Set.of(InvalidSettingException.class));

    private final Contribution<Object> contribution;

    private RegisteredAnalysis(Contribution<Object> contribution) {
        this.contribution = contribution;
    }

    public static List<RegisteredAnalysis> all() {
        return POINT.all().stream().map(RegisteredAnalysis::new).toList();
    }

    public static Optional<RegisteredAnalysis> find(String id) {
        return POINT.find(id).map(RegisteredAnalysis::new);
    }

    /** Those that share a section of the report, and a page. */
    public static Map<String, List<RegisteredAnalysis>> bySection() {
        return all().stream()
                .collect(Collectors.groupingBy(RegisteredAnalysis::section, LinkedHashMap::new, Collectors.toList()));
    }

    /** The first of each key. One that cannot be loaded adds none, and says so when it is run. */
    public static List<Setting<?>> settingsOf(List<RegisteredAnalysis> analyses) {
        return SettingKinds.distinct(analyses.stream().flatMap(analysis -> {
            try {
                return analysis.settings().stream();
            } catch (ContributionFault toldLater) {
                return Stream.empty();
            }
        }));
    }

    /** What {@code plugin.xml} says. */
    public Contribution<?> declaration() {
        return contribution;
    }

    public String id() {
        return contribution.id();
    }

    public String section() {
        return contribution.attribute("section", id());
    }

    public List<Setting<?>> settings() {
        return contribution.call(analysis -> List.copyOf(((Analysis<?>) analysis).settings()));
    }

    public boolean appliesTo(Study study, Settings given) {
        return !study.hasErrors() && contribution.call(analysis -> ((Analysis<?>) analysis).appliesTo(study, given));
    }

    public Map<String, String> unusedSettings(Study study, Settings given) {
        return contribution.call(analysis -> Map.copyOf(((Analysis<?>) analysis).unusedSettings(study, given)));
    }

    /** The flags that have an effect on its part of a report. If it fails, the report has said so, and all may have. */
    public Set<String> keysInUse(Study study, Settings given) {
        Set<String> keys = new HashSet<>();
        settingsOf(List.of(this)).forEach(setting -> keys.addAll(SettingKinds.keysOf(setting)));
        try {
            if (!appliesTo(study, given)) {
                return Set.of();
            }
            keys.removeAll(unusedSettings(study, given).keySet());
            return keys;
        } catch (ContributionFault | InvalidSettingException reported) {
            return keys;
        }
    }

    /** Settings of other analyses are ignored. */
    public Quantity<Computed> run(Study study, ResultCache cache, Settings given, DoubleConsumer progress) {
        List<Object> key = new ArrayList<>(List.of(contribution));
        contribution.call(analysis ->
                key.add(settings().stream().map(setting -> setting.in(given)).toList()));
        return study.growthRate()
                .flatMap(any -> cache.once(
                        key,
                        Computed.class,
                        () -> contribution.call(analysis -> compute((Analysis<?>) analysis, study, given, progress))));
    }

    private <R> Quantity<Computed> compute(Analysis<R> analysis, Study study, Settings given, DoubleConsumer progress) {
        try {
            return analysis.compute(study, given, progress)
                    .map(value -> new Computed(
                            value,
                            out -> contribution.call(any -> {
                                analysis.present(value, out);
                                return out;
                            })));
        } catch (WorkLimitExceeded beyond) {
            return Quantity.undefined(beyond.getMessage());
        }
    }
}
