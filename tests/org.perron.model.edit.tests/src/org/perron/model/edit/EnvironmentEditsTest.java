package org.perron.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.perron.model.edit.EnvironmentEdits.Sequence;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.DrawnYears;
import org.perron.testing.Samples;

/** Editing the sequence of years one field at a time. */
class EnvironmentEditsTest {
    private final LifeCycle model = Samples.model("a", "a>a 0.5");
    private final Scenario wet = Edits.addScenario(model, "wet", ScenarioRole.YEAR);
    private final Scenario dry = Edits.addScenario(model, "dry", ScenarioRole.YEAR);

    private Map<String, Double> frequencies() {
        return DrawnYears.of(model).orElseThrow().schedule().frequencies().orElseThrow();
    }

    @Test
    void aMarkovChainStartsWithTheFrequenciesOfTheDraws() {
        EnvironmentEdits.setWeight(wet, 3);
        assertEquals(0.75, frequencies().get("wet"), 1e-12);
        EnvironmentEdits.setSequence(model, Sequence.MARKOV);
        assertEquals(Sequence.MARKOV, EnvironmentEdits.sequence(model));
        assertEquals(0.75, frequencies().get("wet"), 1e-12);
    }

    @Test
    void theChosenSequenceIsTheOneThatASimulationUses() {
        EnvironmentEdits.addCycle(model);
        assertEquals(Sequence.INDEPENDENT, EnvironmentEdits.sequence(model));
        for (Sequence from : Sequence.values()) {
            for (Sequence to : Sequence.values()) {
                EnvironmentEdits.setSequence(model, from);
                EnvironmentEdits.setSequence(model, to);
                assertEquals(to, EnvironmentEdits.sequence(model));
            }
        }
    }

    @Test
    void drawsFollowTheRoles() {
        EnvironmentEdits.setWeight(wet, 3);
        EnvironmentEdits.setRole(Edits.addScenario(model, "cold", ScenarioRole.UNSPECIFIED), ScenarioRole.YEAR);
        EnvironmentEdits.setRole(dry, ScenarioRole.PLAN);
        assertEquals(Set.of("wet", "cold"), frequencies().keySet());
        assertEquals(0.25, frequencies().get("cold"), 1e-12);
        assertEquals(List.of(), DrawnYears.of(model).orElseThrow().warnings());
    }

    @Test
    void yearsWithoutAStoredRoleStayYears() {
        EnvironmentEdits.setWeight(wet, 3);
        dry.setRole(ScenarioRole.UNSPECIFIED);
        EnvironmentEdits.setSequence(model, Sequence.CONSTANT);
        assertEquals(List.of(wet, dry), ScenarioRoles.with(ScenarioRole.YEAR, model));
    }
}
