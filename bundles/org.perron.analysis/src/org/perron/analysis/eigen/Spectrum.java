package org.perron.analysis.eigen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.numerics.ExtendedDouble;
import org.perron.analysis.structure.IrreducibleBlock;

/**
 * All eigenvalues of an irreducible block. The QR method finds them, and what is known exactly then replaces its
 * estimates: the eigenvalues on the spectral circle, those that are zero, and those that are repeated.
 */
public final class Spectrum {
    /** An eigenvalue below this share of the root, times the number of stages, is rounding error. */
    private static final double NOISE = 2 * Math.ulp(1.0);

    private Spectrum() {}

    /** The eigenvalues of all the blocks, largest first. */
    public static Quantity<List<Eigenvalue>> of(List<IrreducibleBlock> blocks) {
        List<Eigenvalue> all = new ArrayList<>();
        for (IrreducibleBlock block : blocks) {
            Quantity<List<Eigenvalue>> own = of(block);
            if (own.optional().isEmpty()) {
                return own;
            }
            all.addAll(own.orElseThrow());
        }
        all.sort(Eigenvalue.LARGEST_FIRST);
        return Quantity.of(List.copyOf(all));
    }

    private static Quantity<List<Eigenvalue>> of(IrreducibleBlock block) {
        List<Eigenvalue> spectrum = peripheral(block.root(), Math.max(1, block.period()));
        if (spectrum.size() == block.stages().size()) {
            return Quantity.of(spectrum);
        }
        int scale = ExtendedDouble.of(block.root()).exponent();
        return Schur.eigenvalues(ExtendedDouble.similarity(block.matrix(), Balancing.of(block), scale))
                .map(estimates -> {
                    estimates.replaceAll(value -> value.timesPowerOfTwo(scale));
                    return complete(spectrum, estimates, block);
                });
    }

    private static List<Eigenvalue> complete(
            List<Eigenvalue> spectrum, List<Eigenvalue> inner, IrreducibleBlock block) {
        int size = block.stages().size();
        for (Eigenvalue known : spectrum) {
            inner.remove(Collections.min(inner, Comparator.comparingDouble(known::distanceTo)));
        }
        inner.sort(Eigenvalue.LARGEST_FIRST);
        int nonZero = Math.max(0, inner.size() - ZeroEigenvalues.count(block.matrix()));
        while (nonZero > 0 && inner.get(nonZero - 1).modulus() < NOISE * size * block.root()) {
            nonZero--;
        }
        for (Eigenvalue value : RepeatedEigenvalues.mergeClusters(inner.subList(0, nonZero))) {
            spectrum.add(new Eigenvalue(value.real(), value.imaginary(), Math.min(value.modulus(), block.root())));
        }
        spectrum.addAll(Collections.nCopies(size - spectrum.size(), Eigenvalue.of(0, 0)));
        return spectrum;
    }

    /** By the Perron–Frobenius theorem, the root times each root of unity whose order is the period. */
    private static List<Eigenvalue> peripheral(double root, int period) {
        List<Eigenvalue> values = new ArrayList<>(List.of(new Eigenvalue(root, 0, root)));
        for (int turn = 1; 2 * turn < period; turn++) {
            double angle = 2 * Math.PI * turn / period;
            double real = 4 * turn == period ? 0 : root * Math.cos(angle);
            values.add(new Eigenvalue(real, root * Math.sin(angle), root));
            values.add(new Eigenvalue(real, -root * Math.sin(angle), root));
        }
        if (period % 2 == 0) {
            values.add(new Eigenvalue(-root, 0, root));
        }
        return values;
    }
}
