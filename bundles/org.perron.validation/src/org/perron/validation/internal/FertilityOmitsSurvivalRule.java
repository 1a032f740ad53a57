package org.perron.validation.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.Fates;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;

/** Warns of a fertility that counts births as if nobody died between one census and the next (Kendall et al. 2019). */
public final class FertilityOmitsSurvivalRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        LifeCycle model = subject.model();
        if (model.getCensus() == Census.UNSPECIFIED) {
            return List.of();
        }
        Map<String, Parameter> parameters = Rates.parametersByName(model);
        return model.getArcs().stream()
                .filter(arc -> omitsSurvival(arc, parameters))
                .map(arc -> remark(arc, model.getCensus()))
                .toList();
    }

    private static Remark remark(Arc arc, Census census) {
        boolean ofParents = census == Census.POST_BREEDING;
        String reason = ofParents
                ? "parents must survive the time step before they breed"
                : "newborns must survive to the next census to be counted";
        Fix fix = ofParents
                ? new Fix("Multiply it by the parents’ survival", FertilityOmitsSurvivalRule::addParentSurvival)
                : new Fix("Multiply it by the newborns’ survival", FertilityOmitsSurvivalRule::addNewbornSurvival);
        String message = Words.capitalised(Words.describe(arc)) + " does not include a survival parameter. With a "
                + census.getLiteral() + " census, " + reason + ", so λ is too high.";
        return Remark.about(List.of(arc), message).withFix(fix);
    }

    /** Decided by the roles of parameters alone, since a plain number may already include survival. */
    static boolean omitsSurvival(Arc arc, Map<String, Parameter> parameters) {
        if (ArcKind.of(arc) != ArcKind.FERTILITY) {
            return false;
        }
        Set<Role> roles = Rates.parametersBehind(parameters, Stream.of(arc.getRate())).stream()
                .map(Parameter::getRole)
                .collect(Collectors.toSet());
        return !roles.contains(Role.SURVIVAL) && roles.stream().anyMatch(role -> role != Role.OTHER);
    }

    private static void addNewbornSurvival(LifeCycle model, List<EObject> elements) {
        multiplyByUnknown((Arc) elements.get(0), "newborn_survival", "Survival from birth to the next census");
    }

    private static void addParentSurvival(LifeCycle model, List<EObject> elements) {
        Arc arc = (Arc) elements.get(0);
        Fates fates = Fates.of(arc.getSource(), Evaluation.of(model));
        String description = "Survival of " + Words.quoted(arc.getSource()) + " over one "
                + Timescale.of(Elements.modelOf(arc)).stepNoun();
        if (fates.transitions().isEmpty()) {
            multiplyByUnknown(arc, "s_" + Words.name(arc.getSource()), description);
            return;
        }
        String formula = fates.survivalFormula(Arc::getRate);
        boolean hasRole = Rates.parametersBehind(model, Stream.of(formula)).stream()
                .anyMatch(parameter -> parameter.getRole() == Role.SURVIVAL);
        String survival = hasRole
                ? formula
                : Rates.newParameter(model, "s_" + Words.name(arc.getSource()), formula, Role.SURVIVAL, description)
                        .getName();
        Rates.rewrite(arc, rate -> Algebra.product(survival, rate));
    }

    /** The value is left empty for the user to fill in: any number here would be a guess. */
    private static void multiplyByUnknown(Arc arc, String name, String description) {
        LifeCycle model = Elements.modelOf(arc);
        Parameter survival = Elements.find(name, model.getParameters())
                .filter(known -> known.getRole() == Role.SURVIVAL)
                .orElseGet(() -> Rates.newParameter(model, name, "", Role.SURVIVAL, description));
        Rates.rewrite(arc, rate -> Algebra.product(new Symbol.ParameterValue(survival.getName()).text(), rate));
    }
}
