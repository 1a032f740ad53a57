package org.perron.model.reshape;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.edit.Rates;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ParameterEffect;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.text.Words;

/** One region's copies of the stages, and of those parameters that it does not share with the others. */
final class Region {
    private final Map<Stage, Stage> stages = new HashMap<>();
    private final Map<Symbol, Symbol> symbols = new HashMap<>();
    private final Map<Parameter, Parameter> copies = new LinkedHashMap<>();

    /** A parameter that uses n(stage) is always copied, so that it refers to the region's own stage. */
    Region(String name, List<Stage> originals, List<Parameter> parameters, boolean ownRates) {
        LifeCycle model = Elements.modelOf(originals.get(0));
        for (Stage original : originals) {
            Stage copy = Stages.copy(original, name + " " + Words.name(original));
            copy.setGroup(Stages.subgroup(original, name));
            stages.put(original, copy);
            symbols.put(new Symbol.Abundance(original.getName()), new Symbol.Abundance(copy.getName()));
        }
        for (Parameter parameter : parameters.stream()
                .filter(each -> ownRates || usesAbundance(model, each))
                .toList()) {
            Parameter copy = Rates.newParameter(
                    model, parameter.getName() + " " + name, "", parameter.getRole(), parameter.getDescription());
            copy.setDistribution(EcoreUtil.copy(parameter.getDistribution()));
            copy.setVariation(EcoreUtil.copy(parameter.getVariation()));
            copies.put(parameter, copy);
            symbols.put(new Symbol.ParameterValue(parameter.getName()), new Symbol.ParameterValue(copy.getName()));
        }
        copies.forEach((parameter, copy) -> {
            copy.setValue(localised(parameter.getValue()));
            Rates.copyOverrides(parameter, copy, this::localised);
        });
        for (Stage original : originals) {
            StageElements.copyActions(
                    original, stages.get(original), action -> ActionRule.rewrite(action, this::localised));
            StageElements.copyEffects(original, stages.get(original));
        }
        copyParameterEffects(model);
    }

    private void copyParameterEffects(LifeCycle model) {
        for (CatastropheEffect effect : Catastrophes.allEffects(model)) {
            if (effect instanceof ParameterEffect onParameter && copies.containsKey(onParameter.getParameter())) {
                ParameterEffect copy = EcoreUtil.copy(onParameter);
                copy.setParameter(copies.get(onParameter.getParameter()));
                ((Catastrophe) effect.eContainer()).getEffects().add(copy);
            }
        }
    }

    /** The region's own copy, or the one that all share. */
    Parameter parameter(Parameter original) {
        return copies.getOrDefault(original, original);
    }

    Stage stage(Stage original) {
        return stages.get(original);
    }

    boolean hasOwn(Parameter original) {
        return copies.containsKey(original);
    }

    String localised(String text) {
        return Formula.tryParse(text).map(formula -> formula.replacing(symbols)).orElse(text);
    }

    private static boolean usesAbundance(LifeCycle model, Parameter parameter) {
        return Rates.parametersBehind(model, Stream.of(new Symbol.ParameterValue(parameter.getName()).text())).stream()
                .flatMap(used -> Formula.tryParse(used.getValue()).stream())
                .flatMap(formula -> formula.references().stream())
                .anyMatch(reference -> reference.symbol() instanceof Symbol.Abundance);
    }
}
