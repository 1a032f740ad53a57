package org.perron.io.exporting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perron.io.sheet.CsvCells;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;

/** One arc to a row, which keeps their kinds. */
public final class ArcListExporter extends TextExporter {

    /** A list gives its stages in the order of their first mention, so where that is wrong, loops of rate 0 come first. */
    @Override
    String text(ExportedModel model) {
        Evaluation evaluation = model.evaluation();
        List<Stage> stages = evaluation.model().getStages();
        List<Arc> arcs = evaluation.model().getArcs();
        int columns = evaluation.model().isFertilityGuessed() ? 3 : 4;
        boolean inOrder = arcs.stream()
                .flatMap(arc -> Stream.of(arc.getSource(), arc.getTarget()))
                .distinct()
                .toList()
                .equals(stages);
        Map<List<String>, Double> rates = new LinkedHashMap<>();
        arcs.forEach(arc -> rates.merge(
                List.of(
                        model.stageNames().get(evaluation.numberOf(arc.getSource())),
                        model.stageNames().get(evaluation.numberOf(arc.getTarget())),
                        columns == 4 ? ArcKind.of(arc).noun() : ""),
                evaluation.rate(arc).orElseThrow(),
                Double::sum));
        return CsvCells.file(Stream.<Stream<List<?>>>of(
                        Stream.of(List.of("from", "to", "rate", "kind")),
                        model.stageNames().stream()
                                .filter(any -> !inOrder)
                                .map(name -> List.of(name, name, 0.0, ArcKind.TRANSITION.noun())),
                        rates.entrySet().stream()
                                .map(arc -> List.of(
                                        arc.getKey().get(0),
                                        arc.getKey().get(1),
                                        arc.getValue(),
                                        arc.getKey().get(2))))
                .flatMap(rows -> rows)
                .map(row -> row.subList(0, columns)));
    }
}
