package org.perron.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.core.Product;
import org.perron.io.sheet.TableCell;
import org.perron.io.table.Part;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.Charts;
import org.perron.report.chart.HeatMap;
import org.perron.report.summary.MatrixPart;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.study.engine.Timescale;

/** The words and tables of a report. */
public final class Sections {
    private Sections() {}

    static List<Block> summary(ModelStudy study) {
        List<Block> blocks = headline(study);
        Summary.of(study)
                .optional()
                .map(Summary::gist)
                .filter(gist -> !gist.isEmpty())
                .ifPresent(gist -> blocks.add(2, new Block.Paragraph(gist)));
        return blocks;
    }

    /** For a brief report. */
    static List<Block> keyResults(Summary summary) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Facts(Stream.concat(
                        summary.growth().stream(),
                        summary.lifeHistory().stream().limit(2))
                .toList())));
        blocks.add(new Block.Plots(
                List.of(Charts.stableStage(summary.study()), Charts.reproductiveValue(summary.study()))));
        return blocks;
    }

    static List<Block> headline(ModelStudy study) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Summary.of(study)
                .fold(
                        summary -> new Block.Headline(summary.lambda(), summary.headline()),
                        reason -> new Block.Paragraph("There are no results, because " + reason + ".")));
        blocks.add(new Block.Paragraph(outline(study)));
        study.notes().forEach(note -> blocks.add(new Block.Note(note)));
        return blocks;
    }

    static List<Block> matrix(ModelStudy study) {
        if (study.matrixAnalysis().optional().isEmpty()) {
            return Tables.arcs(study);
        }
        List<Block> blocks = new ArrayList<>(
                Tables.fitsAsMatrix(study) ? List.of(Tables.matrix(study, MatrixPart.PROJECTION)) : Tables.arcs(study));
        List<MatrixPart> parts =
                List.of(MatrixPart.PROJECTION, MatrixPart.SURVIVAL, MatrixPart.SEXUAL, MatrixPart.CLONAL);
        for (Part part : study.model().isFertilityGuessed() ? List.of(Part.A) : List.of(Part.values())) {
            blocks.add(Tables.data(part.name(), study, parts.get(part.ordinal()).of(study)));
        }
        return blocks;
    }

    static List<Block> provenance(ModelStudy study) {
        Origin origin = study.origin();
        return List.of(new Block.Table(
                "Provenance",
                "What this report was made from",
                List.of(TableCell.words("Item"), TableCell.words("Value")),
                Stream.of(
                                List.of("Perron", Product.version()),
                                List.of("File", origin.file().isEmpty() ? "none" : origin.file()),
                                List.of("SHA-256", origin.checksum()),
                                List.of(
                                        "Overrides",
                                        origin.overrides().isEmpty() ? "none" : String.join(" ", origin.overrides())),
                                List.of("Assumed on import", String.join(" ", origin.assumptions())))
                        .filter(row -> !row.get(1).isEmpty())
                        .map(row -> row.stream().map(TableCell::words).toList())
                        .toList()));
    }

    static List<Block> growth(Summary summary) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Facts(summary.growth())));
        Eigenanalysis eigen = summary.analysis().eigen();
        Map<String, Quantity<List<TableCell>>> columns = new LinkedHashMap<>();
        columns.put("Stable share", Tables.column(eigen.stableStage(), Numbers::brief));
        columns.put("Reproductive value", Tables.column(eigen.reproductiveValue(), Numbers::brief));
        blocks.addAll(Tables.byStage(
                summary.study(), "Stages", "The stable stage distribution and reproductive values", columns));
        if (!summary.analysis().structure().isIrreducible()) {
            blocks.add(Tables.groups(summary));
        }
        blocks.add(Tables.orReason("The spectrum", eigen.eigenvalues().map(any -> Tables.eigenvalues(summary))));
        blocks.add(Tables.data(
                "Eigenvalues",
                List.of("Real part", "Imaginary part", "Modulus"),
                () -> eigen.eigenvalues().optional().orElse(List.of()).stream()
                        .map(value -> DoubleStream.of(value.real(), value.imaginary(), value.modulus()))));
        return blocks;
    }

    static List<Block> perturbation(Summary summary) {
        ModelStudy study = summary.study();
        List<MatrixPart> parts = List.of(MatrixPart.SENSITIVITY, MatrixPart.ELASTICITY);
        List<Block> blocks = new ArrayList<>(
                Tables.fitsAsMatrix(study)
                        ? parts.stream().map(part -> Tables.matrix(study, part)).toList()
                        : List.of(
                                new Block.Plots(parts.stream()
                                        .map(part -> HeatMap.of(part.title(), part.meaning(), part.of(study)))
                                        .toList()),
                                Tables.largestElasticities(summary)));
        parts.forEach(part -> blocks.add(Tables.data(part.title(), study, part.of(study))));
        blocks.addAll(elasticityByKind(summary));
        return blocks;
    }

    private static String outline(ModelStudy study) {
        LifeCycle model = study.model();
        Timescale time = study.timescale();
        String step = time.isKnown()
                ? "One step is " + Words.amount(Numbers.readable(time.step()), time.noun())
                : "The length of a step is not stated";
        String census = model.getCensus() == Census.UNSPECIFIED
                ? ""
                : ", with a " + model.getCensus().getLiteral() + " census";
        return "The life cycle has " + Words.count(model.getStages().size(), "stage") + " and "
                + Words.count(model.getArcs().size(), "arc") + ". " + step + census + ".";
    }

    /** What to tell of a model that has just been built, reshaped or imported. */
    public static List<Block> outcome(ModelStudy study) {
        return Stream.concat(
                        headline(study).stream(),
                        study.findings().isEmpty() ? Stream.empty() : Stream.of(new Block.Findings(study.findings())))
                .toList();
    }

    public static List<Block> elasticityByKind(Summary summary) {
        LifeCycle model = summary.study().model();
        return Elasticities.bySet(summary.study().evaluation(), summary.analysis())
                .fold(
                        sums -> List.of(new Block.Table(
                                "Elasticity by kind",
                                "Elasticity, summed by kind of arc",
                                List.of(TableCell.words("Kind"), TableCell.number(summary.marked("Share of λ"))),
                                RateSet.PARTITION.stream()
                                        .filter(set -> !set.arcs(model).isEmpty())
                                        .map(set -> List.of(
                                                TableCell.words(set.noun()),
                                                TableCell.of(sums.get(set), share -> Numbers.percent(share, 3))
                                                        .shaded(MatrixPart.heat(sums.get(set), 1))))
                                        .toList())),
                        reason -> List.of());
    }
}
