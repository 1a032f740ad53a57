package org.perron.estimation.census;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;

/** The limits between size classes, as text. */
public final class SizeLimits {
    private SizeLimits() {}

    /** Empty unless they are rising numbers. A comma is a decimal mark only where semicolons or spaces alone part them. */
    public static Optional<double[]> parse(String text) {
        List<Optional<Double>> read = Stream.of(
                        text.strip().split(text.matches("[^.]*(;|[0-9]\\s)[^.]*") ? ",?[;\\s]+" : "[,;\\s]+"))
                .map(TypedInput::number)
                .toList();
        double[] limits = read.stream()
                .flatMap(Optional::stream)
                .mapToDouble(limit -> limit)
                .toArray();
        return limits.length == read.size()
                        && limits.length < 200
                        && IntStream.range(1, limits.length).allMatch(i -> limits[i] > limits[i - 1])
                ? Optional.of(limits)
                : Optional.empty();
    }

    public static String text(double... limits) {
        return Arrays.stream(limits)
                .sorted()
                .distinct()
                .mapToObj(Numbers::exact)
                .collect(Collectors.joining(", "));
    }
}
