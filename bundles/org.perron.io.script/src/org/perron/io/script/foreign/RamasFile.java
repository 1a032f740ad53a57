package org.perron.io.script.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.input.Notes;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixLabels;
import org.perron.io.table.MatrixTable;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.edit.Rates;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.lifecycle.VariationFamily;
import org.perron.model.query.Elements;
import org.perron.model.scenario.Variations;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** The stage matrices of a RAMAS Metapop file. Its constraints matrix says what share of each entry is survival. */
final class RamasFile {
    private static final Pattern TYPES = Pattern.compile("(?i)\\h*([0-9]{1,4}) type\\(s\\) of stage matrix.*");
    /** Before each matrix: its name, its survival and fecundity multipliers, and one more line. */
    private static final int LINES_BEFORE_MATRIX = 4;

    private static final int LINES_FOR_A_STAGE = 5;
    private static final int MAX_CORRELATED = 100;
    private final List<String> lines;
    private final String file;

    private RamasFile(String text, String file) {
        lines = text.lines().map(String::strip).toList();
        this.file = file;
    }

    static boolean recognizes(String text) {
        return text.regionMatches(true, 0, "Metapopulation input file", 0, "Metapopulation input file".length());
    }

    static FoundModels read(String text, String file, Notes notes) throws FileProblem {
        FoundModels found = new RamasFile(text, file).matrices(notes);
        notes.accept("Only the stage matrices and their standard deviations were read from this RAMAS file."
                + " These were not read: density dependence, catastrophes, the mating system,"
                + " populations and their relative rates, dispersal, management, abundances and the time step.");
        return found;
    }

    /**
     * Gives each rate with a standard deviation a parameter that varies: log-normal, as RAMAS advises, or beta for a survival.
     * As in RAMAS, the survivals vary together, and so do the fecundities.
     */
    static void addVariation(String text, String file, LifeCycle model, Notes notes) throws FileProblem {
        RamasFile ramas = new RamasFile(text, file);
        Optional<Integer> start = ramas.find(Pattern.compile("(?i)1 type\\(s\\) of st\\.? ?dev.*"));
        List<Stage> stages = model.getStages();
        if (start.isEmpty() || !model.getScenarios().isEmpty()) {
            notes.accept("Standard deviations were left out, because Perron reads them only from a file with one"
                    + " matrix and one set of standard deviations.");
            return;
        }
        List<List<Double>> deviations = ramas.square(start.get() + 2, stages.size());
        for (Arc arc : model.getArcs()) {
            double mean = TypedInput.number(arc.getRate()).orElseThrow();
            double entry = Elements.arcsBetween(arc.getSource(), arc.getTarget()).stream()
                    .mapToDouble(each -> meanRate(each, model))
                    .sum();
            double deviation =
                    deviations.get(stages.indexOf(arc.getTarget())).get(stages.indexOf(arc.getSource())) * mean / entry;
            if (deviation > 0) {
                boolean fitsBeta = arc instanceof Transition && deviation * deviation < mean * (1 - mean);
                ViabilityEdits.vary(arc, fitsBeta ? VariationFamily.BETA : VariationFamily.LOG_NORMAL, deviation);
            }
        }
        ramas.correlate(Variations.varied(model), notes);
    }

    /** An arc's rate is a number, or a parameter once the arc has been given variation. */
    private static double meanRate(Arc arc, LifeCycle model) {
        Parameter parameter = Rates.parametersByName(model).get(arc.getRate());
        return TypedInput.number(parameter == null ? arc.getRate() : parameter.getValue())
                .orElseThrow();
    }

    private void correlate(List<Parameter> varied, Notes notes) {
        if (varied.isEmpty()) {
            return;
        }
        String note = "The standard deviations were imported as yearly variation,"
                + " with beta distributions for survival and log-normal distributions for fecundity. ";
        if (varied.size() > MAX_CORRELATED) {
            notes.accept(note + "Their correlations were left out.");
            return;
        }
        Optional<Integer> line = find(Pattern.compile("(?i)[0-9] \\(F,? ?(and )?S.*(?<!un)correlated.*"));
        boolean together = line.isPresent() && !lines.get(line.get()).matches("(?i).*S,? (K )?uncorrelated.*");
        for (int i = 0; i < varied.size(); i++) {
            for (Parameter other : varied.subList(i + 1, varied.size())) {
                if (together || other.getRole() == varied.get(i).getRole()) {
                    ViabilityEdits.setCorrelation(varied.get(i), other, 1);
                }
            }
        }
        notes.accept(note
                + (together
                        ? "All rates vary together."
                        : "The survival rates vary together, and so do the fecundities."));
    }

