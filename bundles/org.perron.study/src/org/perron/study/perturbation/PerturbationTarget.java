package org.perron.study.perturbation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** A parameter, arc or set of rates to perturb. It holds names, so that it stays valid across edits and copies. */
public sealed interface PerturbationTarget {
    /** Such as: the parameter “s”. */
    String describe();

    /** A few words, for a list or an axis. */
    String label();

    /** Rewrites a model so that one parameter of it is this perturbation target; empty if the model has nothing of the kind. */
    Optional<Parameter> install(LifeCycle model, int time);

    /** The parameters, then the sets of rates, then the arcs, up to a number. */
    static List<PerturbationTarget> firstOf(LifeCycle model, int most) {
        List<PerturbationTarget> targets = new ArrayList<>();
        model.getParameters().forEach(parameter -> targets.add(new OfParameter(parameter.getName())));
        Set<List<Arc>> seen = new HashSet<>(List.of(List.of()));
        for (RateSet set : RateSet.values()) {
            if (seen.add(set.arcs(model))) {
                targets.add(new OfRates(set));
            }
        }
        Stream<OfArc> arcs = model.getArcs().stream().map(OfArc::of);
        return Stream.concat(targets.stream(), arcs).distinct().limit(most).toList();
    }

    /** A parameter. */
    record OfParameter(String name) implements PerturbationTarget {
        @Override
        public String describe() {
            return "the parameter " + Words.quoted(name);
        }

        @Override
        public String label() {
            return name;
        }

        @Override
        public Optional<Parameter> install(LifeCycle model, int time) {
            return Elements.find(name, model.getParameters());
        }
    }

    /** The rate of an arc. One that the model lacks has the rate 0. */
    record OfArc(String source, String target, ArcKind kind) implements PerturbationTarget {
        public static OfArc of(Arc arc) {
            return new OfArc(Words.name(arc.getSource()), Words.name(arc.getTarget()), ArcKind.of(arc));
        }

        @Override
        public String describe() {
            return Words.describe(kind, source, target, source.equals(target));
        }

        @Override
        public String label() {
            return source + " → " + target + (kind == ArcKind.TRANSITION ? "" : " (" + kind.noun() + ")");
        }

        @Override
        public Optional<Parameter> install(LifeCycle model, int time) {
            Optional<Stage> from = Elements.findStage(source, model);
            Optional<Stage> to = Elements.findStage(target, model);
            if (from.isEmpty() || to.isEmpty()) {
                return Optional.empty();
            }
            Arc arc = Elements.findArc(kind, from.get(), to.get())
                    .orElseGet(() -> Edits.addArc(kind, from.get(), to.get(), "0"));
            double value = Evaluation.at(model, time).rate(arc).orElseThrow();
            Parameter rate = Rates.newParameter(model, "rate", Numbers.exact(value), Role.OTHER, "");
            arc.setRate(rate.getName());
            return Optional.of(rate);
        }
    }

    /** A factor on a set of rates, which is 1 in the model as it stands. */
    record OfRates(RateSet set) implements PerturbationTarget {
        @Override
        public String describe() {
            return "the factor on " + set.noun();
        }

        @Override
        public String label() {
            return "factor on " + set.noun();
        }

        @Override
        public Optional<Parameter> install(LifeCycle model, int time) {
            if (set.arcs(model).isEmpty()) {
                return Optional.empty();
            }
            Parameter factor = Rates.newParameter(model, "factor", "1", Role.OTHER, "");
            Rates.scale(set, model, factor.getName());
            return Optional.of(factor);
        }
    }
}
