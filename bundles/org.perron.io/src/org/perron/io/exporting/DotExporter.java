package org.perron.io.exporting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** The life-cycle graph for Graphviz. */
public final class DotExporter extends TextExporter {
    private static final Map<ArcKind, String> STYLES = Map.of(
            ArcKind.TRANSITION,
            "",
            ArcKind.FERTILITY,
            ", style=dashed, arrowhead=empty",
            ArcKind.CLONAL_FERTILITY,
            ", style=dotted, arrowhead=empty");

    @Override
    String text(ExportedModel model) {
        Evaluation evaluation = model.evaluation();
        LifeCycle lifeCycle = evaluation.model();
        StringBuilder text =
                new StringBuilder("digraph " + dot(model.title()) + " {\n  rankdir=LR;\n  node [shape=circle];\n");
        Map<String, List<Stage>> groups = lifeCycle.getStages().stream()
                .collect(Collectors.groupingBy(Stage::getGroup, LinkedHashMap::new, Collectors.toList()));
        groups.forEach((group, stages) -> text.append(nodes(model, group, stages)));
        for (Arc arc : lifeCycle.getArcs()) {
            int from = evaluation.numberOf(arc.getSource()) + 1;
            int to = evaluation.numberOf(arc.getTarget()) + 1;
            String label = dot(Numbers.significant(model.rate(arc), 6));
            text.append("  s" + from + " -> s" + to + " [label=" + label + STYLES.get(ArcKind.of(arc)) + "];\n");
        }
        return text + "}\n";
    }

    /** The stages of a named group form a cluster. */
    private static String nodes(ExportedModel model, String group, List<Stage> stages) {
        StringBuilder nodes = new StringBuilder();
        for (Stage stage : stages) {
            int number = model.evaluation().numberOf(stage);
            nodes.append(group.isBlank() ? "  s" : "    s").append(number + 1);
            nodes.append(" [label=" + dot(model.stageNames().get(number)) + "];\n");
        }
        if (group.isBlank()) {
            return nodes.toString();
        }
        int first = model.evaluation().numberOf(stages.get(0));
        return "  subgraph cluster" + first + " {\n    label=" + dot(Words.printable(group)) + ";\n" + nodes + "  }\n";
    }

    /** Graphviz reads entities and backslashes even in a quoted label. */
    private static String dot(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
    }
}
