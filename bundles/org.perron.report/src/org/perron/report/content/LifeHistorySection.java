package org.perron.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.Lifetimes;
import org.perron.analysis.lifehistory.Cohort;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.model.lifecycle.Census;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.Curves;
import org.perron.report.summary.Fact;
import org.perron.report.summary.Summary;
import org.perron.study.StageColumn;
import org.perron.study.TableBuilder;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.StudyNotes;

/** What happens to individuals. */
public final class LifeHistorySection {
    private LifeHistorySection() {}

    public static List<Block> of(Summary summary) {
        ModelStudy study = summary.study();
        List<Block> blocks = new ArrayList<>();
        answer(summary).map(Block.Paragraph::new).ifPresent(blocks::add);
        blocks.add(new Block.Facts(facts(summary)));
        blocks.addAll(lifeExpectancy(summary));
        Quantity<Matrix> timeInStage = study.lifetimes().flatMap(Lifetimes::timeInStage);
        if (Tables.fitsAsMatrix(study) && timeInStage.optional().isPresent()) {
            String caption = "Expected number of " + study.timescale().stepNoun()
                    + "s spent in each stage (rows), by starting stage (columns)";
            blocks.add(Tables.square(caption, study.stageNames(), timeInStage.orElseThrow(), Numbers::rough));
        }
        blocks.add(Tables.sheet("Time in stage", study, timeInStage));
        study.cohort().optional().ifPresent(cohort -> {
            blocks.add(new Block.Plots(Curves.byAge(summary, cohort)));
            blocks.add(Tables.sheet("Ages", table -> addAges(cohort, table)));
        });
        if (study.model().isFertilityGuessed()) {
            blocks.add(new Block.Paragraph(
                    StudyNotes.GUESS_MARK + " Depends on a guess about which rates are fertilities."));
        }
        return blocks;
    }

    private static Optional<String> answer(Summary summary) {
        ModelStudy study = summary.study();
        Optional<Cohort> cohort = study.cohort().optional();
        Optional<StageVector> expectancy = summary.lifeExpectancy().optional();
        if (cohort.isEmpty() || expectancy.isEmpty()) {
            return Optional.empty();
        }
        int newborn = cohort.get().newbornStage();
        String lifespan = Words.amount(
                Numbers.rough(expectancy.get().get(newborn)), study.timescale().noun());
        String fertile = cohort.get()
                .breedingProbability()
                .fold(
                        chance -> ", and a " + Numbers.percent(chance, 3) + " chance of reaching a fertile stage",
                        reason -> "");
        String sentence = "A newborn in " + Words.quoted(study.stageNames().get(newborn)) + " has a life expectancy of "
                + lifespan + fertile + ".";
        return Optional.of(summary.marked(sentence));
    }

    private static List<Block> lifeExpectancy(Summary summary) {
        ModelStudy study = summary.study();
        List<StageColumn> columns = new ArrayList<>();
        columns.add(Tables.column(summary.marked("Life expectancy"), summary.lifeExpectancy()));
        if (summary.lifeExpectancy().optional().isPresent()) {
            double units = study.timescale().unitsPerStep();
            Quantity<double[]> inSteps =
                    study.lifetimes().flatMap(Lifetimes::variance).map(StageVector::toArray);
            Quantity<double[]> inUnits = inSteps.map(all ->
                    Arrays.stream(all).map(variance -> variance * units * units).toArray());
            columns.add(Tables.column("Variance", inUnits.flatMap(StageVector::ifFinite)));
        }
        String caption =
                "Remaining life expectancy in " + study.timescale().noun() + "s, including the current time step";
        return Tables.byStage(study, "Life expectancy", caption, columns);
    }

    private static void addAges(Cohort cohort, TableBuilder table) {
        table.numberColumns("Age in steps", "l(x)", "q(x)", "m(x)");
        for (Cohort.Age age : cohort.ages()) {
            table.row().numbers(Numbers::exact, age.age(), age.survivorship(), age.mortality(), age.maternity());
        }
    }

    private static List<Fact> facts(Summary summary) {
        ModelStudy study = summary.study();
        Quantity<Cohort> cohort = study.cohort();
        boolean postBreeding = study.model().getCensus() == Census.POST_BREEDING;
        String newborn = cohort.fold(found -> Words.quoted(study.stageNames().get(found.newbornStage())), reason -> "");
        String event = postBreeding
                ? " reaches a fertile stage; it must survive one more time step to breed"
                : " reaches a fertile stage";
        List<Fact> facts = new ArrayList<>(summary.lifeHistory());
        facts.add(Fact.of(
                summary.marked(postBreeding ? "Chance of reaching a fertile stage" : "Chance of breeding"),
                cohort.flatMap(Cohort::breedingProbability),
                chance -> Numbers.percent(chance, 3),
                "the probability that a newborn in " + newborn + event));
        facts.add(Fact.ofTime(
                summary.marked("Age at first breeding"),
                cohort.flatMap(Cohort::ageAtFirstReproduction),
                study.timescale(),
                "the mean age of breeders when their first offspring are counted"));
        return facts;
    }
}
