package org.perron.analyses;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.transients.ErgodicLimit;
import org.perron.analysis.transients.TransientIndices;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Numbers;
import org.perron.report.chart.Bands;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.report.summary.Summary;
import org.perron.study.engine.JsonRecord;

/** The transient indices, as bounds and from the model's starting numbers. */
record TransientsResult(Summary summary, TransientIndices transients) implements BuiltInResult {
    /** A start that makes less difference than this is not worth a line of the summary. */
    private static final double NOTABLE_INERTIA = 0.05;

    private List<List<TableCell>> rows() {
        TransientIndices.Trajectory upper = transients.upper();
        TransientIndices.Trajectory lower = transients.lower();
        TableCell none = TableCell.number("");
        Function<ToDoubleFunction<TransientIndices.Trajectory>, TableCell> own =
                index -> TableCell.of(transients.own().map(index::applyAsDouble), Numbers::brief);
        DoubleFunction<TableCell> bound = value -> TableCell.of(value, Numbers::brief);
        return List.of(
                List.of(
                        TableCell.words("First step"),
                        bound.apply(lower.firstStep()),
                        own.apply(TransientIndices.Trajectory::firstStep),
                        bound.apply(upper.firstStep())),
                List.of(
                        TableCell.words("Max. amplification"),
                        none,
                        own.apply(trajectory -> trajectory.highest().value()),
                        bound.apply(upper.highest().value())),
                List.of(
                        TableCell.words("Max. attenuation"),
                        bound.apply(lower.lowest().value()),
                        own.apply(trajectory -> trajectory.lowest().value()),
                        none),
                List.of(
                        TableCell.words("Inertia"),
                        bound.apply(lower.inertia()),
                        own.apply(TransientIndices.Trajectory::inertia),
                        bound.apply(upper.inertia())),
                List.of(
                        TableCell.words("Kreiss, upper"),
                        none,
                        own.apply(TransientIndices.Trajectory::kreissUpper),
                        bound.apply(upper.kreissUpper())),
                List.of(
                        TableCell.words("Kreiss, lower"),
                        bound.apply(lower.kreissLower()),
                        own.apply(TransientIndices.Trajectory::kreissLower),
                        none),
                List.of(
                        TableCell.words("Keyfitz’s Δ"),
                        bound.apply(0),
                        own.apply(TransientIndices.Trajectory::keyfitzDelta),
                        bound.apply(upper.keyfitzDelta())));
    }

    @Override
    public List<Block> blocks(Medium medium) {
        TransientIndices.Trajectory upper = transients.upper();
        TransientIndices.Trajectory lower = transients.lower();
        return List.of(
                new Block.Paragraph(transients.own().fold(trajectory -> inertia(trajectory) + " ", reason -> "")
                        + "Some start can reach "
                        + Numbers.rough(upper.highest().value()) + " times that size " + when(upper.highest())
                        + ", and another fall to "
                        + Numbers.rough(lower.lowest().value()) + " of it " + when(lower.lowest()) + "."),
                new Block.Plots(List.of(Bands.envelope(
                        transients,
                        summary.analysis().eigen().convergenceTime().optional().orElse(0.0),
                        summary.study().timescale()))),
                new Block.Table(
                        "Transients",
                        "Size relative to stable growth. The bounds of the first step are reactivity and first-step attenuation",
                        Tables.headings("Index", "Lower", "This start", "Upper"),
                        rows()));
    }

    private static String when(TransientIndices.Extreme extreme) {
        return extreme.time().isPresent() ? "at step " + extreme.time().getAsInt() : "in the long run";
    }

    @Override
    public List<String> conclusions() {
        return transients
                .own()
                .optional()
                .filter(own -> Math.abs(own.inertia() - 1) > NOTABLE_INERTIA
                        && !summary.study().evaluation().dependsOnDensity())
                .map(this::inertia)
                .stream()
                .toList();
    }

    @Override
    public JsonRecord json() {
        TransientIndices.Trajectory upper = transients.upper();
        TransientIndices.Trajectory lower = transients.lower();
        return extremes(upper.highest(), lower.lowest())
                .put("reactivity", upper.firstStep())
                .put("firstStepAttenuation", lower.firstStep())
                .put("inertiaUpper", upper.inertia())
                .put("inertiaLower", lower.inertia())
                .put("kreissUpper", upper.kreissUpper())
                .put("kreissLower", lower.kreissLower())
                .put("keyfitzDeltaUpper", upper.keyfitzDelta())
                .quantity(
                        "fromStart",
                        transients
                                .own()
                                .map(own -> extremes(own.highest(), own.lowest())
                                        .put("firstStep", own.firstStep())
                                        .put("inertia", own.inertia())
                                        .put("kreissUpper", own.kreissUpper())
                                        .put("kreissLower", own.kreissLower())
                                        .put("keyfitzDelta", own.keyfitzDelta())
                                        .withReasons()));
    }

    private static JsonRecord extremes(TransientIndices.Extreme highest, TransientIndices.Extreme lowest) {
        Function<TransientIndices.Extreme, Quantity<Integer>> time =
                extreme -> extreme.time().isPresent()
                        ? Quantity.of(extreme.time().getAsInt())
                        : Quantity.undefined("it is only approached in the long run");
        return new JsonRecord()
                .put("maxAmplification", highest.value())
                .quantity("maxAmplificationTime", time.apply(highest))
                .put("maxAttenuation", lowest.value())
                .quantity("maxAttenuationTime", time.apply(lowest));
    }

    private String inertia(TransientIndices.Trajectory own) {
        return "From its starting numbers, the population ends up "
                + (ErgodicLimit.period(summary.analysis()) > 1 ? "on average " : "") + Numbers.rough(own.inertia())
                + " times as large as a stable one of the same size would.";
    }
}
