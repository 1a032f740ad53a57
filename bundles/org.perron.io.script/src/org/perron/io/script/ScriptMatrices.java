package org.perron.io.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.script.MatrixCandidates.Candidate;
import org.perron.io.script.MatrixCandidates.Use;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixLabels;
import org.perron.io.table.MatrixTable;
import org.perron.io.table.Part;
import org.perron.model.text.Numbers;

/** Turns the values of a script into matrices with their parts, names and parameters. It adds the variables that it takes as parts to a list. */
record ScriptMatrices(MatrixCandidates candidates, List<Candidate> partsRead) {
    /** The square matrices of a value: itself, or the members of a list that holds nothing else. */
    static List<NumberArray> in(Value value) {
        if (value instanceof Value.Items items && items.values().stream().allMatch(item -> in(item).size() == 1)) {
            List<NumberArray> members =
                    items.values().stream().map(item -> in(item).get(0)).toList();
            return members.stream().map(NumberArray::rows).distinct().count() == 1 ? members : List.of();
        }
        try {
            NumberArray array = NumberArray.from(value);
            return array.isSquare() ? List.of(array) : List.of();
        } catch (UnknownValueException notNumbers) {
            return List.of();
        }
    }

    /** Why it cannot be a projection matrix, as a clause. */
    static Optional<String> fault(NumberArray matrix) {
        return IntStream.range(0, matrix.size())
                .filter(i -> !VitalRates.isRate(matrix.value(i)))
                .mapToObj(i -> "in row " + (i % matrix.rows() + 1) + ", column " + (i / matrix.rows() + 1)
                        + (Double.isNaN(matrix.value(i))
                                ? ", “NA” is a missing value, which Perron does not treat as 0"
                                : " the entry is negative, or too large for a rate"))
                .findFirst();
    }

    FoundModels of(Value value) {
        List<NumberArray> members = in(value);
        if (members.size() == 1) {
            return FoundModels.of(withParts(members.get(0), value));
        }
        Value.Items list = (Value.Items) value;
        List<String> names = new ArrayList<>(list.names());
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isEmpty()) {
                names.set(i, candidates.originOf(list.values().get(i)).name());
            }
        }
        Optional<Matrices> parts = asParts(names, members);
        if (parts.isPresent()) {
            return FoundModels.of(parts.get());
        }
        return FoundModels.of(
                names, members.stream().map(member -> withParts(member, member)).toList());
    }

    /** Finds U, F and C among the terms of the sum that gave the matrix, or else among the variables of those names. */
    private Matrices withParts(NumberArray matrix, Value value) {
        List<Value> namedAsParts = candidates.all().stream()
                .filter(candidate -> candidate.use() != Use.SUPERSEDED
                        && Part.named(candidate.name()).orElse(Part.A) != Part.A)
                .map(Candidate::value)
                .toList();
        return dividedInto(candidates.summandsOf(value), matrix, value)
                .or(() -> dividedInto(namedAsParts, matrix, value))
                .orElseGet(() -> matrices(Map.of(Part.A, matrix)));
    }

    /** Empty unless the parts add up to the matrix, or the matrix is one of them and the script does not use it. */
    private Optional<Matrices> dividedInto(List<Value> parts, NumberArray matrix, Value value) {
        List<NumberArray> arrays = parts.stream()
                .flatMap(part -> in(part).stream())
                .filter(part -> part.rows() == matrix.rows() && fault(part).isEmpty())
                .map(part -> part.rowNames().isEmpty() ? part.named(matrix.rowNames(), matrix.columnNames()) : part)
                .toList();
        boolean isUsed = candidates.all().stream()
                .anyMatch(one -> one.value() == value && one.use().compareTo(Use.NONE) > 0);
        boolean isPart = !isUsed && parts.stream().anyMatch(part -> part == value);
        if (arrays.size() != parts.size() || !isPart && !addUpTo(arrays, matrix)) {
            return Optional.empty();
        }
        List<Candidate> origins = parts.stream().map(candidates::originOf).toList();
        Optional<Matrices> divided =
                asParts(origins.stream().map(Candidate::name).toList(), arrays);
        partsRead.addAll(divided.isPresent() ? origins : List.of());
        return divided;
    }

    private static boolean addUpTo(List<NumberArray> parts, NumberArray whole) {
        return IntStream.range(0, whole.size()).allMatch(i -> {
            double sum = parts.stream().mapToDouble(part -> part.value(i)).sum();
            return Math.abs(sum - whole.value(i)) <= 1e-9 * whole.value(i);
        });
    }

    private Optional<Matrices> asParts(List<String> names, List<NumberArray> arrays) {
        Map<Part, NumberArray> parts = new EnumMap<>(Part.class);
        IntStream.range(0, names.size())
                .forEach(i -> Part.suggestedBy(names.get(i)).ifPresent(part -> parts.put(part, arrays.get(i))));
        return parts.size() == names.size() && parts.containsKey(Part.U) && parts.size() > 1
                ? Optional.of(matrices(parts))
                : Optional.empty();
    }

    /** A variable that contributes different values to different entries does not become a parameter. */
    private Matrices matrices(Map<Part, NumberArray> parts) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        Set<String> changing = new HashSet<>();
        for (NumberArray part : parts.values()) {
            for (Term term : part.terms()) {
                term.parameters().forEach((name, value) -> {
                    parameters.putIfAbsent(name, value);
                    if (!value.equals(parameters.get(name))) {
                        changing.add(name);
                    }
                });
            }
        }
        Map<Part, MatrixTable> tables = new EnumMap<>(Part.class);
        parts.forEach((part, array) -> tables.put(part, table(array, changing)));
        return new Matrices(tables, parameters);
    }

    private MatrixTable table(NumberArray array, Set<String> changing) {
        Function<Term, String> formula = term ->
                Collections.disjoint(term.parameters().keySet(), changing) ? term.text() : Numbers.exact(term.value());
        List<List<String>> rows = IntStream.range(0, array.rows())
                .mapToObj(row -> array.row(row).stream().map(formula).toList())
                .toList();
        return MatrixTable.ofRows(stageNames(array), rows);
    }

    private List<String> stageNames(NumberArray array) {
        return Stream.of(array.rowNames(), array.columnNames(), candidates.namesFor(array.rows()))
                .filter(names -> Set.copyOf(names).size() == array.rows() && !names.contains(""))
                .findFirst()
                .orElse(MatrixLabels.numberedStages(array.rows()));
    }
}
