package org.perron.report.content;

import java.util.List;
import java.util.Map;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.structure.Structure;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.summary.Summary;
import org.perron.study.Presentation;

/** Tables of the eigenanalysis that both the report's own sections and some analyses present. */
public final class EigenTables {
    private EigenTables() {}

    public static void groups(Summary summary, Presentation out) {
        List<String> names = summary.study().stageNames();
        out.table(
                "Groups",
                "Groups of stages that can all reach each other. No group contributes to a group listed above it",
                table -> {
                    table.textColumns("Group", "Stages").numberColumns("Own growth rate");
                    List<Structure.Block> groups =
                            summary.analysis().structure().blocks();
                    for (int number = 0; number < groups.size(); number++) {
                        String stages = Words.list(groups.get(number).stages().stream()
                                .map(names::get)
                                .toList());
                        table.row()
                                .text(Integer.toString(number + 1))
                                .text(stages)
                                .number(groups.get(number).growthRate(), Numbers::growthRate);
                    }
                });
    }

    public static void largestElasticities(Summary summary, int count, Presentation out) {
        Eigenanalysis eigen = summary.analysis().eigen();
        if (out.valueOrReason("Elasticity", eigen.elasticity()).isEmpty()) {
            return;
        }
        Matrix elasticity = eigen.elasticity().orElseThrow();
        List<Matrix.Place> largest = elasticity.largestPlaces(count);
        List<String> names = summary.study().stageNames();
        out.table("Largest elasticities", "The matrix entries with the largest elasticities", table -> {
            table.textColumns("From", "To").numberColumns("Sensitivity", "Elasticity");
            for (Matrix.Place place : largest) {
                double sensitivity = eigen.sensitivityByEntry().orElseThrow().at(place.row(), place.column());
                table.row().text(names.get(place.column())).text(names.get(place.row()));
                table.numbers(Numbers::brief, sensitivity, elasticity.get(place.row(), place.column()));
            }
        });
    }

    public static void elasticityByKind(Summary summary, Presentation out) {
        Quantity<Map<RateSet, Double>> sums = Elasticities.bySet(summary.study().evaluation(), summary.analysis());
        if (sums.whyUndefined().isPresent()) {
            return;
        }
        out.table("Elasticity by kind", "Elasticity, summed by type of rate", table -> {
            table.textColumns("Kind").numberColumns(summary.marked("Elasticity"));
            List<RateSet> present = RateSet.ofEachArc(summary.study().model());
            for (RateSet set : RateSet.PARTITION) {
                if (present.contains(set)) {
                    double sum = sums.orElseThrow().get(set);
                    table.row()
                            .text(set.noun())
                            .number(sum, share -> Numbers.percent(share, 3))
                            .shaded(sum);
                }
            }
        });
    }
}
