package org.perron.analysis.perturbation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.structure.Structure;

/**
 * An exact life table response experiment (Hernández et al. 2023). The response of a set of entries is found by varying
 * those and fixing the rest. Its effect is that response minus the effects of all its proper subsets.
 *
 * @param total the response of all entries: a difference in λ, or its variance
 * @param terms up to the order that was asked for, the largest first
 */
public record ExactLtre(double total, List<Matrix.Place> entries, List<Term> terms) {
    /** The limit on the total number of entries in the matrices whose λ is computed. */
    private static final double MAX_WORK = 3e7;

    /** What varies, and where the other entries are held. */
    public enum Design {
        /** λ₂ − λ₁, about the mean of the two. */
        SYMMETRIC,
        /** λ₂ − λ₁, about the first. */
        DIRECTIONAL,
        /** The variance of λ, about the mean of all. */
        RANDOM
    }

    /** A main effect, or an interaction. */
    public record Term(List<Matrix.Place> entries, double effect) {}

    /** With equal frequencies. */
    public static Quantity<ExactLtre> of(List<Matrix> matrices, Design design, int order) {
        return of(matrices, StageVector.filled(matrices.size(), 1.0 / matrices.size()), design, order);
    }

    /** @param frequencies of the matrices, which sum to 1 and weight the mean and the variance */
    public static Quantity<ExactLtre> of(List<Matrix> matrices, StageVector frequencies, Design design, int order) {
        Matrix held = design == Design.DIRECTIONAL
                ? matrices.get(0)
                : MatrixBuilder.weightedSum(matrices, frequencies.toArray());
        List<Matrix.Place> entries = varying(matrices);
        int highest = Math.min(order, entries.size());
        double sets = 0;
        double ofSize = 1;
        for (int size = 1; size <= highest; size++) {
            ofSize *= (entries.size() - size + 1.0) / size;
            sets += ofSize;
        }
        if (sets * matrices.size() * (held.slotCount() + entries.size() + 100) > MAX_WORK) {
            return Quantity.undefined(
                    entries.size() + " entries vary, which is too many for interactions of order " + highest);
        }
        Map<List<Matrix.Place>, Double> effects = new LinkedHashMap<>();
        forEachSubset(
                List.of(),
                entries,
                highest,
                set -> effects.put(set, response(matrices, frequencies, held, design, set)));
        // Möbius inversion, an entry at a time.
        for (Matrix.Place entry : entries) {
            effects.replaceAll((set, value) ->
                    set.contains(entry) ? value - effects.getOrDefault(without(entry, set), 0.0) : value);
        }
        return Quantity.of(new ExactLtre(
                response(matrices, frequencies, held, design, entries),
                entries,
                effects.entrySet().stream()
                        .map(term -> new Term(term.getKey(), term.getValue()))
                        .sorted(Comparator.comparingDouble(term -> -Math.abs(term.effect())))
                        .toList()));
    }

    /** The sum of the effects of each order, starting with the main effects. */
    public List<Double> sumByOrder() {
        return List.copyOf(terms.stream()
                .collect(Collectors.groupingBy(
                        term -> term.entries().size(), TreeMap::new, Collectors.summingDouble(Term::effect)))
                .values());
    }

    /** The sum of all the interactions of a higher order. */
    public double rest() {
        return sumByOrder().size() == entries.size()
                ? 0
                : total - terms.stream().mapToDouble(Term::effect).sum();
    }

    static List<Matrix.Place> varying(List<Matrix> matrices) {
        return matrices.stream()
                .flatMap(Matrix::places)
                .distinct()
                .filter(place -> varies(place, matrices))
                .sorted(Comparator.comparingInt(Matrix.Place::column).thenComparingInt(Matrix.Place::row))
                .toList();
    }

    private static boolean varies(Matrix.Place place, List<Matrix> matrices) {
        double first = matrices.get(0).get(place.row(), place.column());
        return matrices.stream().anyMatch(matrix -> matrix.get(place.row(), place.column()) != first);
    }

    static double variance(double[] values, StageVector frequencies) {
        double mean = frequencies.dot(values);
        return frequencies.dot(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .toArray());
    }

    private static List<Matrix.Place> without(Matrix.Place entry, List<Matrix.Place> set) {
        return set.stream().filter(other -> !other.equals(entry)).toList();
    }

    private static void forEachSubset(
            List<Matrix.Place> start, List<Matrix.Place> later, int maxAdded, Consumer<List<Matrix.Place>> action) {
        for (int i = 0; i < later.size() && maxAdded > 0; i++) {
            List<Matrix.Place> set =
                    Stream.concat(start.stream(), Stream.of(later.get(i))).toList();
            action.accept(set);
            forEachSubset(set, later.subList(i + 1, later.size()), maxAdded - 1, action);
        }
    }

    private static double response(
            List<Matrix> matrices, StageVector frequencies, Matrix held, Design design, List<Matrix.Place> set) {
        Cancellation.check();
        Matrix others = held.map((row, column, rate) -> set.contains(new Matrix.Place(row, column)) ? 0 : rate)
                .orElseThrow();
        double[] lambdas = new double[matrices.size()];
        for (int i = 0; i < lambdas.length; i++) {
            MatrixBuilder mixed = new MatrixBuilder(held.size()).add(others, 1);
            for (Matrix.Place place : set) {
                mixed.add(place.row(), place.column(), matrices.get(i).get(place.row(), place.column()));
            }
            lambdas[i] = Structure.of(mixed.build().orElseThrow()).growthRate();
        }
        return design == Design.RANDOM ? variance(lambdas, frequencies) : lambdas[1] - lambdas[0];
    }
}
