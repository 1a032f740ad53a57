package org.perron.model.build;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.formula.Dual;
import org.perron.model.formula.Formula;
import org.perron.model.formula.FormulaException;
import org.perron.model.formula.Reference;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/**
 * A rate by age: a formula in {@code a}, or a table that is interpolated linearly and is constant beyond its ends.
 *
 * @param knots the ages of the table's rows
 */
record AgeFunction(DoubleUnaryOperator rate, List<Double> knots) {
    static AgeFunction of(InputValues values, Input<List<List<Double>>> input) {
        String text = input.textIn(values);
        return Formula.tryParse(TypedInput.formula(text)).isEmpty()
                        && text.matches("(?s)[-+0-9.,eE%:;\\s]*[:;\\t\\n].*")
                ? table(input.in(values), input)
                : formula(text, input);
    }

    private static AgeFunction table(List<List<Double>> rows, Input<?> input) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).size() != 2
                    || i > 0 && rows.get(i).get(0) <= rows.get(i - 1).get(0)) {
                throw input.invalid("row " + (i + 1) + " needs an age and a rate, and the ages must increase");
            }
        }
        if (rows.size() < 2) {
            throw input.invalid("a table needs at least two rows");
        }
        NavigableMap<Double, Double> rates = new TreeMap<>();
        rows.forEach(row -> rates.put(row.get(0), row.get(1)));
        return new AgeFunction(age -> interpolate(rates, age), List.copyOf(rates.keySet()));
    }

    private static double interpolate(NavigableMap<Double, Double> rates, double wanted) {
        double age = Math.max(rates.firstKey(), Math.min(rates.lastKey(), wanted));
        double below = rates.floorKey(age);
        double above = rates.ceilingKey(age);
        double start = rates.get(below);
        return below == above ? start : start + (rates.get(above) - start) * (age - below) / (above - below);
    }

    private static AgeFunction formula(String text, Input<?> input) {
        try {
            Formula formula = Formula.parse(TypedInput.formula(text));
            for (Reference reference : formula.references()) {
                String name = reference.symbol().text();
                if (!name.equals("a")) {
                    throw input.invalid("it uses " + name + ", but the only name allowed is a, for the age");
                }
            }
            return new AgeFunction(age -> evaluate(formula, age, input), List.of());
        } catch (FormulaException unreadable) {
            throw input.invalid(Words.quoted(text) + " cannot be read: " + unreadable.describe());
        }
    }

    private static double evaluate(Formula formula, double age, Input<?> input) {
        try {
            double rate = formula.evaluate(symbol -> Dual.constant(age)).value();
            if (!VitalRates.isRate(rate)) {
                throw input.invalid("its value at age " + Numbers.brief(age) + " is " + Numbers.brief(rate)
                        + ", which is not a valid rate");
            }
            return rate;
        } catch (FormulaException failure) {
            throw input.invalid("at age " + Numbers.brief(age) + " " + failure.describe());
        }
    }
}
