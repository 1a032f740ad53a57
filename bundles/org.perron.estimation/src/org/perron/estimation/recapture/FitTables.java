package org.perron.estimation.recapture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.estimation.recapture.fit.ContingencyTest;
import org.perron.estimation.recapture.fit.RateEstimate;
import org.perron.model.lifecycle.CandidateModel;
import org.perron.model.lifecycle.FitTest;
import org.perron.model.lifecycle.FittedRate;
import org.perron.model.lifecycle.RecaptureFit;
import org.perron.model.lifecycle.ReleaseRow;
import org.perron.model.text.Numbers;
import org.perron.study.ChartData;
import org.perron.study.Estimate;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;

/** The words, tables and chart of a fit to capture histories. */
record FitTables(RecaptureFit fit, Presentation out) {
    /** A wider m-array has a column for each of this many later occasions, and one for all the rest. */
    private static final int MAX_COLUMNS = 9;

    private static final int MAX_PLOTTED = 40;

    void present() {
        CandidateModel chosen = fit.getCandidates().get(0);
        String choice = fit.getCandidates().size() > 1
                ? " Of " + fit.getCandidates().size() + " models, the one used has "
                : " The model has ";
        String lost = fit.getLostOnCapture() > 0
                ? ", of which " + count(fit.getLostOnCapture()) + " were lost on capture"
                : "";
        out.paragraph("The histories cover " + fit.getOccasions().size() + " occasions and " + count(fit.getAnimals())
                + " animals" + lost + "." + choice + chosen.getName() + ".");
        presentChart();
        out.table("Estimates", "Estimates, with standard errors (SE) and 95% confidence limits", this::addEstimates);
        out.table(
                "Recapture models",
                "Models ranked by AICc; K is the number of estimable parameters",
                this::addCandidates);
        out.paragraph(starts());
        presentTests();
        out.table(
                "m-array",
                "The m-array: animals released at each occasion, by the number of occasions until they were next seen",
                this::addReleases);
        fit.getNotes().forEach(out::note);
    }

    private void presentChart() {
        List<ChartData.Point> points = new ArrayList<>();
        for (FittedRate rate : fit.getEstimates()) {
            RateEstimate estimate = FitRecord.estimate(rate);
            if (estimate.isSeparable() && points.size() < MAX_PLOTTED) {
                double value = estimate.value();
                Estimate limits = rate.isSetStandardError()
                        ? new Estimate(estimate.low(), value, estimate.high())
                        : new Estimate(value, value, value);
                points.add(new ChartData.Point(FitRecord.name(rate), limits));
            }
        }
        String which = points.size() == MAX_PLOTTED ? "The first " + MAX_PLOTTED + " estimates" : "The estimates";
        out.chart(
                "Estimates",
                which + ", with 95% confidence limits.",
                Quantity.of(new ChartData.Points("Probability", points)));
    }

    private void addEstimates(TableBuilder table) {
        boolean flagged = fit.getEstimates().stream().anyMatch(rate -> !rate.isSetStandardError());
        table.textColumns("Rate").numberColumns("Estimate", "SE", "Lower", "Upper");
        if (flagged) {
            table.textColumns("Remark");
        }
        for (FittedRate rate : fit.getEstimates()) {
            RateEstimate estimate = FitRecord.estimate(rate);
            table.row().text(FitRecord.name(rate));
            switch (estimate.status()) {
                case ESTIMATED ->
                    table.numbers(
                            decimals(4), estimate.value(), estimate.standardError(), estimate.low(), estimate.high());
                case BOUNDARY ->
                    table.number(estimate.value(), decimals(4))
                            .text("")
                            .text("")
                            .text("")
                            .text("at a boundary");
                case INSEPARABLE -> table.text("").text("").text("").text("").text("not identifiable");
            }
            if (flagged && rate.isSetStandardError()) {
                table.text("");
            }
        }
    }

