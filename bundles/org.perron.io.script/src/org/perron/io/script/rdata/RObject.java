package org.perron.io.script.rdata;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A vector or list of R, with its attributes. Anything else, such as a function, has no elements. */
record RObject(double[] numbers, List<String> strings, List<RObject> items, Map<String, RObject> attributes) {
    private static final double[] NO_NUMBERS = {};
    static final RObject NULL = new RObject(NO_NUMBERS, List.of(), List.of(), Map.of());
    static final String UNKNOWN = "NA";

    static RObject of(double... numbers) {
        return new RObject(numbers, List.of(), List.of(), Map.of());
    }

    static RObject ofStrings(List<String> strings) {
        return new RObject(NO_NUMBERS, strings, List.of(), Map.of());
    }

    static RObject ofItems(List<RObject> items) {
        return new RObject(NO_NUMBERS, List.of(), items, Map.of());
    }

    static RObject named(List<String> names, List<RObject> items) {
        return ofItems(items).with(Map.of("names", ofStrings(names)));
    }

    RObject with(Map<String, RObject> others) {
        return new RObject(numbers, strings, items, others);
    }

    RObject attribute(String name) {
        return attributes.getOrDefault(name, NULL);
    }

    RObject item(int index) {
        return index >= 0 && index < items.size() ? items.get(index) : NULL;
    }

    /** An element of a list, or a slot of an S4 object. */
    RObject member(String name) {
        int index = attribute("names").strings.indexOf(name);
        return index < 0 ? attribute(name) : item(index);
    }

    /** Empty if the element has none. */
    String nameOf(int index) {
        List<String> names = attribute("names").strings;
        return index < names.size() ? names.get(index) : "";
    }

    int length() {
        return numbers.length + strings.size() + items.size();
    }

    boolean isFrame() {
        return attribute("class").strings.contains("data.frame");
    }

    /** Rows, columns and any further extents; none unless they fit its numbers. */
    int[] dimensions() {
        int[] extents = Arrays.stream(attribute("dim").numbers)
                .mapToInt(extent -> (int) extent)
                .toArray();
        double product = Arrays.stream(extents).asDoubleStream().reduce(1, (one, other) -> one * other);
        return product == numbers.length && Arrays.stream(extents).allMatch(extent -> extent > 0)
                ? extents
                : new int[0];
    }

    /** One element as a table would show it: a factor by its level. */
    String text(int index) {
        if (index < strings.size()) {
            return strings.get(index);
        }
        if (index >= numbers.length || Double.isNaN(numbers[index])) {
            return UNKNOWN;
        }
        List<String> levels = attribute("levels").strings;
        double value = numbers[index];
        if (value >= 1 && value <= levels.size()) {
            return levels.get((int) value - 1);
        }
        if (Double.isInfinite(value)) {
            return "Inf";
        }
        return value == 0 ? "0" : Double.toString(value).replaceFirst("\\.0$", "");
    }
}
