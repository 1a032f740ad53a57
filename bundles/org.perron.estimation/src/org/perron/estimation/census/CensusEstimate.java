package org.perron.estimation.census;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.edit.SampleEdits;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.SampleSizes;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Words;

/** Counts fates and offspring, and writes them into a model: the pooled rates, and a scenario for each year or site. */
final class CensusEstimate {
    private static final int MAX_SCENARIOS = 200;
    private final CensusRecords records;
    private final StageClasses classes;
    private final InputValues values;
    private final Remarks remarks;
    private final boolean bySite;
    private final Tally pooled;
    private final Map<String, Tally> groups = new LinkedHashMap<>();
    private final Map<Scenario, Tally> scenarios = new LinkedHashMap<>();
    private final Set<String> yearsWithUnknownRecruits = new HashSet<>();

    CensusEstimate(CensusRecords records, StageClasses classes, InputValues values, Remarks remarks) {
        this.records = records;
        this.classes = classes;
        this.values = values;
        this.remarks = remarks;
        bySite = !CensusInputs.SITE.in(values).isEmpty();
        pooled = new Tally(classes.names().size());
    }

    void writeInto(LifeCycle model) {
        List<Stage> stages = classes.names().stream()
                .map(name -> Edits.addStage(model, name))
                .toList();
        int newborn = CensusInputs.RECRUITS_ENTER.in(values).isEmpty()
                ? 0
                : stages.indexOf(RecipeInputs.stage(CensusInputs.RECRUITS_ENTER, values, model));
        count(newborn);
        Prior prior = Prior.of(values, records.observations(), classes);
        addScenarios(model);
        for (int from = 0; from < stages.size(); from++) {
            addArcsFrom(from, stages, newborn, prior);
            model.getSamples().add(sample(pooled, from, stages, prior));
            for (Map.Entry<Scenario, Tally> group : scenarios.entrySet()) {
                group.getKey().getSamples().add(sample(group.getValue(), from, stages, prior));
            }
            checkSample(from);
        }
        setStart(stages);
    }

    private void addScenarios(LifeCycle model) {
        if (groups.size() > MAX_SCENARIOS) {
            remarks.say("There are more than " + MAX_SCENARIOS + " years or sites, so they are only pooled.");
        } else if (groups.size() > 1 || !groups.containsKey("")) {
            ScenarioRole role = bySite ? ScenarioRole.SITE : ScenarioRole.YEAR;
            groups.forEach((group, tally) -> {
                String name = group.isEmpty() ? "unnamed" : group.replace(',', ' ');
                scenarios.put(Edits.addScenario(model, name, role), tally);
            });
        }
    }

    private void count(int newborn) {
        ToDoubleFunction<Observation> perUnit =
                CensusInputs.RECRUITS_BY.in(values).isEmpty() ? seen -> 1 : recruitsPerUnit(newborn);
        Map<String, Tally> found = new HashMap<>();
        for (Observation seen : records.observations()) {
            if (seen.hasFate()) {
                int stage = classes.numberOf(seen.stage());
                double offspring = seen.output() == 0 ? 0 : seen.output() * perUnit.applyAsDouble(seen);
                Tally.Result result = new Tally.Result(classes.numberOf(seen.fate()), offspring);
                String group = bySite ? seen.site() : seen.year();
                pooled.add(stage, result, seen.count());
                found.computeIfAbsent(group, any -> new Tally(classes.names().size()))
                        .add(stage, result, seen.count());
            }
        }
        if (found.isEmpty()) {
            throw new InvalidInputException(
                    "no individual has a record at two censuses in a row, so there are no fates to count");
        }
        new CensusYears(found.keySet()).ordered().forEach(name -> groups.put(name, found.get(name)));
        if (IntStream.range(0, classes.names().size()).allMatch(stage -> pooled.offspring(stage) == 0)) {
            remarks.say("The records give no offspring, so λ is that of survival alone. Name their column with "
                    + CensusInputs.OFFSPRING.nameIn(values) + ", or share recruits by a column such as fruits with "
                    + CensusInputs.RECRUITS_BY.nameIn(values) + ".");
        }
    }

