package org.perron.estimation.recapture;

import java.util.Locale;
import org.perron.analysis.Quantity;
import org.perron.estimation.recapture.fit.RateEstimate;
import org.perron.model.lifecycle.CandidateModel;
import org.perron.model.lifecycle.FitTest;
import org.perron.model.lifecycle.FittedRate;
import org.perron.model.lifecycle.RecaptureFit;
import org.perron.model.lifecycle.ReleaseRow;
import org.perron.study.JsonBuilder;

/** A fit to capture histories, for programs. */
public final class FitJson {
    private FitJson() {}

    public static void add(RecaptureFit fit, JsonBuilder json) {
        addCandidate(fit.getCandidates().get(0), fit, json);
        json.list("estimates", fit.getEstimates(), FitJson::addEstimate);
        json.list("models", fit.getCandidates(), (model, item) -> {
            addCandidate(model, fit, item);
            item.bool("usable", model.isUsable());
        });
        json.list("tests", fit.getTests(), FitJson::addTest);
        json.texts("occasions", fit.getOccasions())
                .number("animals", fit.getAnimals())
                .number("lostOnCapture", fit.getLostOnCapture());
        json.number(
                "releases",
                fit.getReleases().stream().mapToDouble(ReleaseRow::getReleased).sum());
        json.list("mArray", fit.getReleases(), (row, item) -> {
            item.number("released", row.getReleased()).number("neverSeenAgain", FitTables.neverSeenAgain(row));
            item.numbers(
                    "recaptures",
                    row.getRecaptures().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
        });
        json.number("starts", fit.getStarts()).number("startsAtMaximum", fit.getStartsAtMaximum());
        json.number(
                "gapToNextMaximum",
                fit.isSetGapToNextMaximum()
                        ? Quantity.of(fit.getGapToNextMaximum())
                        : Quantity.<Double>undefined("every starting point reached the same maximum"));
        json.texts("fitNotes", fit.getNotes());
    }

    private static void addCandidate(CandidateModel model, RecaptureFit fit, JsonBuilder json) {
        json.text("model", model.getName()).number("minusTwoLogLikelihood", model.getMinusTwoLogLikelihood());
        json.number("aicc", model.getAicc()).number("aiccWeight", FitTables.weight(model, fit));
        json.number("nominalParameters", model.getParameters()).number("estimableParameters", model.getEstimable());
    }

    private static void addEstimate(FittedRate rate, JsonBuilder json) {
        RateEstimate estimate = FitRecord.estimate(rate);
        Quantity<RateEstimate> known = estimate.isSeparable()
                ? Quantity.of(estimate)
                : Quantity.undefined("the data cannot separate it from other rates");
        Quantity<RateEstimate> interior = estimate.status() == RateEstimate.Status.BOUNDARY
                ? Quantity.undefined("the estimate is at a boundary")
                : known;
        json.text("name", FitRecord.name(rate)).text("kind", rate.getKind()).texts("levels", rate.getLevels());
        json.text("status", estimate.status().name().toLowerCase(Locale.ROOT));
        json.number("estimate", known.map(RateEstimate::value))
                .number("standardError", interior.map(RateEstimate::standardError));
        json.number("low", interior.map(RateEstimate::low)).number("high", interior.map(RateEstimate::high));
    }

    private static void addTest(FitTest test, JsonBuilder json) {
        json.text("name", test.getName()).text("group", test.getGroup());
        json.number("chiSquared", test.getChiSquared()).number("degreesOfFreedom", test.getDegreesOfFreedom());
        json.number("probability", FitRecord.result(test).probability());
    }
}
