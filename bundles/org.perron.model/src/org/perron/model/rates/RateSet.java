package org.perron.model.rates;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;

/** Arcs of one sort, to add up or to scale together. Growth and shrinkage go by the order of the stages. */
public enum RateSet {
    SURVIVAL("all survival"),
    STASIS("stasis"),
    GROWTH("growth"),
    SHRINKAGE("shrinkage"),
    MOVEMENT("movement between groups"),
    FERTILITY("all fertility"),
    SEXUAL("sexual fertility"),
    CLONAL("clonal fertility"),
    ALL("every rate");

    /** The sets that hold each arc exactly once. */
    public static final List<RateSet> PARTITION = List.of(STASIS, GROWTH, SHRINKAGE, MOVEMENT, SEXUAL, CLONAL);

    private final String noun;

    RateSet(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    /** Its name in commands and machine output. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<Arc> arcs(LifeCycle model) {
        Map<Stage, Integer> order = stageOrder(model);
        return model.getArcs().stream()
                .filter(arc -> switch (this) {
                    case SURVIVAL -> arc instanceof Transition;
                    case FERTILITY -> arc instanceof Fertility;
                    case ALL -> true;
                    default -> this == narrowest(arc, order);
                })
                .toList();
    }

    /** For each arc of a model, the set of the {@link #PARTITION} that holds it. */
    public static List<RateSet> ofEachArc(LifeCycle model) {
        Map<Stage, Integer> order = stageOrder(model);
        return model.getArcs().stream().map(arc -> narrowest(arc, order)).toList();
    }

    /** Whether this set holds the arcs of a set of the {@link #PARTITION}. */
    public boolean includes(RateSet part) {
        boolean fertility = part == SEXUAL || part == CLONAL;
        return this == part || this == ALL || this == (fertility ? FERTILITY : SURVIVAL);
    }

    private static Map<Stage, Integer> stageOrder(LifeCycle model) {
        Map<Stage, Integer> order = new HashMap<>();
        model.getStages().forEach(stage -> order.put(stage, order.size()));
        return order;
    }

    private static RateSet narrowest(Arc arc, Map<Stage, Integer> order) {
        if (arc instanceof Fertility) {
            return ArcKind.of(arc) == ArcKind.FERTILITY ? SEXUAL : CLONAL;
        }
        if (!arc.getSource().getGroup().equals(arc.getTarget().getGroup())) {
            return MOVEMENT;
        }
        int step = order.get(arc.getTarget()) - order.get(arc.getSource());
        if (step == 0) {
            return STASIS;
        }
        return step > 0 ? GROWTH : SHRINKAGE;
    }

    public static Optional<RateSet> named(String key) {
        return Stream.of(values())
                .filter(set -> set.key().equalsIgnoreCase(key))
                .findFirst();
    }
}
