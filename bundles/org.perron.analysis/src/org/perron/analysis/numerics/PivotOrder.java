package org.perron.analysis.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Cancellation;
import org.perron.analysis.matrix.Matrix;

/** An elimination order with little fill-in: least in-degree × out-degree first (Markowitz 1957). */
final class PivotOrder {
    /** Up to this size, fill-in costs less than choosing an order. */
    private static final int SMALL = 64;

    /** Limits on pairs of arcs joined and on arcs stored. Beyond either, the remainder is treated as dense. */
    private static final long MAX_WORK = 30_000_000;

    private static final long MAX_ARCS = 1_000_000;

    private final List<Set<Integer>> sources = new ArrayList<>();
    private final List<Set<Integer>> targets = new ArrayList<>();
    private final NavigableSet<Long> queue = new TreeSet<>();

    /** Each stage's place in the queue: its cost times the number of stages, plus its own number. */
    private final long[] keys;

    private long arcs;

    private PivotOrder(Matrix matrix) {
        keys = new long[matrix.size()];
        Arrays.fill(keys, -1);
        List<Integer> stages = IntStream.range(0, keys.length).boxed().toList();
        stages.forEach(stage -> {
            sources.add(new HashSet<>());
            targets.add(new HashSet<>());
        });
        for (Integer row : stages) {
            for (int slot = matrix.firstSlot(row); slot < matrix.firstSlot(row + 1); slot++) {
                join(stages.get(matrix.columnAt(slot)), row);
            }
        }
        stages.forEach(this::enqueue);
    }

    static int[] of(Matrix matrix) {
        if (matrix.size() > SMALL) {
            return new PivotOrder(matrix).choose();
        }
        int[] natural = new int[matrix.size()];
        Arrays.setAll(natural, stage -> stage);
        return natural;
    }

    private int[] choose() {
        int[] order = new int[keys.length];
        long work = 0;
        for (int place = 0; place < order.length; place++) {
            Cancellation.check();
            long key = queue.pollFirst();
            order[place] = (int) (key % keys.length);
            work += key / keys.length;
            if (work < MAX_WORK && arcs + key / keys.length < MAX_ARCS && arcs < 0.5 * queue.size() * queue.size()) {
                eliminate(order[place]);
            } else {
                work = MAX_WORK;
            }
        }
        return order;
    }

    private void eliminate(Integer stage) {
        Set<Integer> before = sources.set(stage, Set.of());
        Set<Integer> after = targets.set(stage, Set.of());
        before.forEach(source -> targets.get(source).remove(stage));
        after.forEach(target -> sources.get(target).remove(stage));
        arcs -= before.size() + after.size();
        for (Integer target : after) {
            for (Integer source : before) {
                join(source, target);
            }
        }
        before.forEach(this::enqueue);
        after.forEach(this::enqueue);
    }

    private void join(Integer source, Integer target) {
        if (!source.equals(target) && sources.get(target).add(source)) {
            targets.get(source).add(target);
            arcs++;
        }
    }

    private void enqueue(int stage) {
        queue.remove(keys[stage]);
        keys[stage] = (long) sources.get(stage).size() * targets.get(stage).size() * keys.length + stage;
        queue.add(keys[stage]);
    }
}
