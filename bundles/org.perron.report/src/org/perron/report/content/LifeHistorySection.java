package org.perron.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.Lifetimes;
import org.perron.analysis.lifehistory.Cohort;
import org.perron.analysis.matrix.StageVector;
import org.perron.io.sheet.TableCell;
import org.perron.model.lifecycle.Census;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.Curves;
import org.perron.report.summary.Fact;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.StudyNotes;
import org.perron.study.engine.Timescale;

/** What happens to individuals. */
public final class LifeHistorySection {
    private LifeHistorySection() {}

    public static List<Block> of(Summary summary) {
        ModelStudy study = summary.study();
        Timescale time = study.timescale();
        Quantity<Cohort> cohort = study.cohort();
        Quantity<Lifetimes> lifetimes = study.lifetimes();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Facts(facts(summary, cohort))));
        Map<String, Quantity<List<TableCell>>> columns = new LinkedHashMap<>();
        columns.put(summary.marked("Life expectancy"), Tables.column(summary.lifeExpectancy(), Numbers::brief));
        if (summary.lifeExpectancy().optional().isPresent()) {
            columns.put(
                    "Variance",
                    Tables.column(
                            lifetimes
                                    .flatMap(Lifetimes::variance)
                                    .flatMap(steps -> StageVector.ifFinite(Arrays.stream(steps.toArray())
                                            .map(variance -> variance * time.unitsPerStep() * time.unitsPerStep())
                                            .toArray())),
                            Numbers::brief));
        }
        blocks.addAll(Tables.byStage(
                study,
                "Life expectancy",
                "The time left to live, in " + time.noun() + "s, the present step included",
                columns));
        lifetimes
                .optional()
                .filter(any -> Tables.fitsAsMatrix(study))
                .flatMap(found -> found.timeInStage().optional())
                .ifPresent(found -> blocks.add(Tables.square(
                        "The steps that one in the column’s stage will spend in the row’s",
                        study.stageNames(),
                        found,
                        value -> TableCell.of(value, Numbers::rough))));
        blocks.add(Tables.data("Time in stage", study, lifetimes.flatMap(Lifetimes::timeInStage)));
        if (cohort.optional().isPresent()) {
            blocks.add(new Block.Plots(Curves.byAge(summary, cohort)));
            blocks.add(Tables.data(
                    "Ages",
                    List.of("Age in steps", "l(x)", "q(x)", "m(x)"),
                    () -> cohort.orElseThrow().ages().stream()
                            .map(age ->
                                    DoubleStream.of(age.age(), age.survivorship(), age.mortality(), age.maternity()))));
        }
        if (study.model().isFertilityGuessed()) {
            blocks.add(new Block.Paragraph(StudyNotes.GUESS_MARK + " Rests on a guess of which arcs are fertilities."));
        }
        return blocks;
    }

    private static List<Fact> facts(Summary summary, Quantity<Cohort> cohort) {
        ModelStudy study = summary.study();
        Timescale time = study.timescale();
        List<Fact> facts = new ArrayList<>(summary.lifeHistory());
        facts.add(Fact.of(
                summary.marked(
                        study.model().getCensus() == Census.POST_BREEDING
                                ? "Chance of reaching a fertile stage"
                                : "Chance of breeding"),
                cohort.flatMap(Cohort::breedingProbability),
                chance -> Numbers.percent(chance, 3),
                cohort.fold(
                        found -> "that a newborn in "
                                + Words.quoted(study.stageNames().get(found.newbornStage()))
                                + (study.model().getCensus() == Census.POST_BREEDING
                                        ? " does; it must live one more step to breed"
                                        : " reaches a fertile stage"),
                        reason -> "")));
        facts.add(Fact.ofTime(
                summary.marked("Age at first breeding"),
                cohort.flatMap(Cohort::ageAtFirstReproduction),
                time,
                "the mean age of those when their first offspring are counted"));
        return facts;
    }
}
