package org.perron.estimation.recapture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.estimation.recapture.data.CaptureData;
import org.perron.estimation.recapture.data.FitRemarks;
import org.perron.estimation.recapture.fit.CaptureHistory;
import org.perron.estimation.recapture.fit.ReleaseCohort;
import org.perron.estimation.recapture.fit.StudyDesign;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Words;

/**
 * The part of a life cycle that capture histories bear on: the stages in which animals were seen, and those that these lead to.
 * Its moves are the transitions that are drawn, and any others that were observed, since the data would be impossible without them.
 */
final class FittedGraph {
    private final LifeCycle model;
    private final List<Stage> stageOfCode;
    private final Map<Stage, Set<Stage>> destinations = new HashMap<>();
    private final Map<Move, Double> undrawn = new LinkedHashMap<>();
    private final List<Stage> stages;

    /** From one stage to another, or to itself. */
    record Move(Stage from, Stage to) {}

    /** A move between two captures that are this many intervals apart. */
    private record Passage(Move move, int intervals) {}

    /** @param isNew whether nothing is drawn yet. Every stage then leads to every stage in which an animal was recaptured */
    FittedGraph(LifeCycle model, CaptureData data, List<Stage> stageOfCode, boolean isNew) {
        this.model = model;
        this.stageOfCode = stageOfCode;
        Map<Passage, Double> passages = passages(data);
        if (passages.isEmpty()) {
            throw new InvalidInputException("no animal was ever recaptured, so survival cannot be estimated");
        }
        model.getStages().forEach(stage -> destinations.put(stage, new HashSet<>()));
        for (Arc arc : RateSet.SURVIVAL.arcs(model)) {
            destinations.get(arc.getSource()).add(arc.getTarget());
        }
        if (isNew) {
            passages.keySet()
                    .forEach(passage -> destinations
                            .values()
                            .forEach(all -> all.add(passage.move().to())));
        }
        passages.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().intervals()))
                .forEach(entry -> allow(entry.getKey(), entry.getValue()));
        Set<Stage> reached = new HashSet<>(stageOfCode);
        for (int step = 0; step < model.getStages().size(); step++) {
            reached.addAll(next(reached));
        }
        stages = model.getStages().stream().filter(reached::contains).toList();
    }

    private Map<Passage, Double> passages(CaptureData data) {
        Map<Passage, Double> passages = new LinkedHashMap<>();
        for (CaptureHistory history : data.histories()) {
            int[] codes = history.stages();
            int[] captures =
                    IntStream.range(0, codes.length).filter(history::isSeenAt).toArray();
            for (int i = 1; i < captures.length; i++) {
                Move move = new Move(stageOfCode.get(codes[captures[i - 1]]), stageOfCode.get(codes[captures[i]]));
                passages.merge(new Passage(move, captures[i] - captures[i - 1]), history.count(), Double::sum);
            }
        }
        return passages;
    }

    private void allow(Passage passage, double count) {
        Move move = passage.move();
        if (isPossible(passage)) {
            return;
        }
        destinations.get(move.from()).add(move.to());
        undrawn.put(move, count);
        if (!isPossible(passage)) {
            throw new InvalidInputException("some animals were seen in " + Words.quoted(move.from()) + ", and "
                    + passage.intervals() + " occasions later in " + Words.quoted(move.to())
                    + ". The life cycle has no path of that length, so add the missing transitions");
        }
    }

    private boolean isPossible(Passage passage) {
        Set<Stage> possible = Set.of(passage.move().from());
        for (int interval = 0; interval < passage.intervals(); interval++) {
            possible = next(possible);
        }
        return possible.contains(passage.move().to());
    }

    private Set<Stage> next(Set<Stage> from) {
        return from.stream().flatMap(stage -> destinations.get(stage).stream()).collect(Collectors.toSet());
    }

    /** In the order of the life cycle, which gives them their numbers in the fit. */
    List<Stage> stages() {
        return stages;
    }

    /** The observed moves that are not drawn, each with the number of animals that show it. */
    Map<Move, Double> undrawn() {
        return undrawn;
    }

    StudyDesign design(List<String> groups, Occasions occasions) {
        List<List<Integer>> numbered = new ArrayList<>();
        for (Stage from : stages) {
            // Staying comes last, so that the parameters are those of leaving.
            numbered.add(stages.stream()
                    .filter(destinations.get(from)::contains)
                    .sorted(Comparator.comparing(to -> to == from))
                    .map(stages::indexOf)
                    .toList());
        }
        Set<Integer> observable = next(Set.copyOf(stages)).stream()
                .filter(stageOfCode::contains)
                .map(stages::indexOf)
                .collect(Collectors.toSet());
        List<String> names = stages.stream().map(Words::name).toList();
        return new StudyDesign(
                names, numbered, observable, groups, occasions.names(), occasions.intervalNames(), occasions.lengths());
    }

    List<ReleaseCohort> cohorts(CaptureData data) {
        List<CaptureHistory> histories = new ArrayList<>();
        for (CaptureHistory history : data.histories()) {
            int[] numbers = Arrays.stream(history.stages())
                    .map(code -> code == CaptureHistory.NOT_SEEN ? code : stages.indexOf(stageOfCode.get(code)))
                    .toArray();
            histories.add(new CaptureHistory(numbers, history.group(), history.count(), history.released()));
        }
        return ReleaseCohort.of(histories, stages.size());
    }

    void explain(FitRemarks remarks) {
        List<Stage> unseen =
                stages.stream().filter(stage -> !stageOfCode.contains(stage)).toList();
        if (!unseen.isEmpty()) {
            remarks.note("No animal was seen in " + Words.names(unseen) + ", so detection there is fixed at 0.");
        }
        List<Stage> others = model.getStages().stream()
                .filter(stage -> !stages.contains(stage))
                .toList();
        if (!others.isEmpty()) {
            remarks.note("No marked animal can have been in " + Words.names(others)
                    + ", so the transitions from there were not estimated and keep their current rates.");
        }
    }
}
