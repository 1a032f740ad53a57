package org.perron.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.perron.analysis.Quantity;
import org.perron.model.lifecycle.CensusCount;
import org.perron.model.lifecycle.ColumnUse;
import org.perron.model.lifecycle.Estimation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.FieldData;
import org.perron.model.text.Numbers;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.engine.ModelStudy;

/** How a model was made from a table of data: its columns, the individuals of each census, and the command. */
public final class EstimationTables {
    private static final String COLUMNS = "How the columns were read";

    private static final String COMMAND = "This command repeats the estimate:";

    /** In characters. */
    private static final int HEADINGS_WIDTH = 34;

    private EstimationTables() {}

    /** Nothing for a model that was not made from such a table. */
    public static void present(LifeCycle model, Presentation out) {
        presentData(model, out);
        String command =
                model.getEstimation() == null ? "" : model.getEstimation().getCommand();
        if (command.isEmpty()) {
            return;
        }
        if (out.medium() == Medium.TERMINAL) {
            // A table is not wrapped, so the command can be copied.
            out.table("Command", "", table -> table.textColumns(COMMAND).row().text(command));
        } else {
            out.paragraph(COMMAND + " " + command);
        }
    }

    /** Without the command. */
    static void presentData(LifeCycle model, Presentation out) {
        List<CensusCount> censuses = FieldData.censuses(model);
        if (!censuses.isEmpty()) {
            out.table(
                    "Censuses",
                    "The individuals alive at each census, and their fates at the next census",
                    table -> addCensuses(censuses, table));
        }
        List<ColumnUse> columns = model.getEstimation() == null
                ? List.of()
                : model.getEstimation().getColumns();
        if (out.medium() == Medium.PAGE && !columns.isEmpty()) {
            out.heading(COLUMNS);
            columns.forEach(use -> out.paragraph(sentence(use)));
        } else if (out.medium() == Medium.TERMINAL && !columns.isEmpty()) {
            out.table("Columns", COLUMNS, table -> addColumns(columns, table));
        } else if (!columns.isEmpty()) {
            out.table("Columns", COLUMNS, table -> {
                table.textColumns("Role", "Columns", "Read as");
                columns.forEach(use ->
                        table.row().text(roleOf(use)).text(use.getHeadings()).text(use.getReading()));
            });
        }
    }

