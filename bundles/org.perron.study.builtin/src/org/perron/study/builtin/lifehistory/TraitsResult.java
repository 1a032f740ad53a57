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
import org.perron.model.text.Words;
import org.perron.report.format.TraitsJson;
import org.perron.study.JsonBuilder;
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
                "Survival and fecundity, with growth and shrinkage as shares of the survivors",
                table -> addRates(StageVitalRates.Rate::value, table));
        out.table(
                "Vital-rate elasticities",
                "The elasticity of λ to each. A dash is for a share that is all that the other fates leave, or a rate without one",
                table -> addRates(StageVitalRates.Rate::elasticity, table));
        if (study.model().isFertilityGuessed()) {
            out.remark("All of these rest on a guess of which arcs are fertilities.");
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
        double alive = schedule.rows().get(schedule.lastAge()).survivorship();
        out.paragraph("The cohort starts at age 0 in " + Words.list(start) + ". Its curves are cut at the age of "
                + Words.count(schedule.lastAge(), "step") + ", where " + Numbers.percent(alive, 2)
                + " are alive; the entropies and shapes depend on that.");
        presentTraits(found, out);
        DoubleFunction<String> percent = share -> Numbers.percent(share, 2);
        out.byStage(
                "Cohort stages",
                "The stage in which the cohort first breeds, and in which it dies",
                List.of(
                        Values.column("First breeds", found.stageAtBreeding(), percent),
                        Values.column("Dies", Quantity.of(found.stageAtDeath()), percent)));
        out.valueOrReason("Lifetime reproduction", found.lifetimeReproduction())
                .ifPresent(offspring -> presentOffspring(offspring, out));
        int stride = schedule.lastAge() / MAX_AGES + 1;
        String caption = "The life table, in steps" + (stride > 1 ? ", at every " + stride + " ages" : "");
        out.table("", caption, table -> addAges(schedule, stride, table));
        out.sheet("Life table", table -> addAges(schedule, 1, table));
    }

    private static void presentTraits(Traits found, Presentation out) {
        AgeSchedule schedule = found.schedule();
        String cut = ", to age " + schedule.lastAge();
        out.duration(NO_KEY, "Median lifespan", found.whole().longevity(0.5), "the first age at which half are dead");
        out.duration(
                NO_KEY,
                "Longevity",
                found.whole().longevity(Traits.USUAL_CUTOFF),
                "the first age at which 99% are dead");
        out.duration(
                NO_KEY,
                "Life expectancy from breeding",
                found.lifeExpectancyFromBreeding(),
                "from first entering a fertile stage");
        out.number(
                NO_KEY,
                "Keyfitz’s entropy",
                Quantity.ifFinite(schedule.keyfitzEntropy()),
                "how unequal the ages at death are" + cut);
        out.number(
                NO_KEY,
                "Its form for whole steps",
                found.ageEntropy(),
                "over all ages; below 1, mortality rises with age");
        out.number(
                NO_KEY,
                "Demetrius’s entropy",
                schedule.demetriusEntropy(),
                "how widely births are spread over ages" + cut);
        out.number(NO_KEY, "Shape of survival", schedule.survivalShape(), "above 0, mortality rises with age" + cut);
        out.number(
                NO_KEY,
                "Shape of reproduction",
                schedule.reproductionShape(),
                "above 0, maternity falls with age" + cut);
    }

    private void presentOffspring(LifetimeReproduction offspring, Presentation out) {
        List<String> names = study.stageNames();
        String distribution = births.equals("fixed") ? births : Words.capitalised(births);
        out.table(
                "Lifetime reproduction",
                "The offspring of a whole life from each stage, with " + distribution + " births",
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
        table.textColumns("Stage");
        RATES.forEach(rate -> table.numberColumns(Words.capitalised(rate)));
        for (int stage = 0; stage < names.size(); stage++) {
            table.row().text(names.get(stage));
            ratesOf(stage).forEach(rate -> addOrDash(part.apply(rate), table));
        }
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
