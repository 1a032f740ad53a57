package org.perron.io.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.script.MatrixCandidates.Candidate;
import org.perron.io.script.MatrixCandidates.Use;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.io.script.syntax.ScriptText;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.NumberArray.Trait;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.Value;
import org.perron.io.script.value.Value.Items;
import org.perron.io.script.value.Value.Unknown;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** The matrices of a script, and the choice among them. */
final class Script {
    private static final int MAX_LENGTH = 4_000_000;

    /** On the diagonal, after the first stage. It allows for clonal growth; a larger entry suggests a table of counts. */
    private static final double MAX_STASIS = 2;

    private final String file;
    private final Notes notes;
    private final Dialect dialect;
    private final Node code;
    private final MatrixCandidates candidates;

    /** By variable name. Unnamed matrices, and other values of a variable, have their line added, as in A@12. */
    private final Map<String, Candidate> known = new LinkedHashMap<>();

    /** Those that are unknown, or are analysed and are not square. */
    private final List<Candidate> unreadable = new ArrayList<>();

    private Script(String file, ScriptText text, Notes notes) {
        this.notes = notes;
        this.file = file;
        dialect = text.dialect();
        code = text.parse();
        candidates = ScriptEvaluator.candidatesIn(code, dialect);
        List<Candidate> squares = new ArrayList<>();
        for (Candidate one : candidates.all()) {
            if (one.value() instanceof Unknown
                    || one.isUsed() && matricesOf(one).isEmpty()) {
                unreadable.add(one);
            } else if (one.isUsed()
                    || matricesOf(one).stream().anyMatch(matrix -> isWorthOffering(matrix, one.name()))) {
                squares.add(one);
            }
        }
        squares.sort(Comparator.comparingInt(Candidate::line));
        for (Candidate one : squares) {
            boolean hasLaterValue = one.use() == Use.SUPERSEDED
                    && candidates.all().stream()
                            .anyMatch(other -> other.name().equals(one.name()) && other.use() != Use.SUPERSEDED);
            boolean needsLine = one.name().isEmpty() || known.containsKey(one.name()) || hasLaterValue;
            known.merge(
                    needsLine ? one.name() + "@" + one.line() : one.name(),
                    one,
                    (first, later) -> later.use().compareTo(first.use()) > 0 ? later : first);
        }
    }

    static Script of(String text, String file, Notes notes) throws FileProblem {
        if (text.length() > MAX_LENGTH && !text.stripLeading().startsWith("{")) {
            throw new FileProblem(
                    file + " is a script of more than " + Numbers.whole(MAX_LENGTH)
                            + " characters. Write its matrix to a CSV file, as a table or as a list of transitions and fertilities.");
        }
        ScriptText run = ScriptText.of(file, text, false);
        Script script = new Script(file, run, notes);
        if (script.candidates.all().isEmpty() && !run.equals(ScriptText.of(file, text, true))) {
            notes.accept("The chunks that are evaluated define no matrix, so chunks with eval=FALSE were also read.");
            return new Script(file, ScriptText.of(file, text, true), notes);
        }
        return script;
    }

    /** In MATLAB any entry of a vector is a matrix of 1 × 1, so such a matrix must be named as a model. */
    private static boolean isWorthOffering(NumberArray matrix, String name) {
        return (matrix.size() > 1 || name.matches("|(mat)?[AUFC]"))
                && matrix.terms().stream().anyMatch(term -> term.value() != 0);
    }

    /** The names that {@link #read} accepts. */
    List<String> names() {
        return known.keySet().stream()
                .filter(name -> faultOf(known.get(name)).isEmpty())
                .toList();
    }

