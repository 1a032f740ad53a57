package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.ColumnRole;
import org.perron.estimation.table.RecordTable;
import org.perron.io.table.Cell;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Reads the cells of census records by the roles of their columns, and explains in the mapping how it reads them. */
final class RecordColumns {
    private final ColumnMapping mapping;
    private final InputValues values;
    private final StatusCodes codes;
    private final Remarks remarks;
    private final StatusReading statuses;
    private final List<Column> recruitColumns;

    RecordColumns(ColumnMapping mapping, Remarks remarks) {
        this.mapping = mapping;
        this.remarks = remarks;
        values = mapping.values();
        codes = new StatusCodes(values);
        statuses = new StatusReading(mapping, codes, remarks);
        // A status such as "new" marks recruits too.
        List<Column> status = mapping.columns(CensusRoles.SURVIVAL);
        boolean statusMarksRecruits =
                status.stream().anyMatch(column -> column.values().stream().anyMatch(StatusCodes::isRecruitWord));
        recruitColumns = statusMarksRecruits && !mapping.has(CensusRoles.RECRUIT)
                ? status
                : mapping.columns(CensusRoles.RECRUIT);
    }

    /** The cells of a row in some columns, as one name. */
    static String joined(List<Column> columns, int row) {
        if (columns.size() == 1) {
            return columns.get(0).at(row);
        }
        return columns.stream().map(column -> column.at(row)).collect(Collectors.joining(" "));
    }

    ColumnMapping mapping() {
        return mapping;
    }

    RecordTable table() {
        return mapping.table();
    }

    InputValues values() {
        return values;
    }

    Remarks remarks() {
        return remarks;
    }

    StatusReading statuses() {
        return statuses;
    }

    List<Column> recruitColumns() {
        return recruitColumns;
    }

    /** The role that gives offspring, or else the measure by which recruits are shared. */
    ColumnRole outputRole() {
        return mapping.has(CensusRoles.OFFSPRING) ? CensusRoles.OFFSPRING : CensusRoles.SHARE;
    }

    /** For each row, its cells under some roles as one name; empty if the last of them is missing. */
    IntFunction<String> names(ColumnRole... roles) {
        List<Column> columns =
                Stream.of(roles).flatMap(role -> mapping.columns(role).stream()).toList();
        if (columns.isEmpty()) {
            return row -> "";
        }
        Column last = columns.get(columns.size() - 1);
        IntFunction<String> lastNames = last.read(cell -> Cell.isUnknown(cell) ? "" : cell);
        if (columns.size() == 1) {
            return lastNames;
        }
        Map<String, String> shared = new HashMap<>();
        return row -> lastNames.apply(row).isEmpty() ? "" : shared.computeIfAbsent(joined(columns, row), same -> same);
    }

    /** For each row, a stage or size as written, or one of the {@link States}. Numbers in several columns are added. */
    IntFunction<String> states(List<Column> columns, ColumnRole role) {
        List<IntFunction<String>> parts = new ArrayList<>();
        for (Column column : columns) {
            boolean sizes = column.isNumeric();
            parts.add(column.read(cell -> stateOf(column, sizes, cell, role)));
        }
        if (parts.size() == 1) {
            return parts.get(0);
        }
        mapping.explain(role, "the columns of one census are combined");
        return row -> combined(parts.stream().map(part -> part.apply(row)).toList());
    }

    /** The state that a status gives an individual, whose own cell gives another. */
    String withStatus(String state, StatusCodes.Status status) {
        boolean dormancyIsAStage = CensusInputs.DORMANT.in(values);
        if (status == StatusCodes.Status.DEAD) {
            return States.DEAD;
        }
        if (status == StatusCodes.Status.DORMANT && dormancyIsAStage) {
            return States.DORMANT;
        }
        boolean alive = status == StatusCodes.Status.ALIVE || status == StatusCodes.Status.DORMANT;
        return state.isEmpty() && alive ? States.UNMEASURED : state;
    }

    IntPredicate recruitFlags(List<Column> columns) {
        boolean isStatus = !mapping.has(CensusRoles.RECRUIT);
        IntPredicate marked = row -> false;
        for (Column column : columns) {
            Predicate<String> marks =
                    cell -> isStatus ? StatusCodes.isRecruitWord(cell) : codes.marksRecruit(column, cell);
            IntFunction<Boolean> flags = column.read(marks::test);
            marked = marked.or(flags::apply);
            List<String> cells = column.values().stream().filter(marks).sorted().toList();
            cells.forEach(cell -> mapping.explain(
                    isStatus ? CensusRoles.SURVIVAL : CensusRoles.RECRUIT, "recruit: " + Words.quoted(cell)));
        }
        return marked;
    }

