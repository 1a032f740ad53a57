package org.perron.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perron.analysis.Quantity;
import org.perron.analysis.perturbation.Derivatives;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Numbers;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Sections;
import org.perron.report.content.Tables;
import org.perron.report.summary.Fact;
import org.perron.report.summary.Summary;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.Perturbation;
import org.perron.study.perturbation.PerturbationTarget;

/** The derivatives by each target. */
record DerivativesResult(Summary summary, List<Entry> entries) implements BuiltInResult {
    private static final int RANKED_ON_PAGE = 5;

    record Entry(PerturbationTarget target, Quantity<Perturbation> perturbation) {}

    @Override
    public List<Block> blocks(Medium medium) {
        List<Block> blocks = new ArrayList<>();
        // A report has these two already, earlier in this section.
        if (medium == Medium.PAGE) {
            blocks.add(Tables.largestElasticities(summary, RANKED_ON_PAGE));
        }
        entries.forEach(entry -> blocks.addAll(entry.perturbation()
                .<List<Block>>fold(
                        found -> blocks(summary.study(), found),
                        reason -> List.of(Tables.undefined(
                                "The derivative by " + entry.target().describe(), reason)))));

        if (medium == Medium.PAGE) {
            blocks.addAll(Sections.elasticityByKind(summary));
        }
        return blocks;
    }

    @Override
    public JsonRecord json() {
        return JsonRecord.firstOf(entries.stream()
                .map(entry ->
                        json(entry.perturbation()).put("name", entry.target().label()))
                .toList());
    }

    private static JsonRecord json(Quantity<Perturbation> found) {
        Quantity<Derivatives> derivatives = found.map(Perturbation::derivatives);
        return new JsonRecord()
                .quantity("value", found.map(Perturbation::value))
                .quantity("sensitivity", derivatives.map(Derivatives::lambda))
                .quantity("elasticity", found.map(Perturbation::elasticity))
                .quantity("secondDerivative", found.flatMap(Perturbation::curvature))
                .quantity("stableStageDerivative", derivatives.map(Derivatives::stableStage))
                .quantity("reproductiveValueDerivative", derivatives.map(Derivatives::reproductiveValue))
                .quantity("sensitivityDerivative", derivatives.map(Derivatives::sensitivity));
    }

    private static List<Block> blocks(ModelStudy study, Perturbation found) {
        Derivatives derivatives = found.derivatives();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading("Derivatives by " + found.perturbed().describe()),
                new Block.Facts(List.of(
                        Fact.of(
                                "Sensitivity",
                                Quantity.of(derivatives.lambda()),
                                "the change in λ for each unit added to " + Numbers.readable(found.value())),
                        Fact.of(
                                "Elasticity",
                                Quantity.of(found.elasticity()),
                                "the percentage change in λ for a change of 1%"),
                        Fact.of(
                                "Second derivative",
                                found.curvature(),
                                "the change in that sensitivity for each unit added")))));
        Map<String, Quantity<List<TableCell>>> columns = new LinkedHashMap<>();
        columns.put("Stable share", Tables.column(Quantity.of(derivatives.stableStage()), Numbers::brief));
        columns.put("Repr. value", Tables.column(Quantity.of(derivatives.reproductiveValue()), Numbers::brief));
        blocks.addAll(
                Tables.byStage(study, "Derivatives of w and v", "The change in w and v for each unit added", columns));
        blocks.add(
                Tables.fitsAsMatrix(study)
                        ? Tables.square(
                                "Second derivatives of λ: the change in each entry’s sensitivity",
                                study.stageNames(),
                                derivatives.sensitivity(),
                                value -> TableCell.of(value, Numbers::rough))
                        : new Block.Paragraph(
                                "The second derivatives by each entry are too many to show. A report as a workbook has them."));
        blocks.add(Tables.data("Second derivatives", study, Quantity.of(derivatives.sensitivity())));
        return blocks;
    }
}
