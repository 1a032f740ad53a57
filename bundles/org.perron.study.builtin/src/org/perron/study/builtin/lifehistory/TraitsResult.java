package org.perron.study.builtin.lifehistory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.StageVitalRates;
import org.perron.analysis.lifehistory.AgeSchedule;
import org.perron.analysis.lifehistory.LifetimeReproduction;
import org.perron.analysis.lifehistory.Traits;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.report.format.TraitsJson;
import org.perron.report.summary.Fact;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Timescale;

/** The traits of a cohort, and the vital rates of each stage. */
record TraitsResult(
        ModelStudy study, double cutoff, String births, Quantity<Traits> traits, List<StageVitalRates> vitalRates)
        implements BuiltInResult {
    /** A longer life table shows every few ages, and a workbook all. */
    private static final int MAX_AGES = 24;

    private static final List<String> RATES = List.of("survival", "growth", "shrinkage", "fecundity");

    @Override
    public List<Block> blocks(Medium medium) {
        List<Block> blocks = new ArrayList<>(
                traits.fold(this::cohort, reason -> List.of(Tables.undefined("Each trait of the cohort", reason))));
        blocks.add(rates(
                "Vital rates",
                "Survival and fecundity, with growth and shrinkage as shares of the survivors",
                StageVitalRates.Rate::value));
        blocks.add(rates(
                "Vital-rate elasticities",
                "The elasticity of λ to each. A dash is for a share that is all that the other fates leave, or a rate without one",
                StageVitalRates.Rate::elasticity));
        if (study.model().isFertilityGuessed()) {
            blocks.add(new Block.Note("All of these rest on a guess of which arcs are fertilities."));
        }
        return blocks;
    }

    private List<Block> cohort(Traits found) {
        AgeSchedule schedule = found.schedule();
        Timescale time = study.timescale();
        String cut = ", to age " + schedule.lastAge();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph("The cohort starts at age 0 in "
                        + Words.list(IntStream.range(0, found.start().size())
                                .filter(stage -> found.start().get(stage) > 0)
                                .mapToObj(
                                        stage -> Words.quoted(study.stageNames().get(stage)))
                                .toList())
                        + ". Its curves are cut at the age of " + Words.count(schedule.lastAge(), "step") + ", where "
                        + Numbers.percent(
                                schedule.rows().get(schedule.lastAge()).survivorship(), 2)
                        + " are alive; the entropies and shapes depend on that."),
                new Block.Facts(List.of(
                        Fact.ofTime(
                                "Median lifespan",
                                found.whole().longevity(0.5),
                                time,
                                "the first age at which half are dead"),
                        Fact.ofTime(
                                "Longevity",
                                found.whole().longevity(Traits.USUAL_CUTOFF),
                                time,
                                "the first age at which 99% are dead"),
                        Fact.ofTime(
                                "Life expectancy from breeding",
                                found.lifeExpectancyFromBreeding(),
                                time,
                                "from first entering a fertile stage"),
                        Fact.of(
                                "Keyfitz’s entropy",
                                Quantity.ifFinite(schedule.keyfitzEntropy()),
                                "how unequal the ages at death are" + cut),
                        Fact.of(
                                "Its form for whole steps",
                                found.ageEntropy(),
                                "over all ages; below 1, mortality rises with age"),
                        Fact.of(
                                "Demetrius’s entropy",
                                schedule.demetriusEntropy(),
                                "how widely births are spread over ages" + cut),
                        Fact.of(
                                "Shape of survival",
                                schedule.survivalShape(),
                                "above 0, mortality rises with age" + cut),
                        Fact.of(
                                "Shape of reproduction",
                                schedule.reproductionShape(),
                                "above 0, maternity falls with age" + cut)))));
        blocks.addAll(stages(found));
        blocks.add(Tables.orReason(
                "Lifetime reproduction", found.lifetimeReproduction().map(this::lifetime)));
        blocks.addAll(lifeTable(schedule));
        return blocks;
    }

    private List<Block> stages(Traits found) {
        Map<String, Quantity<List<TableCell>>> stages = new LinkedHashMap<>();
        stages.put("First breeds", Tables.column(found.stageAtBreeding(), share -> Numbers.percent(share, 2)));
        stages.put("Dies", Tables.column(Quantity.of(found.stageAtDeath()), share -> Numbers.percent(share, 2)));
        return Tables.byStage(
                study, "Cohort stages", "The stage in which the cohort first breeds, and in which it dies", stages);
    }

    private static List<Block> lifeTable(AgeSchedule schedule) {
        List<Block> blocks = new ArrayList<>();
        int stride = schedule.lastAge() / MAX_AGES + 1;
        blocks.add(new Block.Table(
                "",
                "The life table, in steps" + (stride > 1 ? ", at every " + stride + " ages" : ""),
                Tables.headings("Age", "l(x)", "q(x)", "Hazard", "m(x)", "e(x)"),
                schedule.rows().stream()
                        .filter(row -> row.age() % stride == 0)
                        .map(TraitsResult::cells)
                        .toList()));
        blocks.add(new Block.Data(() -> List.of(new Block.Table(
                "Life table",
                "",
                Tables.headings("Age", "l(x)", "q(x)", "Hazard", "m(x)", "e(x)"),
                schedule.rows().stream().map(TraitsResult::cells).toList()))));
        return blocks;
    }

    private static List<TableCell> cells(AgeSchedule.Row row) {
        return List.of(
                TableCell.of(row.age(), Numbers::exact),
                TableCell.of(row.survivorship(), Numbers::rough),
                TableCell.of(row.mortality(), Numbers::rough),
                row.hazard().fold(rate -> TableCell.of(rate, Numbers::rough), TableCell::number),
                TableCell.of(row.maternity(), Numbers::rough),
                TableCell.of(row.lifeExpectancy(), Numbers::rough));
    }

    private Block lifetime(LifetimeReproduction offspring) {
        return byStage(
                "Lifetime reproduction",
                "The offspring of a whole life from each stage, with "
                        + (births.equals("fixed") ? births : Words.capitalised(births)) + " births",
                Tables.headings("Stage", "Mean", "Variance", "Skewness", "None"),
                stage -> Stream.of(
                        Quantity.of(offspring.mean().get(stage)),
                        Quantity.of(offspring.variance().get(stage)),
                        offspring.skewness().get(stage),
                        Quantity.of(offspring.chanceOfNone().get(stage))));
    }

    private Block rates(String name, String caption, Function<StageVitalRates.Rate, Quantity<Double>> part) {
        return byStage(
                name,
                caption,
                Tables.headings("Stage", RATES.stream().map(Words::capitalised).toArray(String[]::new)),
                stage -> ratesOf(stage).stream().map(part));
    }

    private List<StageVitalRates.Rate> ratesOf(int stage) {
        StageVitalRates rates = vitalRates.get(stage);
        return List.of(rates.survival(), rates.growth(), rates.shrinkage(), rates.fecundity());
    }

    private Block byStage(
            String name, String caption, List<TableCell> headings, IntFunction<Stream<Quantity<Double>>> values) {
        List<String> names = study.stageNames();
        return new Block.Table(
                name,
                caption,
                headings,
                IntStream.range(0, names.size())
                        .mapToObj(stage -> Stream.concat(
                                        Stream.of(TableCell.words(names.get(stage))),
                                        values.apply(stage)
                                                .map(value -> value.fold(
                                                        number -> TableCell.of(number, Numbers::rough),
                                                        reason -> TableCell.number("–"))))
                                .toList())
                        .toList());
    }

    @Override
    public JsonRecord json() {
        List<String> names = study.stageNames();
        return TraitsJson.addTo(
                        new JsonRecord()
                                .put("stages", names)
                                .put("cutoff", cutoff)
                                .put("births", births),
                        traits)
                .quantity("start", traits.map(Traits::start))
                .quantity(
                        "lifeTable",
                        traits.map(found -> found.schedule().rows().stream()
                                .map(row -> new JsonRecord()
                                        .put("age", row.age())
                                        .put("survivorship", row.survivorship())
                                        .put("mortality", row.mortality())
                                        .quantity("hazard", row.hazard())
                                        .put("maternity", row.maternity())
                                        .put("lifeExpectancy", row.lifeExpectancy())
                                        .withReasons())
                                .toList()))
                .put(
                        "vitalRates",
                        IntStream.range(0, names.size())
                                .mapToObj(stage -> {
                                    JsonRecord json = new JsonRecord().put("name", names.get(stage));
                                    IntStream.range(0, RATES.size())
                                            .forEach(i -> json.quantity(
                                                            RATES.get(i),
                                                            ratesOf(stage)
                                                                    .get(i)
                                                                    .value())
                                                    .quantity(
                                                            RATES.get(i) + "Elasticity",
                                                            ratesOf(stage)
                                                                    .get(i)
                                                                    .elasticity()));
                                    return json.withReasons();
                                })
                                .toList());
    }
}
