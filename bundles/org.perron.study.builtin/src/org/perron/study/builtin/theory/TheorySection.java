package org.perron.study.builtin.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.analysis.eigen.Mode;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.structure.Structure;
import org.perron.analysis.transients.ErgodicLimit;
import org.perron.model.text.Numbers;
import org.perron.report.content.EigenTables;
import org.perron.report.content.Tables;
import org.perron.report.summary.Summary;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.StageColumn;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Values;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.PresentedNumbers;

/** The theory of a model, laid out for teaching. */
final class TheorySection {
    private static final int MAX_ROWS = 20;
    private static final int WIDEST_CYCLE = 12;
    private static final int MOST_BLOCKS = 10;
    private static final double SHADE = 0.3;

    private final Theory theory;
    private final ModelStudy study;
    private final MatrixAnalysis analysis;
    private final Presentation out;

    TheorySection(Theory theory, Presentation out) {
        this.theory = theory;
        this.out = out;
        study = theory.summary().study();
        analysis = theory.summary().analysis();
    }

    void present() {
        presentCase();
        presentEquations();
        presentModes();
        Quantity<Matrix> limit = ErgodicLimit.limit(analysis);
        out.sheet("ergodicLimit", "Ergodic limit", limit.map(PresentedNumbers::rowsOf));
        out.heading("Ergodic limit: the long run");
        Optional<ErgodicLimit> longRun = out.valueOrReason("The limit", theory.longRun());
        if (out.medium() == Medium.JSON) {
            presentSettling();
            out.json(this::addLimits);
        } else if (longRun.isPresent()) {
            presentLongRun(longRun.get(), limit.orElseThrow());
        }
    }

    private void presentCase() {
        List<String> order =
                theory.blockOrder().stream().map(study.stageNames()::get).toList();
        out.heading("Perron–Frobenius: " + theory.perronCase());
        out.paragraph(theory.explanation());
        if (!analysis.structure().isIrreducible()) {
            EigenTables.groups(theory.summary(), out);
            if (analysis.structure().blocks().size() <= MOST_BLOCKS) {
                out.table(
                        "",
                        "The blocks of A, by group (columns: from; rows: to). A plus sign marks a block with non-zero rates. Every block above the diagonal is 0",
                        this::addBlocks);
            }
            if (Tables.fitsAsMatrix(study)) {
                out.table(
                        "",
                        "A in block-triangular form. The columns are numbered in the same order as the rows",
                        table -> addEntries(order, table));
            }
        }
        out.json(json -> {
            json.text("case", theory.perronCase()).text("explanation", theory.explanation());
            json.texts("blockOrder", order)
                    .matrix("blockTriangular", Quantity.of(PresentedNumbers.rowsOf(blockTriangular())));
        });
    }

    /** It is narrow enough to show every zero block where the whole matrix does not fit. */
    private void addBlocks(TableBuilder table) {
        List<Structure.Block> groups = analysis.structure().blocks();
        Matrix projection = analysis.rates().projection();
        addNumberedColumns(table, "Group", groups.size());
        for (int to = 0; to < groups.size(); to++) {
            table.row().text(Integer.toString(to + 1));
            for (Structure.Block from : groups) {
                boolean hasRates = groups.get(to).stages().stream()
                        .anyMatch(row -> from.stages().stream().anyMatch(column -> projection.get(row, column) > 0));
                table.number(hasRates ? 1 : 0, value -> value > 0 ? "+" : "0").shaded(hasRates ? SHADE : 0);
            }
        }
    }

    private void addEntries(List<String> order, TableBuilder table) {
        double[][] entries = blockTriangular().toArray();
        addNumberedColumns(table, "To \\ from", order.size());
        for (int row = 0; row < order.size(); row++) {
            table.row().text((row + 1) + " " + order.get(row));
            for (double entry : entries[row]) {
                table.number(entry, Numbers::readable).shaded(entry > 0 ? SHADE : 0);
            }
        }
    }

    private static void addNumberedColumns(TableBuilder table, String corner, int count) {
        table.textColumns(corner)
                .numberColumns(IntStream.rangeClosed(1, count)
                        .mapToObj(Integer::toString)
                        .toArray(String[]::new));
    }

    private Matrix blockTriangular() {
        return analysis.rates().projection().select(theory.blockOrder());
    }

    private void presentEquations() {
        out.heading("Characteristic equation");
        out.valueOrReason("The characteristic equation", theory.polynomial())
                .map(Equations::of)
                .ifPresent(out::equation);
        theory.eulerLotka().optional().ifPresent(equation -> {
            out.paragraph(
                    "For age classes, this is the Euler–Lotka equation. Each term is the probability of reaching a class multiplied by its fertility, discounted by population growth.");
            out.equation(Equations.of(equation));
        });
        out.json(json -> {
            json.numbers(
                    "characteristicPolynomial", theory.polynomial().map(found -> Values.array(found.coefficients())));
            json.object("eulerLotka", theory.eulerLotka(), (equation, members) -> {
                members.numbers("netMaternity", equation.netMaternity().toArray());
                members.number("openSurvival", equation.openSurvival());
            });
        });
    }

