package org.perron.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Dual;
import org.perron.model.formula.Formula;
import org.perron.model.formula.FormulaException;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;

/**
 * A matrix, or its parts, on the way to becoming a model.
 *
 * @param parameters the values of the names that the entries use, in order
 */
public record Matrices(Map<Part, MatrixTable> parts, Map<String, Double> parameters) {
    /** Parts are often printed with fewer digits than their sum was worked out with. */
    private static final double TOLERANCE = 1e-9;

    public static Matrices of(MatrixTable whole) {
        return new Matrices(Map.of(Part.A, whole), Map.of());
    }

    public MatrixTable only(String file) throws FileProblem {
        if (parts.size() > 1) {
            throw new FileProblem(file
                    + " already separates fertilities from transitions, so it cannot be combined with other files.");
        }
        return parts.values().iterator().next();
    }

    /** @param whole whether this matrix is A and not U; empty to tell by whether it holds the others */
    public Matrices with(Map<Part, MatrixTable> more, Optional<Boolean> whole, String file, Notes notes)
            throws FileProblem {
        MatrixTable main = only(file);
        Map<Part, MatrixTable> all = new EnumMap<>(Part.class);
        boolean includesParts = true;
        for (Map.Entry<Part, MatrixTable> part : more.entrySet()) {
            all.put(part.getKey(), part.getValue().alignedWith(main, file, part.getKey()));
            Matrix own = values(all.get(part.getKey()), file);
            Matrix first = values(main, file);
            includesParts &= own.places()
                    .allMatch(place -> first.get(place.row(), place.column()) >= own.get(place.row(), place.column()));
        }
        if (whole.isEmpty()) {
            notes.accept(
                    includesParts
                            ? "The first matrix was read as the whole matrix A, because its entries include the other matrices."
                            : "The first matrix was read as the survival matrix U, which has only the transitions.");
        }
        all.put(whole.orElse(includesParts) ? Part.A : Part.U, main);
        return new Matrices(all, parameters);
    }

    public Matrices transposed() {
        Map<Part, MatrixTable> transposed = new EnumMap<>(Part.class);
        parts.forEach((part, table) -> transposed.put(part, table.transposed()));
        return new Matrices(transposed, parameters);
    }

    /** One arc for each entry that is not zero. If only A is given, the fertilities are guessed, and the model records that. */
    public LifeCycle toModel(String file, Notes notes) throws FileProblem {
        if (parts.values().stream().anyMatch(table -> table.entries().size() > VitalRates.MAX_ARCS)) {
            throw new FileProblem(
                    file + " has more than " + Numbers.whole(VitalRates.MAX_ARCS) + " transitions and fertilities.");
        }
        MatrixTable first = Stream.of(Part.values())
                .map(parts::get)
                .filter(Objects::nonNull)
                .filter(MatrixTable::isNamed)
                .findFirst()
                .orElse(parts.get(Collections.min(parts.keySet())));
        Map<Part, MatrixTable> tables = new EnumMap<>(Part.class);
        for (Map.Entry<Part, MatrixTable> part : parts.entrySet()) {
            tables.put(part.getKey(), part.getValue().alignedWith(first, file, part.getKey()));
        }
        LifeCycle model = LifeCycleFactory.eINSTANCE.createLifeCycle();
        first.stages().forEach(name -> Edits.addStage(model, name));
        if (tables.size() == 1) {
            guess(model, first, values(first, file), notes);
        } else {
            complete(tables, file);
            Stream.of(ArcKind.values())
                    .filter(kind -> tables.containsKey(Part.of(kind)))
                    .forEach(kind -> addArcs(model, tables.get(Part.of(kind)), (row, column) -> kind));
        }
        parameters.forEach((name, value) -> Edits.addParameter(model, name, Numbers.exact(value)));
        model.getParameters()
                .retainAll(
                        Rates.parametersBehind(model, model.getArcs().stream().map(Arc::getRate)));
        return model;
    }

    private static void guess(LifeCycle model, MatrixTable table, Matrix values, Notes notes) {
        FertilityGuess guess = new FertilityGuess(values);
        model.setFertilityGuessed(true);
        addArcs(model, table, guess::kindOf);
        if (guess.hasUnevenClasses()) {
            notes.accept("This looks like a Leslie matrix, but a survival rate is above 1."
                    + " If the age classes differ in width, the matrix has no single time step,"
                    + " and λ is not a valid growth rate.");
        }
        if (guess.hasNoProbability()) {
            notes.accept("No entry is between 0 and 1, so these may be counts instead of rates."
                    + " If so, divide each count by the number of individuals that started in its source stage.");
        }
        if (guess.looksTransposed()) {
            notes.accept("The table may be transposed, because its large entries are in the first column instead of"
                    + " the first row. Perron reads columns as the source stages."
                    + " If the rows are the source stages, transpose the table or write “from” in its top left"
                    + " corner. Transposing does not change λ, but it does change the other results.");
        }
    }

