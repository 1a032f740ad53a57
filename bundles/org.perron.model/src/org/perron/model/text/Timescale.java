package org.perron.model.text;

import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.TimeUnit;

/** Turns time steps into the model's own unit, where it has one. */
public record Timescale(double step, TimeUnit unit) {
    public static Timescale of(LifeCycle model) {
        return new Timescale(model.getTimeStep(), model.getTimeUnit());
    }

    public boolean isKnown() {
        return unit != TimeUnit.UNSPECIFIED;
    }

    /** Such as "year"; "step" if the model names no unit. */
    public String noun() {
        return isKnown() ? unit.getLiteral() : "step";
    }

    /** What to call one step: "year" if it is one year long, and otherwise "step". */
    public String stepNoun() {
        return unitsPerStep() == 1 ? noun() : "step";
    }

    /** Such as "a year", "an hour" or "per time step". */
    public String perUnit() {
        if (!isKnown()) {
            return "per time step";
        }
        return (unit == TimeUnit.HOUR ? "an " : "a ") + noun();
    }

    /** The name of a chart's axis of time. */
    public String axisLabel() {
        return "Time in " + noun() + "s";
    }

    /** How many units one step is. */
    public double unitsPerStep() {
        return isKnown() ? step : 1;
    }

    /** The time of each step from 0 to the last, in units. */
    public double[] timesUpTo(int lastStep) {
        return IntStream.rangeClosed(0, lastStep)
                .mapToDouble(number -> number * unitsPerStep())
                .toArray();
    }

    public Quantity<Double> inUnits(double steps) {
        return Quantity.ifFinite(steps * unitsPerStep());
    }

    /** Such as "12.3 years". */
    public Quantity<String> duration(double steps, int digits) {
        return inUnits(steps).map(units -> Words.amount(Numbers.rounded(units, digits), noun()));
    }

    /** The factor by which a population changes in one unit. */
    public Quantity<Double> growthPerUnit(double lambda) {
        return Quantity.ifFinite(Math.pow(lambda, 1 / unitsPerStep()));
    }
}
