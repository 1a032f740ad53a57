package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.table.Cell;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Reads census records of any layout as observations with their fates. */
final class RecordReader {
    private static final Pattern DEAD = Pattern.compile("(?i)dead|died|death|deceased|morte?|muert[oa]|tot");
    private static final Pattern NOT_ALIVE = Pattern.compile("(?i)0|false|no|n");
    private static final Pattern UNKNOWN = Pattern.compile("(?i)[-.]|missing|not (seen|found)");
    private static final Pattern YEARLY_STAGE =
            Pattern.compile("|x|y|yr|year|" + CensusHeadings.STAGE + "|" + CensusHeadings.SIZE);

    /** Matches no heading, for a column that is read only if the user names it. */
    private static final Pattern NONE = Pattern.compile("(?!)");

    private final RecordTable table;
    private final InputValues values;
    private final Remarks remarks;
    private final boolean byRecruits;
    private final boolean unseenDied;
    private final Histories histories;
    /** A million records have few distinct cells, so each is read once. */
    private final Map<String, String> states = new HashMap<>();

    private final Map<String, Optional<Double>> numbers = new HashMap<>();
    private final Map<String, String> shared = new HashMap<>();

    RecordReader(RecordTable table, InputValues values, Remarks remarks) {
        this.table = table;
        this.values = values;
        this.remarks = remarks;
        byRecruits = !CensusInputs.RECRUITS_BY.in(values).isEmpty();
        unseenDied = CensusInputs.UNSEEN_DIED.in(values);
        histories = new Histories(table, remarks, unseenDied);
    }

    /** Every record of a live individual, with its fate or without. */
    CensusRecords read() throws FileProblem {
        if (byRecruits && !CensusInputs.OFFSPRING.in(values).isEmpty()) {
            throw CensusInputs.RECRUITS_BY.invalid("give this or the column of offspring, and not both");
        }
        Optional<Integer> fate = table.column(CensusInputs.FATE, CensusHeadings.FATE);
        if (fate.isPresent()) {
            return pairs(fate.get());
        }
        if (table.column(CensusInputs.YEAR, CensusHeadings.YEAR).isEmpty()
                && table.usual(CensusHeadings.DATED).size() > 1) {
            columnsByYear();
        } else {
            rowsByYear();
        }
        return histories.paired();
    }

    private CensusRecords pairs(int fate) throws FileProblem {
        int stage = stageColumn();
        Optional<Integer> year = table.column(CensusInputs.YEAR, CensusHeadings.YEAR);
        Optional<Integer> count = table.column(CensusInputs.COUNT, CensusHeadings.COUNT);
        Optional<Integer> prior = table.usual(CensusHeadings.PRIOR).stream().findFirst();
        Optional<Integer> alive = table.usual(CensusHeadings.ALIVE).stream().findFirst();
        Optional<Integer> output = outputColumn();
        Optional<Integer> site = table.column(CensusInputs.SITE, NONE);
        List<Integer> id = count.isPresent() || year.isEmpty() ? List.of() : idColumns();
        Set<String> seen = new HashSet<>();
        List<Observation> all = new ArrayList<>();
        table.forEach((row, cells) -> {
            String from = state(cells.apply(stage));
            String to = isDead(alive, cells) ? Observation.DEAD : state(cells.apply(fate));
            if (!isAlive(from)) {
                remarks.add("Rows without a live stage to start from were left out", row);
                return;
            }
            if (!id.isEmpty() && !seen.add(joined(id, cells) + "\t" + cell(year, cells))) {
                remarks.add("An individual has a second row in one year, and both were counted", row);
            }
            boolean died = to.isEmpty() && unseenDied;
            if (to.isEmpty() && !died) {
                remarks.add("Individuals without a fate were left out", row);
            }
            String end = died ? Observation.DEAD : to;
            double offspring = amount(output, cells, row);
            int individuals = count.isEmpty() ? 1 : whole(cells.apply(count.get()), row);
            double priorShare = amount(prior, cells, row);
            all.add(new Observation(
                    row, cell(year, cells), cell(site, cells), from, end, offspring, individuals, priorShare));
        });
        Set<String> years = all.stream().map(Observation::year).collect(Collectors.toSet());
        return new CensusRecords(all, new CensusYears(years));
    }

    private void rowsByYear() throws FileProblem {
        int stage = stageColumn();
        int yearColumn = table.column(CensusInputs.YEAR, CensusHeadings.YEAR)
                .orElseThrow(() -> missing("year or of a fate", CensusInputs.YEAR, CensusInputs.FATE));
        List<Integer> id = idColumns();
        if (id.isEmpty()) {
            throw missing("individual", CensusInputs.ID);
        }
        Optional<Integer> alive =
                table.usual(Pattern.compile("alive|status")).stream().findFirst();
        Optional<Integer> output = outputColumn();
        Optional<Integer> site = table.column(CensusInputs.SITE, NONE);
        List<Integer> places = CensusInputs.ID.in(values).isEmpty() ? table.usual(CensusHeadings.PLACE) : List.of();
        table.forEach((row, cells) -> {
            String state = isDead(alive, cells) ? Observation.DEAD : state(cells.apply(stage));
            String year = interned(cells.apply(yearColumn));
            if (year.isEmpty() || cells.apply(id.get(id.size() - 1)).isEmpty()) {
                remarks.add("Rows without an individual or a year were left out", row);
                return;
            }
            double offspring = isAlive(state) ? amount(output, cells, row) : 0;
            Observation seen = Observation.ofOne(row, year, cell(site, cells), state, offspring);
            histories.add(joined(id, cells), interned(joined(places, cells)), seen);
        });
    }