    /** Assigns the remainder of A to U if that is missing, or else to F. If both are given, the parts must add up to A. */
    private void complete(Map<Part, MatrixTable> tables, String file) throws FileProblem {
        if (!tables.containsKey(Part.A)) {
            return;
        }
        Matrix whole = values(tables.get(Part.A), file);
        Matrix given = Matrix.zero(whole.size());
        for (Part part : tables.keySet()) {
            given = part == Part.A ? given : given.plus(values(tables.get(part), file));
        }
        Optional<Part> missing = Stream.of(Part.U, Part.F)
                .filter(part -> !tables.containsKey(part))
                .findFirst();
        Matrix gaps = new MatrixBuilder(whole.size())
                .add(whole, 1)
                .add(given, -1)
                .build()
                .orElseThrow();
        Map<Matrix.Place, String> rest = new HashMap<>();
        for (Matrix.Place place : gaps.places().toList()) {
            int row = place.row();
            int column = place.column();
            double left = gaps.get(row, column);
            if (Math.abs(left) > TOLERANCE * Math.abs(whole.get(row, column))) {
                if (left < 0 || missing.isEmpty()) {
                    throw new FileProblem(file + ": in row " + (row + 1) + ", column " + (column + 1)
                            + " of the matrices, A is " + Numbers.exact(whole.get(row, column))
                            + ", but its parts add up to " + Numbers.significant(given.get(row, column), 15) + ".");
                }
                rest.put(place, Numbers.significant(left, 15));
            }
        }
        missing.ifPresent(part ->
                tables.put(part, new MatrixTable(tables.get(Part.A).stages(), rest)));
    }

    private static void addArcs(LifeCycle model, MatrixTable table, BiFunction<Integer, Integer, ArcKind> kind) {
        List<Stage> stages = model.getStages();
        List<Map.Entry<Matrix.Place, String>> entries =
                new ArrayList<>(table.entries().entrySet());
        entries.sort(Map.Entry.comparingByKey(
                Comparator.comparingInt(Matrix.Place::column).thenComparingInt(Matrix.Place::row)));
        for (Map.Entry<Matrix.Place, String> entry : entries) {
            Matrix.Place place = entry.getKey();
            if (!TypedInput.number(entry.getValue()).equals(Optional.of(0.0))) {
                ArcKind arcKind = kind.apply(place.row(), place.column());
                Edits.addArc(arcKind, stages.get(place.column()), stages.get(place.row()), entry.getValue());
            }
        }
    }

    private Matrix values(MatrixTable table, String file) throws FileProblem {
        MatrixBuilder values = new MatrixBuilder(table.stages().size());
        table.entries().forEach((place, formula) -> {
            double value = valueOf(formula, parameters).orElse(Double.NaN);
            values.add(place.row(), place.column(), Math.abs(value) < Double.MAX_VALUE / 4 ? value : Double.NaN);
        });
        return values.build()
                .optional()
                .orElseThrow(() -> new FileProblem(file + " has an entry that is too large, or has no value."));
    }

    /** Empty if the formula cannot be read, has no value, or uses any name but these. */
    public static Optional<Double> valueOf(String text, Map<String, Double> parameters) {
        if (text.equals("0")) {
            return Optional.of(0.0);
        }
        try {
            Formula formula = Formula.parse(text);
            for (var reference : formula.references()) {
                if (!(reference.symbol() instanceof Symbol.ParameterValue use && parameters.containsKey(use.name()))) {
                    return Optional.empty();
                }
            }
            Dual result =
                    formula.evaluate(symbol -> Dual.constant(parameters.get(((Symbol.ParameterValue) symbol).name())));
            return Optional.of(result.value());
        } catch (FormulaException noValue) {
            return Optional.empty();
        }
    }

    /** Whether it has a probability below the diagonal, an entry above it, and no negative entry. */
    public boolean hasSurvivalAndBirths() {
        boolean survival = false;
        boolean births = false;
        for (MatrixTable table : parts.values()) {
            for (Matrix.Place place : table.entries().keySet()) {
                double rate = valueOf(table.entries().get(place), parameters).orElse(0.0);
                if (rate < 0) {
                    return false;
                }
                survival |= place.row() > place.column() && rate > 0 && rate < 1;
                births |= place.row() < place.column() && rate > 0;
            }
        }
        return survival && births;
    }
}
