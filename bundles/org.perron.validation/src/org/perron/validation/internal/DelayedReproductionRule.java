package org.perron.validation.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.Fates;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Algebra;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;

/**
 * With a post-breeding census, warns if individuals do not breed in the step in which they mature (Kendall et al.
 * 2019).
 *
 * <p>The rule skips breeding stages without stasis. In a correct Leslie matrix, the first fertile class holds the
 * individuals that are about to breed, and would look like this mistake.
 */
public final class DelayedReproductionRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        if (subject.model().getCensus() != Census.POST_BREEDING) {
            return List.of();
        }
        Set<Stage> breeding = sourcesWithPositiveRate(RateSet.SEXUAL, subject);
        Set<Stage> fertile = RateSet.SEXUAL.arcs(subject.model()).stream()
                .map(Arc::getSource)
                .collect(Collectors.toSet());
        Set<Stage> withStasis = sourcesWithPositiveRate(RateSet.STASIS, subject);
        return RateSet.SURVIVAL.arcs(subject.model()).stream()
                .filter(arc -> breeding.contains(arc.getTarget())
                        && withStasis.contains(arc.getTarget())
                        && !fertile.contains(arc.getSource())
                        && subject.rate(arc).orElseThrow() > 0)
                .map(DelayedReproductionRule::remark)
                .toList();
    }

    private static Set<Stage> sourcesWithPositiveRate(RateSet set, Subject subject) {
        return set.arcs(subject.model()).stream()
                .filter(arc -> subject.rate(arc).orElseThrow() > 0)
                .map(Arc::getSource)
                .collect(Collectors.toSet());
    }

    private static Remark remark(Arc maturing) {
        String source = Words.quoted(maturing.getSource());
        String message = "Individuals of " + source + " that become " + Words.quoted(maturing.getTarget())
                + " breed just before the next census, but " + source
                + " has no fertility. First breeding is therefore one "
                + Timescale.of(Elements.modelOf(maturing)).stepNoun()
                + " late, which lowers λ. If this delay is real, add a fertility of 0 to confirm it.";
        return Remark.about(List.of(maturing, maturing.getSource()), message)
                .withFix(new Fix("Add a fertility for individuals that mature", DelayedReproductionRule::addFertility));
    }

    /** The chance of maturing takes the place of the breeders' own survival in their fertility. */
    private static void addFertility(LifeCycle model, List<EObject> elements) {
        Arc maturing = (Arc) elements.get(0);
        Fates breeders = Fates.of(maturing.getTarget(), Evaluation.of(model));
        for (Arc fertility : Elements.arcsFrom(maturing.getTarget())) {
            if (ArcKind.of(fertility) != ArcKind.FERTILITY) {
                continue;
            }
            Rates.derive(ArcKind.FERTILITY, maturing.getSource(), fertility.getTarget(), rates -> {
                String whole = rates.apply(fertility);
                String survival = breeders.survivalFormula(rates);
                return Algebra.product(
                        rates.apply(maturing),
                        FertilityOmitsSurvivalRule.omitsSurvival(fertility, Rates.parametersByName(model))
                                ? whole
                                : Algebra.without(whole, survival).orElse(Algebra.quotient(whole, survival)));
            });
        }
    }
}