    /**
     * @param wanted empty for the matrix that the script analyses
     * @param isModel whether it is to be a whole model, and not a part of one or cells to paste
     */
    FoundModels read(String wanted, boolean isModel) throws FileProblem {
        String name = wanted.isEmpty() ? best() : wanted;
        Candidate chosen = known.get(name);
        if (chosen == null) {
            Optional<Candidate> unknown =
                    unreadable.stream().filter(one -> one.name().equals(name)).findFirst();
            throw unknown.map(this::refusal)
                    .orElse(new FileProblem(file + " has no matrix " + Words.quoted(name) + "." + alternatives()));
        }
        if (faultOf(chosen).isPresent()) {
            throw new FileProblem(
                    file + ", line " + chosen.line() + ": " + faultOf(chosen).get() + "." + alternatives());
        }
        ScriptMatrices matrices = new ScriptMatrices(candidates, new ArrayList<>());
        FoundModels found = matrices.of(chosen.value());
        boolean hasRival = isExercise(chosen) && known.values().stream().anyMatch(Script::isLifeCycle);
        boolean isEvident = chosen.use() == Use.ANALYSED
                || chosen.use() == Use.PROJECTED && !hasRival
                || chosen.name().isEmpty() && !hasRival
                || !matrices.partsRead().isEmpty()
                || isLifeCycle(chosen);
        if (isModel && wanted.isEmpty() && !isEvident) {
            throw new FileProblem(file + " is a script, but defines no projection matrix. The square matrix " + name
                    + " at line " + chosen.line() + " is never analysed, and does not look like a life cycle."
                    + alternatives());
        }
        noteChoice(chosen, matrices.partsRead(), wanted.isEmpty());
        return found;
    }

    private void noteChoice(Candidate chosen, List<Candidate> parts, boolean isGuess) {
        Set<Value> read = Variables.identitySet();
        read.add(chosen.value());
        parts.forEach(part -> read.add(part.value()));
        List<String> others = names().stream()
                .filter(name -> !read.contains(known.get(name).value()))
                .toList();
        String what = chosen.name().isEmpty()
                ? "The matrix was read from line "
                : "The variable " + chosen.name() + " was read, with its value at line ";
        String verb = chosen.use() == Use.ANALYSED ? "analyses" : "projects a population with";
        String reason = isGuess && chosen.isUsed() ? ", since the script " + verb + " it" : "";
        List<String> partNames = parts.stream()
                .filter(part -> part.value() != chosen.value())
                .map(part -> part.name() + " (line " + part.line() + ")")
                .toList();
        String joined = partNames.isEmpty()
                ? ""
                : (partNames.size() < parts.size() ? " It was added to " : " Its parts are ") + Words.list(partNames)
                        + ".";
        String choice = isGuess && !others.isEmpty()
                ? " With " + notes.nameOf(ImportInputs.MATRIX) + ", you can choose " + Words.list(others) + " instead."
                : "";
        notes.accept(what + chosen.line() + reason + "." + joined + choice);
        unreadable.stream()
                .filter(other ->
                        other.use().compareTo(Use.PASSED) >= 0 || other.name().equals(chosen.name()))
                .findFirst()
                .ifPresent(other -> notes.accept("Another matrix was left out. At " + whyUnreadable(other)));
    }

    /** The name of the matrix that is most likely the model. None is read if the script makes as much use of one that is unknown. */
    private String best() throws FileProblem {
        Set<Value> parts = Variables.identitySet();
        known.values()
                .forEach(one -> parts.addAll(
                        one.value() instanceof Items list ? list.values() : candidates.summandsOf(one.value())));
        Comparator<Candidate> ranking = Comparator.comparingInt(Script::evidence)
                .thenComparing(Candidate::use)
                .thenComparing(one -> faultOf(one).isEmpty())
                .thenComparing(Script::isLifeCycle)
                .thenComparing(one -> matricesOf(one).stream().noneMatch(matrix -> matrix.has(Trait.PRODUCT)))
                .thenComparing(one -> !parts.contains(one.value()))
                .thenComparing(
                        one -> one.use() == Use.NONE && Part.named(one.name()).equals(Optional.of(Part.A)));
        Optional<String> best = known.keySet().stream().max(Comparator.comparing(known::get, ranking));

        Optional<Candidate> rival = unreadable.stream()
                .filter(one -> best.isEmpty() || evidence(one) >= evidence(known.get(best.get())))
                .max(Comparator.comparing(Candidate::use));
        if (rival.isPresent() && (best.isPresent() || rival.get().use() != Use.MULTIPLIED)) {
            throw refusal(rival.get());
        }
        return best.orElseThrow(this::noMatrix);
    }

