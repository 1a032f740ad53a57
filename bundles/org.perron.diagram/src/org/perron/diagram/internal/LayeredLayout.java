package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.rates.ArcKind;

/** Places a branching life cycle with ELK's layered method, so that development runs from left to right. */
public final class LayeredLayout {
    /** Room between branches for a loop with its label. */
    private static final double BRANCH_GAP = 90;

    static {
        // ELK looks for its algorithms with a service loader, which does not see across bundles.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private LayeredLayout() {}

    /** The centres of the stages, the leftmost at x = 0. */
    public static Map<Stage, DrawingPoint> of(List<Stage> stages, List<Arc> arcs, double diameter, double layerGap) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.GREEDY_MODEL_ORDER);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, BRANCH_GAP);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 2 * BRANCH_GAP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, layerGap);
        Map<Stage, ElkNode> nodes = new HashMap<>();
        for (Stage stage : stages) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(diameter, diameter);
            nodes.put(stage, node);
        }
        skeleton(stages, arcs)
                .forEach(arc -> ElkGraphUtil.createSimpleEdge(nodes.get(arc.getSource()), nodes.get(arc.getTarget())));
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        double left = nodes.values().stream().mapToDouble(ElkNode::getX).min().orElse(0);
        Map<Stage, DrawingPoint> centres = new HashMap<>();
        nodes.forEach((stage, node) ->
                centres.put(stage, new DrawingPoint(Math.rint(node.getX() - left), Math.rint(node.getY()))));
        return centres;
    }

    /**
     * The arcs that shape the layout: transitions, one for each pair of stages, and those fertilities that join parts
     * which would otherwise be apart. The other fertilities arch over the result.
     */
    private static List<Arc> skeleton(List<Stage> stages, List<Arc> arcs) {
        Map<Stage, Integer> order = new HashMap<>();
        stages.forEach(stage -> order.put(stage, order.size()));
        Map<Stage, Integer> part = new HashMap<>(order);
        Set<Set<Stage>> joined = new HashSet<>();
        List<Arc> skeleton = new ArrayList<>();
        Comparator<Arc> priority = Comparator.comparing(ArcKind::of)
                .thenComparing(arc -> order.get(arc.getSource()) > order.get(arc.getTarget()));
        for (Arc arc : arcs.stream()
                .filter(arc -> !Router.isLoop(arc))
                .sorted(priority)
                .toList()) {
            int from = part.get(arc.getSource());
            int to = part.get(arc.getTarget());
            if ((arc instanceof Transition || from != to) && joined.add(Set.of(arc.getSource(), arc.getTarget()))) {
                skeleton.add(arc);
                part.replaceAll((stage, own) -> own == to ? from : own);
            }
        }
        return skeleton;
    }
}
