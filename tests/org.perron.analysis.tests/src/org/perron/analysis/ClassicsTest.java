package org.perron.analysis;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;
import static org.perron.testing.Checks.assertClose;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.lifehistory.LifeHistory;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.perturbation.Derivatives;
import org.perron.testing.Checks;

/** Published models against popbio, popdemo and Rage. Their results are not kept here, so this needs the corpus. */
class ClassicsTest {

    private static final double DEFAULT_TOLERANCE = 1e-9;

    /** R gives an exact zero as rounding noise. */
    private static final double NOISE = 1e-15;

    /** One test, since Surefire does not report a factory of tests that is skipped. */
    @Test
    void agreesWithR() {
        JsonArray models = Classics.all().getAsJsonArray("models");
        assertFalse(models.isEmpty());
        assertAll(models.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(model -> () -> assertAll(model.get("id").getAsString(), () -> check(model))));
    }

    @Test
    void secondDerivativesAgreeWithPopbio() {
        JsonObject classics = Classics.all();
        JsonObject reference = classics.getAsJsonObject("secondDerivatives");
        MatrixAnalysis tortoise = Classics.analysis(reference.get("model"));
        Matrix entry = Matrix.of(
                tortoise.stageCount(),
                (row, column) -> row + 1 == reference.get("row").getAsInt()
                                && column + 1 == reference.get("column").getAsInt()
                        ? 1
                        : 0);
        Matrix second = Derivatives.of(tortoise, entry).orElseThrow().sensitivity();
        // popbio gives 0 wherever A is 0.
        Matrix projection = tortoise.rates().projection();
        Matrix atArcs = second.map((row, column, value) -> projection.get(row, column) == 0 ? 0 : value)
                .orElseThrow();
        assertClose(
                Classics.flatten(reference.get("value")).toArray(),
                Checks.entries(atArcs).toArray(),
                DEFAULT_TOLERANCE);
    }

    private static void check(JsonObject model) {
        MatrixAnalysis analysis = Classics.analysis(model.get("id"));
        model.getAsJsonObject("values").asMap().forEach((key, reference) -> {
            JsonObject entry = reference.getAsJsonObject();
            if (entry.get("value").isJsonNull() && key.equals("generationTimeAgeDifference")) {
                // Rage gives up where some never die, although this formula does not need a finite life.
                assertClose(ageDifference(model), result(analysis, key)[0], DEFAULT_TOLERANCE);
                return;
            }
            if (entry.get("value").isJsonNull()) {
                assertThrows(NoSuchElementException.class, () -> result(analysis, key), key);
                return;
            }
            double tolerance = entry.has("tolerance") ? entry.get("tolerance").getAsDouble() : DEFAULT_TOLERANCE;
            double[] expected = Classics.flatten(entry.get("value"))
                    .map(value -> Math.abs(value) < NOISE ? 0 : value)
                    .toArray();
            assertAll(key, () -> assertClose(expected, result(analysis, key), tolerance));
        });
    }

    /** λ over the sum of fertilities times their sensitivities, all from R. */
    private static double ageDifference(JsonObject model) {
        JsonObject values = model.getAsJsonObject("values");
        double[] fertility = Classics.flatten(model.get("F")).toArray();
        double[] sensitivity = Classics.flatten(
                        values.getAsJsonObject("sensitivity").get("value"))
                .toArray();
        return values.getAsJsonObject("lambda").get("value").getAsDouble()
                / IntStream.range(0, fertility.length)
                        .mapToDouble(i -> fertility[i] * sensitivity[i])
                        .sum();
    }

    private static double[] result(MatrixAnalysis analysis, String key) {
        Eigenanalysis eigen = analysis.eigen();
        LifeHistory history = analysis.lifeHistory();
        return switch (key) {
            case "lambda" -> new double[] {eigen.lambda()};
            case "stableStage" -> eigen.stableStage().orElseThrow().toArray();
            case "reproductiveValue" -> eigen.reproductiveValue().orElseThrow().toArray();
            case "sensitivity" ->
                Checks.entries(eigen.sensitivity().orElseThrow()).toArray();
            case "elasticity" ->
                Checks.entries(eigen.elasticity().orElseThrow()).toArray();
            case "dampingRatio" -> new double[] {eigen.dampingRatio().orElseThrow()};
            case "netReproductiveRate" ->
                new double[] {history.netReproductiveRate().orElseThrow()};
            case "generationTime" -> new double[] {history.generationTime().orElseThrow()};
            case "generationTimeAgeDifference" ->
                new double[] {history.generationTimeAgeDifference().orElseThrow()};
            case "generationTimeCohort" ->
                new double[] {history.generationTimeCohort().orElseThrow()};
            case "lifeExpectancy" -> history.lifeExpectancy().orElseThrow().toArray();
            default -> fail("No result is checked against " + key);
        };
    }
}
