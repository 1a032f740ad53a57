package org.perron.estimation.census;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.estimation.counts.CountsImporter;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.ColumnRole;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.text.Words;

/** Reads census records of any layout as observations with their fates. */
final class RecordReader {
    private RecordReader() {}

    static CensusRecords read(ColumnMapping mapping, Remarks remarks) throws FileProblem {
        RecordLayout layout = RecordLayout.of(mapping);
        refuseCaptureHistories(mapping);
        refuseTotalCounts(mapping);
        requireRoles(mapping, layout);
        mapping.explain(CensusRoles.STAGE, layout.description());
        mapping.table()
                .commentRows()
                .forEach(row -> remarks.warnIfCommon("Rows that start with # were left out", "", row, 1));
        RecordColumns columns = new RecordColumns(mapping, remarks);
        CensusRecords records = switch (layout) {
            case PAIRS -> new PairReader(columns).read();
            case LONG -> new SightingReader(columns).readLong();
            case WIDE -> new SightingReader(columns).readWide();
        };
        if (records.observations().isEmpty()) {
            throw mapping.table().problem("has no records of live individuals");
        }
        explainMissingOutputs(columns);
        return records;
    }

    private static void requireRoles(ColumnMapping mapping, RecordLayout layout) throws FileProblem {
        if (mapping.has(CensusRoles.OFFSPRING) && mapping.has(CensusRoles.SHARE)) {
            throw CensusRoles.SHARE.input().invalid("give either this or a column of offspring, but not both");
        }
        if (mapping.has(CensusRoles.COUNT) && layout != RecordLayout.PAIRS) {
            throw CensusRoles.COUNT
                    .input()
                    .invalid("a row can represent several individuals only if it also has their next stage");
        }
        if (!mapping.has(CensusRoles.STAGE)) {
            throw missing(mapping, "the stage or size", CensusRoles.STAGE);
        }
        if (layout == RecordLayout.LONG && !mapping.has(CensusRoles.CENSUS)) {
            throw missing(mapping, "the census or the next stage", CensusRoles.CENSUS, CensusRoles.FATE);
        }
        if (layout == RecordLayout.LONG && !mapping.has(CensusRoles.ID)) {
            throw missing(mapping, "the individual", CensusRoles.ID);
        }
    }

    private static FileProblem missing(ColumnMapping mapping, String what, ColumnRole... roles) {
        InputValues values = mapping.values();
        String advice = "Choose one with "
                + Stream.of(roles).map(role -> role.nameIn(values)).collect(Collectors.joining(" or "));
        return mapping.table()
                .problem("has no recognisable column for " + what + ". Its columns are "
                        + mapping.table().listed() + ". " + advice);
    }

    /** In a capture history, 0 means not seen. Counting it as a stage, or as death, gives a wrong survival. */
    private static void refuseCaptureHistories(ColumnMapping mapping) throws FileProblem {
        List<Column> stages = mapping.columns(CensusRoles.STAGE);
        Set<String> cells =
                stages.stream().flatMap(column -> column.values().stream()).collect(Collectors.toSet());
        boolean histories = stages.isEmpty() && mapping.free().stream().anyMatch(RecordReader::holdsHistories);
        boolean zeroIsExplained = Stream.of(CensusInputs.DEAD, CensusInputs.MISSING, CensusInputs.STAGES)
                .anyMatch(input -> input.in(mapping.values()).contains("0"));
        boolean states = RecordLayout.of(mapping) == RecordLayout.WIDE
                && cells.stream().allMatch(cell -> cell.length() == 1)
                && CensusInputs.CLASSES.isDefaultIn(mapping.values())
                && stages.stream().noneMatch(column -> CensusHeadings.isSize(column.key()));
        boolean zeroOrOne = cells.equals(Set.of("0", "1")) && RecordLayout.of(mapping) != RecordLayout.PAIRS;
        if (histories
                || cells.contains("0")
                        && !zeroIsExplained
                        && (states || zeroOrOne)
                        && !mapping.has(CensusRoles.SURVIVAL)) {
            InputValues values = mapping.values();
            String otherwise = histories
                    ? ""
                    : ". If 0 means dead and every survivor was found, add 0 to " + CensusInputs.DEAD.nameIn(values);
            String method = values.areFromForm() ? "File > New > From Capture Histories" : "perron recapture";
            String cause = "appears to contain capture histories, in which 0 means not seen."
                    + " Treating them as census records would underestimate survival.";
            throw mapping.table().problem(cause + " Fit them with " + method + otherwise);
        }
    }

    private static void refuseTotalCounts(ColumnMapping mapping) throws FileProblem {
        boolean chosen = mapping.has(CensusRoles.STAGE) && !mapping.isProposed(CensusRoles.STAGE);
        if (!chosen
                && !mapping.has(CensusRoles.ID)
                && CountsImporter.holdsCounts(CensusInputs.RECORDS.in(mapping.values()))) {
            throw mapping.table()
                    .problem("appears to contain total counts, not records of individuals."
                            + " Use File > New > From a Series of Counts");
        }
    }

    private static boolean holdsHistories(Column column) {
        List<String> cells = column.values();
        String history = column.key().matches("ch|history|capturehistory|eh") ? "[0-9A-Za-z.]{3,}" : "[01]{3,}";
        return cells.size() > 2
                && cells.stream()
                        .allMatch(cell -> cell.matches(history)
                                && cell.length() == cells.get(0).length());
    }

    private static void explainMissingOutputs(RecordColumns columns) {
        ColumnRole role = columns.outputRole();
        String meaning = CensusInputs.MISSING_OFFSPRING.in(columns.values());
        for (Column column : columns.mapping().columns(role)) {
            if (column.hasBlanks()) {
                columns.mapping().explain(role, meaning.equals("unknown") ? "a blank is unknown" : "a blank is 0");
            }
            boolean unknown = meaning.equals("unknown") || meaning.equals("auto") && role == CensusRoles.OFFSPRING;
            column.missingCodes()
                    .forEach(code ->
                            columns.mapping().explain(role, Words.quoted(code) + (unknown ? " is unknown" : " is 0")));
        }
    }
}
