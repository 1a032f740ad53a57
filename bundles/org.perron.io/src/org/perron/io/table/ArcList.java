package org.perron.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;

/** A table with one arc to a row: from, to, rate, and perhaps its kind. Stages come in the order of their first mention. */
public final class ArcList {

    private static final Map<Pattern, Part> KINDS = Map.of(
            Pattern.compile("[utpgs]|matu|transitions?|survival|growth|stasis|shrinkage|retrogression"), Part.U,
            Pattern.compile("f|matf|(sexual)?(fertility|fecundity|reproduction)?|births?"), Part.F,
            Pattern.compile("c|matc|(clonal|asexual|vegetative)(fertility|reproduction)?"), Part.C);

    private ArcList() {}

    public static FoundModels read(String text, String file, Notes notes) throws FileProblem {
        Predicate<String> known = key -> Stream.of(ArcHeadings.FROM, ArcHeadings.TO, ArcHeadings.RATE, ArcHeadings.KIND)
                .anyMatch(heading -> heading.matcher(key).matches());
        NamedColumns table = NamedColumns.read(text, file, known, notes)
                .orElseThrow(() -> new FileProblem(file + " has no headings."));
        Map<String, String> names =
                names(table, column(table, ArcHeadings.FROM, "from"), column(table, ArcHeadings.TO, "to"));
        List<Cell> by = table.headings(ArcHeadings.GROUP);
        Map<String, NamedColumns> groups = table.groupedBy(by);
        // If no arc occurs twice, the grouping column only says when each rate was measured.
        List<Cell> ends = Stream.of(ArcHeadings.FROM, ArcHeadings.TO, ArcHeadings.KIND)
                .flatMap(keys -> table.heading(keys).stream())
                .toList();
        if (groups.size() == 1 || table.groupedBy(ends).size() == table.rowCount()) {
            accountForColumns(table, List.of(), notes);
            return FoundModels.of(read(table, names));
        }
        accountForColumns(table, by, notes);
        List<Matrices> models = new ArrayList<>();
        for (NamedColumns group : groups.values()) {
            models.add(read(group, names));
        }
        return FoundModels.of(List.copyOf(groups.keySet()), models);
    }

    private static void accountForColumns(NamedColumns table, List<Cell> groups, Notes notes) throws FileProblem {
        List<Cell> used = new ArrayList<>(groups);
        Stream.of(ArcHeadings.FROM, ArcHeadings.TO, ArcHeadings.RATE, ArcHeadings.KIND)
                .forEach(keys -> table.heading(keys).ifPresent(used::add));
        UnusedColumns unused = new UnusedColumns(table, used);
        for (Cell heading : unused.headings()) {
            boolean givesKinds =
                    table.column(heading).stream().allMatch(cell -> kindOf(cell).isPresent());
            if (givesKinds && table.heading(ArcHeadings.KIND).isEmpty()) {
                throw table.problem(
                        heading,
                        "is the heading of a column that appears to mark the fertilities. Use it with "
                                + notes.nameOf(ImportInputs.COLUMNS, "kind=" + heading.column())
                                + ", or leave it out with "
                                + notes.nameOf(ImportInputs.COLUMNS, "ignore=" + heading.column()));
            }
        }
        List<Cell> otherRates = table.headings(ArcHeadings.RATE);
        List<Cell> labels = table.headings(ArcHeadings.GROUP);
        unused.requireNone(
                heading -> otherRates.contains(heading) || !labels.contains(heading) && unused.looksLikeRate(heading),
                List.of("rate", "group"),
                notes);
        unused.note(notes);
    }

    private static Matrices read(NamedColumns table, Map<String, String> names) throws FileProblem {
        List<Cell> sources = column(table, ArcHeadings.FROM, "from");
        List<Cell> targets = column(table, ArcHeadings.TO, "to");
        List<Cell> rates = column(table, ArcHeadings.RATE, "rate");
        Optional<List<Cell>> kinds = table.heading(ArcHeadings.KIND).map(table::column);
        Map<String, Integer> numbers = new HashMap<>();
        names.keySet().forEach(key -> numbers.put(key, numbers.size()));
        Map<Part, MatrixTable> parts = new EnumMap<>(Part.class);
        (kinds.isPresent() ? List.of(Part.U, Part.F, Part.C) : List.of(Part.A))
                .forEach(part -> parts.put(part, new MatrixTable(List.copyOf(names.values()), new HashMap<>())));
        for (int i = 0; i < rates.size(); i++) {
            if (rates.get(i).isEmpty()) {
                throw table.problem(rates.get(i), "gives no rate");
            }
            Part part = kinds.isPresent() ? kind(table, kinds.get().get(i)) : Part.A;
            int from = numbers.get(TableParts.key(sources.get(i)));
            int to = numbers.get(TableParts.key(targets.get(i)));
            String earlier = parts.get(part).entries().put(new Matrix.Place(to, from), table.formula(rates.get(i)));
            if (earlier != null && !earlier.equals("0")) {
                throw table.problem(
                        rates.get(i),
                        "is a second rate between the same two stages."
                                + " If one is a transition and the other a fertility, add a column named kind");
            }
        }
        return new Matrices(parts, Map.of());
    }

    /** By key. Stages that are only numbered go in the order of their numbers. */
    private static Map<String, String> names(NamedColumns table, List<Cell> sources, List<Cell> targets)
            throws FileProblem {
        List<Cell> mentions = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            mentions.addAll(List.of(sources.get(i), targets.get(i)));
        }
        for (Cell cell : mentions) {
            if (cell.isEmpty()) {
                throw table.problem(cell, "does not name a stage");
            }
        }
        boolean numbered = mentions.stream().allMatch(cell -> cell.text().matches("[0-9]{1,9}"));
        Map<String, String> names = new LinkedHashMap<>();
        mentions.stream()
                .sorted(Comparator.comparingInt(cell -> numbered ? Integer.parseInt(cell.text()) : 0))
                .forEach(cell -> names.putIfAbsent(TableParts.key(cell), cell.asName()));
        if (names.isEmpty()) {
            throw table.problem("has no transitions or fertilities under its headings");
        }
        if (names.size() > VitalRates.MAX_STAGES) {
            throw table.problem("has more than " + Numbers.whole(VitalRates.MAX_STAGES) + " stages");
        }
        return names;
    }

    private static Part kind(NamedColumns table, Cell cell) throws FileProblem {
        return kindOf(cell).orElseThrow(() -> table.problem(cell, "is not transition, fertility or clonal"));
    }

    private static Optional<Part> kindOf(Cell cell) {
        String key = NamedColumns.key(cell.text());
        return KINDS.keySet().stream()
                .filter(words -> !key.isEmpty() && words.matcher(key).matches())
                .map(KINDS::get)
                .findFirst();
    }

    private static List<Cell> column(NamedColumns table, Pattern heading, String name) throws FileProblem {
        return table.column(table.heading(heading).orElseThrow(() -> table.problem("has no column named " + name)));
    }
}