    /** An exercise in algebra yields to a life cycle that the script projects with, and an unused square to any life cycle. */
    private static int evidence(Candidate one) {
        if (matricesOf(one).isEmpty() || isLifeCycle(one) || one.isUsed() && !isExercise(one)) {
            return 2 * (Use.values().length + one.use().ordinal());
        }
        return one.isUsed()
                ? 2 * (Use.values().length + Use.PASSED.ordinal()) + 1
                : one.use().ordinal();
    }

    /** Whether it has only whole numbers, not just 0 and 1, and is unlike a life cycle. */
    private static boolean isExercise(Candidate one) {
        List<Term> terms = matricesOf(one).get(0).terms();
        boolean isWhole = terms.stream().allMatch(term -> term.value() % 1 == 0);
        return isWhole && !isLifeCycle(one) && terms.stream().anyMatch(term -> term.value() < 0 || term.value() > 1);
    }

    /** Whether at least half the entries below the first row that are not 0 could be survival rates, and some stage loses individuals. */
    private static boolean isLifeCycle(Candidate candidate) {
        NumberArray matrix = matricesOf(candidate).get(0);
        double[] below = IntStream.range(0, matrix.size())
                .filter(i -> i % matrix.rows() > 0)
                .mapToDouble(matrix::value)
                .filter(value -> value != 0)
                .toArray();
        long rates =
                DoubleStream.of(below).filter(value -> value > 0 && value <= 1).count();
        boolean hasUnitDiagonal = IntStream.of(matrix.diagonal(0)).allMatch(i -> matrix.value(i) == 1);
        boolean hasCounts = IntStream.of(matrix.diagonal(0)).skip(1).anyMatch(i -> matrix.value(i) > MAX_STASIS);
        return matrix.size() == 1 || rates > 0 && 2 * rates >= below.length && !hasUnitDiagonal && !hasCounts;
    }

    private static Optional<String> faultOf(Candidate candidate) {
        return matricesOf(candidate).stream()
                .flatMap(matrix -> ScriptMatrices.fault(matrix).stream())
                .findFirst();
    }

    private static List<NumberArray> matricesOf(Candidate candidate) {
        return ScriptMatrices.in(candidate.value());
    }

    private String whyUnreadable(Candidate candidate) {
        String name = candidate.name().isEmpty() ? "the matrix" : candidate.name();
        Stream<Value> parts =
                candidate.value() instanceof Items list ? list.values().stream() : Stream.of(candidate.value());
        return parts.filter(Unknown.class::isInstance)
                .map(Unknown.class::cast)
                .findFirst()
                .map(why -> "line " + why.line() + ": " + name
                        + " cannot be determined without running the script, because " + why.cause() + ".")
                .orElse("line " + candidate.line() + ": the script uses " + name
                        + ", but its numbers do not form a square matrix.");
    }

    private FileProblem refusal(Candidate candidate) {
        String advice = candidate.value() instanceof NumberArray ? "" : " " + howToSave(candidate.name());
        return new FileProblem(file + ", " + whyUnreadable(candidate) + advice + alternatives());
    }

    private String howToSave(String name) {
        return "Add the line " + dialect.statementToSave(name.isEmpty() ? "A" : name)
                + " after the matrix is built, run the script, and import that file.";
    }

    private FileProblem noMatrix() {
        String none = file + " is a script, but defines no projection matrix. ";
        for (Node node : code.withDescendants()) {
            if (node.is(Kind.UNREAD)) {
                return new FileProblem(none + "Line " + node.line() + " was not read, because " + node.text() + ".");
            }
        }
        for (Candidate one : candidates.all()) {
            if (one.value() instanceof NumberArray array
                    && array.rows() > 1
                    && array.columns() > 1
                    && !array.isSquare()) {
                return new FileProblem(file + ", line " + one.line()
                        + ": the numbers do not form a square matrix, and the script has no other matrix.");
            }
        }
        return new FileProblem(none + "It may build one when it runs. " + howToSave(""));
    }

    private String alternatives() {
        return names().isEmpty()
                ? ""
                : " With " + notes.nameOf(ImportInputs.MATRIX) + ", Perron can read " + Words.list(names()) + ".";
    }
}
