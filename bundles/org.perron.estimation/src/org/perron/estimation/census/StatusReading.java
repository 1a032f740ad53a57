package org.perron.estimation.census;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.DatedHeading;
import org.perron.estimation.table.TableInputs;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.text.Words;

/** Reads the columns of survival or status, and checks the reading of each code against the measurements beside it. */
final class StatusReading {
    private final ColumnMapping mapping;
    private final StatusCodes codes;
    private final Remarks remarks;
    /** For each code, how many records have it without a measurement, and how many with one. */
    private final Map<Code, long[]> records = new LinkedHashMap<>();

    private final BitSet rowsWithDeath = new BitSet();

    /** @param heading without its census, if there is a column for each */
    private record Code(String heading, String cell, StatusCodes.Status status) {}

    StatusReading(ColumnMapping mapping, StatusCodes codes, Remarks remarks) {
        this.remarks = remarks;
        this.mapping = mapping;
        this.codes = codes;
    }

    /** Whether a status column has this cell. A code such as 1 then belongs to it, and is not a size. */
    boolean hasCode(String cell) {
        return mapping.columns(CensusRoles.SURVIVAL).stream()
                .anyMatch(column -> column.values().stream().anyMatch(cell::equalsIgnoreCase));
    }

    /**
     * The status of each row.
     *
     * @param states the stages or sizes that stand beside these columns
     */
    IntFunction<StatusCodes.Status> read(List<Column> columns, IntFunction<String> states) {
        StatusCodes.Status[] statuses = new StatusCodes.Status[mapping.table().rowCount()];
        Arrays.fill(statuses, StatusCodes.Status.UNKNOWN);
        for (Column column : columns) {
            String heading = RecordLayout.of(mapping) == RecordLayout.WIDE
                    ? DatedHeading.of(column).map(DatedHeading::word).orElse(column.title())
                    : column.title();
            IntFunction<Code> cells = column.read(cell -> new Code(heading, cell, codes.of(column, cell)));
            for (int row = 0; row < statuses.length; row++) {
                Code code = cells.apply(row);
                statuses[row] = code.status().compareTo(statuses[row]) > 0 ? code.status() : statuses[row];
                records.computeIfAbsent(code, any -> new long[2])[isSized(states.apply(row)) ? 1 : 0]++;
            }
        }
        for (int row = 0; row < statuses.length; row++) {
            if (statuses[row] == StatusCodes.Status.DEAD || states.apply(row).equals(States.DEAD)) {
                rowsWithDeath.set(row);
            }
        }
        return row -> statuses[row];
    }

    /** A size of 0 is often written for the dead. */
    static boolean isSized(String state) {
        return States.isMeasured(state) && !(state.charAt(0) == '0' && state.matches("0(\\.0*)?"));
    }

    /** The share of the records with a status that have a measurement; empty if there are none. */
    OptionalDouble measuredShare(StatusCodes.Status status) {
        long[] total = new long[2];
        records.forEach((code, counts) -> {
            if (code.status() == status) {
                Arrays.setAll(total, i -> total[i] + counts[i]);
            }
        });
        return total[0] + total[1] == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) total[1] / (total[0] + total[1]));
    }

    /** Refuses codes whose meaning the measurements contradict, and unused columns that may record deaths. */
    void check() throws FileProblem {
        explain();
        warnOfUnknownCodes();
        InputValues values = mapping.values();
        if (measuredShare(StatusCodes.Status.DEAD).orElse(0) > 0.9
                && measuredShare(StatusCodes.Status.ALIVE).orElse(1) < 0.1) {
            throw mapping.table()
                    .problem("has measurements only for individuals whose status was read as dead."
                            + " Give the code that means dead with " + CensusInputs.DEAD.nameIn(values));
        }
        for (Map.Entry<Code, long[]> each : records.entrySet()) {
            Code code = each.getKey();
            if (code.status() == StatusCodes.Status.OTHER && each.getValue()[0] > each.getValue()[1]) {
                throw mapping.table()
                        .problem("has the unknown code " + Words.quoted(code.cell()) + " in the column "
                                + Words.quoted(code.heading()) + ", in " + Words.count(each.getValue()[0], "record")
                                + " without a stage or size. If these individuals died, add the code to "
                                + CensusInputs.DEAD.nameIn(values) + ". Otherwise, add it to "
                                + CensusInputs.MISSING.nameIn(values));
            }
        }
        mapping.free().stream()
                .filter(column -> codes.looksLikeStatus(column) && !addsNothing(column))
                .forEach(mapping::requireDecision);
        if (!mapping.undecided().isEmpty()) {
            List<String> names = mapping.table().namesOf(mapping.undecided());
            String advice = values.areFromForm()
                    ? "Choose a role for each such column, or choose “Not used”"
                    : "Add it to " + CensusRoles.SURVIVAL.nameIn(values) + ", or leave it out with "
                            + TableInputs.IGNORE.nameIn(values, String.join(",", names));
            throw mapping.table()
                    .problem("has " + (names.size() == 1 ? "a column that looks" : "columns that look")
                            + " like survival or status, but would not be used: "
                            + Words.list(names.stream().map(Words::quoted).toList()) + ". " + advice);
        }
    }

    /** Whether a column marks deaths, but none that the columns in use do not. */
    private boolean addsNothing(Column column) {
        IntFunction<Boolean> dead = column.read(cell -> codes.of(column, cell) == StatusCodes.Status.DEAD);
        int[] rows = IntStream.range(0, mapping.table().rowCount())
                .filter(dead::apply)
                .toArray();
        return rows.length > 0 && Arrays.stream(rows).allMatch(rowsWithDeath::get);
    }

    /** Dead trees are measured too. The commonest code must mean alive, and whole words speak for themselves. */
    private void warnOfUnknownCodes() {
        records.keySet().stream()
                .filter(code -> code.status() == StatusCodes.Status.OTHER || code.status() == StatusCodes.Status.ALIVE)
                .sorted(Comparator.comparingLong(code -> -records.get(code)[1]))
                .skip(1)
                .filter(code ->
                        code.status() == StatusCodes.Status.OTHER && code.cell().length() <= 3)
                .forEach(code ->
                        remarks.warn(Words.quoted(code.cell()) + " in the column " + Words.quoted(code.heading())
                                + " was read as alive, because its records have a stage or size. If it means dead, add it to "
                                + CensusInputs.DEAD.nameIn(mapping.values()) + "."));
    }

    private void explain() {
        boolean several =
                records.keySet().stream().map(Code::heading).distinct().count() > 1;
        Map<String, Set<String>> byMeaning = new LinkedHashMap<>();
        for (Code code : records.keySet().stream()
                .sorted(Comparator.comparing(Code::status).reversed())
                .toList()) {
            if (code.status() != StatusCodes.Status.UNKNOWN) {
                String meaning = switch (code.status()) {
                    case DEAD -> "dead";
                    case DORMANT -> "dormant";
                    default -> "alive";
                };
                byMeaning
                        .computeIfAbsent(meaning, any -> new LinkedHashSet<>())
                        .add((several ? code.heading() + " " : "") + Words.quoted(code.cell()));
            }
        }
        byMeaning.forEach((meaning, cells) -> mapping.explain(
                CensusRoles.SURVIVAL, meaning + ": " + cells.stream().limit(8).collect(Collectors.joining(", "))));
    }
}
