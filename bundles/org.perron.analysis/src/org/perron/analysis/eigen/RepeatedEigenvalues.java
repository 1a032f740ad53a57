package org.perron.analysis.eigen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Restores defective eigenvalues. Rounding splits one of multiplicity m into a small regular m-gon, each corner wrong
 * by about ε^(1/m), while the centre stays accurate. The sums of the powers of the offsets from the centre are then all
 * of the order of ε, which is not so for distinct eigenvalues that are close.
 */
final class RepeatedEigenvalues {
    private static final double POWER_SUM_TOLERANCE = 1e-13;
    private static final int HIGHEST_MULTIPLICITY = 6;

    /** The search radius, relative to the modulus. It exceeds that of any cluster within the tolerance. */
    private static final double NEIGHBOURHOOD = 0.02;

    private RepeatedEigenvalues() {}

    static List<Eigenvalue> mergeClusters(List<Eigenvalue> estimates) {
        List<Eigenvalue> remaining = new ArrayList<>(estimates);
        List<Eigenvalue> merged = new ArrayList<>();
        while (!remaining.isEmpty()) {
            Eigenvalue seed = remaining.get(0);
            if (isIsolated(seed, remaining)) {
                merged.add(remaining.remove(0));
                continue;
            }
            List<Eigenvalue> group = remaining.stream()
                    .filter(other -> seed.distanceTo(other) <= NEIGHBOURHOOD * seed.modulus())
                    .sorted(Comparator.comparingDouble(seed::distanceTo))
                    .limit(HIGHEST_MULTIPLICITY)
                    .toList();
            while (group.size() > 1 && !isOneEigenvalue(group)) {
                group = group.subList(0, group.size() - 1);
            }
            merged.addAll(Collections.nCopies(group.size(), centre(group)));
            group.forEach(remaining::remove);
        }
        return merged;
    }

    /** A quick test that avoids the search for most eigenvalues. */
    private static boolean isIsolated(Eigenvalue first, List<Eigenvalue> all) {
        double radius = NEIGHBOURHOOD * first.modulus();
        for (int i = 1; i < all.size(); i++) {
            if (Math.abs(first.real() - all.get(i).real()) <= radius
                    && Math.abs(first.imaginary() - all.get(i).imaginary()) <= radius) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOneEigenvalue(List<Eigenvalue> group) {
        Eigenvalue centre = centre(group);
        for (int power = 2; power <= group.size(); power++) {
            double real = 0;
            double imaginary = 0;
            for (Eigenvalue value : group) {
                double length = Math.pow(value.distanceTo(centre) / centre.modulus(), power);
                double angle = power * Math.atan2(value.imaginary() - centre.imaginary(), value.real() - centre.real());
                real += length * Math.cos(angle);
                imaginary += length * Math.sin(angle);
            }
            if (Math.hypot(real, imaginary) > POWER_SUM_TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    private static Eigenvalue centre(List<Eigenvalue> group) {
        double real = group.stream().mapToDouble(Eigenvalue::real).average().orElseThrow();
        double imaginary =
                group.stream().mapToDouble(Eigenvalue::imaginary).average().orElseThrow();
        // Conjugates may not cancel exactly, and a remainder would read as a very slow oscillation.
        return Eigenvalue.of(real, Math.abs(imaginary) <= Math.ulp(real) ? 0 : imaginary);
    }
}
