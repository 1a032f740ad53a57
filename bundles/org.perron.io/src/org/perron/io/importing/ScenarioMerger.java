package org.perron.io.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.io.table.MatrixLabels;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Joins matrices of one population into one model. Each becomes a scenario, and the model's own rates are their mean. */
public final class ScenarioMerger {
    private record Place(int from, int to, ArcKind kind) {}

    private ScenarioMerger() {}

    /** Each scenario takes the name of its model. */
    public static Imported merge(List<Imported> matrices) throws FileProblem {
        List<String> names =
                matrices.stream().map(matrix -> Words.name(matrix.model())).toList();
        return merge(matrices, ProposedRole.of(names));
    }

    static Imported merge(List<Imported> matrices, ProposedRole proposed) throws FileProblem {
        LifeCycle first = matrices.get(0).model();
        boolean guessed = matrices.stream().anyMatch(matrix -> matrix.model().isFertilityGuessed());
        LifeCycle model = EcoreUtil.copy(first);
        Stream.of(model.getEnvironments(), model.getScenarios(), model.getArcs())
                .forEach(List::clear);
        Edits.delete(model.getParameters());
        model.setFertilityGuessed(guessed);
        Map<Place, double[]> rates = new TreeMap<>(
                Comparator.comparingInt(Place::from).thenComparingInt(Place::to).thenComparing(Place::kind));
        for (int i = 0; i < matrices.size(); i++) {
            collect(matrices.get(i).model(), first, rates, i, matrices.size());
            String name = Words.name(matrices.get(i).model());
            String freeName = Elements.find(name, model.getScenarios()).isPresent()
                    ? Edits.freeName(name + " ", 2, model.getScenarios())
                    : name;
            Edits.addScenario(model, freeName, proposed.role()).setRoleGuessed(proposed.guessed());
        }
        rates.forEach((place, values) -> addArc(model, place, values));
        model.setName("Mean of " + matrices.size() + " matrices");
        Set<String> notes = new LinkedHashSet<>(List.of(proposed.note()));
        matrices.forEach(matrix -> notes.addAll(matrix.notes()));
        return new Imported(model, List.copyOf(notes), false, List.of());
    }

    /** Adds an arc with the mean rate. If the rate varies, each scenario overrides it. */
    private static void addArc(LifeCycle model, Place place, double[] values) {
        boolean varies = Arrays.stream(values).distinct().count() > 1;
        String rate = varies
                ? Numbers.significant(Arrays.stream(values).average().orElseThrow(), 15)
                : Numbers.exact(values[0]);
        List<Stage> stages = model.getStages();
        Arc arc = Edits.addArc(place.kind(), stages.get(place.from()), stages.get(place.to()), rate);
        if (varies) {
            for (int i = 0; i < values.length; i++) {
                Rates.setOverride(model.getScenarios().get(i), arc, Numbers.exact(values[i]));
            }
        }
    }

    private static void collect(LifeCycle matrix, LifeCycle first, Map<Place, double[]> rates, int number, int count)
            throws FileProblem {
        Evaluation evaluation = Evaluation.of(matrix);
        if (!evaluation.problems().isEmpty()) {
            throw new FileProblem("In " + Words.quoted(matrix) + ", "
                    + evaluation.problems().get(0).asClause() + ".");
        }
        List<String> wanted = names(first);
        List<String> own = names(matrix);
        boolean unnamed = Stream.of(wanted, own).anyMatch(MatrixLabels.numberedStages(own.size())::equals);
        if (own.size() != wanted.size() || !unnamed && !own.containsAll(wanted)) {
            throw new FileProblem(Words.quoted(matrix) + " has the stages " + Words.names(matrix.getStages()) + ", but "
                    + Words.quoted(first) + " has " + Words.names(first.getStages())
                    + ". All scenarios must have the same stages.");
        }
        ToIntFunction<Stage> place =
                stage -> unnamed ? evaluation.numberOf(stage) : wanted.indexOf(own.get(evaluation.numberOf(stage)));
        for (Arc arc : matrix.getArcs()) {
            Place exact =
                    new Place(place.applyAsInt(arc.getSource()), place.applyAsInt(arc.getTarget()), ArcKind.of(arc));
            // A guess must not call one entry a fertility in one year and a transition in the next.
            Place known = Stream.of(ArcKind.values())
                    .map(kind -> new Place(exact.from(), exact.to(), kind))
                    .filter(other -> matrix.isFertilityGuessed() && rates.containsKey(other))
                    .findFirst()
                    .orElse(exact);
            rates.computeIfAbsent(known, key -> new double[count])[number] +=
                    evaluation.rate(arc).orElseThrow();
        }
    }

    private static List<String> names(LifeCycle model) {
        return model.getStages().stream()
                .map(stage -> Words.name(stage).toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The models of one file, by name. A lone one stays as it is. */
    public static LifeCycle merge(Map<String, LifeCycle> models, Consumer<String> notes) throws FileProblem {
        if (models.size() == 1) {
            return models.values().iterator().next();
        }
        models.forEach((name, model) -> model.setName(name));
        Imported merged = merge(models.values().stream()
                .map(model -> new Imported(model, List.of(), false, List.of()))
                .toList());
        merged.notes().forEach(notes);
        merged.model().setName("");
        return merged.model();
    }
}
