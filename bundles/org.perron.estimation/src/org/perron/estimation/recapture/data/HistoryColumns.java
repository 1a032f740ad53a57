package org.perron.estimation.recapture.data;

import java.util.List;
import java.util.Locale;
import org.perron.estimation.table.ColumnMapper;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.ColumnRole;
import org.perron.estimation.table.RecordTable;
import org.perron.estimation.table.TableInputs;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Reads capture data in any of their forms, as a table whose columns have roles. */
public final class HistoryColumns implements ColumnMapper {
    @Override
    public Input<String> table() {
        return HistoryInputs.HISTORIES;
    }

    @Override
    public List<ColumnRole> roles() {
        return HistoryRoles.ALL;
    }

    @Override
    public List<Input<?>> readingInputs() {
        return List.of(HistoryInputs.GROUPS, TableInputs.ONLY, HistoryInputs.LOST_CODES, HistoryInputs.LIVE);
    }

    @Override
    public ColumnMapping map(InputValues values) throws FileProblem {
        String text = text(values);
        String file = TableInputs.FILE_NAME.in(values);
        boolean isMarkFile = MarkFile.hasRecords(text);
        if (!HistoryInputs.LIVE.in(values)) {
            // The cells of a table may hold any words.
            String words = isMarkFile
                    ? text
                    : MarkFile.comments(text) + "\n" + text.lines().findFirst().orElse("");
            OtherDataTypes.refuseByWords(words + "\n" + Source.withoutFolder(file), values);
        }
        if (isMarkFile) {
            return new MarkFile(text, values).map();
        }
        RecordTable table = RecordTable.parse(
                withTabsInHeadings(MarkFile.withoutComments(text)), file, HistoryProposal::isHeadingRow);
        ColumnMapping mapping = new ColumnMapping(table.chosenBy(values), roles(), values);
        propose(mapping);
        return mapping;
    }

    @Override
    public void propose(ColumnMapping mapping) {
        new HistoryProposal(mapping).add();
    }

    @Override
    public void check(ColumnMapping mapping) throws FileProblem {
        read(mapping, new FitRemarks());
    }

    public static CaptureData read(ColumnMapping mapping, FitRemarks remarks) throws FileProblem {
        RecordTable table = mapping.table();
        InputValues values = mapping.values();
        if (!mapping.undecided().isEmpty()) {
            throw table.problem("does not say whether "
                    + Words.list(mapping.undecided().stream()
                            .map(column -> Words.quoted(column.title()))
                            .toList())
                    + " contains counts of animals or a covariate. Give each column of counts the role Count with "
                    + HistoryRoles.COUNT.input().nameIn(values) + ", and leave out covariates with "
                    + TableInputs.IGNORE.nameIn(values));
        }
        boolean hasHistories = mapping.has(HistoryRoles.HISTORY) || mapping.has(HistoryRoles.OCCASIONS);
        if (!hasHistories && !(mapping.has(HistoryRoles.ID) && mapping.has(HistoryRoles.YEAR))) {
            throw table.problem("has no recognisable column of capture histories. Choose one with "
                    + HistoryRoles.HISTORY.input().nameIn(values) + ", or one column per occasion with "
                    + HistoryRoles.OCCASIONS.input().nameIn(values) + ". For a list of sightings, use "
                    + HistoryRoles.ID.input().nameIn(values) + " and "
                    + HistoryRoles.YEAR.input().nameIn(values) + ". Its columns are " + table.listed());
        }
        List<ColumnRole> idle = hasHistories
                ? List.of(HistoryRoles.ID, HistoryRoles.YEAR, HistoryRoles.STAGE, HistoryRoles.SEEN)
                : List.of(HistoryRoles.COUNT);
        for (ColumnRole role : idle) {
            if (mapping.has(role)) {
                throw role.input()
                        .invalid("it does not apply to "
                                + (hasHistories ? "a table with a history in each row" : "a list of sightings"));
            }
        }
        if (!table.commentRows().isEmpty()) {
            remarks.note("Rows that start with # were left out ("
                    + Numbers.whole(table.commentRows().size()) + " in total).");
        }
        return hasHistories ? new HistoryRows(mapping, remarks).read() : new SightingList(mapping, remarks).read();
    }

    /** Whether a comment speaks of the intervals, which a MARK file has no other place for. */
    public static boolean mentionsIntervals(InputValues values) {
        return MarkFile.comments(text(values)).toLowerCase(Locale.ROOT).contains("interval");
    }

    private static String text(InputValues values) {
        return HistoryInputs.HISTORIES.in(values).replaceAll("\\R", "\n");
    }

    /** Headings that were typed above exported rows may have spaces where the rows have tabs. */
    private static String withTabsInHeadings(String text) {
        List<String> top = text.lines().limit(2).toList();
        if (top.size() < 2
                || top.get(0).contains("\t")
                || top.get(1).split("\t").length != top.get(0).split(" +").length) {
            return text;
        }
        return top.get(0).replaceAll(" +", "\t") + text.substring(top.get(0).length());
    }
}
