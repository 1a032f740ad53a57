package org.perron.model.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.StochasticProcess;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ParameterEffect;
import org.perron.model.lifecycle.StageEffect;
import org.perron.model.query.Elements;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;

/** The rates that catastrophes multiply, and descriptions of them. */
public final class Catastrophes {
    public static final double MAX_FACTOR = 1e6;

    private Catastrophes() {}

    /** Such as: the catastrophe “fire”. */
    public static String name(Catastrophe catastrophe) {
        return catastrophe.getName().isBlank()
                ? "the catastrophe with probability " + Numbers.readable(catastrophe.getProbability())
                : "the catastrophe " + Words.quoted(catastrophe);
    }

    /** Such as "survival of chick", "fertility" or the name of a parameter. */
    public static String target(CatastropheEffect effect) {
        if (effect instanceof ParameterEffect onParameter) {
            return onParameter.getParameter().getName();
        }
        return effect.getRates()
                + (effect instanceof StageEffect onStage ? " of " + Words.name(onStage.getStage()) : "");
    }

    /** Such as "survival × 0.5, fertility × 0". */
    public static String effects(Catastrophe catastrophe) {
        return catastrophe.getEffects().stream()
                .map(effect -> target(effect) + " × " + Numbers.readable(effect.getFactor()))
                .collect(Collectors.joining(", "));
    }

    /** Such as "Storm, in 5% of years: survival × 0.5", without a full stop. */
    public static String describe(Catastrophe catastrophe, Timescale time) {
        String name = catastrophe.getName().isBlank() ? "Catastrophe" : Words.capitalised(catastrophe.getName());
        String frequency = Numbers.percent(catastrophe.getProbability(), 3) + " of " + time.stepNoun() + "s";
        return name + ", in " + frequency + ": " + effects(catastrophe);
    }

    /** The arcs that an effect multiplies. One on a parameter has none, and acts through the formulas. */
    public static List<Arc> arcs(CatastropheEffect effect) {
        if (effect instanceof ParameterEffect) {
            return List.of();
        }
        List<Arc> set = RateSet.named(effect.getRates())
                .map(known -> known.arcs(Elements.modelOf(effect)))
                .orElse(List.of());
        return effect instanceof StageEffect onStage
                ? set.stream()
                        .filter(arc -> arc.getSource() == onStage.getStage())
                        .toList()
                : set;
    }

    /** The effects of all catastrophes. */
    public static List<CatastropheEffect> allEffects(LifeCycle model) {
        return model.getCatastrophes().stream()
                .flatMap(catastrophe -> catastrophe.getEffects().stream())
                .toList();
    }

    /** @param arcs in the order that the factors should have */
    public static Quantity<StochasticProcess.Catastrophe> onArcs(Catastrophe catastrophe, List<Arc> arcs) {
        boolean faultyEffect = catastrophe.getEffects().stream()
                .anyMatch(effect -> RateSet.named(effect.getRates()).isEmpty() || effect.getFactor() > MAX_FACTOR);
        if (catastrophe.getProbability() > 1 || faultyEffect) {
            return Quantity.undefined(name(catastrophe)
                    + " needs a probability of at most 1, and factors that apply to known sets of rates");
        }
        double[] factors = new double[arcs.size()];
        Arrays.fill(factors, 1);
        for (CatastropheEffect effect : catastrophe.getEffects()) {
            Set<Arc> affected = Set.copyOf(arcs(effect));
            Arrays.setAll(factors, arc -> factors[arc] * (affected.contains(arcs.get(arc)) ? effect.getFactor() : 1));
        }
        return Quantity.of(new StochasticProcess.Catastrophe(catastrophe.getProbability(), factors));
    }
}
