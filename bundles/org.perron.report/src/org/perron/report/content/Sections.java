package org.perron.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.core.Product;
import org.perron.io.table.Part;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.report.chart.Chart;
import org.perron.report.chart.Charts;
import org.perron.report.chart.HeatMap;
import org.perron.report.summary.Fact;
import org.perron.report.summary.MatrixPart;
import org.perron.report.summary.Summary;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.StageColumn;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;

/** The words and tables of a report. */
public final class Sections {
    private Sections() {}

    static List<Block> summary(ModelStudy study) {
        List<Block> blocks = headline(study);
        String gist = Summary.of(study).fold(Summary::gist, reason -> "");
        if (!gist.isEmpty()) {
            blocks.add(new Block.Paragraph(gist));
        }
        blocks.addAll(notes(study));
        return blocks;
    }

    /** For a brief report. */
    static List<Block> keyResults(Summary summary) {
        List<Fact> facts = new ArrayList<>(summary.growth());
        if (!summary.study().hasSingleRate()) {
            facts.addAll(summary.lifeHistory().subList(0, 2));
        }
        if (summary.analysis().stageCount() == 1) {
            return List.of(new Block.Facts(facts));
        }
        List<Chart> charts = List.of(Charts.stableStage(summary.study()), Charts.reproductiveValue(summary.study()));
        return List.of(new Block.Facts(facts), new Block.Plots(charts));
    }

    /** With the warnings that belong beside it, but without the other notes. */
    static List<Block> headline(ModelStudy study) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Summary.of(study)
                .fold(
                        summary -> new Block.Headline(summary.lambda(), summary.headline()),
                        reason -> withoutResults(study, reason)));
        blocks.addAll(warnings(study));
        EstimationTables.observedGrowth(study).map(Block.Paragraph::new).ifPresent(blocks::add);
        blocks.add(new Block.Paragraph(outline(study)));
        return blocks;
    }

    public static List<Block> warnings(ModelStudy study) {
        return study.warnings().stream().<Block>map(Block.Warning::new).toList();
    }

    /** Without the warnings. */
    public static List<Block> notes(ModelStudy study) {
        return study.notesAfterWarnings().stream().<Block>map(Block.Note::new).toList();
    }

    private static Block withoutResults(ModelStudy study, String reason) {
        return Elements.awaitsFertility(study.model())
                ? new Block.Headline("No λ yet", "Enter the fertilities to get a growth rate")
                : new Block.Paragraph("There are no results, because " + reason + ".");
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
            blocks.add(
                    Tables.sheet(part.name(), study, parts.get(part.ordinal()).of(study)));
        }
        return blocks;
    }

    /** Nothing if there are none. The provenance then says so. */
    static List<Block> findings(ModelStudy study) {
        return study.findings().isEmpty() ? List.of() : List.of(new Block.Findings(study.validation()));
    }

    static List<Block> provenance(ModelStudy study) {
        Origin origin = study.origin();
        TableContent table = new TableContent().textColumns("Item", "Value");
        table.row().text("Perron").text(Product.version());
        if (!origin.file().isEmpty()) {
            table.row().text("File").text(origin.file());
        }
        if (!origin.checksum().isEmpty()) {
            table.row().text("SHA-256").text(origin.checksum());
        }
        if (!origin.overrides().isEmpty()) {
            table.row().text("Overrides").text(String.join(" ", origin.overrides()));
        }
        if (study.findings().isEmpty()) {
            table.row().text("Validation").text("No problems found");
        }
        if (!origin.assumptions().isEmpty()) {
            table.row().text("Assumed on import").text(String.join(" ", origin.assumptions()));
        }
        return List.of(table.toBlock("Provenance", "The source of this report"));
    }

    static List<Block> growth(Summary summary) {
        ModelStudy study = summary.study();
        Eigenanalysis eigen = summary.analysis().eigen();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Facts(summary.growth())));
        if (study.hasSingleRate()) {
            return blocks;
        }
        List<StageColumn> columns = List.of(
                Tables.column("Stable share", eigen.stableStage()),
                Tables.column("Reproductive value", eigen.reproductiveValue()));
        blocks.addAll(
                Tables.byStage(study, "Stages", "The stable stage distribution and reproductive values", columns));
        if (!summary.analysis().structure().isIrreducible()) {
            blocks.addAll(BlockPresentation.of(study, Medium.REPORT, out -> EigenTables.groups(summary, out)));
        }
        blocks.add(eigen.eigenvalues()
                .whyUndefined()
                .map(reason -> Tables.undefined("The spectrum", reason))
                .orElseGet(() -> Tables.eigenvalues(summary)));
        blocks.add(Tables.sheet("Eigenvalues", table -> {
            table.numberColumns("Real part", "Imaginary part", "Modulus");
            for (Eigenvalue value : eigen.eigenvalues().optional().orElse(List.of())) {
                table.row().numbers(Numbers::exact, value.real(), value.imaginary(), value.modulus());
            }
        }));
        return blocks;
    }

    static List<Block> perturbation(Summary summary) {
        ModelStudy study = summary.study();
        List<MatrixPart> parts = List.of(MatrixPart.SENSITIVITY, MatrixPart.ELASTICITY);
        List<Block> blocks = new ArrayList<>();
        if (Tables.fitsAsMatrix(study)) {
            parts.forEach(part -> blocks.add(Tables.matrix(study, part)));
        } else {
            blocks.add(new Block.Plots(parts.stream()
                    .map(part -> HeatMap.of(part.title(), part.meaning(), part.of(study)))
                    .toList()));
            blocks.addAll(BlockPresentation.of(
                    study,
                    Medium.REPORT,
                    out -> EigenTables.largestElasticities(summary, Tables.LONGEST_RANKING, out)));
        }
        parts.forEach(part -> blocks.add(Tables.sheet(part.title(), study, part.of(study))));
        blocks.addAll(BlockPresentation.of(study, Medium.REPORT, out -> EigenTables.elasticityByKind(summary, out)));
        return blocks;
    }

    private static String outline(ModelStudy study) {
        LifeCycle model = study.model();
        Timescale time = study.timescale();
        String step = time.isKnown()
                ? "The time step is " + Words.amount(Numbers.readable(time.step()), time.noun())
                : "The length of the time step is not stated";
        String census = model.getCensus() == Census.UNSPECIFIED
                ? ""
                : ", with a " + model.getCensus().getLiteral() + " census";
        return "The life cycle has " + Words.count(model.getStages().size(), "stage") + " and "
                + Words.count(model.getArcs().size(), "rate") + ". " + step + census + ".";
    }

    /** What to tell of a model that has just been built, reshaped or imported. */
    public static List<Block> outcome(ModelStudy study, Medium medium) {
        List<Block> blocks = headline(study);
        // A wizard has a field for the command, from which it can be copied.
        BiConsumer<LifeCycle, Presentation> data =
                medium == Medium.PAGE ? EstimationTables::presentData : EstimationTables::present;
        blocks.addAll(BlockPresentation.of(study, medium, out -> data.accept(study.model(), out)));
        blocks.addAll(notes(study));
        if (!study.findings().isEmpty()) {
            blocks.add(new Block.Findings(study.validation()));
        }
        return blocks;
    }
}
