package org.perron.estimation.census;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.estimation.table.ColumnMapping;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.edit.SampleEdits;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;

/** Counts fates and offspring, and writes them into a model: the pooled rates, and a scenario for each year or site. */
final class CensusEstimate {
    private static final int MAX_SCENARIOS = 200;

    private final CensusRecords records;
    private final StageClasses classes;
    private final Parentage parentage;
    private final Prior prior;
    private final Remarks remarks;
    private final boolean bySite;
    private final Tally pooled;
    private final Map<String, Tally> groups = new LinkedHashMap<>();
    private final Map<Scenario, Tally> scenarios = new LinkedHashMap<>();

    CensusEstimate(
            CensusRecords records, StageClasses classes, Parentage parentage, ColumnMapping mapping, Remarks remarks) {
        this.records = records;
        this.classes = classes;
        this.parentage = parentage;
        this.remarks = remarks;
        prior = Prior.of(mapping.values(), records.observations(), classes);
        bySite = mapping.has(CensusRoles.SITE);
        pooled = new Tally(classes.names().size(), Optional.empty());
        count();
    }

    Tally pooled() {
        return pooled;
    }

    void writeInto(LifeCycle model) {
        List<Stage> stages = classes.names().stream()
                .map(name -> Edits.addStage(model, name))
                .toList();
        addScenarios(model);
        for (int from = 0; from < stages.size(); from++) {
            addArcsFrom(from, stages);
            model.getSamples().add(sample(pooled, from, stages));
            for (Map.Entry<Scenario, Tally> group : scenarios.entrySet()) {
                group.getKey().getSamples().add(sample(group.getValue(), from, stages));
            }
        }
        double[] start = lastCensus();
        IntStream.range(0, start.length).forEach(stage -> stages.get(stage).setInitialAbundance(start[stage]));
    }

    private void count() {
        Map<Recruits.Cohort, double[]> entries = new HashMap<>();
        Map<String, Tally> found = new HashMap<>();
        for (Observation seen : records.observations()) {
            if (seen.isFollowed()) {
                int stage = classes.numberOf(seen.stage());
                Tally.Result result = new Tally.Result(classes.numberOf(seen.fate()), parentage.offspring(seen));
                double[] entry = entries.computeIfAbsent(Parentage.cohortOf(seen), parentage.recruits()::entry);
                pooled.add(stage, result, seen.count(), entry);
                String group = bySite ? seen.site() : records.calendar().name(seen.census());
                found.computeIfAbsent(group, any -> new Tally(classes.names().size(), Optional.of(pooled)))
                        .add(stage, result, seen.count(), entry);
            }
        }
        if (found.isEmpty()) {
            throw new InvalidInputException("no individual with a stage or size was recorded again one time step later,"
                    + " so no transitions can be estimated");
        }
        Stream<String> sites = found.keySet().stream()
                .sorted(Comparator.comparing((String site) -> site.replaceAll("[0-9]", ""))
                        .thenComparing(String::length)
                        .thenComparing(site -> site));
        Stream<String> order =
                bySite ? sites : IntStream.range(0, records.calendar().size()).mapToObj(records.calendar()::name);
        order.filter(found::containsKey).forEach(name -> groups.put(name, found.get(name)));
    }

    private void addScenarios(LifeCycle model) {
        if (groups.size() > MAX_SCENARIOS) {
            remarks.note("There are more than " + MAX_SCENARIOS
                    + " years or sites, so they were pooled and no scenarios were created.");
        } else if (groups.size() > 1 || !groups.containsKey("")) {
            ScenarioRole role = bySite ? ScenarioRole.SITE : ScenarioRole.YEAR;
            groups.forEach((group, tally) -> {
                String name = group.isEmpty() ? "unnamed" : group.replace(',', ' ');
                scenarios.put(Edits.addScenario(model, name, role), tally);
            });
        }
    }

    private void addArcsFrom(int from, List<Stage> stages) {
        for (int to = 0; to < stages.size(); to++) {
            int fate = to;
            addArc(
                    ArcKind.TRANSITION,
                    stages.get(from),
                    stages.get(to),
                    tally -> prior.transition(tally, from, fate),
                    tally -> tally.size(from) > 0);
        }
        for (int to = 0; to < stages.size() && pooled.offspring(from) > 0; to++) {
            int entered = to;
            double entering = pooled.offspring(from, to) / pooled.offspring(from);
            addArc(
                    ArcKind.FERTILITY,
                    stages.get(from),
                    stages.get(to),
                    tally -> prior.fertility(tally, from, entered, entering),
                    tally -> tally.parents(from) > 0);
        }
    }

    /** A year or site in which the rate was not observed keeps the pooled rate. */
    private void addArc(ArcKind kind, Stage from, Stage to, Function<Tally, String> rate, Predicate<Tally> observed) {
        String pooledRate = rate.apply(pooled);
        if (pooledRate.equals("0")) {
            return;
        }
        Arc arc = Edits.addArc(kind, from, to, pooledRate);
        scenarios.forEach((scenario, tally) -> {
            if (observed.test(tally)) {
                Rates.setOverride(scenario, arc, rate.apply(tally));
            }
        });
    }

    private Sample sample(Tally tally, int stage, List<Stage> stages) {
        Sample sample = SampleEdits.sample(stages.get(stage), tally.size(stage));
        sample.setPriorWeight(tally == pooled || tally.size(stage) > 0 ? prior.weight(tally, stage) : 0);
        sample.getOutcomes().addAll(tally.outcomes(stage, stages));
        return sample;
    }

    /** Where rows have two censuses, the last one is in the fates of the last rows, with the individuals that were new then. */
    private double[] lastCensus() {
        int last = records.observations().stream()
                .filter(seen -> States.isClassified(seen.stage()))
                .mapToInt(Observation::census)
                .max()
                .orElseThrow();
        List<Observation> latest = records.observations().stream()
                .filter(seen -> seen.census() == last && States.isClassified(seen.stage()))
                .toList();
        boolean ended = 2 * latest.stream().filter(Observation::isFollowed).count() > latest.size()
                && latest.stream().anyMatch(seen -> States.isAlive(seen.fate()));
        List<Newcomer> newcomers = records.newcomers().stream()
                .filter(newcomer -> newcomer.after() == last && States.isClassified(newcomer.stage()))
                .toList();
        double[] counts = new double[classes.names().size()];
        for (Observation seen : latest) {
            if (!ended || States.isAlive(seen.fate())) {
                counts[classes.numberOf(ended && States.isClassified(seen.fate()) ? seen.fate() : seen.stage())] +=
                        seen.count();
            }
            if (ended && newcomers.isEmpty() && seen.isFollowed() && parentage.offspring(seen) > 0) {
                double[] entry = parentage.recruits().entry(Parentage.cohortOf(seen));
                Arrays.setAll(counts, stage -> counts[stage] + seen.count() * parentage.offspring(seen) * entry[stage]);
            }
        }
        newcomers.forEach(newcomer -> counts[classes.numberOf(newcomer.stage())] += ended ? newcomer.count() : 0);
        return Arrays.stream(counts).map(Math::rint).toArray();
    }
}
