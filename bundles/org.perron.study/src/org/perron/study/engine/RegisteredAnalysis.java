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
        Map<String, Setting<?>> byKey = new LinkedHashMap<>();
        for (RegisteredAnalysis analysis : analyses) {
            analysis.settingsIfLoadable().forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
        }
        return List.copyOf(byKey.values());
    }

    private List<Setting<?>> settingsIfLoadable() {
        try {
            return settings();
        } catch (ContributionFault toldLater) {
            return List.of();
        }
    }

    /** Refuses a key that none of these settings has, since a misspelt one would silently leave the default. */
    public static void requireKnown(Settings given, List<Setting<?>> settings) {
        List<String> known = keysOf(settings);
        for (Map.Entry<String, String> entry : given.entries()) {
            if (!known.contains(entry.getKey())) {
                throw new InvalidSettingException(
                        entry.getKey(),
                        "there is no such setting; there are " + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
        }
    }

    /** Those under which settings are given. A flag that switches one off has the same key. */
    private static List<String> keysOf(List<Setting<?>> settings) {
        return settings.stream()
                .flatMap(setting -> setting.isRepeated() ? setting.flags().keySet().stream() : Stream.of(setting.key()))
                .toList();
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
        try {
            Set<String> keys = new HashSet<>(appliesTo(study, given) ? keysOf(settings()) : List.of());
            keys.removeAll(unusedSettings(study, given).keySet());
            return keys;
        } catch (ContributionFault | InvalidSettingException reported) {
            return given.entries().stream().map(Map.Entry::getKey).collect(Collectors.toSet());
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
