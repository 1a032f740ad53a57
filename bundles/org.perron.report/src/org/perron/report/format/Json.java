package org.perron.report.format;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.Lifetimes;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.lifehistory.Cohort;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.io.flat.FlatRow;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.query.SampleSizes;
import org.perron.model.rates.ArcKind;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Words;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.ParameterResult;

/** The results of a model as JSON. */
public final class Json {
    private static final List<String> RESTING_ON_KINDS = List.of(
            "lifeExpectancyVariance",
            "timeInStage",
            "breedingProbability",
            "firstBreedingAge",
            "ageSchedule",
            "elasticityByKind");

    private Json() {}

    /** One line of a batch. */
    public static String row(String id, MatrixAnalysis analysis) {
        return row(id, analysis, false);
    }

    public static String row(String id, MatrixAnalysis analysis, boolean traits) {
        JsonRecord json = measures(id, analysis);
        return (traits ? TraitsJson.addTo(json, TraitsJson.usual(analysis.rates())) : json)
                .quantity("meanAgeOfParents", analysis.lifeHistory().meanAgeOfParents())
                .quantity("ageAtFirstReproduction", Cohort.of(analysis.rates()).flatMap(Cohort::ageAtFirstReproduction))
                .withReasons()
                .toString();
    }

    public static String row(FlatRow.Unusable row) {
        return new JsonRecord()
                .put("id", row.id())
                .put("status", "invalid")
                .put("reason", row.reason())
                .put("n", row.size().isPresent() ? row.size().getAsInt() : null)
                .put("message", row.message())
                .toString();
    }

    public static JsonRecord analysis(ModelStudy study) {
        String id = Words.name(study.model());
        JsonRecord json = study.matrixAnalysis()
                .fold(
                        analysis -> details(measures(id, analysis), study, analysis),
                        reason -> new JsonRecord()
                                .put("id", id)
                                .put("status", "invalid")
                                .put("reason", study.findings().get(0).rule().id())
                                .put("n", study.stageNames().size()));
        json.put("stages", study.stageNames())
                .put("time", study.evaluation().time())
                .put("timeStep", study.model().getTimeStep())
                .put("timeUnit", study.model().getTimeUnit().getLiteral())
                .put(
                        "parameters",
                        study.parameters().stream().map(Json::parameter).toList());
        if (!SampleSizes.of(study.model()).isEmpty()) {
            json.quantity("lambdaInterval", study.lambdaInterval().map(JsonRecord::of));
        }
        return findings(json, study).withReasons();
    }

    public static String validation(ModelStudy study) {
        return findings(new JsonRecord(), study).toString();
    }

    public static String projection(ModelStudy study, Projection projection) {
        return new JsonRecord()
                .put("stages", study.stageNames())
                .put("abundance", projection.abundance())
                .put("total", StageVector.of(projection.totals()))
                .toString();
    }

    public static JsonRecord measures(String id, MatrixAnalysis analysis) {
        JsonRecord json = new JsonRecord().put("id", id).put("status", "ok").put("n", analysis.stageCount());
        for (Measure measure : Measure.values()) {
            json.quantity(measure.key(), measure.of(analysis));
        }
        return json;
    }

    private static JsonRecord details(JsonRecord json, ModelStudy study, MatrixAnalysis analysis) {
        Eigenanalysis eigen = analysis.eigen();
        List<String> names = study.stageNames();
        Quantity<Lifetimes> lifetimes = study.lifetimes();
        Quantity<Cohort> cohort = study.cohort();
        return json.quantity("intrinsicRate", eigen.intrinsicRate())
                .quantity("lifeExpectancyVariance", lifetimes.flatMap(Lifetimes::variance))
                .quantity("timeInStage", lifetimes.flatMap(Lifetimes::timeInStage))
                .quantity("breedingProbability", cohort.flatMap(Cohort::breedingProbability))
                .quantity("firstBreedingAge", cohort.flatMap(Cohort::firstBreedingAge))
                .quantity("meanAgeOfParents", analysis.lifeHistory().meanAgeOfParents())
                .quantity("ageAtFirstReproduction", cohort.flatMap(Cohort::ageAtFirstReproduction))
                .quantity(
                        "ageSchedule",
                        cohort.map(found -> found.ages().stream().map(Json::age).toList()))
                .quantity(
                        "elasticityByKind",
                        Elasticities.bySet(study.evaluation(), analysis).map(Json::byKey))
                .quantity(
                        "matrix",
                        analysis.ifDense(() -> Quantity.of(analysis.rates().projection())))
                .quantity("sensitivity", eigen.sensitivity())
                .quantity("elasticity", analysis.ifDense(eigen::elasticity))
                .quantity("eigenvalues", eigen.eigenvalues())
                .put(
                        "arcs",
                        study.model().getArcs().stream()
                                .map(arc -> arc(arc, study.evaluation(), analysis))
                                .toList())
                .put(
                        "blocks",
                        analysis.structure().blocks().stream()
                                .map(block -> new JsonRecord()
                                        .put(
                                                "stages",
                                                block.stages().stream()
                                                        .map(names::get)
                                                        .toList())
                                        .put("lambda", block.growthRate()))
                                .toList())
                .put(
                        "guessed",
                        study.model().isFertilityGuessed()
                                ? Stream.concat(
                                                Stream.of(Measure.values())
                                                        .filter(Measure::needsFertility)
                                                        .map(Measure::key),
                                                RESTING_ON_KINDS.stream())
                                        .toList()
                                : List.of());
    }

    /** What the tables hold for one arc, so that a model too large for them has it too. */
    private static JsonRecord arc(Arc arc, Evaluation evaluation, MatrixAnalysis analysis) {
        Eigenanalysis eigen = analysis.eigen();
        return new JsonRecord()
                .put("from", Words.name(arc.getSource()))
                .put("to", Words.name(arc.getTarget()))
                .put("kind", ArcKind.of(arc).noun())
                .put("rate", evaluation.rate(arc).orElseThrow())
                .quantity(
                        "sensitivity",
                        eigen.sensitivityByEntry()
                                .flatMap(slopes -> Quantity.ifFinite(slopes.at(
                                        evaluation.numberOf(arc.getTarget()), evaluation.numberOf(arc.getSource())))))
                .quantity("elasticity", Elasticities.ofArc(arc, evaluation, analysis))
                .withReasons();
    }

    private static JsonRecord age(Cohort.Age row) {
        return new JsonRecord()
                .put("age", row.age())
                .put("survivorship", row.survivorship())
                .put("mortality", row.mortality())
                .put("maternity", row.maternity());
    }

    private static JsonRecord byKey(Map<RateSet, Double> sums) {
        JsonRecord json = new JsonRecord();
        sums.forEach((set, sum) -> json.put(set.key(), sum));
        return json;
    }

    private static JsonRecord findings(JsonRecord json, ModelStudy study) {
        return json.put(
                        "findings",
                        study.findings().stream()
                                .map(finding -> new JsonRecord()
                                        .put("rule", finding.rule().id())
                                        .put("severity", finding.severity().id())
                                        .put("message", finding.message())
                                        .put(
                                                "stages",
                                                finding.stages().stream()
                                                        .map(Words::name)
                                                        .toList()))
                                .toList())
                .put("notes", study.notes());
    }

    private static JsonRecord parameter(ParameterResult result) {
        return new JsonRecord()
                .put("name", result.parameter().getName())
                .put("formula", result.parameter().getValue())
                .put("role", result.parameter().getRole().getLiteral())
                .quantity("value", result.value())
                .quantity("sensitivity", result.sensitivity())
                .quantity("elasticity", result.elasticity())
                .withReasons();
    }
}
