package org.perron.sirius;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ParameterOverride;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.CatastropheText;
import org.perron.model.text.Words;

/** The words and icons for the elements of a model in EMF's trees and forms. */
final class ElementLabels {
    private static final Map<String, String> PROPERTIES = Map.of(
            "initialAbundance",
            "Starting number",
            "duration",
            "Duration in time steps",
            "x",
            "Horizontal position",
            "y",
            "Vertical position",
            "fertilityGuessed",
            "Fertilities were guessed",
            "mode",
            "Reproduction",
            "family",
            "Distribution",
            "counted",
            "Included in population size",
            "ceiling",
            "Carrying capacity");

    private ElementLabels() {}

    static String text(EObject element) {
        if (element instanceof Arc arc) {
            return ends(arc) + ": " + arc.getRate();
        }
        if (element instanceof Parameter parameter) {
            return Words.name(parameter) + " = " + parameter.getValue();
        }
        if (element instanceof ArcOverride override && override.getArc() != null) {
            return ends(override.getArc()) + ": " + Rates.asTyped(override);
        }
        if (element instanceof ParameterOverride override) {
            return name(override.getParameter()) + (override.isRelative() ? " " : " = ") + Rates.asTyped(override);
        }
        if (element instanceof Catastrophe catastrophe
                && catastrophe.getEffects().stream().allMatch(ElementLabels::isComplete)) {
            return CatastropheText.of(catastrophe);
        }
        if (element instanceof Scenario scenario) {
            return Words.name(scenario) + " (" + ScenarioRoles.noun(scenario.getRole()) + ")";
        }
        if (element instanceof Named named) {
            return Words.name(named);
        }
        return words(element.eClass().getName())
                + element.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> !feature.isMany())
                        .map(element::eGet)
                        .filter(Objects::nonNull)
                        .map(value -> value instanceof EObject other ? text(other) : value.toString())
                        .collect(Collectors.joining(", ", ": ", ""));
    }

    static String ends(Arc arc) {
        return name(arc.getSource()) + " → " + name(arc.getTarget());
    }

    static String property(EStructuralFeature feature) {
        if (feature.getEContainingClass() == LifeCyclePackage.Literals.ARC && feature instanceof EReference) {
            return feature == LifeCyclePackage.Literals.ARC__SOURCE ? "From stage" : "To stage";
        }
        return PROPERTIES.getOrDefault(feature.getName(), words(feature.getName()));
    }

    static URI icon(EObject element) {
        String name = "scenarios";
        if (element instanceof LifeCycle) {
            name = "logo";
        } else if (element instanceof Stage || element instanceof Arc) {
            name = element.eClass().getName().toLowerCase(Locale.ROOT);
        } else if (element instanceof Parameter || element.eContainer() instanceof Parameter) {
            name = "parameters";
        }
        return URI.createPlatformPluginURI("org.perron.ui/icons/" + name + ".svg", true);
    }

    /** One that has just been added in a tree may still lack its stage or parameter. */
    private static boolean isComplete(CatastropheEffect effect) {
        return effect.eClass().getEAllReferences().stream().allMatch(effect::eIsSet);
    }

    private static String name(Named element) {
        return element == null ? "?" : Words.name(element);
    }

    static String words(String camelCase) {
        return Words.capitalised(
                camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
    }
}
