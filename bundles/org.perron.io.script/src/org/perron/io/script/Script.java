package org.perron.io.script;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.script.MatrixCandidates.Candidate;
import org.perron.io.script.MatrixCandidates.Use;
import org.perron.io.script.syntax.ScriptText;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Value;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** The matrices of a script, and the choice among them. */
final class Script {
    private static final int MAX_LENGTH = 4_000_000;

    private final String file;
    private final Notes notes;
    private final MatrixCandidates candidates;

    /** By variable name. Unnamed matrices, and later values of a variable, have their line added, as in A@12. */
    private final Map<String, Candidate> known = new LinkedHashMap<>();

    private Script(String file, MatrixCandidates candidates, Notes notes) {
        this.notes = notes;
        this.file = file;
        this.candidates = candidates;
        for (Candidate candidate : candidates.all()) {
            String name = candidate.name();
            if (hasNonZeroEntry(candidate)) {
                known.putIfAbsent(
                        name.isEmpty() || known.containsKey(name) ? name + "@" + candidate.line() : name, candidate);
            }
        }
    }

    static Script of(String text, String file, Notes notes) throws FileProblem {
        if (text.length() > MAX_LENGTH && !text.stripLeading().startsWith("{")) {
            throw new FileProblem(file + " is a script of more than " + MAX_LENGTH
                    + " characters. Write its matrix to a CSV file, or as a list of arcs.");
        }
        ScriptText script = ScriptText.of(file, text);
        MatrixCandidates candidates = ScriptEvaluator.candidatesIn(script);
        if (candidates.all().isEmpty() && count(script.code(), "([") > count(script.code(), ")]")) {
            throw new FileProblem(
                    file + " is a script, but gives no projection matrix. It has a bracket that is never closed.");
        }
        return new Script(file, candidates, notes);
    }

    /** The names that {@link #read} accepts. */
    List<String> names() {
        return known.keySet().stream()
                .filter(name -> faultOf(known.get(name)).isEmpty())
                .toList();
    }

    /** @param wanted empty for the matrix that the script analyses */
    FoundModels read(String wanted) throws FileProblem {
        String name = wanted.isEmpty() ? best() : wanted;
        Candidate chosen = known.get(name);
        if (chosen == null) {
            throw notFound(name);
        }
        Optional<String> fault = faultOf(chosen);
        if (fault.isPresent()) {
            throw new FileProblem(file + ", line " + chosen.line() + ": " + fault.get() + "." + alternatives());
        }
        FoundModels found = new ScriptMatrices(candidates).of(chosen.value());
        if (wanted.isEmpty() && names().size() > 1 && !othersAreParts(name, found)) {
            String reason = chosen.use() == Use.NONE ? "" : ", since the script analyses it";
            notes.accept("Of the matrices " + Words.list(names()) + ", " + name + " was read, as it is at line "
                    + chosen.line() + reason + ". Choose another with " + notes.nameOf(ImportInputs.MATRIX) + ".");
        }
        unknowns()
                .filter(other -> other.use() == Use.ANALYSED || other.name().equals(chosen.name()))
                .findFirst()
                .ifPresent(other -> notes.accept("Another matrix was left out. " + whyUnknown(other)));
        return found;
    }

    private boolean othersAreParts(String name, FoundModels found) {
        return found.byName().values().stream().anyMatch(model -> model.parts().size() > 1)
                && names().stream()
                        .allMatch(other ->
                                other.equals(name) || Part.suggestedBy(other).isPresent());
    }