    private void presentModes() {
        out.heading("Modes of the starting population");
        out.json(json -> json.list("modes", theory.modes(), TheorySection::addMode));
        if (out.valueOrReason("The decomposition into modes", theory.modes()).isEmpty()) {
            return;
        }
        List<Mode> modes = theory.modes().orElseThrow();
        String caption = "The modes of n(t) = Σ c λᵗ w, where c = W⁻¹ n(0) and the moduli of each w sum to 1"
                + (modes.size() > MAX_ROWS ? "; the first " + MAX_ROWS + " modes" : "");
        out.table("", caption, table -> {
            boolean oscillates = modes.stream()
                    .anyMatch(mode ->
                            mode.eigenvalue().oscillationPeriod().optional().isPresent());
            table.textColumns("Eigenvalue", "c");
            if (oscillates) {
                table.textColumns("Period");
            }
            for (Mode mode : Values.first(MAX_ROWS, modes)) {
                Quantity<Double> period = mode.eigenvalue().oscillationPeriod();
                table.row().text(Summary.written(mode.eigenvalue())).text(writtenCoefficient(mode));
                if (oscillates) {
                    table.text(period.fold(steps -> Numbers.rounded(steps, 3), reason -> "none"));
                }
            }
        });
        out.sheet("Modes", table -> {
            table.numberColumns("Real part", "Imaginary part", "Modulus of c", "Argument of c");
            for (Mode mode : modes) {
                Eigenvalue value = mode.eigenvalue();
                table.row().numbers(Numbers::exact, value.real(), value.imaginary(), mode.size(), mode.phase());
            }
        });
    }

    private static void addMode(Mode mode, JsonBuilder json) {
        json.numbers("eigenvalue", mode.eigenvalue().real(), mode.eigenvalue().imaginary());
        json.numbers("coefficient", coefficient(mode))
                .numbers("part", mode.part().toArray());
    }

    /** Its real and imaginary parts. */
    private static double[] coefficient(Mode mode) {
        boolean real = mode.eigenvalue().imaginary() == 0;
        return new double[] {mode.size() * Math.cos(mode.phase()), real ? 0 : mode.size() * Math.sin(mode.phase())};
    }

    private static String writtenCoefficient(Mode mode) {
        double[] parts = coefficient(mode);
        String imaginary = (parts[1] < 0 ? " ∓ " : " ± ") + Numbers.brief(Math.abs(parts[1])) + "i";
        return Numbers.brief(parts[0]) + (parts[1] == 0 ? "" : imaginary);
    }

    private void presentSettling() {
        out.duration(
                "convergenceTime",
                "Convergence time",
                analysis.eigen().convergenceTime(),
                "the time for the second mode to shrink tenfold relative to the first");
        out.duration(
                "stepsToSettle",
                "Time to converge from the starting numbers",
                theory.longRun().flatMap(ErgodicLimit::stepsToSettle),
                "until the structure stays within 1% of the stable distribution");
    }

    private void addLimits(JsonBuilder json) {
        Quantity<List<StageVector>> cycle = theory.longRun().flatMap(ErgodicLimit::cycle);
        json.matrix(
                "limitCycle",
                cycle.map(all -> all.stream().map(StageVector::toArray).toList()));
        json.numbers(
                "limitAverage", theory.longRun().map(found -> found.average().toArray()));
    }

    private void presentLongRun(ErgodicLimit longRun, Matrix limit) {
        int period = ErgodicLimit.period(analysis);
        List<StageColumn> columns = new ArrayList<>();
        if (period == 1) {
            presentSettling();
        } else {
            out.paragraph("n(t)/λᵗ does not converge, but eventually repeats every " + period
                    + " time steps. Its running average converges.");
            List<StageVector> cycle =
                    out.valueOrReason("The limit cycle", longRun.cycle()).orElse(List.of());
            for (int phase = 0; phase < Math.min(WIDEST_CYCLE, cycle.size()); phase++) {
                String times = "t = " + period + "k" + (phase == 0 ? "" : "+" + phase);
                columns.add(Values.column(times, Quantity.of(cycle.get(phase)), Numbers::brief));
            }
        }
        columns.add(Values.column(period == 1 ? "Limit" : "Average", Quantity.of(longRun.average()), Numbers::brief));
        out.byStage("Long run", "The long-run limit of n(t)/λᵗ, from the starting numbers", columns);
        int steps = Math.max(ModelStudy.DEFAULT_STEPS, Math.min(4 * period, 1000));
        Quantity<Projection> discounted =
                ErgodicLimit.discounted(analysis, study.evaluation().startingPopulation(), steps);
        out.chart(
                "Approach to the long run",
                "Population size divided by λᵗ, with its running average and the limit of that average.",
                discounted.map(
                        projection -> approach(projection, longRun.average().sum())));
        if (Tables.fitsAsMatrix(study)) {
            String caption = "w vᵀ / v·w, the limit of " + (period == 1 ? "" : "the running average of ") + "(A/λ)ᵗ";
            out.matrix(caption, study.stageNames(), limit.toArray(), Numbers::rough);
        }
    }

    private ChartData approach(Projection discounted, double limit) {
        double[] times = study.timescale().timesUpTo(discounted.steps());
        double[] totals = discounted.totals();
        double[] averages = new double[totals.length];
        Arrays.setAll(averages, last -> Arrays.stream(totals, 0, last + 1).sum() / (last + 1));
        List<ChartData.Line> lines = List.of(
                new ChartData.Line("total", times, totals),
                new ChartData.Line("running average", times, averages),
                Values.level("limit", times, limit));
        return new ChartData.Lines(study.timescale().axisLabel(), "Individuals / λ^t", lines);
    }
}