    /** Each row is one individual, whatever its name. */
    private void columnsByYear() throws FileProblem {
        Map<String, Map<String, Integer>> series = new LinkedHashMap<>();
        for (int column : table.usual(CensusHeadings.DATED)) {
            Matcher dated = CensusHeadings.DATED.matcher(
                    NamedColumns.key(table.headings().get(column)));
            series.computeIfAbsent(dated.replaceFirst("$1$3"), any -> new LinkedHashMap<>())
                    .put(dated.replaceFirst("$2"), column);
        }
        Map<String, Integer> stages = series(series, CensusInputs.STAGE, YEARLY_STAGE)
                .orElseThrow(() -> missing("stage", CensusInputs.STAGE));
        Input<?> output = byRecruits ? CensusInputs.RECRUITS_BY : CensusInputs.OFFSPRING;
        Map<String, Integer> outputs =
                series(series, output, CensusHeadings.OFFSPRING).orElse(Map.of());
        Optional<Integer> site = table.column(CensusInputs.SITE, NONE);
        List<Integer> id = Stream.concat(table.usual(CensusHeadings.PLACE).stream(), idColumns().stream())
                .toList();
        Set<String> seen = new HashSet<>();
        table.forEach((row, cells) -> {
            if (!id.isEmpty() && !seen.add(joined(id, cells))) {
                remarks.add("An individual has a second row, and both were counted", row);
            }
            for (Map.Entry<String, Integer> year : stages.entrySet()) {
                String state = state(cells.apply(year.getValue()));
                Optional<Integer> outputColumn = Optional.ofNullable(outputs.get(year.getKey()));
                double offspring = isAlive(state) ? amount(outputColumn, cells, row) : 0;
                Observation one = Observation.ofOne(row, year.getKey(), cell(site, cells), state, offspring);
                histories.add(Integer.toString(row), "", one);
            }
        });
    }

    /** Of the columns by word and then by year, those whose word the input names, or else the first with a usual word. */
    private Optional<Map<String, Integer>> series(
            Map<String, Map<String, Integer>> all, Input<?> input, Pattern usual) {
        String wanted = NamedColumns.key(input.textIn(values));
        if (!wanted.isEmpty() && !all.containsKey(wanted)) {
            throw input.invalid("no columns are headed " + Words.quoted(input.textIn(values)) + " with a year");
        }
        return all.keySet().stream()
                .filter(word -> wanted.isEmpty() ? usual.matcher(word).matches() : word.equals(wanted))
                .findFirst()
                .map(all::get);
    }

    private int stageColumn() throws FileProblem {
        boolean bySize = !CensusInputs.CLASSES.in(values).isEmpty();
        return table.column(CensusInputs.STAGE, bySize ? CensusHeadings.SIZE : CensusHeadings.STAGE)
                .or(() -> table.column(CensusInputs.STAGE, bySize ? CensusHeadings.STAGE : CensusHeadings.SIZE))
                .orElseThrow(() -> missing("stage or size", CensusInputs.STAGE));
    }

    private List<Integer> idColumns() {
        return table.columns(CensusInputs.ID, CensusHeadings.ID);
    }

    private Optional<Integer> outputColumn() {
        return byRecruits
                ? table.column(CensusInputs.RECRUITS_BY, NONE)
                : table.column(CensusInputs.OFFSPRING, CensusHeadings.OFFSPRING);
    }

    private FileProblem missing(String what, Input<?>... inputs) {
        String names = Stream.of(inputs).map(table::nameOf).collect(Collectors.joining(" or "));
        return table.problem("has no column of the " + what + " that Perron knows, among " + table.listed()
                + ". Name it with " + names);
    }

    private String cell(Optional<Integer> column, IntFunction<String> cells) {
        return column.isEmpty() ? "" : interned(cells.apply(column.get()));
    }

    private String interned(String text) {
        return shared.computeIfAbsent(text, same -> same);
    }

    private static String joined(List<Integer> columns, IntFunction<String> cells) {
        return columns.size() == 1
                ? cells.apply(columns.get(0))
                : columns.stream().map(cells::apply).collect(Collectors.joining(" "));
    }

    private boolean isDead(Optional<Integer> alive, IntFunction<String> cells) {
        String text = alive.map(cells::apply).orElse("");
        return state(text).equals(Observation.DEAD) || NOT_ALIVE.matcher(text).matches();
    }

    private static boolean isAlive(String state) {
        return !state.isEmpty() && !state.equals(Observation.DEAD);
    }

    private String state(String cell) {
        return states.computeIfAbsent(cell, this::readState);
    }

    private String readState(String text) {
        if (!text.isEmpty() && text.equalsIgnoreCase(CensusInputs.DEAD.in(values))
                || DEAD.matcher(text).matches()) {
            return Observation.DEAD;
        }
        return Cell.isUnknown(text) || UNKNOWN.matcher(text).matches() ? Observation.UNKNOWN : text;
    }

    private double amount(Optional<Integer> column, IntFunction<String> cells, int row) throws FileProblem {
        String text = column.map(cells::apply).orElse("");
        if (text.isEmpty()) {
            return 0;
        }
        if (state(text).isEmpty()) {
            String heading = Words.quoted(table.headings().get(column.orElseThrow()));
            remarks.add("An unknown number under " + heading + " was taken for 0", row);
            return 0;
        }
        return numbers.computeIfAbsent(text, TypedInput::number)
                .filter(VitalRates::isRate)
                .orElseThrow(() -> table.problem(row, Words.quoted(text) + " is not a number of 0 or more"));
    }

    private int whole(String text, int row) throws FileProblem {
        return numbers.computeIfAbsent(text, TypedInput::number)
                .filter(count -> count >= 0 && count <= 1e8 && count == Math.rint(count))
                .orElseThrow(() -> table.problem(row, Words.quoted(text) + " is not a whole number of individuals"))
                .intValue();
    }
}
