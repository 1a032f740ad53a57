package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Outcome;
import org.perron.model.lifecycle.Stage;

/** What became of the individuals of each stage, in one year or site or in all. */
final class Tally {
    /** Above this number in a stage, similar outcomes are merged. That preserves the means and keeps the file small. */
    private static final int MAX_OUTCOMES = 400;

    private final List<Map<Result, Long>> byStage;

    /** @param fate the index of a stage, or −1 for death */
    record Result(int fate, double offspring) {}

    Tally(int stages) {
        byStage = Stream.<Map<Result, Long>>generate(HashMap::new).limit(stages).toList();
    }

    void add(int stage, Result result, int count) {
        if (count > 0) {
            byStage.get(stage).merge(result, (long) count, Long::sum);
        }
    }

    double size(int stage) {
        return sum(stage, result -> 1);
    }

    double moved(int stage, int fate) {
        return sum(stage, result -> result.fate() == fate ? 1 : 0);
    }

    double offspring(int stage) {
        return sum(stage, Result::offspring);
    }

    private double sum(int stage, ToDoubleFunction<Result> each) {
        return byStage.get(stage).entrySet().stream()
                .mapToDouble(seen -> seen.getValue() * each.applyAsDouble(seen.getKey()))
                .sum();
    }

    List<Outcome> outcomes(int stage, List<Stage> stages) {
        List<Result> sorted = byStage.get(stage).keySet().stream()
                .sorted(Comparator.comparingInt(Result::fate).thenComparingDouble(Result::offspring))
                .toList();
        int perOutcome = (sorted.size() + MAX_OUTCOMES - 1) / MAX_OUTCOMES;
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            Result result = sorted.get(i);
            if (i % perOutcome == 0 || result.fate() != sorted.get(i - 1).fate()) {
                Outcome next = LifeCycleFactory.eINSTANCE.createOutcome();
                next.setFate(result.fate() < 0 ? null : stages.get(result.fate()));
                next.setOffspring(result.offspring());
                outcomes.add(next);
            }
            Outcome last = outcomes.get(outcomes.size() - 1);
            int count = (int) Math.min(byStage.get(stage).get(result), Integer.MAX_VALUE - last.getCount());
            last.setCount(last.getCount() + count);
            last.setOffspring(
                    last.getOffspring() + (result.offspring() - last.getOffspring()) * count / last.getCount());
        }
        return outcomes;
    }
}
