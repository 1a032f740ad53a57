package org.perron.io.exporting;

import java.util.ArrayList;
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
    private record Key(String from, String to, String kind) {}

    /** Stages are read back in order of first mention. If that differs from their order in the model, loops of rate 0 are written first. */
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
        Map<Key, Double> rates = new LinkedHashMap<>();
        for (Arc arc : arcs) {
            String from = model.stageNames().get(evaluation.numberOf(arc.getSource()));
            String to = model.stageNames().get(evaluation.numberOf(arc.getTarget()));
            rates.merge(new Key(from, to, columns == 4 ? ArcKind.of(arc).noun() : ""), model.rate(arc), Double::sum);
        }
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("from", "to", "rate", "kind"));
        if (!inOrder) {
            model.stageNames().forEach(name -> rows.add(List.of(name, name, 0.0, ArcKind.TRANSITION.noun())));
        }
        rates.forEach((key, rate) -> rows.add(List.of(key.from(), key.to(), rate, key.kind())));
        return CsvCells.file(rows.stream().map(row -> row.subList(0, columns)));
    }
}