    private void addCandidates(TableBuilder table) {
        List<CandidateModel> ranked = fit.getCandidates().stream()
                .sorted(Comparator.comparingDouble(CandidateModel::getAicc))
                .toList();
        table.textColumns("Model")
                .numberColumns("K", "−2 log L", "AICc", "ΔAICc", "Weight")
                .textColumns("Remark");
        for (CandidateModel model : ranked) {
            table.row().text(model.getName()).number(model.getEstimable(), FitTables::count);
            table.numbers(
                    decimals(2),
                    model.getMinusTwoLogLikelihood(),
                    model.getAicc(),
                    model.getAicc() - ranked.get(0).getAicc(),
                    weight(model, fit));
            String other = model.isUsable() ? "" : "inseparable";
            table.text(model == fit.getCandidates().get(0) ? "used" : other);
        }
    }

    /** Akaike's weight: exp(−AICc / 2), as a share of the sum for all models. */
    static double weight(CandidateModel model, RecaptureFit fit) {
        return 1
                / fit.getCandidates().stream()
                        .mapToDouble(other -> Math.exp((model.getAicc() - other.getAicc()) / 2))
                        .sum();
    }

    private String starts() {
        String next = fit.isSetGapToNextMaximum()
                ? " At the next best maximum, −2 log L is higher by " + Numbers.rough(fit.getGapToNextMaximum()) + "."
                : "";
        return "For the model used, " + fit.getStartsAtMaximum() + " of " + fit.getStarts()
                + " starting points reached the best maximum." + next;
    }

    private void presentTests() {
        out.table(
                "Tests of fit",
                "Goodness-of-fit tests. A P-value below 0.05 is evidence against the assumption",
                table -> {
                    table.textColumns("Test", "Group").numberColumns("χ²", "df", "P");
                    for (String name : List.of(FitRecord.TRANSIENTS, FitRecord.TRAP_DEPENDENCE)) {
                        List<FitTest> groups = fit.getTests().stream()
                                .filter(test -> test.getName().equals(name))
                                .toList();
                        if (groups.size() > 1) {
                            groups.forEach(test -> addTest(name, test.getGroup(), FitRecord.result(test), table));
                        }
                        addTest(name, "all", FitRecord.overall(name, fit), table);
                    }
                });
        out.paragraph("Test 3.SR checks whether newly marked animals are as likely to be seen again as animals"
                + " marked earlier. They are less likely to be if some are transients,"
                + " which only pass through the study area."
                + " Test 2.CT checks for trap dependence: whether being caught at one occasion changes the"
                + " probability of being caught at the next.");
    }

    private static void addTest(String name, String group, ContingencyTest test, TableBuilder table) {
        table.row()
                .text(name + (name.equals(FitRecord.TRANSIENTS) ? " (transients)" : " (trap dependence)"))
                .text(group);
        table.number(test.chiSquared(), decimals(2)).number(test.degreesOfFreedom(), FitTables::count);
        table.number(
                test.probability(),
                chance -> chance < 0.001 ? "< 0.001" : decimals(3).apply(chance));
    }

    private void addReleases(TableBuilder table) {
        int columns = Math.min(MAX_COLUMNS, fit.getReleases().size());
        table.textColumns("Released at").numberColumns("Released");
        for (int lag = 1; lag <= columns; lag++) {
            table.numberColumns(
                    "+" + lag + (lag == columns && columns < fit.getReleases().size() ? " or more" : ""));
        }
        table.numberColumns("Never");
        for (int occasion = 0; occasion < fit.getReleases().size(); occasion++) {
            ReleaseRow row = fit.getReleases().get(occasion);
            List<Double> recaptures = row.getRecaptures();
            table.row().text(fit.getOccasions().get(occasion)).number(row.getReleased(), FitTables::count);
            for (int lag = 1; lag <= columns; lag++) {
                if (lag > recaptures.size()) {
                    table.text("");
                } else {
                    table.number(
                            sum(recaptures.subList(lag - 1, lag == columns ? recaptures.size() : lag)),
                            FitTables::count);
                }
            }
            table.number(neverSeenAgain(row), FitTables::count);
        }
    }

    static double neverSeenAgain(ReleaseRow row) {
        return row.getReleased() - sum(row.getRecaptures());
    }

    private static double sum(List<Double> counts) {
        return counts.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static String count(double count) {
        return Numbers.readable(count);
    }

    private static DoubleFunction<String> decimals(int count) {
        return value -> String.format(Locale.ROOT, "%." + count + "f", value);
    }
}
