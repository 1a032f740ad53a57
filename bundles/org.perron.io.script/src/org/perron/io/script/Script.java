package org.perron.io.script;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.script.syntax.ScriptText;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Value;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** The matrices of a script, and the choice among them. */
public final class Script {
    private static final int MAX_LENGTH = 4_000_000;

    private final String file;
    private final Notes notes;
    private final Sightings sightings;

    /** Each under its name; a variable that holds several in turn has the line after the first. */
    private final Map<String, Sightings.Sighting> known = new LinkedHashMap<>();

    private Script(String file, Sightings sightings, Notes notes) {
        this.notes = notes;
        this.file = file;
        this.sightings = sightings;
        sightings.all().stream()
                .filter(seen -> !ScriptMatrices.in(seen.value()).isEmpty())
                .filter(seen -> ScriptMatrices.in(seen.value()).stream()
                        .flatMap(matrix -> matrix.terms().stream())
                        .anyMatch(term -> term.value() != 0))
                .forEach(seen -> known.putIfAbsent(
                        seen.name().isEmpty() || known.containsKey(seen.name())
                                ? seen.name() + "@" + seen.line()
                                : seen.name(),
                        seen));
    }

    public static Script of(String text, String file, Notes notes) throws FileProblem {
        if (text.length() > MAX_LENGTH && !text.stripLeading().startsWith("{")) {
            throw new FileProblem(file + " is a script of more than " + MAX_LENGTH
                    + " characters. Write its matrix to a CSV file, or as a list of arcs.");
        }
        ScriptText script = ScriptText.of(file, text);
        Script traced = new Script(file, Tracer.trace(script), notes);
        if (traced.sightings.all().isEmpty()
                && script.code()
                                .chars()
                                .map(sign -> "([".indexOf(sign) >= 0 ? 1 : ")]".indexOf(sign) >= 0 ? -1 : 0)
                                .sum()
                        > 0) {
            throw new FileProblem(
                    file + " is a script, but gives no projection matrix. It has a bracket that is never closed.");
        }
        return traced;
    }

    /** What {@link #read} can be asked for. */
    public List<String> names() {
        return known.keySet().stream()
                .filter(name -> faultOf(known.get(name)).isEmpty())
                .toList();
    }

    /** @param wanted empty for the one that the script analyses */
    public FoundModels read(String wanted) throws FileProblem {
        String name = wanted.isEmpty() ? best() : wanted;
        if (!known.containsKey(name)) {
            throw sightings.all().stream()
                    .filter(seen -> seen.name().equals(name) && seen.value() instanceof Value.Unknown)
                    .findFirst()
                    .map(this::unfollowed)
                    .orElse(new FileProblem(file + " has no matrix " + Words.quoted(name) + "." + offer()));
        }
        Sightings.Sighting chosen = known.get(name);
        Optional<String> fault = faultOf(chosen);
        if (fault.isPresent()) {
            throw new FileProblem(file + ", line " + chosen.line() + ": " + fault.get() + "." + offer());
        }
        FoundModels found = new ScriptMatrices(sightings).of(chosen.value());
        boolean allUsed =
                found.byName().values().stream().anyMatch(model -> model.parts().size() > 1)
                        && names().stream()
                                .allMatch(other -> other.equals(name)
                                        || Part.suggestedBy(other).isPresent());
        if (wanted.isEmpty() && names().size() > 1 && !allUsed) {
            notes.accept("Of the matrices " + Words.list(names()) + ", " + name + " was read, as it is at line "
                    + chosen.line() + (chosen.use() == Sightings.Use.NONE ? "" : ", since the script analyses it")
                    + ". Choose another with " + notes.nameOf(ImportInputs.MATRIX) + ".");
        }
        sightings.all().stream()
                .filter(seen -> seen.value() instanceof Value.Unknown
                        && (seen.use() == Sightings.Use.ANALYSED || seen.name().equals(chosen.name())))
                .findFirst()
                .ifPresent(seen -> notes.accept(
                        "Another matrix was left out. " + unfollowed(seen).getMessage()));
        return found;
    }

