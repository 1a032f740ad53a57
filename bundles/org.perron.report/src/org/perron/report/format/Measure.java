package org.perron.report.format;

import java.util.function.Function;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.StageVector;
import org.perron.study.JsonBuilder;

/** The results that machine output gives for every matrix, under keys that are a contract with users' scripts. */
enum Measure {
    COMPONENTS(
            "components",
            false,
            analysis -> Quantity.of(analysis.structure().blocks().size())),
    IRREDUCIBLE(
            "irreducible", false, analysis -> Quantity.of(analysis.structure().isIrreducible())),
    PERIOD("period", false, analysis -> analysis.structure().period()),
    PRIMITIVE("primitive", false, analysis -> Quantity.of(analysis.structure().isPrimitive())),
    ERGODIC("ergodic", false, analysis -> Quantity.of(analysis.structure().isErgodic())),
    LAMBDA("lambda", false, analysis -> Quantity.of(analysis.eigen().lambda())),
    STABLE_STAGE("stableStage", false, analysis -> analysis.eigen().stableStage()),
    REPRODUCTIVE_VALUE("reproductiveValue", false, analysis -> analysis.eigen().reproductiveValue()),
    DAMPING_RATIO("dampingRatio", false, analysis -> analysis.eigen().dampingRatio()),
    LIFE_EXPECTANCY("lifeExpectancy", true, analysis -> analysis.lifeHistory().lifeExpectancy()),
    NET_REPRODUCTIVE_RATE(
            "netReproductiveRate", true, analysis -> analysis.lifeHistory().netReproductiveRate()),
    GENERATION_TIME("generationTime", true, analysis -> analysis.lifeHistory().generationTime()),
    AGE_DIFFERENCE(
            "generationTimeAgeDifference",
            true,
            analysis -> analysis.lifeHistory().generationTimeAgeDifference()),
    COHORT_TIME("generationTimeCohort", true, analysis -> analysis.lifeHistory().generationTimeCohort());

    private final String key;
    private final boolean needsFertility;
    private final Function<MatrixAnalysis, Quantity<?>> value;

    Measure(String key, boolean needsFertility, Function<MatrixAnalysis, Quantity<?>> value) {
        this.key = key;
        this.needsFertility = needsFertility;
        this.value = value;
    }

    String key() {
        return key;
    }

    /** Whether it changes when other arcs count as fertilities. */
    boolean needsFertility() {
        return needsFertility;
    }

    /** A boolean, a number or a {@link StageVector}. */
    Quantity<?> of(MatrixAnalysis analysis) {
        return value.apply(analysis);
    }

    void addTo(JsonBuilder json, MatrixAnalysis analysis) {
        Quantity<?> found = of(analysis);
        Object defined = found.optional().orElse(null);
        if (defined instanceof Boolean truth) {
            json.bool(key, truth);
        } else if (defined instanceof StageVector vector) {
            json.numbers(key, vector.toArray());
        } else {
            json.number(key, found.map(Number.class::cast));
        }
    }
}
