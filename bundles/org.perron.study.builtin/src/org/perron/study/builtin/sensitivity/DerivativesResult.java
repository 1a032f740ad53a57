package org.perron.study.builtin.sensitivity;

import java.util.List;
import java.util.Map;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.perturbation.Derivatives;
import org.perron.model.text.Numbers;
import org.perron.report.content.EigenTables;
import org.perron.report.content.Tables;
import org.perron.report.summary.Summary;
import org.perron.study.ChartData;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.StageColumn;
import org.perron.study.builtin.Values;
import org.perron.study.engine.PresentedNumbers;
import org.perron.study.perturbation.ElasticityRanking;
import org.perron.study.perturbation.Perturbation;
import org.perron.study.perturbation.PerturbationTarget;

/**
 * The derivatives by each target. In JSON the first stands at the top, and the rest under {@code others}.
 *
 * @param chosen whether the user named the targets
 */
record DerivativesResult(Summary summary, List<Entry> entries, boolean chosen) {
    private static final int RANKED_ON_PAGE = 8;

    record Entry(PerturbationTarget target, Quantity<Perturbation> perturbation) {}

    /** A report has the ranking already, earlier in this section. A page starts with what the user asked for. */
    void present(Presentation out) {
        boolean onPage = out.medium() == Medium.PAGE;
        if (onPage && !chosen) {
            presentRanking(out);
        }
        presentEntry(entries.get(0), out);
        out.list("others", entries.subList(1, entries.size()), this::presentEntry);
        if (onPage && chosen) {
            out.heading("The largest elasticities");
            presentRanking(out);
        }
    }

    private void presentRanking(Presentation out) {
        Map<PerturbationTarget, Double> largest = ElasticityRanking.largest(RANKED_ON_PAGE, summary.study());
        if (!largest.isEmpty()) {
            List<String> names =
                    largest.keySet().stream().map(PerturbationTarget::label).toList();
            double[] elasticities = Values.array(List.copyOf(largest.values()));
            out.paragraph(summary.largestElasticity(largest.keySet().iterator().next()));
            out.chart(
                    "Largest elasticities",
                    "The percentage change in λ for a 1% change in each parameter, or in each rate that has no parameter.",
                    Quantity.of(
                            new ChartData.Bars("Elasticity", names, elasticities, value -> Numbers.rounded(value, 2))));
        }

        EigenTables.elasticityByKind(summary, out);
    }

    private void presentEntry(Entry entry, Presentation out) {
        String target = entry.target().describe();
        Quantity<Perturbation> found = entry.perturbation();
        if (out.valueOrReason("The derivative with respect to " + target, found).isEmpty()
                && out.medium() != Medium.JSON) {
            return;
        }
        Quantity<Double> value = found.map(Perturbation::value);
        Quantity<Derivatives> derivatives = found.map(Perturbation::derivatives);
        out.json(json -> json.text("name", entry.target().label()).number("value", value));
        out.heading("Derivatives with respect to " + target);
        out.number(
                "sensitivity",
                "Sensitivity",
                derivatives.map(Derivatives::lambda),
                "the change in λ per unit change"
                        + value.fold(now -> ", at the value " + Numbers.readable(now), reason -> ""));
        out.number(
                "elasticity",
                "Elasticity",
                found.map(Perturbation::elasticity),
                "the percentage change in λ for a 1% change");
        out.number(
                "secondDerivative",
                "Second derivative",
                found.flatMap(Perturbation::curvature),
                "the change in the sensitivity per unit change");
        Quantity<double[]> stable = derivatives.map(all -> all.stableStage().toArray());
        Quantity<double[]> reproductive =
                derivatives.map(all -> all.reproductiveValue().toArray());
        out.byStage(
                "Derivatives of w and v",
                "Derivatives of the stable stage distribution and the reproductive values",
                List.of(
                        new StageColumn("stableStageDerivative", "Stable share", stable, Numbers::brief),
                        new StageColumn(
                                "reproductiveValueDerivative", "Reproductive value", reproductive, Numbers::brief)));
        Quantity<Matrix> second = derivatives.map(Derivatives::sensitivity);
        if (Tables.fitsAsMatrix(summary.study()) && second.optional().isPresent()) {
            out.matrix(
                    "Second derivatives of λ: the change in each entry’s sensitivity",
                    summary.study().stageNames(),
                    second.orElseThrow().toArray(),
                    Numbers::rough);
        } else {
            out.paragraph("The table of second derivatives is too large to show here. It is in the Excel report.");
        }
        out.sheet("sensitivityDerivative", "Second derivatives", second.map(PresentedNumbers::rowsOf));
    }
}
