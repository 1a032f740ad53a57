package org.perron.cli;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.edit.SampleEdits;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.SimulationSettings;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.query.Elements;
import org.perron.model.scenario.Distributions;
import org.perron.model.text.Numbers;
import org.perron.testing.Samples;

/** A seeded model with every kind of element that a viability analysis uses. The seed decides which it has. */
final class RandomViabilityModel {
    private final SplittableRandom random;
    private final LifeCycle model;

    private RandomViabilityModel(long seed) {
        random = new SplittableRandom(seed);
        // Stage b takes no time and d is post-reproductive, so that every reshape has something to work on.
        model = Samples.model("abcd", "a>b sj", "b>c " + number(0.6, 0.9), "c>c sa", "c>d 0.05", "d>d 0.5", "c=a f");
        model.setTimeUnit(TimeUnit.YEAR);
        Edits.addParameter(model, "sj", number(0.4, 0.6)).setRole(Role.SURVIVAL);
        Edits.addParameter(model, "sa", number(0.6, 0.75)).setRole(Role.SURVIVAL);
        Edits.addParameter(model, "f", number(0.7, 1.1)).setRole(Role.FECUNDITY);
        model.getStages().forEach(stage -> stage.setInitialAbundance(random.nextInt(15, 40)));
        SimulationSettings settings = ViabilityEdits.simulation(model);
        settings.setSteps(15);
        settings.setRuns(300);
        settings.setSeed(seed);
        settings.setThreshold(Math.rint(0.6 * Elements.countedStart(model)));
        settings.setUncertaintyDraws(5);
    }

    static LifeCycle of(long seed) {
        RandomViabilityModel maker = new RandomViabilityModel(seed);
        maker.addYears();
        maker.addRandomness();
        maker.addManagement();
        maker.addUncertainty();
        return maker.model;
    }

    private void addYears() {
        for (String name : List.of("wet", "dry", "cold")) {
            Scenario year = Edits.addScenario(model, name, ScenarioRole.YEAR);
            Rates.setOverride(year, parameter("f"), number(0.3, 1.5));
            Rates.setOverride(
                    year,
                    random.nextBoolean() ? parameter("sa") : model.getArcs().get(2),
                    number(0.5, 0.8));
            Rates.setOverride(year, model.getArcs().get(1), number(0.5, 0.9));
        }
        switch (random.nextInt(3)) {
            case 0 -> Samples.follow("environment", model, "chances=3 1 2");
            case 1 ->
                Samples.follow("environment", model, "kind=markov", "chances=0.5 0.3 0.2; 0.2 0.6 0.2; 0.4 0.3 0.3");
            default -> Rates.setOverride(Edits.addScenario(model, "north", ScenarioRole.SITE), parameter("sj"), "0.3");
        }
    }

    private void addRandomness() {
        if (random.nextBoolean()) {
            ViabilityEdits.setVariation(parameter("sj"), "0.05");
            ViabilityEdits.setVariation(parameter("f"), "truncated-normal 0.1");
            ViabilityEdits.correlate(model, List.of("sj, f = 0.4"), false);
        }
        String stage = stage().getName();
        ViabilityEdits.addCatastrophes(
                model, List.of("storm 0.1: sj × 0.5, survival of " + stage + " × 0.8", "fire 0.05: fertility × 0"));
        model.getSimulation().setDemographic(random.nextBoolean());
        if (random.nextBoolean()) {
            model.setCeiling("150");
        }
    }

    private void addManagement() {
        if (random.nextBoolean()) {
            ViabilityEdits.setAction(ActionKind.REMOVAL, stage(), Optional.empty(), random.nextBoolean() ? "1" : "3%");
        }
        Scenario fence = Edits.addScenario(model, "fence", ScenarioRole.PLAN);
        Rates.setFormula(
                Optional.of(fence),
                random.nextBoolean() ? parameter("sa") : model.getArcs().get(2),
                "× 1.1");
        Rates.setOverride(
                Edits.addScenario(model, "shelter", ScenarioRole.PLAN),
                model.getArcs().get(1),
                "0.95");
        if (random.nextBoolean()) {
            ViabilityEdits.setAction(
                    ActionKind.RELEASE,
                    stage(),
                    Optional.of(Edits.addScenario(model, "restock", ScenarioRole.PLAN)),
                    "4 at 1-5");
        }
    }

    private void addUncertainty() {
        if (random.nextBoolean()) {
            parameter("sj").setDistribution(Distributions.parse("beta 0.05").orElseThrow());
        }
        if (random.nextBoolean()) {
            model.getStages().forEach(stage -> SampleEdits.setSize(stage, Optional.empty(), 30));
        }
    }

    private Stage stage() {
        return model.getStages().get(random.nextInt(model.getStages().size()));
    }

    private Parameter parameter(String name) {
        return Elements.find(name, model.getParameters()).orElseThrow();
    }

    private String number(double from, double to) {
        return Numbers.significant(random.nextDouble(from, to), 3);
    }
}
