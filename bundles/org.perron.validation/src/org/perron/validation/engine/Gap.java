package org.perron.validation.engine;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.structure.StageGraph;
import org.perron.analysis.structure.Structure;
import org.perron.model.rates.ArcKind;

/**
 * Where a reducible life cycle is broken. It becomes irreducible when each group that leads nowhere has been joined to
 * one that nothing enters, which takes as many arcs as there are groups of the commoner sort (Eswaran and Tarjan 1976).
 *
 * @param from the number of a stage in a group that leads nowhere
 * @param to that of a stage in a group that nothing enters. No path leads to it from the other
 * @param arcsNeeded the fewest that make the life cycle irreducible
 */
public record Gap(int from, int to, int arcsNeeded) {
    /** Stages are usually listed in the order of life, so it prefers a step to the next stage, and then births. */
    public static Gap in(Structure reducible) {
        StageGraph graph = reducible.graph();
        List<List<Integer>> groups =
                reducible.blocks().stream().map(Structure.Block::stages).toList();
        List<List<Integer>> sinks =
                groups.stream().filter(group -> !graph.isLeft(group)).toList();
        List<List<Integer>> sources =
                groups.stream().filter(group -> !graph.isEntered(group)).toList();
        int needed = Math.max(sinks.size(), sources.size());
        Map<Integer, List<Integer>> sourceOf = new HashMap<>();
        sources.forEach(group -> group.forEach(stage -> sourceOf.put(stage, group)));
        SortedSet<Integer> ends = new TreeSet<>();
        for (List<Integer> sink : sinks) {
            ends.addAll(sink);
        }
        for (int end : ends) {
            // A group that is joined to no other is both a source and a sink.
            if (sourceOf.containsKey(end + 1) && Collections.binarySearch(sourceOf.get(end + 1), end) < 0) {
                return new Gap(end, end + 1, needed);
            }
        }
        List<Integer> sink = sinks.get(sinks.size() - 1);
        List<Integer> source = sources.get(sources.get(0).equals(sink) ? 1 : 0);
        return new Gap(sink.get(sink.size() - 1), source.get(0), needed);
    }

    /** Growth leads to a later stage, and births to an earlier one. */
    public ArcKind kind() {
        return from < to ? ArcKind.TRANSITION : ArcKind.FERTILITY;
    }

    /** Whether the arc across it would make a matrix primitive. */
    public boolean closingMakesPrimitive(Matrix projection) {
        MatrixBuilder closed = new MatrixBuilder(projection.size());
        for (int row = 0; row < projection.size(); row++) {
            for (int slot = projection.firstSlot(row); slot < projection.firstSlot(row + 1); slot++) {
                closed.add(row, projection.columnAt(slot), 1);
            }
        }
        closed.add(to, from, 1);
        return arcsNeeded == 1 && StageGraph.of(closed.build().orElseThrow()).period() == 1;
    }
}