    /** The name of the matrix that is most likely the model. Fails if that is one whose value is unknown. */
    private String best() throws FileProblem {
        Comparator<Candidate> ranking = Comparator.comparing(
                        (Candidate one) -> faultOf(one).isEmpty())
                .thenComparing(Script::hasSurvival)
                .thenComparing(Candidate::use)
                .thenComparing(one -> matricesOf(one).noneMatch(matrix -> matrix.has(NumberArray.Trait.PRODUCT)))
                .thenComparing(one -> !isPartOfAnother(one))
                .thenComparing(
                        one -> one.use() == Use.NONE && Part.named(one.name()).equals(Optional.of(Part.A)));
        Optional<String> best = known.keySet().stream().max(Comparator.comparing(known::get, ranking));
        Optional<Candidate> unknown = unknowns().max(Comparator.comparing(Candidate::use));
        if (unknown.isPresent() && (best.isEmpty() || !outranksUnknown(known.get(best.get()), unknown.get()))) {
            throw new FileProblem(whyUnknown(unknown.get()));
        }
        return best.orElseThrow(this::noMatrix);
    }

    /** A matrix that the script never uses must not be read in place of an unknown one that it does use. */
    private static boolean outranksUnknown(Candidate candidate, Candidate unknown) {
        boolean namedAsPart = Part.suggestedBy(candidate.name()).orElse(Part.A) != Part.A;
        return hasSurvival(candidate) && (candidate.use() != Use.NONE || unknown.use() == Use.NONE && !namedAsPart);
    }

    /** Whether a rate between 0 and 1 lies below the first row. Matrices in algebra exercises seldom have one. */
    private static boolean hasSurvival(Candidate candidate) {
        NumberArray matrix = ScriptMatrices.in(candidate.value()).get(0);
        return IntStream.range(0, matrix.size())
                .anyMatch(i -> i % matrix.rows() > 0 && matrix.value(i) > 0 && matrix.value(i) < 1);
    }

    private static boolean hasNonZeroEntry(Candidate candidate) {
        return matricesOf(candidate).flatMap(matrix -> matrix.terms().stream()).anyMatch(term -> term.value() != 0);
    }

    private boolean isPartOfAnother(Candidate candidate) {
        return known.values().stream()
                .map(Candidate::value)
                .map(other -> other instanceof Value.Items list ? list.values() : candidates.summandsOf(other))
                .flatMap(List::stream)
                .anyMatch(part -> part == candidate.value());
    }

    private static Optional<String> faultOf(Candidate candidate) {
        return matricesOf(candidate)
                .flatMap(matrix -> ScriptMatrices.fault(matrix).stream())
                .findFirst();
    }

    private static Stream<NumberArray> matricesOf(Candidate candidate) {
        return ScriptMatrices.in(candidate.value()).stream();
    }

    private Stream<Candidate> unknowns() {
        return candidates.all().stream().filter(candidate -> candidate.value() instanceof Value.Unknown);
    }

    private String whyUnknown(Candidate candidate) {
        Value.Unknown unknown = (Value.Unknown) candidate.value();
        String name = candidate.name().isEmpty() ? "the matrix" : candidate.name();
        return file + ", line " + unknown.line() + ": " + name + " cannot be known without running the script, because "
                + unknown.cause() + ". Write its numbers out, or save it as CSV." + alternatives();
    }

    private FileProblem notFound(String name) {
        Optional<Candidate> unknown =
                unknowns().filter(one -> one.name().equals(name)).findFirst();
        return new FileProblem(unknown.map(this::whyUnknown)
                .orElse(file + " has no matrix " + Words.quoted(name) + "." + alternatives()));
    }

    private FileProblem noMatrix() {
        for (Candidate candidate : candidates.all()) {
            if (candidate.value() instanceof NumberArray array
                    && array.rows() > 1
                    && array.columns() > 1
                    && !array.isSquare()) {
                return new FileProblem(file + ", line " + candidate.line()
                        + ": the numbers do not fill a square, and the script has no other matrix.");
            }
        }
        return new FileProblem(
                file
                        + " is a script, but gives no projection matrix. If it builds one when it runs, have it save that as CSV.");
    }

    private String alternatives() {
        return names().isEmpty()
                ? ""
                : " With " + notes.nameOf(ImportInputs.MATRIX) + ", Perron can read " + Words.list(names()) + ".";
    }

    private static long count(String text, String characters) {
        return text.chars().filter(one -> characters.indexOf(one) >= 0).count();
    }
}