    /** For a window, in which a table would cut the readings short. */
    public static List<Block> columnsInWords(List<ColumnUse> columns) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(COLUMNS)));
        columns.forEach(use -> blocks.add(new Block.Paragraph(sentence(use))));
        return blocks;
    }

    public static Block columnsAsTable(List<ColumnUse> columns) {
        TableContent table = new TableContent();
        addColumns(columns, table);
        return table.toBlock("Columns", COLUMNS);
    }

    private static String sentence(ColumnUse use) {
        return roleOf(use) + ": " + use.getHeadings()
                + (use.getReading().isEmpty() ? "" : " (" + use.getReading() + ")");
    }

    private static String roleOf(ColumnUse use) {
        return use.getRole() + (use.isProposed() ? ", proposed" : "");
    }

    /** A sentence to stand beside λ, if census records give that growth. */
    public static Optional<String> observedGrowth(ModelStudy study) {
        return FieldData.observedGrowth(FieldData.censuses(study.model()))
                .optional()
                .map(growth -> "The observed growth of the marked population was " + Numbers.rough(growth)
                        + " from one census to the next, over all the records.");
    }

    /** Adds nothing for a model that was not made from a table of data. */
    public static <J extends JsonBuilder> J addTo(J json, LifeCycle model) {
        Estimation estimation = model.getEstimation();
        if (estimation == null) {
            return json;
        }
        json.text("command", estimation.getCommand()).texts("warnings", estimation.getWarnings());
        json.list(
                "columns",
                estimation.getColumns(),
                (use, item) -> item.text("role", use.getRole())
                        .text("headings", use.getHeadings())
                        .text("reading", use.getReading())
                        .text("source", use.isProposed() ? "proposed" : "chosen"));
        if (!estimation.getCensuses().isEmpty()) {
            json.list("censuses", estimation.getCensuses(), EstimationTables::addCensus);
            json.number("observedGrowth", FieldData.observedGrowth(estimation.getCensuses()));
        }
        return json;
    }

    private static void addCensus(CensusCount count, JsonBuilder json) {
        json.text("name", count.getCensus()).number("present", count.getPresent());
        json.number("survived", count.getSurvived()).number("died", count.getDied());
        json.number("notFound", count.getNotFound()).number("notVisited", notVisited(count));
        json.number(
                "new",
                count.isSetNewcomers()
                        ? Quantity.of((double) count.getNewcomers())
                        : Quantity.undefined("the records do not say"));
        json.number("recruits", count.getRecruits()).number("inNewPlots", count.getAdded());
    }

    /** Each part of a reading has a row, and the unused columns several, since a table in a terminal does not wrap. */
    private static void addColumns(List<ColumnUse> columns, TableBuilder table) {
        table.textColumns("Role", "Columns", "Read as");
        for (ColumnUse use : columns) {
            List<String> headings = inLines(use.getHeadings().split("(?<=,) "));
            List<String> readings = List.of(use.getReading().split("; "));
            for (int line = 0; line < Math.max(headings.size(), readings.size()); line++) {
                table.row().text(line == 0 ? roleOf(use) : "");
                table.text(line < headings.size() ? headings.get(line) : "");
                table.text(line < readings.size() ? readings.get(line) : "");
            }
        }
    }

    private static List<String> inLines(String... parts) {
        List<String> lines = new ArrayList<>();
        for (String part : parts) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + part.length() < HEADINGS_WIDTH) {
                lines.set(last, lines.get(last) + " " + part);
            } else {
                lines.add(part);
            }
        }
        return lines;
    }

    /** Columns that would add nothing are left out. */
    private static void addCensuses(List<CensusCount> censuses, TableBuilder table) {
        List<CensusCount> followed = censuses.stream()
                .filter(count -> FieldData.lookedFor(count) > 0)
                .toList();
        Map<String, ToLongFunction<CensusCount>> others = new LinkedHashMap<>();
        if (followed.stream()
                .anyMatch(count -> count.getRecruits() > 0 && count.getRecruits() != count.getNewcomers())) {
            others.put("Recruits", CensusCount::getRecruits);
        }
        if (followed.stream().anyMatch(count -> notVisited(count) > 0)) {
            others.put("Not visited", EstimationTables::notVisited);
        }
        if (followed.stream().anyMatch(count -> count.getAdded() > 0)) {
            others.put("In new plots", CensusCount::getAdded);
        }
        table.textColumns("Census").numberColumns("Present", "Survived", "Died", "Not found", "New", "Growth");
        table.numberColumns(others.keySet().toArray(String[]::new));
        for (CensusCount count : censuses) {
            boolean known = FieldData.lookedFor(count) > 0;
            table.row().text(count.getCensus().isEmpty() ? "first" : count.getCensus());
            addCount(true, count.getPresent(), table);
            LongStream.of(count.getSurvived(), count.getDied(), count.getNotFound())
                    .forEach(number -> addCount(known, number, table));
            addCount(count.isSetNewcomers(), count.getNewcomers(), table);
            Optional<Double> growth = FieldData.observedGrowth(List.of(count)).optional();
            growth.ifPresentOrElse(factor -> table.number(factor, Numbers::rough), () -> table.text(""));
            others.values().forEach(column -> addCount(known, column.applyAsLong(count), table));
        }
    }

    private static void addCount(boolean known, long count, TableBuilder table) {
        if (known) {
            table.number(count, Numbers::readable);
        } else {
            table.text("");
        }
    }

    private static long notVisited(CensusCount count) {
        return count.getPresent() - FieldData.lookedFor(count);
    }
}