    /** A matrix that is analysed but cannot be followed is never replaced by one that is merely there. */
    private String best() throws FileProblem {
        Comparator<Sightings.Sighting> merit = Comparator.comparing(
                        (Sightings.Sighting seen) -> faultOf(seen).isEmpty())
                .thenComparing(Script::hasSurvival)
                .thenComparing(Sightings.Sighting::use)
                .thenComparing(seen -> ScriptMatrices.in(seen.value()).stream()
                        .noneMatch(matrix -> matrix.has(NumberArray.Trait.PRODUCT)))
                .thenComparing(seen -> !isPartOfAnother(seen))
                .thenComparing(seen -> seen.use() == Sightings.Use.NONE
                        && Part.named(seen.name()).equals(Optional.of(Part.A)));
        Optional<String> best = known.keySet().stream().max(Comparator.comparing(known::get, merit));
        Optional<Sightings.Sighting> lost = sightings.all().stream()
                .filter(seen -> seen.value() instanceof Value.Unknown)
                .max(Comparator.comparing(Sightings.Sighting::use));
        Optional<Sightings.Sighting> rival = best.map(known::get).filter(Script::hasSurvival);
        if (lost.isPresent()
                && rival.filter(seen -> seen.use() != Sightings.Use.NONE
                                || lost.get().use() == Sightings.Use.NONE
                                        && Part.suggestedBy(seen.name())
                                                .filter(part -> part != Part.A)
                                                .isEmpty())
                        .isEmpty()) {
            throw unfollowed(lost.get());
        }
        return best.orElseThrow(this::noMatrix);
    }

    /** A rate between 0 and 1 below the first row, which a matrix that only teaches algebra seldom has. */
    private static boolean hasSurvival(Sightings.Sighting seen) {
        NumberArray matrix = ScriptMatrices.in(seen.value()).get(0);
        return IntStream.range(0, matrix.size())
                .anyMatch(i -> i % matrix.rows() > 0
                        && matrix.terms().get(i).value() > 0
                        && matrix.terms().get(i).value() < 1);
    }

    private boolean isPartOfAnother(Sightings.Sighting seen) {
        return known.values().stream()
                .flatMap(other -> (other.value() instanceof Value.Items list
                                ? list.values()
                                : sightings.summandsOf(other.value()))
                        .stream())
                .anyMatch(part -> part == seen.value());
    }

    private static Optional<String> faultOf(Sightings.Sighting seen) {
        return ScriptMatrices.in(seen.value()).stream()
                .flatMap(matrix -> ScriptMatrices.fault(matrix).stream())
                .findFirst();
    }

    private FileProblem unfollowed(Sightings.Sighting seen) {
        Value.Unknown unknown = (Value.Unknown) seen.value();
        return new FileProblem(
                file + ", line " + unknown.line() + ": " + (seen.name().isEmpty() ? "the matrix" : seen.name())
                        + " cannot be known without running the script, because " + unknown.cause()
                        + ". Write its numbers out, or save it as CSV." + offer());
    }

    private FileProblem noMatrix() {
        return sightings.all().stream()
                .filter(seen -> seen.value() instanceof NumberArray array
                        && array.rows() > 1
                        && array.columns() > 1
                        && !array.isSquare())
                .findFirst()
                .map(seen -> new FileProblem(file + ", line " + seen.line()
                        + ": the numbers do not fill a square, and the script has no other matrix."))
                .orElse(
                        new FileProblem(
                                file
                                        + " is a script, but gives no projection matrix. If it builds one when it runs, have it save that as CSV."));
    }

    private String offer() {
        return names().isEmpty()
                ? ""
                : " With " + notes.nameOf(ImportInputs.MATRIX) + ", Perron can read " + Words.list(names()) + ".";
    }
}