    private FoundModels matrices(Notes notes) throws FileProblem {
        int start = find(TYPES).orElse(-1);
        if (start < 0) {
            throw new FileProblem(
                    file
                            + " is a RAMAS file, but has no stage matrix that Perron can find. Copy the matrix from RAMAS, and paste it.");
        }
        int count = Integer.parseInt(lines.get(start).replaceFirst(" .*", ""));
        int size = row(start + 1 + LINES_BEFORE_MATRIX).size();
        Optional<Integer> constraints = find(Pattern.compile("(?i)Constraints Matrix"));
        List<List<Double>> shares = constraints.isPresent() ? square(constraints.get() + 1, size) : List.of();
        List<String> stages = stageNames(size);
        List<String> names = new ArrayList<>();
        List<Matrices> models = new ArrayList<>();
        for (int type = 0; type < count; type++) {
            int first = start + 1 + type * (LINES_BEFORE_MATRIX + size);
            List<List<Double>> whole = square(first + LINES_BEFORE_MATRIX, size);
            names.add(lines.get(first));
            if (!row(first + 1).equals(List.of(1.0)) || !row(first + 2).equals(List.of(1.0))) {
                notes.accept("The survival and fecundity multipliers of " + Words.quoted(lines.get(first))
                        + " are not 1, but were not applied.");
            }
            models.add(divide(whole, shares, stages));
        }
        if (models.isEmpty()) {
            throw new FileProblem(file + " is a RAMAS file without a stage matrix.");
        }
        return FoundModels.of(names, models);
    }

    /** Divides a matrix into U and F by the share of each entry that is survival, if the shares are usable. */
    private static Matrices divide(List<List<Double>> whole, List<List<Double>> shares, List<String> stages) {
        int size = stages.size();
        IntToDoubleFunction survival = from -> IntStream.range(0, size)
                .mapToDouble(to -> whole.get(to).get(from) * shares.get(to).get(from))
                .sum();
        // A file with the constraints switched off may keep outdated shares, which give a survival above 1.
        if (shares.isEmpty() || IntStream.range(0, size).mapToDouble(survival).anyMatch(sum -> sum > 1 + 1e-6)) {
            return Matrices.of(MatrixTable.of(
                    stages, Matrix.of(size, (to, from) -> whole.get(to).get(from))));
        }
        Matrix share = Matrix.of(size, (to, from) -> Math.min(1, shares.get(to).get(from)));
        Matrix u = Matrix.of(size, (to, from) -> whole.get(to).get(from) * share.get(to, from));
        Matrix f = Matrix.of(size, (to, from) -> whole.get(to).get(from) * (1 - share.get(to, from)));
        return new Matrices(Map.of(Part.U, MatrixTable.of(stages, u), Part.F, MatrixTable.of(stages, f)), Map.of());
    }

    /** The stages are the last section before the management actions. */
    private List<String> stageNames(int size) {
        return find(Pattern.compile("[0-9]+ \\(pop mgmnt\\)"))
                .filter(end -> end >= size * LINES_FOR_A_STAGE)
                .map(end -> IntStream.range(0, size)
                        .mapToObj(stage -> lines.get(end - (size - stage) * LINES_FOR_A_STAGE))
                        .toList())
                .filter(names -> Set.copyOf(names).size() == size
                        && names.stream().noneMatch(name -> name.matches("|TRUE|FALSE|[0-9]\\.[0-9 .]+")))
                .orElse(MatrixLabels.numberedStages(size));
    }

    private List<List<Double>> square(int first, int size) throws FileProblem {
        List<List<Double>> rows = new ArrayList<>();
        for (int line = first; line < first + size; line++) {
            rows.add(row(line));
            if (row(line).size() != size) {
                throw new FileProblem(
                        file + ", line " + (line + 1) + ": a row of " + Words.count(size, "number") + " is needed.");
            }
        }
        return rows;
    }

    private List<Double> row(int line) throws FileProblem {
        List<Double> numbers = new ArrayList<>();
        for (String word : (line < lines.size() ? lines.get(line) : "").split("\\h+")) {
            double number = TypedInput.number(word).orElse(Double.NaN);
            if (!VitalRates.isRate(number)) {
                String cause =
                        word.isEmpty() ? "the stage matrix ends too soon." : Words.quoted(word) + " is not a rate.";
                throw new FileProblem(file + ", line " + (line + 1) + ": " + cause);
            }
            numbers.add(number);
        }
        return numbers;
    }

    private Optional<Integer> find(Pattern line) {
        return IntStream.range(0, lines.size())
                .filter(i -> line.matcher(lines.get(i)).matches())
                .boxed()
                .findFirst();
    }
}
