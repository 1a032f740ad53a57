package org.perron.study.builtin.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.transients.ErgodicLimit;
import org.perron.analysis.transients.TransientIndices;
import org.perron.analysis.transients.TransientIndices.Extreme;
import org.perron.analysis.transients.TransientIndices.Trajectory;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Values;
import org.perron.study.engine.ModelStudy;

/** The transient indices, as bounds and from the model's starting numbers. */
record TransientsResult(ModelStudy study, MatrixAnalysis analysis, TransientIndices transients) {
    /** A start that makes less difference than this is not worth a line of the summary. */
    private static final double NOTABLE_INERTIA = 0.05;

    void present(Presentation out) {
        Optional<Trajectory> own = transients.own().optional();
        if (own.isPresent()
                && Math.abs(own.get().inertia() - 1) > NOTABLE_INERTIA
                && !study.evaluation().dependsOnDensity()) {
            out.conclusion(inertia(own.get()));
        }
        // A single stage has no transients.
        if (out.medium() == Medium.BRIEF || out.medium() == Medium.REPORT && analysis.stageCount() == 1) {
            return;
        }
        Extreme highest = transients.upper().highest();
        Extreme lowest = transients.lower().lowest();
        out.paragraph(own.map(start -> inertia(start) + " ").orElse("")
                + "Over all possible starting structures, the size relative to a stable population ranges from "
                + Numbers.rough(lowest.value()) + " (" + when(lowest) + ") to " + Numbers.rough(highest.value()) + " ("
                + when(highest) + ").");
        out.chart(
                "Transient envelope",
                "Population size relative to a population at the stable stage distribution. The line shows the model’s starting numbers; the band covers all possible starting structures.",
                Quantity.of(envelope()));
        out.table(
                "Transients",
                "Transient indices, relative to a population at the stable stage distribution. “Model” uses the model’s starting numbers. “Lower” and “Upper” are the bounds over all starting structures; the upper bound of the first step is the reactivity",
                this::addIndices);
        out.json(this::addKeys);
    }

    private String inertia(Trajectory own) {
        String ratio =
                own.inertia() < 2 ? Numbers.percent(own.inertia(), 3) + " of" : Numbers.rough(own.inertia()) + " times";
        return "The population inertia is " + Numbers.rough(own.inertia()) + ": in the long run, the population is "
                + (ErgodicLimit.period(analysis) > 1 ? "on average " : "") + ratio
                + " the size it would have reached by starting at the stable stage distribution.";
    }

    private String when(Extreme extreme) {
        OptionalInt steps = extreme.time();
        return steps.isPresent()
                ? "after " + Words.count(steps.getAsInt(), study.timescale().stepNoun())
                : "in the long run";
    }

    /** On a log scale, where a size of 0 is drawn a decade below the least of the others. */
    private ChartData envelope() {
        List<Double> upper = transients.upper().sizes();
        List<Double> lower = transients.lower().sizes();
        double convergence = analysis.eigen().convergenceTime().optional().orElse(0.0);
        int steps = (int) Math.min(upper.size() - 1, Math.max(ModelStudy.DEFAULT_STEPS, 2 * convergence));
        double least = lower.stream()
                .limit(steps + 1L)
                .filter(size -> size > 0)
                .min(Double::compare)
                .orElse(1.0);
        double floor = Math.log10(Math.max(least, 1e-4)) - (lower.contains(0.0) ? 1 : 0);
        Function<List<Double>, double[]> logarithms =
                sizes -> Values.array(sizes.subList(0, steps + 1), size -> Math.max(floor, Math.log10(size)));
        Optional<double[]> own =
                transients.own().optional().map(Trajectory::sizes).map(logarithms);
        ChartData.Band band = new ChartData.Band(logarithms.apply(lower), logarithms.apply(upper), own);
        Timescale time = study.timescale();
        return new ChartData.Bands(
                time.axisLabel(),
                "Relative size (log scale)",
                ChartData.Scale.LOG10,
                time.timesUpTo(steps),
                List.of(band));
    }

    private void addIndices(TableBuilder table) {
        Trajectory upper = transients.upper();
        Trajectory lower = transients.lower();
        table.textColumns("Index").numberColumns("Lower", "Model", "Upper");
        addRow(table, "First step", Trajectory::firstStep, Optional.of(lower), Optional.of(upper));
        addRow(table, "Max. amplification", start -> start.highest().value(), Optional.empty(), Optional.of(upper));
        addRow(table, "Max. attenuation", start -> start.lowest().value(), Optional.of(lower), Optional.empty());
        addRow(table, "Inertia", Trajectory::inertia, Optional.of(lower), Optional.of(upper));
        addRow(table, "Upper Kreiss bound", Trajectory::kreissUpper, Optional.empty(), Optional.of(upper));
        addRow(table, "Lower Kreiss bound", Trajectory::kreissLower, Optional.of(lower), Optional.empty());
        table.row().text("Keyfitz’s Δ").number(0, Numbers::brief);
        table.number(transients.own().map(Trajectory::keyfitzDelta), Numbers::brief)
                .number(upper.keyfitzDelta(), Numbers::brief);
    }

    private void addRow(
            TableBuilder table,
            String name,
            Function<Trajectory, Double> index,
            Optional<Trajectory> lower,
            Optional<Trajectory> upper) {
        table.row().text(name);
        lower.map(index).ifPresentOrElse(bound -> table.number(bound, Numbers::brief), () -> table.text(""));
        table.number(transients.own().map(index), Numbers::brief);
        upper.map(index).ifPresentOrElse(bound -> table.number(bound, Numbers::brief), () -> table.text(""));
    }

    /** Each bound has its name from the literature as its key. */
    private void addKeys(JsonBuilder json) {
        Trajectory upper = transients.upper();
        Trajectory lower = transients.lower();
        addExtremes(upper, lower, json);
        json.number("reactivity", upper.firstStep()).number("firstStepAttenuation", lower.firstStep());
        json.number("inertiaUpper", upper.inertia()).number("inertiaLower", lower.inertia());
        json.number("keyfitzDeltaUpper", upper.keyfitzDelta());
        json.object("fromStart", transients.own(), (own, start) -> {
            addExtremes(own, own, start);
            start.number("firstStep", own.firstStep()).number("inertia", own.inertia());
            start.number("keyfitzDelta", own.keyfitzDelta());
        });
    }

    private static void addExtremes(Trajectory upper, Trajectory lower, JsonBuilder json) {
        json.number("maxAmplification", upper.highest().value()).number("maxAmplificationTime", time(upper.highest()));
        json.number("maxAttenuation", lower.lowest().value()).number("maxAttenuationTime", time(lower.lowest()));
        json.number("kreissUpper", upper.kreissUpper()).number("kreissLower", lower.kreissLower());
    }

    private static Quantity<Integer> time(Extreme extreme) {
        return extreme.time().isPresent()
                ? Quantity.of(extreme.time().getAsInt())
                : Quantity.undefined("it is only approached in the long run");
    }
}
