package org.perron.analysis.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.structure.IrreducibleBlock;

/** All right eigenvectors of a diagonalisable matrix, from its Schur form by Jama, which holds a complex pair as two real columns. */
public final class Eigenbasis {
    private static final int MAX_STAGES = 200;

    /** The relative tolerance within which two eigenvalues are equal, or a singular value is 0. */
    private static final double TOLERANCE = 1e-9;

    private static final double WORST_CONDITION = 1e9;

    /** An entry of a mode below this share of the starting population is rounding error. */
    private static final double NOISE = 1e-12;

    private final double[] units;
    private final int scale;
    private final List<Eigenvalue> distinct;
    private final Jama.EigenvalueDecomposition decomposition;
    private final Jama.Matrix vectors;

    private Eigenbasis(Schur schur, double[] units, List<Eigenvalue> distinct) {
        this.units = units;
        this.distinct = distinct;
        scale = schur.scale();
        decomposition = schur.form().eig();
        vectors = schur.basis().times(decomposition.getV());
        normalise();
    }

    public static Quantity<Eigenbasis> of(Matrix matrix, List<IrreducibleBlock> blocks, List<Eigenvalue> spectrum) {
        if (matrix.size() > MAX_STAGES) {
            return Quantity.undefined("the model has more than " + MAX_STAGES + " stages");
        }
        double[] units = new double[matrix.size()];
        for (IrreducibleBlock block : blocks) {
            int[] exponents = block.stages().size() == 1 ? new int[1] : Balancing.of(block);
            for (int i = 0; i < exponents.length; i++) {
                units[block.stages().get(i)] = Math.scalb(1.0, exponents[i] - exponents[0]);
            }
        }
        return matrix.map((row, column, rate) -> rate * units[column] / units[row])
                .flatMap(balanced -> {
                    if (!VitalRates.isRate(balanced.largest())) {
                        return Quantity.outOfRange();
                    }
                    return Schur.of(balanced)
                            .flatMap(schur -> of(new Jama.Matrix(balanced.toArray()), schur, units, spectrum));
                });
    }

    private static Quantity<Eigenbasis> of(
            Jama.Matrix balanced, Schur schur, double[] units, List<Eigenvalue> spectrum) {
        double near = TOLERANCE * spectrum.get(0).modulus();
        List<Eigenvalue> distinct = new ArrayList<>();
        for (Eigenvalue value : spectrum) {
            if (value.imaginary() >= 0 && distinct.stream().noneMatch(known -> known.distanceTo(value) <= near)) {
                Cancellation.check();
                distinct.add(value);
                long copies = spectrum.stream()
                        .filter(other -> other.distanceTo(value) <= near)
                        .count();
                if (copies > 1 && eigenvectorCount(balanced, value) < copies) {
                    return Quantity.undefined(
                            "A is not diagonalisable: a repeated eigenvalue has too few eigenvectors to describe every population");
                }
            }
        }
        Eigenbasis basis = new Eigenbasis(schur, units, distinct);
        boolean finite = Arrays.stream(basis.vectors.getColumnPackedCopy()).allMatch(Double::isFinite);
        return finite && basis.vectors.cond() < WORST_CONDITION
                ? Quantity.of(basis)
                : Quantity.undefined(
                        "the eigenvectors of A are too nearly parallel for double precision to tell them apart");
    }

    /** The nullity of A − λI, computed from the equivalent real matrix of twice the size. */
    private static long eigenvectorCount(Jama.Matrix matrix, Eigenvalue value) {
        int size = matrix.getRowDimension();
        Jama.Matrix shifted = matrix.minus(Jama.Matrix.identity(size, size).times(value.real()));
        Jama.Matrix doubled = new Jama.Matrix(2 * size, 2 * size);
        doubled.setMatrix(0, size - 1, 0, size - 1, shifted);
        doubled.setMatrix(size, 2 * size - 1, size, 2 * size - 1, shifted);
        for (int i = 0; i < size; i++) {
            doubled.set(i, size + i, value.imaginary());
            doubled.set(size + i, i, -value.imaginary());
        }
        double zero = TOLERANCE * matrix.norm1();
        double[] singularValues = doubled.svd().getSingularValues();
        return Arrays.stream(singularValues)
                        .filter(singular -> singular <= zero)
                        .count()
                / 2;
    }

    public Quantity<List<Mode>> resolve(StageVector start) {
        int size = units.length;
        double[] scaledStart = new double[size];
        Arrays.setAll(scaledStart, i -> start.get(i) / units[i]);
        double[] weights = vectors.solve(new Jama.Matrix(scaledStart, size)).getColumnPackedCopy();
        double[][] real = new double[distinct.size()][size];
        double[][] imaginary = new double[distinct.size()][size];
        for (int column = 0; column < size; column++) {
            Eigenvalue value = Eigenvalue.of(
                            decomposition.getRealEigenvalues()[column], Math.abs(imaginaryPart(column)))
                    .timesPowerOfTwo(scale);
            int mode = distinct.indexOf(Collections.min(distinct, Comparator.comparingDouble(value::distanceTo)));
            // With w = p + iq, the part αp + βq is 2 Re(cw) for c = (α − iβ) / 2.
            int side = (int) Math.signum(imaginaryPart(column));
            for (int stage = 0; stage < size; stage++) {
                real[mode][stage] += weights[column] * vectors.get(stage, column) * units[stage];
                imaginary[mode][stage] += side * weights[column] * vectors.get(stage, column + side) * units[stage];
            }
        }
        if (!Stream.of(real, imaginary)
                .flatMap(Stream::of)
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite)) {
            return Quantity.outOfRange();
        }
        return Quantity.of(IntStream.range(0, distinct.size())
                .mapToObj(i -> mode(distinct.get(i), real[i], imaginary[i], NOISE * start.sum()))
                .toList());
    }

    private static Mode mode(Eigenvalue value, double[] real, double[] imaginary, double noise) {
        boolean pair = value.imaginary() != 0;
        DoubleUnaryOperator clean = entry -> Math.abs(entry) <= noise ? 0 : entry;
        double[] part = Arrays.stream(real).map(clean).toArray();
        double[] quadrature = Arrays.stream(imaginary)
                .map(entry -> pair ? clean.applyAsDouble(entry) : 0)
                .toArray();
        double modulus = IntStream.range(0, part.length)
                .mapToDouble(i -> Math.hypot(part[i], quadrature[i]))
                .sum();
        double phase = IntStream.range(0, part.length)
                .filter(i -> part[i] != 0 || quadrature[i] != 0)
                .mapToDouble(i -> Math.atan2(quadrature[i], part[i]))
                .findFirst()
                .orElse(0);
        return new Mode(value, modulus / (pair ? 2 : 1), phase, StageVector.of(part));
    }

    /** Positive for the first column of a pair, negative for the second, and 0 for a real eigenvector. */
    private double imaginaryPart(int column) {
        return decomposition.getImagEigenvalues()[column];
    }

    /** Unnormalised vectors, as Jama's are, look ill conditioned. A complex pair shares one factor. */
    private void normalise() {
        int last = units.length - 1;
        for (int column = 0; column <= last; column++) {
            if (imaginaryPart(column) >= 0) {
                int end = imaginaryPart(column) > 0 ? column + 1 : column;
                Jama.Matrix own = vectors.getMatrix(0, last, column, end);
                vectors.setMatrix(0, last, column, end, own.times(1 / own.normF()));
            }
        }
    }
}
