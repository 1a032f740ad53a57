package org.perron.io.flat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixLabels;
import org.perron.io.table.MatrixTable;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** One row of a flat file, with what it says of its population. */
public final class FlatRecord {
    private final Supplier<FlatRow> reading;
    private final int length;
    private final Function<String, Optional<String>> fields;
    private FlatRow row;

    FlatRecord(Supplier<FlatRow> reading, int length, Function<String, Optional<String>> fields) {
        this.reading = reading;
        this.length = length;
        this.fields = fields;
    }

    /** By its MatrixID, or else its number. A file of one row needs no choice. */
    public static FlatRecord choose(List<FlatRecord> all, String wanted, String file) throws FileProblem {
        if (wanted.isEmpty() && all.size() != 1) {
            throw new FileProblem(file + " contains " + Numbers.whole(all.size())
                    + " matrices, one per row. Choose one by its MatrixID or number with --row,"
                    + " or analyse them all with perron batch.");
        }
        for (FlatRecord record : all) {
            if (wanted.isEmpty() || record.row().id().equalsIgnoreCase(wanted)) {
                return record;
            }
        }
        if (wanted.matches("[1-9][0-9]{0,8}") && Integer.parseInt(wanted) <= all.size()) {
            return all.get(Integer.parseInt(wanted) - 1);
        }
        throw new FileProblem(
                file + " has no row " + Words.quoted(wanted) + "; it has " + Words.count(all.size(), "row") + ".");
    }

    /** The matrices are read on first use, so that this can be left to another thread. */
    public FlatRow row() {
        if (row == null) {
            row = reading.get();
        }
        return row;
    }

    /** In characters. */
    public int length() {
        return length;
    }

    /** On one line; empty if the file does not give it. */
    public String field(String column) {
        return fields.apply(column).orElse("").replaceAll("[\\s\\p{Cntrl}]+", " ");
    }

    public String study() {
        return (field("Authors") + " " + field("YearPublication")).strip();
    }

    /** U, F and C if they are all known and add up to A; otherwise A alone. */
    public Matrices matrices(Consumer<String> notes) throws FileProblem {
        if (row() instanceof FlatRow.Unusable unusable) {
            throw new FileProblem(unusable.message() + ".");
        }
        VitalRates rates = ((FlatRow.Usable) row()).rates();
        int size = rates.projection().size();
        List<String> names = stageNames(size, notes);
        Function<Matrix, MatrixTable> table = matrix -> MatrixTable.of(names, matrix);
        Optional<String> undivided = rates.reproduction().whyUndefined();
        if (undivided.isPresent()) {
            notes.accept("Only A could be used, because " + undivided.get() + ".");
            return Matrices.of(table.apply(rates.projection()));
        }
        Function<String, MatrixTable> part = column ->
                table.apply(new FlatMatrix(column, fields.apply(column).orElse(""))
                        .asPart(size, true)
                        .orElseThrow());
        return new Matrices(
                Map.of(Part.U, part.apply("matU"), Part.F, part.apply("matF"), Part.C, part.apply("matC")), Map.of());
    }

    public void describe(LifeCycle model, Consumer<String> notes) {
        model.setName(field("SpeciesAccepted").replace('_', ' '));
        model.setDescription(joined(field("MatrixPopulation"), field("MatrixComposite"), "matrix " + row().id()));
        model.setSource(joined(study(), field("DOI_ISBN")));
        boolean inverse = field("ProjectionInterval").isEmpty();
        String interval = field(inverse ? "AnnualPeriodicity" : "ProjectionInterval");
        double given = TypedInput.number(interval).orElse(Double.NaN);
        if (!VitalRates.isPositiveRate(given)) {
            notes.accept("The row gives no time step in years"
                    + (interval.isEmpty() ? "" : ", only " + Words.quoted(interval)) + ".");
            return;
        }
        double years = inverse ? Double.parseDouble(Numbers.significant(1 / given, 10)) : given;
        model.setTimeStep(years);
        model.setTimeUnit(TimeUnit.YEAR);
        if (years != 1) {
            String origin = inverse
                    ? "the inverse of AnnualPeriodicity."
                    : "from ProjectionInterval. Some copies of the databases have its inverse in that column,"
                            + " so check it against the original study.";
            notes.accept("The time step was set to " + Numbers.readable(years) + " years, " + origin);
        }
    }

    /** The databases repeat names where stages differ in something else, so repeats are numbered. */
    private List<String> stageNames(int size, Consumer<String> notes) {
        List<String> given = Stream.of(
                        field("MatrixClassAuthor").replaceAll("^\\[|]$", "").split("\\|\\|", -1))
                .map(String::strip)
                .toList();
        if (given.size() != size || given.contains("")) {
            if (!field("MatrixClassAuthor").isEmpty()) {
                notes.accept("The row does not name all of its " + size + " stages, so the stages were numbered.");
            }
            return MatrixLabels.numberedStages(size);
        }
        return IntStream.range(0, size)
                .mapToObj(i ->
                        given.get(i) + (Collections.frequency(given, given.get(i)) > 1 ? " (" + (i + 1) + ")" : ""))
                .toList();
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }
}
