package org.perron.io.script;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Unfollowable;
import org.perron.io.script.value.Value;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixLabels;
import org.perron.io.table.MatrixTable;
import org.perron.io.table.Part;
import org.perron.model.text.Numbers;

/** Turns the values of a script into matrices with their parts, names and parameters. */
record ScriptMatrices(Sightings sightings) {
    /** The square matrices of a value: itself, or the members of a list that holds nothing else. */
    static List<NumberArray> in(Value value) {
        if (value instanceof Value.Items items && items.values().stream().allMatch(item -> in(item).size() == 1)) {
            List<NumberArray> members =
                    items.values().stream().map(item -> in(item).get(0)).toList();
            return members.stream().map(NumberArray::rows).distinct().count() == 1 ? members : List.of();
        }
        try {
            return Stream.of(NumberArray.from(value))
                    .filter(NumberArray::isSquare)
                    .toList();
        } catch (Unfollowable notNumbers) {
            return List.of();
        }
    }

    /** Why it cannot be a projection matrix, as a clause. */
    static Optional<String> fault(NumberArray matrix) {
        return IntStream.range(0, matrix.size())
                .filter(i -> !VitalRates.isRate(matrix.terms().get(i).value()))
                .mapToObj(i -> "in row " + (i % matrix.rows() + 1) + ", column " + (i / matrix.rows() + 1)
                        + (Double.isNaN(matrix.terms().get(i).value())
                                ? ", “NA” means unknown, and Perron will not take it for 0"
                                : " the entry is negative, or too large for a rate"))
                .findFirst();
    }

    FoundModels of(Value value) {
        List<NumberArray> members = in(value);
        if (members.size() == 1) {
            return FoundModels.of(withParts(members.get(0), value));
        }
        Value.Items list = (Value.Items) value;
        List<String> names = IntStream.range(0, members.size())
                .mapToObj(i -> list.names().get(i).isEmpty()
                        ? sightings.nameOf(list.values().get(i))
                        : list.names().get(i))
                .toList();
        return asParts(names, members)
                .map(FoundModels::of)
                .orElseGet(() -> FoundModels.of(
                        names,
                        members.stream()
                                .map(member -> withParts(member, member))
                                .toList()));
    }

    /** A sum has the parts that it was added up from. Variables with the names of parts serve too, if they add up. */
    private Matrices withParts(NumberArray matrix, Value value) {
        List<Value> summands = sightings.summandsOf(value);
        List<Value> namesakes = sightings.all().stream()
                .filter(seen ->
                        Part.named(seen.name()).filter(part -> part != Part.A).isPresent())
                .map(Sightings.Sighting::value)
                .toList();
        return Stream.of(summands, namesakes)
                .flatMap(parts -> {
                    List<NumberArray> arrays = parts.stream()
                            .flatMap(part -> in(part).stream())
                            .filter(part ->
                                    part.rows() == matrix.rows() && fault(part).isEmpty())
                            .toList();
                    boolean isPart = parts.stream().anyMatch(part -> part == value)
                            && sightings.all().stream()
                                    .noneMatch(seen -> seen.value() == value && seen.use() != Sightings.Use.NONE);
                    boolean fit = arrays.size() == parts.size() && (isPart || addUpTo(arrays, matrix));
                    return fit
                            ? asParts(
                                    parts.stream().map(sightings::nameOf).toList(),
                                    arrays.stream()
                                            .map(part -> part.rowNames().isEmpty()
                                                    ? part.named(matrix.rowNames(), matrix.columnNames())
                                                    : part)
                                            .toList())
                                    .stream()
                            : Stream.empty();
                })
                .findFirst()
                .orElseGet(() -> matrices(Map.of(Part.A, matrix)));
    }

    private static boolean addUpTo(List<NumberArray> parts, NumberArray whole) {
        return IntStream.range(0, whole.size())
                .allMatch(i -> Math.abs(parts.stream()
                                        .mapToDouble(part -> part.terms().get(i).value())
                                        .sum()
                                - whole.terms().get(i).value())
                        <= 1e-9 * whole.terms().get(i).value());
    }

    private Optional<Matrices> asParts(List<String> names, List<NumberArray> arrays) {
        Map<Part, NumberArray> parts = new EnumMap<>(Part.class);
        IntStream.range(0, names.size())
                .forEach(i -> Part.suggestedBy(names.get(i)).ifPresent(part -> parts.put(part, arrays.get(i))));
        return parts.size() == names.size() && parts.containsKey(Part.U) && parts.size() > 1
                ? Optional.of(matrices(parts))
                : Optional.empty();
    }

    /** A name that had several values on the way is no parameter. */
    private Matrices matrices(Map<Part, NumberArray> parts) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        Set<String> changing = new HashSet<>();
        parts.values().stream()
                .flatMap(part -> part.terms().stream())
                .forEach(term -> term.parameters().forEach((name, value) -> {
                    if (!value.equals(parameters.computeIfAbsent(name, any -> value))) {
                        changing.add(name);
                    }
                }));
        Map<Part, MatrixTable> tables = new EnumMap<>(Part.class);
        parts.forEach((part, array) -> tables.put(
                part,
                MatrixTable.ofRows(
                        stageNames(array),
                        IntStream.range(0, array.rows())
                                .mapToObj(row -> IntStream.range(0, array.rows())
                                        .mapToObj(column -> array.at(row, column))
                                        .map(term -> Collections.disjoint(
                                                        term.parameters().keySet(), changing)
                                                ? term.text()
                                                : Numbers.exact(term.value()))
                                        .toList())
                                .toList())));
        return new Matrices(tables, parameters);
    }

    private List<String> stageNames(NumberArray array) {
        return Stream.of(array.rowNames(), array.columnNames(), sightings.namesFor(array.rows()))
                .filter(names -> Set.copyOf(names).size() == array.rows() && !names.contains(""))
                .findFirst()
                .orElse(MatrixLabels.numberedStages(array.rows()));
    }
}