    /**
     * The recruits of a year are the individuals in the newborn stage at the next census, less the survivors in that stage.
     * They are divided by the total output, such as fruits, of the parents at the same site.
     */
    private ToDoubleFunction<Observation> recruitsPerUnit(int newborn) {
        Map<List<String>, Double> inNewbornStage = new HashMap<>();
        Map<List<String>, Double> survivors = new HashMap<>();
        Map<List<String>, Double> units = new LinkedHashMap<>();
        for (Observation seen : records.observations()) {
            List<String> key = List.of(seen.year(), seen.site());
            if (classes.numberOf(seen.stage()) == newborn) {
                inNewbornStage.merge(key, (double) seen.count(), Double::sum);
            }
            if (seen.hasFate()) {
                units.merge(key, seen.count() * seen.output(), Double::sum);
                survivors.merge(key, classes.numberOf(seen.fate()) == newborn ? seen.count() : 0.0, Double::sum);
            }
        }
        Map<List<String>, Double> shares = new HashMap<>();
        units.forEach((key, total) -> {
            Optional<String> next = records.years().after(key.get(0));
            double present = next.map(year -> inNewbornStage.get(List.of(year, key.get(1))))
                    .orElse(0.0);
            double recruits = Math.max(0, present - survivors.get(key));
            String when = String.join(" ", key).strip();
            if (next.isEmpty()) {
                yearsWithUnknownRecruits.add(key.get(0));
                remarks.say(
                        "The records do not have the census after " + (when.isEmpty() ? "the first" : when)
                                + ", so its recruits are unknown. They count as none in the pooled rates, which that year then uses.");
            } else if (total == 0 && recruits > 0) {
                remarks.say("After " + when + " came " + Words.count(Math.round(recruits), "recruit")
                        + ", but no parent has a share, so they were left out.");
            }
            shares.put(key, total == 0 ? 0 : recruits / total);
        });
        remarks.say("Recruits were shared among parents by " + Words.quoted(CensusInputs.RECRUITS_BY.textIn(values))
                + ". Intervals keep each parent’s share fixed, and so understate the error of recruitment.");
        return seen -> shares.get(List.of(seen.year(), seen.site()));
    }

    private void addArcsFrom(int from, List<Stage> stages, int newborn, Prior prior) {
        for (int to = 0; to < stages.size(); to++) {
            int fate = to;
            addArc(ArcKind.TRANSITION, stages, from, to, tally -> prior.transition(tally, from, fate));
        }
        boolean breeds = pooled.offspring(from) > 0;
        addArc(ArcKind.FERTILITY, stages, from, newborn, tally -> prior.fertility(tally, from, breeds));
    }

    /** A year or site in which the rate was not observed keeps the pooled rate. */
    private void addArc(ArcKind kind, List<Stage> stages, int from, int to, Function<Tally, String> rate) {
        String pooledRate = rate.apply(pooled);
        if (pooledRate.equals("0")) {
            return;
        }
        Arc arc = Edits.addArc(kind, stages.get(from), stages.get(to), pooledRate);
        scenarios.forEach((scenario, tally) -> {
            boolean recruitsUnknown =
                    kind == ArcKind.FERTILITY && !bySite && yearsWithUnknownRecruits.contains(scenario.getName());
            if (tally.size(from) > 0 && !recruitsUnknown) {
                Rates.setOverride(scenario, arc, rate.apply(tally));
            }
        });
    }

    private Sample sample(Tally tally, int stage, List<Stage> stages, Prior prior) {
        Sample sample = SampleEdits.sample(stages.get(stage), tally.size(stage));
        sample.setPriorWeight(tally == pooled || tally.size(stage) > 0 ? prior.weight(tally, stage) : 0);
        sample.getOutcomes().addAll(tally.outcomes(stage, stages));
        return sample;
    }

    private void checkSample(int stage) {
        String name = Words.quoted(classes.names().get(stage));
        long size = Math.round(pooled.size(stage));
        Consumer<String> aboutItsRows = what -> records.observations().stream()
                .filter(seen -> seen.hasFate() && classes.numberOf(seen.stage()) == stage)
                .forEach(seen -> remarks.add(what, seen.row()));
        if (size == 0) {
            remarks.say("No individual of " + name + " was followed, so nothing is known of its rates.");
            return;
        }
        if (size < SampleSizes.FEW) {
            aboutItsRows.accept("The rates of " + name + " rest on only " + Words.count(size, "individual"));
        }
        if (pooled.moved(stage, StageClasses.DEATH) == 0) {
            aboutItsRows.accept("No death was seen in " + name
                    + ". The bootstrap cannot show a fate that was never seen; a prior can");
        }
        if (stage + 1 < classes.names().size()
                && IntStream.range(stage + 1, classes.names().size())
                        .allMatch(later -> pooled.moved(stage, later) == 0)) {
            aboutItsRows.accept("No individual of " + name + " was seen to reach a later stage");
        }
    }

    /** Projections start from the last census. */
    private void setStart(List<Stage> stages) {
        String last = records.observations().stream()
                .map(Observation::year)
                .max(Comparator.comparingInt(records.years()::placeOf))
                .orElseThrow();
        double[] counts = new double[stages.size()];
        for (Observation seen : records.observations()) {
            if (seen.year().equals(last)) {
                counts[classes.numberOf(seen.stage())] += seen.count();
            }
        }
        IntStream.range(0, counts.length).forEach(stage -> stages.get(stage).setInitialAbundance(counts[stage]));
    }
}
