package org.perron.model.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.query.SampleSizes;
import org.perron.model.text.Words;

/** Stages that were not observed in some years or sites. */
public final class UnobservedStages {
    private UnobservedStages() {}

    /** The stages that have the pooled rates in some of these scenarios, because no individual was followed there. */
    public static Map<Stage, List<Scenario>> pooledIn(List<Scenario> scenarios) {
        Map<Stage, List<Scenario>> found = new LinkedHashMap<>();
        for (Scenario scenario : scenarios) {
            for (Stage stage : SampleSizes.unobservedIn(scenario)) {
                if (SampleSizes.of(stage).isPresent()) {
                    found.computeIfAbsent(stage, key -> new ArrayList<>()).add(scenario);
                }
            }
        }
        return found;
    }

    /** The stages whose rates are all 0 in a year without samples. Published matrices show missing data that way. */
    public static Map<Stage, List<Scenario>> emptyIn(List<Scenario> years) {
        Map<Stage, List<Scenario>> found = new LinkedHashMap<>();
        if (years.isEmpty()) {
            return found;
        }
        Map<Stage, Long> arcCounts = countBySource(Elements.modelOf(years.get(0)).getArcs().stream());
        for (Scenario year : years) {
            Stream<Arc> zeroed = year.getOverrides().stream()
                    .filter(override -> override instanceof ArcOverride
                            && override.getValue().equals("0"))
                    .map(override -> ((ArcOverride) override).getArc());
            countBySource(zeroed).forEach((stage, count) -> {
                if (count.equals(arcCounts.get(stage)) && year.getSamples().isEmpty()) {
                    found.computeIfAbsent(stage, key -> new ArrayList<>()).add(year);
                }
            });
        }
        return found;
    }

    public static String describePooled(Stage stage, List<Scenario> scenarios) {
        return "No individual of " + Words.quoted(stage) + " was followed in " + Words.names(scenarios)
                + ". The pooled rates of this stage are used instead, so its variation is underestimated.";
    }

    public static String describeEmpty(Stage stage, List<Scenario> years) {
        return "Every rate of " + Words.quoted(stage) + " is 0 in " + Words.names(years)
                + ", so all individuals of this stage die in those years."
                + " If the stage was simply not observed, the risk is overestimated."
                + " In that case, clear these values so that the model’s own rates are used.";
    }

    private static Map<Stage, Long> countBySource(Stream<Arc> arcs) {
        return arcs.collect(Collectors.groupingBy(Arc::getSource, LinkedHashMap::new, Collectors.counting()));
    }
}
