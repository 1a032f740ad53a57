package org.perron.study.builtin.theory;

import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.CharacteristicPolynomial;
import org.perron.analysis.eigen.Mode;
import org.perron.analysis.lifehistory.EulerLotka;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.structure.Structure;
import org.perron.analysis.transients.ErgodicLimit;
import org.perron.analysis.transients.ModalDecomposition;
import org.perron.model.text.Words;
import org.perron.report.summary.Summary;

/** The theory behind a model's results, worked out for its own matrix and starting numbers. */
record Theory(
        Summary summary,
        Quantity<CharacteristicPolynomial> polynomial,
        Quantity<EulerLotka> eulerLotka,
        Quantity<List<Mode>> modes,
        Quantity<ErgodicLimit> longRun) {
    static Theory of(Summary summary) {
        MatrixAnalysis analysis = summary.analysis();
        StageVector start = summary.study().evaluation().startingPopulation();
        return new Theory(
                summary,
                CharacteristicPolynomial.of(analysis.rates().projection()),
                EulerLotka.of(analysis.rates().projection()),
                ModalDecomposition.of(analysis, start),
                ErgodicLimit.of(analysis, start));
    }

    /** The case of the Perron–Frobenius theorem: primitive, imprimitive, reducible, or a lone stage with no loop. */
    String perronCase() {
        Structure structure = summary.analysis().structure();
        if (!structure.isIrreducible()) {
            return "reducible";
        }
        return structure.period().fold(period -> period == 1 ? "primitive" : "imprimitive", reason -> "no loop");
    }

    /** Why that case applies, and what follows from it. */
    String explanation() {
        Structure structure = summary.analysis().structure();
        if (structure.isIrreducible() && structure.growthRate() == 0) {
            return "The only stage has no transition or fertility, so λ is 0.";
        }
        if (structure.isIrreducible()) {
            int period = structure.period().orElseThrow();
            String loops = "Every stage leads to every other, so A is irreducible. The shortest loops have length "
                    + Words.list(structure.graph().shortestLoopLengths().stream()
                            .map(String::valueOf)
                            .toList()) + ", and the greatest common divisor of all loop lengths is " + period;
            return loops
                    + (period == 1
                            ? ", so A is primitive. It follows that λ is positive, simple and larger in modulus than every other eigenvalue. The eigenvectors w and v are positive, and any population converges to the structure w."
                            : ", so A is imprimitive. Then λ is positive and simple, and w and v are positive, but "
                                    + period
                                    + " eigenvalues have the modulus λ. The structure cycles, and only its average converges to w.");
        }
        return "Not every stage leads to every other, so A is reducible. Then λ is at least as large as every other eigenvalue, but w and v can have zeros. "
                + reducibleOutcome(structure);
    }

    /** The stages in block-triangular order. */
    List<Integer> blockOrder() {
        return summary.analysis().structure().blocks().stream()
                .flatMap(block -> block.stages().stream())
                .toList();
    }

    private static String reducibleOutcome(Structure structure) {
        if (structure.growthRate() == 0) {
            return "Here no stage lies on a loop, so every eigenvalue is 0.";
        }
        if (structure.dominantBlocks().size() > 1) {
            return "Here " + structure.dominantBlocks().size()
                    + " groups of stages have the same growth rate λ, so λ is a repeated eigenvalue.";
        }
        return structure.isErgodic()
                ? "Here every stage leads to the fastest-growing group, so every population eventually grows at the rate λ."
                : "Here a population eventually grows at the rate λ only if it can reach the fastest-growing group.";
    }
}
