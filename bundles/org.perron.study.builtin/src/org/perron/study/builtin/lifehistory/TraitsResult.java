package org.perron.study.builtin.lifehistory;

import static org.perron.study.Presentation.NO_KEY;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.StageVitalRates;
import org.perron.analysis.lifehistory.AgeSchedule;
import org.perron.analysis.lifehistory.LifetimeReproduction;
import org.perron.analysis.lifehistory.Traits;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.report.format.TraitsJson;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Values;
import org.perron.study.engine.ModelStudy;

/** The traits of a cohort, and the vital rates of each stage. The traits have their keys from a batch, in {@link TraitsJson}. */
record TraitsResult(
        ModelStudy study, double cutoff, String births, Quantity<Traits> traits, List<StageVitalRates> vitalRates) {
    /** A longer life table shows every few ages, and a workbook all. */
    private static final int MAX_AGES = 24;

    private static final List<String> RATES = List.of("survival", "growth", "shrinkage", "fecundity");

    void present(Presentation out) {
        out.valueOrReason("Each trait of the cohort", traits).ifPresent(found -> presentCohort(found, out));
        out.table(
                "Vital rates",
                "The vital rates of each stage. Growth and shrinkage are conditional on survival",
                table -> addRates(StageVitalRates.Rate::value, table));
        out.table(
                "Vital-rate elasticities",
                "The elasticity of λ to each vital rate. A dash marks a rate that cannot change independently of the others, or has no elasticity",
                table -> addRates(StageVitalRates.Rate::elasticity, table));
        if (study.model().isFertilityGuessed()) {
            out.remark("All of these results depend on a guess about which rates are fertilities.");
        }
        out.json(json -> {
            TraitsJson.addTo(json.number("cutoff", cutoff).text("births", births), traits);
            json.numbers("start", traits.map(found -> found.start().toArray()));
            json.list("lifeTable", traits.map(found -> found.schedule().rows()), TraitsResult::addAge);
            json.list("vitalRates", Values.indices(vitalRates.size()), this::addStage);
        });
    }

    private void presentCohort(Traits found, Presentation out) {
        AgeSchedule schedule = found.schedule();
        List<String> names = study.stageNames();
        List<String> start = IntStream.range(0, names.size())
                .filter(stage -> found.start().get(stage) > 0)
                .mapToObj(stage -> Words.quoted(names.get(stage)))
                .toList();
        presentLifespan(found, out);
        double alive = schedule.rows().get(schedule.lastAge()).survivorship();
        out.paragraph("The cohort starts at age 0 in " + Words.list(start) + ". The life table ends at an age of "
                + Words.count(schedule.lastAge(), study.timescale().stepNoun()) + ", when " + Numbers.percent(alive, 2)
                + " are still alive. The entropy and shape measures depend on this cutoff.");
        presentTraits(found, out);
        DoubleFunction<String> percent = share -> Numbers.percent(share, 2);
        out.byStage(
                "Cohort stages",
                "The percentage of first breeding events, and of deaths, that occur in each stage",
                List.of(
                        Values.column("First breeds", found.stageAtBreeding(), percent),
                        Values.column("Dies", Quantity.of(found.stageAtDeath()), percent)));
        out.valueOrReason("Lifetime reproduction", found.lifetimeReproduction())
                .ifPresent(offspring -> presentOffspring(offspring, out));
        int stride = schedule.lastAge() / MAX_AGES + 1;
        String caption = "The life table, with ages in " + study.timescale().stepNoun() + "s"
                + (stride > 1 ? " (shown at intervals of " + stride + ")" : "");
        out.table("", caption, table -> addAges(schedule, stride, table));
        out.sheet("Life table", table -> addAges(schedule, 1, table));
    }

    private void presentLifespan(Traits found, Presentation out) {
        Timescale time = study.timescale();
        Quantity<String> half = found.whole().longevity(0.5).flatMap(steps -> time.duration(steps, 3));
        Quantity<String> nearlyAll =
                found.whole().longevity(Traits.USUAL_CUTOFF).flatMap(steps -> time.duration(steps, 3));
        Quantity.all(List.of(half, nearlyAll))
                .optional()
                .ifPresent(ages -> out.paragraph(
                        "Half of a cohort has died after " + ages.get(0) + ", and 99% after " + ages.get(1) + "."));
        // A report has the survivorship of newborns already.
        if (out.medium() == Medium.PAGE) {
            List<AgeSchedule.Row> rows = found.schedule().rows();
            double[] ages = Values.array(rows, row -> row.age() * time.unitsPerStep());
            ChartData.Line alive = new ChartData.Line("l(x)", ages, Values.array(rows, AgeSchedule.Row::survivorship));
            out.chart(
                    "Survivorship of the cohort",
                    "The proportion of the cohort that is still alive at each age.",
                    Quantity.of(
                            new ChartData.Lines("Age in " + time.noun() + "s", "Proportion alive", List.of(alive))));
        }
    }

    private static void presentTraits(Traits found, Presentation out) {
        AgeSchedule schedule = found.schedule();
        String cut = " (up to age " + schedule.lastAge() + ")";
        out.duration(
                NO_KEY,
                "Median lifespan",
                found.whole().longevity(0.5),
                "the age by which half of the cohort has died");
        out.duration(
                NO_KEY,
                "Longevity",
                found.whole().longevity(Traits.USUAL_CUTOFF),
                "the age by which 99% of the cohort has died");
        out.duration(
                NO_KEY,
                "Life expectancy from breeding",
                found.lifeExpectancyFromBreeding(),
                "counted from first entering a fertile stage");
        out.number(
                NO_KEY,
                "Keyfitz’s entropy",
                Quantity.ifFinite(schedule.keyfitzEntropy()),
                "the variation in age at death" + cut);
        out.number(
                NO_KEY,
                "Discrete-time entropy",
                found.ageEntropy(),
                "below 1 if mortality rises with age (over all ages)");
        out.number(
                NO_KEY,
                "Demetrius’s entropy",
                schedule.demetriusEntropy(),
                "the spread of reproduction across ages" + cut);
        out.number(NO_KEY, "Shape of survival", schedule.survivalShape(), "positive if mortality rises with age" + cut);
        out.number(
                NO_KEY,
                "Shape of reproduction",
                schedule.reproductionShape(),
                "positive if fertility falls with age" + cut);
    }

    private void presentOffspring(LifetimeReproduction offspring, Presentation out) {
        List<String> names = study.stageNames();
        String distribution = births.equals("fixed") ? births : Words.capitalised(births);
        out.table(
                "Lifetime reproduction",
                "Lifetime number of offspring by starting stage, with " + distribution
                        + " births. “None” is the probability of having no offspring",
                table -> {
                    table.textColumns("Stage").numberColumns("Mean", "Variance", "Skewness", "None");
                    for (int stage = 0; stage < names.size(); stage++) {
                        table.row().text(names.get(stage));
                        table.numbers(
                                Numbers::rough,
                                offspring.mean().get(stage),
                                offspring.variance().get(stage));
                        addOrDash(offspring.skewness().get(stage), table);
                        table.number(offspring.chanceOfNone().get(stage), Numbers::rough);
                    }
                });
    }

    private static void addAges(AgeSchedule schedule, int stride, TableBuilder table) {
        table.textColumns("Age").numberColumns("l(x)", "q(x)", "Hazard", "m(x)", "e(x)");
        for (int age = 0; age <= schedule.lastAge(); age += stride) {
            AgeSchedule.Row row = schedule.rows().get(age);
            table.row().number(age, Numbers::exact).numbers(Numbers::rough, row.survivorship(), row.mortality());
            row.hazard().fold(rate -> table.number(rate, Numbers::rough), table::text);
            table.numbers(Numbers::rough, row.maternity(), row.lifeExpectancy());
        }
    }

    private static void addAge(AgeSchedule.Row row, JsonBuilder json) {
        json.number("age", row.age()).number("survivorship", row.survivorship());
        json.number("mortality", row.mortality()).number("hazard", row.hazard());
        json.number("maternity", row.maternity()).number("lifeExpectancy", row.lifeExpectancy());
    }

    private void addRates(Function<StageVitalRates.Rate, Quantity<Double>> part, TableBuilder table) {
        List<String> names = study.stageNames();
        List<Integer> shown =
                Values.indices(RATES.size()).stream().filter(this::occurs).toList();
        table.textColumns("Stage");
        shown.forEach(rate -> table.numberColumns(Words.capitalised(RATES.get(rate))));
        for (int stage = 0; stage < names.size(); stage++) {
            table.row().text(names.get(stage));
            for (int rate : shown) {
                addOrDash(part.apply(ratesOf(stage).get(rate)), table);
            }
        }
    }

    /** Whether any stage has this kind of rate. */
    private boolean occurs(int rate) {
        return IntStream.range(0, vitalRates.size())
                .anyMatch(stage -> ratesOf(stage).get(rate).value().optional().orElse(0.0) != 0);
    }

    private void addStage(int stage, JsonBuilder json) {
        json.text("name", Words.name(study.model().getStages().get(stage)));
        for (int i = 0; i < RATES.size(); i++) {
            StageVitalRates.Rate rate = ratesOf(stage).get(i);
            json.number(RATES.get(i), rate.value()).number(RATES.get(i) + "Elasticity", rate.elasticity());
        }
    }

    private List<StageVitalRates.Rate> ratesOf(int stage) {
        StageVitalRates rates = vitalRates.get(stage);
        return List.of(rates.survival(), rates.growth(), rates.shrinkage(), rates.fecundity());
    }

    private static void addOrDash(Quantity<Double> value, TableBuilder table) {
        value.optional().ifPresentOrElse(number -> table.number(number, Numbers::rough), () -> table.text("–"));
    }
}