    /** Each row's sum over some columns of numbers; NaN if a part is unknown, or if a role has no column for this census. */
    Amounts amounts(List<Column> columns, ColumnRole role) {
        if (columns.isEmpty()) {
            double without = mapping.has(role) ? Double.NaN : 0;
            return row -> without;
        }
        List<IntFunction<Optional<Double>>> parts = columns.stream()
                .map(column -> column.read(cell -> amountOf(column, cell)))
                .toList();
        return row -> {
            double sum = 0;
            for (int i = 0; i < parts.size(); i++) {
                Optional<Double> part = parts.get(i).apply(row);
                if (part.isEmpty()) {
                    throw notAnAmount(columns.get(i), row);
                }
                sum += part.get();
            }
            return sum;
        };
    }

    /** The number in a row. It is read only where it is needed, since the rows of the dead often hold something else. */
    @FunctionalInterface
    interface Amounts {
        double at(int row) throws FileProblem;
    }

    private FileProblem notAnAmount(Column column, int row) {
        String cause = Words.quoted(column.at(row)) + " in the column " + Words.quoted(column.title())
                + " is not a number of 0 or more";
        return table().problem(
                        table().numberOf(row),
                        cause + ". If it means unknown, add it to " + CensusInputs.MISSING.nameIn(values));
    }

    private Optional<Double> amountOf(Column column, String cell) {
        String missingMeans = CensusInputs.MISSING_OFFSPRING.in(values);
        if (cell.isEmpty()) {
            return Optional.of(missingMeans.equals("unknown") ? Double.NaN : 0);
        }
        // A code of 0 for a missing individual does not make 0 fruits unknown.
        if (codes.isMissing(column, cell) && !cell.matches("[0-9]")) {
            return Optional.of(missingMeans.equals("zero") ? 0 : Double.NaN);
        }
        if (cell.matches("(?i)true|yes|y|false|no|n")) {
            return Optional.of(cell.matches("(?i)true|yes|y") ? 1.0 : 0.0);
        }
        return column.number(cell).filter(VitalRates::isRate);
    }

    private String stateOf(Column column, boolean sizes, String cell, ColumnRole role) {
        // A code from the status column, such as 2, does not apply to a column of sizes.
        boolean isStatusCode = (codes.isDeadCode(cell) || sizes && codes.isMissingCode(cell)) && statuses.hasCode(cell);
        if (StatusCodes.isDeadWord(cell) || codes.isDeadCode(cell) && !isStatusCode) {
            mapping.explain(role, Words.quoted(cell) + " means dead");
            return States.DEAD;
        }
        if (column.isMissing(cell) || codes.isMissing(column, cell) && !isStatusCode) {
            if (!cell.isEmpty() && !Cell.isUnknown(cell)) {
                mapping.explain(role, Words.quoted(cell) + " means missing");
            }
            return States.UNKNOWN;
        }
        return liveStateOf(column, sizes, cell);
    }

    private String liveStateOf(Column column, boolean sizes, String cell) {
        if (StatusCodes.isDormant(cell) && CensusInputs.DORMANT.in(values)) {
            return States.DORMANT;
        }
        if (sizes && (StatusCodes.isDormant(cell) || StatusCodes.isAliveWord(cell))) {
            return States.UNMEASURED;
        }
        boolean plain = StageClasses.sizeOf(cell).isPresent();
        return plain ? cell : column.number(cell).map(Numbers::exact).orElse(cell);
    }

    private static String combined(List<String> parts) {
        if (parts.contains(States.DEAD)) {
            return States.DEAD;
        }
        List<String> measured = parts.stream().filter(States::isMeasured).toList();
        if (measured.isEmpty()) {
            return Collections.max(parts);
        }
        List<Double> sizes = measured.stream()
                .flatMap(part -> StageClasses.sizeOf(part).stream())
                .toList();
        return sizes.size() == measured.size()
                ? Numbers.significant(sizes.stream().mapToDouble(size -> size).sum(), 12)
                : String.join(" ", measured);
    }
}
