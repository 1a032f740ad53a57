package org.perron.io.table;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Accounts for the columns that a reader did not use: a note names them, and one that would change the model is an error. */
public final class UnusedColumns {
    /** The heading of a column that the user has set aside. Its key is "unused", so no reader knows it. */
    private static final Pattern SET_ASIDE = Pattern.compile("(?s)unused \\[“(.*)”]");

    private final NamedColumns table;
    private final List<Cell> unused;

    public UnusedColumns(NamedColumns table, Collection<Cell> used) {
        this.table = table;
        unused = table.headings().stream()
                .filter(heading -> !used.contains(heading) && holdsData(heading))
                .toList();
    }

    /** The heading that marks a column as ignored. */
    public static String setAside(String heading) {
        return "unused [“" + heading.replaceAll("[\\[\\]]", "") + "”]";
    }

    static boolean isSetAside(Cell heading) {
        return SET_ASIDE.matcher(heading.text()).matches();
    }

    /** R and pandas write the numbers of the rows under an empty heading. */
    private boolean holdsData(Cell heading) {
        List<Cell> cells = table.column(heading);
        boolean rowNumbers = heading.isEmpty()
                && heading.column() == 1
                && cells.stream().allMatch(cell -> cell.text().matches("[0-9]+"));
        return !rowNumbers && !cells.stream().allMatch(NamedColumns::isMissing);
    }

    /** The unused columns, but for those that the user has set aside. */
    public List<Cell> headings() {
        return unused.stream().filter(heading -> !isSetAside(heading)).toList();
    }

    /** Whether a column is named as a rate, or has only numbers from 0 to 1 as a probability does. */
    public boolean looksLikeRate(Cell heading) {
        boolean probabilities = table.column(heading).stream()
                .flatMap(cell -> cell.roughly().stream())
                .allMatch(value -> value >= 0 && value <= 1);
        return probabilities || RateHeadings.isRate(heading);
    }

    /**
     * @param changesModel asked of each column that has numbers, unless its heading says that it only describes
     * @param roles those that the user can give a column of this kind of table, the likeliest first
     */
    public void requireNone(Predicate<Cell> changesModel, List<String> roles, Notes notes) throws FileProblem {
        for (Cell heading : headings()) {
            boolean hasNumbers = table.column(heading).stream()
                    .anyMatch(cell -> cell.isNumber() && cell.roughly().orElse(0.0) != 0);
            if (hasNumbers && !RateHeadings.isDescription(heading) && changesModel.test(heading)) {
                String advice = roles.isEmpty()
                        ? ""
                        : " If it is one of " + Words.list(roles) + ", give its role, as in "
                                + notes.nameOf(ImportInputs.COLUMNS, roles.get(0) + "=" + heading.column()) + ".";
                throw table.problem(
                        heading,
                        "is the heading of a column that Perron would not use, although it may affect the model."
                                + advice + " To continue without it, use "
                                + notes.nameOf(ImportInputs.COLUMNS, "ignore=" + heading.column()));
            }
        }
    }

    public void note(Notes notes) {
        List<String> names =
                unused.stream().map(UnusedColumns::nameOf).distinct().toList();
        if (!names.isEmpty()) {
            notes.accept((names.size() == 1 ? "This column was" : "These columns were") + " not used: "
                    + Words.list(names) + ".");
        }
    }

    private static String nameOf(Cell heading) {
        String name = SET_ASIDE.matcher(heading.asName()).replaceFirst("$1");
        return name.isEmpty() ? "column " + heading.column() : Words.quoted(name);
    }
}
