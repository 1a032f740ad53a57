package org.perron.analysis.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;

/** The life-cycle graph of a matrix: an arc from j to i wherever entry (i, j) is not zero. It uses no thresholds. */
public final class StageGraph {
    private static final int UNREACHED = -1;

    private final int[][] successors;
    private final int[][] predecessors;

    private StageGraph(int[][] successors, int[][] predecessors) {
        this.successors = successors;
        this.predecessors = predecessors;
    }

    public static StageGraph of(Matrix matrix) {
        return new StageGraph(neighbours(matrix.transpose()), neighbours(matrix));
    }

    private static int[][] neighbours(Matrix matrix) {
        int[][] all = new int[matrix.size()][];
        for (int row = 0; row < all.length; row++) {
            all[row] = new int[matrix.firstSlot(row + 1) - matrix.firstSlot(row)];
            for (int i = 0; i < all[row].length; i++) {
                all[row][i] = matrix.columnAt(matrix.firstSlot(row) + i);
            }
        }
        return all;
    }

    public int size() {
        return successors.length;
    }

    /** The given stages and all that they lead to, in ascending order. */
    public SortedSet<Integer> reachedFrom(Collection<Integer> stages) {
        return reached(distances(stages, successors));
    }

    /** The given stages and all that lead to them, in ascending order. */
    public SortedSet<Integer> leadingTo(Collection<Integer> stages) {
        return reached(distances(stages, predecessors));
    }

    /** The strongly connected components (Kosaraju's method), ordered so that arcs only lead to later ones. */
    public List<List<Integer>> components() {
        List<List<Integer>> components = new ArrayList<>();
        boolean[] assigned = new boolean[size()];
        int[] nextArc = new int[size()];
        for (int root : latestFinishedFirst()) {
            if (!assigned[root]) {
                List<Integer> members = depthFirst(root, predecessors, assigned, nextArc);
                Collections.sort(members);
                components.add(Collections.unmodifiableList(members));
            }
        }
        return List.copyOf(components);
    }

    /** The greatest common divisor of the loop lengths of a strongly connected graph; 0 if it has no loop. */
    public int period() {
        int[] level = distances(List.of(0), successors);
        int period = 0;
        for (int from = 0; from < size(); from++) {
            for (int to : successors[from]) {
                period = gcd(period, level[from] + 1 - level[to]);
            }
        }
        return period;
    }

    /**
     * The cyclic classes of a strongly connected graph with a loop, in the order in which individuals pass through them.
     * A stage's class is its distance from the first stage, modulo the period (Berman and Plemmons 1994, chapter 2).
     */
    public List<List<Integer>> cyclicClasses() {
        int[] level = distances(List.of(0), successors);
        List<List<Integer>> classes =
                Stream.<List<Integer>>generate(ArrayList::new).limit(period()).toList();
        for (int stage = 0; stage < size(); stage++) {
            classes.get(level[stage] % classes.size()).add(stage);
        }
        return classes;
    }

    /** Whether an arc comes into these stages from any other. */
    public boolean isEntered(Collection<Integer> stages) {
        return hasNeighbourOutside(stages, predecessors);
    }

    /** Whether an arc leads from these stages to any other. */
    public boolean isLeft(Collection<Integer> stages) {
        return hasNeighbourOutside(stages, successors);
    }

    private static boolean hasNeighbourOutside(Collection<Integer> stages, int[][] arcs) {
        Set<Integer> inside = Set.copyOf(stages);
        return stages.stream()
                .flatMapToInt(stage -> Arrays.stream(arcs[stage]))
                .anyMatch(other -> !inside.contains(other));
    }

    /** The lengths of the shortest loop through each arc, or in a large graph through the arcs into its first stages. Listing every loop would take exponential time. */
    public SortedSet<Integer> shortestLoopLengths() {
        SortedSet<Integer> lengths = new TreeSet<>();
        for (int stage = 0; stage < Math.min(size(), Detail.LARGE); stage++) {
            int[] distance = distances(List.of(stage), successors);
            for (int last : predecessors[stage]) {
                if (distance[last] != UNREACHED) {
                    lengths.add(distance[last] + 1);
                }
            }
        }
        return lengths;
    }

    private List<Integer> latestFinishedFirst() {
        List<Integer> order = new ArrayList<>();
        boolean[] seen = new boolean[size()];
        int[] nextArc = new int[size()];
        // Going backwards keeps unrelated components in the order of their stages.
        for (int root = size() - 1; root >= 0; root--) {
            if (!seen[root]) {
                order.addAll(depthFirst(root, successors, seen, nextArc));
            }
        }
        Collections.reverse(order);
        return order;
    }

    /** The unseen stages that the root reaches, in finishing order. A long chain would overflow a recursive search. */
    private static List<Integer> depthFirst(int root, int[][] arcs, boolean[] seen, int[] nextArc) {
        List<Integer> finished = new ArrayList<>();

        Deque<Integer> path = new ArrayDeque<>(List.of(root));
        seen[root] = true;
        while (!path.isEmpty()) {
            int stage = path.peek();
            if (nextArc[stage] == arcs[stage].length) {
                finished.add(path.pop());
            } else {
                int next = arcs[stage][nextArc[stage]++];
                if (!seen[next]) {
                    seen[next] = true;
                    path.push(next);
                }
            }
        }
        return finished;
    }

    private static int[] distances(Collection<Integer> starts, int[][] arcs) {
        int[] distance = new int[arcs.length];
        Arrays.fill(distance, UNREACHED);
        starts.forEach(start -> distance[start] = 0);
        Deque<Integer> queue = new ArrayDeque<>(starts);
        while (!queue.isEmpty()) {
            int stage = queue.remove();
            for (int next : arcs[stage]) {
                if (distance[next] == UNREACHED) {
                    distance[next] = distance[stage] + 1;
                    queue.add(next);
                }
            }
        }
        return distance;
    }

    private static SortedSet<Integer> reached(int[] distance) {
        return IntStream.range(0, distance.length)
                .filter(stage -> distance[stage] != UNREACHED)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
