package org.perron.model.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.formula.Dual;
import org.perron.model.formula.Formula;
import org.perron.model.formula.FormulaException;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.text.Numbers;

/** The value of every formula that has one, at one time and population, with some parameters held at given values. */
final class Values {
    private static final int NO_STAGE = -1;

    private final int variedStage;
    private final Formulas formulas;
    private final int time;
    private final StageVector population;
    private final Map<EObject, Dual> byOwner = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    Values(Formulas formulas, int time, StageVector population, Map<Parameter, Dual> held) {
        this(formulas, time, population, held, NO_STAGE);
    }

    /** @param variedStage derivatives are taken with respect to the abundance of this stage */
    Values(Formulas formulas, int time, StageVector population, Map<Parameter, Dual> held, int variedStage) {
        this.variedStage = variedStage;
        this.formulas = formulas;
        this.time = time;
        this.population = population;
        formulas.inOrder().forEach((owner, formula) -> {
            if (owner instanceof Parameter parameter && held.containsKey(parameter)) {
                byOwner.put(owner, held.get(parameter));
            } else if (formulas.parametersUsedBy(owner).stream().allMatch(byOwner::containsKey)) {
                // Formulas that use a faulty parameter are skipped, so that only the parameter is reported.
                evaluate(owner, formula);
            }
        });
    }

    List<Problem> problems() {
        return problems;
    }

    Optional<Dual> of(EObject owner) {
        return Optional.ofNullable(byOwner.get(owner));
    }

    /** The derivative of one formula by a parameter that it names, all else being held. */
    double partial(EObject owner, Parameter by) {
        Symbol varied = new Symbol.ParameterValue(by.getName());
        Function<Symbol, Dual> scope =
                symbol -> symbol.equals(varied) ? Dual.variable(lookUp(symbol).value()) : lookUp(symbol);
        try {
            return formulas.inOrder().get(owner).evaluate(scope).slope();
        } catch (FormulaException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void evaluate(EObject owner, Formula formula) {
        try {
            Dual result = formula.evaluate(this::lookUp);
            if (owner instanceof Arc && !VitalRates.isRate(result.value())) {
                reject(owner, whyNotRate(result.value()) + ".");
            } else {
                byOwner.put(owner, result);
            }
        } catch (FormulaException failure) {
            reject(owner, " has no value: " + failure.describe() + ".");
        }
    }

    /** The end of a clause about a finite value that is not a rate. */
    static String whyNotRate(double value) {
        String fault = value < 0 ? "a rate cannot be negative" : "that is too large for a rate";
        return " is " + Numbers.brief(value) + ", but " + fault;
    }

    private void reject(EObject owner, String why) {
        problems.add(Problem.of(Problem.Kind.INVALID_RATE, List.of(owner), Problem.formulaOf(owner) + why));
    }

    private Dual lookUp(Symbol symbol) {
        if (symbol instanceof Symbol.ParameterValue use) {
            return byOwner.get(formulas.parameter(use.name()));
        }
        if (symbol instanceof Symbol.Abundance use) {
            int stage = formulas.stageNumber(use.stage());
            return new Dual(population.get(stage), stage == variedStage ? 1 : 0, 0);
        }
        return symbol instanceof Symbol.Time
                ? Dual.constant(time)
                : new Dual(population.sum(), variedStage == NO_STAGE ? 0 : 1, 0);
    }
}
