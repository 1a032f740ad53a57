package org.perron.study.builtin.theory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Mode;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.transients.ErgodicLimit;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Numbers;
import org.perron.report.chart.Curves;
import org.perron.report.content.Block;
import org.perron.report.content.Tables;
import org.perron.report.summary.Fact;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Timescale;

/** The theory of a model, laid out for teaching. */
final class TheorySection {
    private static final int MAX_ROWS = 20;
    private static final int WIDEST_CYCLE = 12;

    private TheorySection() {}

    static List<Block> of(Theory theory) {
        ModelStudy study = theory.summary().study();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading("Perron–Frobenius: " + theory.perronCase()),
                new Block.Paragraph(theory.explanation())));
        if (!theory.summary().analysis().structure().isIrreducible()) {
            blocks.add(Tables.groups(theory.summary()));
            if (Tables.fitsAsMatrix(study)) {
                blocks.add(Tables.square(
                        "A in block-triangular form: above the blocks on its diagonal, all is 0",
                        theory.blockOrder().stream()
                                .map(study.stageNames()::get)
                                .toList(),
                        theory.summary().analysis().rates().projection().select(theory.blockOrder()),
                        value -> TableCell.of(value, Numbers::readable)));
            }
        }
        blocks.add(new Block.Heading("Characteristic equation"));
        blocks.add(Tables.orReason(
                "It", theory.polynomial().map(polynomial -> new Block.Equation(Equations.of(polynomial)))));
        theory.eulerLotka()
                .optional()
                .ifPresent(equation -> blocks.addAll(List.of(
                        new Block.Paragraph(
                                "For age classes this is the Euler–Lotka equation. Each term is the chance of reaching a class times its fertility, discounted by growth."),
                        new Block.Equation(Equations.of(equation)))));
        blocks.add(new Block.Heading("Modes of the starting population"));
        blocks.add(Tables.orReason("The split into modes", theory.modes().map(TheorySection::modes)));
        theory.modes()
                .optional()
                .ifPresent(modes -> blocks.add(Tables.data(
                        "Modes",
                        List.of("Real part", "Imaginary part", "Modulus of c", "Argument of c"),
                        () -> modes.stream()
                                .map(mode -> DoubleStream.of(
                                        mode.eigenvalue().real(),
                                        mode.eigenvalue().imaginary(),
                                        mode.size(),
                                        mode.phase())))));
        blocks.add(Tables.data(
                "Ergodic limit", study, ErgodicLimit.limit(theory.summary().analysis())));
        blocks.add(new Block.Heading("Ergodic limit: the long run"));
        blocks.addAll(theory.longRun()
                .fold(
                        longRun -> longRun(theory.summary(), longRun),
                        reason -> List.of(Tables.undefined("The limit", reason))));
        return blocks;
    }

    private static Block modes(List<Mode> modes) {
        return new Block.Table(
                "",
                "The modes of n(t) = Σ c λᵗ w, where c = W⁻¹ n(0) and the moduli of each w sum to 1"
                        + (modes.size() > MAX_ROWS ? "; the first " + MAX_ROWS + " modes" : ""),
                Stream.of("Eigenvalue", "c", "Period").map(TableCell::words).toList(),
                modes.stream()
                        .limit(MAX_ROWS)
                        .map(mode -> Stream.of(
                                        Summary.written(mode.eigenvalue()),
                                        coefficient(mode),
                                        mode.eigenvalue()
                                                .oscillationPeriod()
                                                .fold(steps -> Numbers.significant(steps, 3), reason -> "none"))
                                .map(TableCell::words)
                                .toList())
                        .toList());
    }

    private static String coefficient(Mode mode) {
        String real = Numbers.brief(mode.size() * Math.cos(mode.phase()));
        double imaginary = mode.size() * Math.sin(mode.phase());
        return mode.eigenvalue().imaginary() == 0 || imaginary == 0
                ? real
                : real + (imaginary < 0 ? " ∓ " : " ± ") + Numbers.brief(Math.abs(imaginary)) + "i";
    }

    private static List<Block> longRun(Summary summary, ErgodicLimit longRun) {
        ModelStudy study = summary.study();
        Timescale time = study.timescale();
        int period = ErgodicLimit.period(summary.analysis());
        List<Block> blocks = new ArrayList<>();
        Map<String, Quantity<List<TableCell>>> columns = new LinkedHashMap<>();
        if (period == 1) {
            blocks.add(new Block.Facts(List.of(
                    Fact.ofTime(
                            "Convergence time",
                            summary.analysis().eigen().convergenceTime(),
                            time,
                            "for the second mode to shrink tenfold beside the first"),
                    Fact.ofTime(
                            "From this start",
                            longRun.stepsToSettle().map(Integer::doubleValue),
                            time,
                            "until under 1% of individuals are in the wrong stage, for good"))));
        } else {
            blocks.add(new Block.Paragraph("n(t)/λᵗ never settles, but comes to repeat every " + period
                    + " steps. Its running average does settle."));
            longRun.cycle().whyUndefined().ifPresent(reason -> blocks.add(Tables.undefined("The limit cycle", reason)));
            List<StageVector> cycle = longRun.cycle().optional().orElse(List.of());
            IntStream.range(0, Math.min(WIDEST_CYCLE, cycle.size()))
                    .forEach(phase -> columns.put(
                            "t = " + period + "k" + (phase == 0 ? "" : "+" + phase),
                            Tables.column(Quantity.of(cycle.get(phase)), Numbers::brief)));
        }
        columns.put(period == 1 ? "Limit" : "Average", Tables.column(Quantity.of(longRun.average()), Numbers::brief));
        blocks.addAll(Tables.byStage(study, "Long run", "Where n(t)/λᵗ goes from the starting numbers", columns));
        blocks.add(new Block.Plots(List.of(Curves.approach(
                ErgodicLimit.discounted(
                        summary.analysis(),
                        study.evaluation().startingPopulation(),
                        Math.max(ModelStudy.DEFAULT_STEPS, Math.min(4 * period, 1000))),
                longRun,
                time))));
        if (Tables.fitsAsMatrix(study)) {
            blocks.add(Tables.square(
                    "w vᵀ / v·w, the limit of " + (period == 1 ? "" : "the running average of ") + "(A/λ)ᵗ",
                    study.stageNames(),
                    ErgodicLimit.limit(summary.analysis()).orElseThrow(),
                    value -> TableCell.of(value, Numbers::rough)));
        }
        return blocks;
    }
}
