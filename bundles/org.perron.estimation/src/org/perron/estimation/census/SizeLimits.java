package org.perron.estimation.census;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;

/** The limits between size classes, as text. */
public final class SizeLimits {
    private SizeLimits() {}

    /** Empty unless they are increasing numbers. A comma is a decimal mark if semicolons or spaces separate the numbers. */
    public static Optional<double[]> parse(String text) {
        boolean decimalCommas = text.matches("[^.]*(;|[0-9]\\s)[^.]*");
        String[] words = text.strip().split(decimalCommas ? ",?[;\\s]+" : "[,;\\s]+");
        double[] limits = new double[words.length];
        for (int i = 0; i < words.length; i++) {
            Optional<Double> limit = TypedInput.number(words[i]);
            if (limit.isEmpty() || i > 0 && limit.get() <= limits[i - 1]) {
                return Optional.empty();
            }
            limits[i] = limit.get();
        }
        return limits.length > 0 && limits.length < 200 ? Optional.of(limits) : Optional.empty();
    }

    public static String text(double... limits) {
        return Arrays.stream(limits)
                .sorted()
                .distinct()
                .mapToObj(Numbers::exact)
                .collect(Collectors.joining(", "));
    }
}
