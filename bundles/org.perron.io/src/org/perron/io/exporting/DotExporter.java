package org.perron.io.exporting;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.perron.model.evaluation.Evaluation;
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
        lifeCycle.getStages().stream()
                .collect(Collectors.groupingBy(Stage::getGroup, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, stages) -> {
                    text.append(
                            group.isBlank()
                                    ? ""
                                    : "  subgraph cluster" + evaluation.numberOf(stages.get(0)) + " {\n    label="
                                            + dot(Words.printable(group)) + ";\n");
                    stages.stream()
                            .map(evaluation::numberOf)
                            .forEach(number -> text.append((group.isBlank() ? "  s" : "    s") + (number + 1)
                                    + " [label=" + dot(model.stageNames().get(number)) + "];\n"));
                    text.append(group.isBlank() ? "" : "  }\n");
                });
        lifeCycle
                .getArcs()
                .forEach(arc -> text.append("  s" + (evaluation.numberOf(arc.getSource()) + 1) + " -> s"
                        + (evaluation.numberOf(arc.getTarget()) + 1) + " [label="
                        + dot(Numbers.readable(evaluation.rate(arc).orElseThrow())) + STYLES.get(ArcKind.of(arc))
                        + "];\n"));
        return text + "}\n";
    }

    /** Graphviz reads entities and backslashes even in a quoted label. */
    private static String dot(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
    }
}
