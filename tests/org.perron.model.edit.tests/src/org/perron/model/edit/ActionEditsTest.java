package org.perron.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.perron.model.formula.ActionRule;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.testing.Samples;

/** Editing removals and releases one rule at a time. */
class ActionEditsTest {
    private static final Optional<Scenario> BASE = Optional.empty();

    private final LifeCycle model = Samples.model("ab", "a>b 0.5");
    private final Stage first = model.getStages().get(0);
    private final Stage second = model.getStages().get(1);

    private static ActionRule rule(String text) {
        return ActionRule.parse(text).orElseThrow().get(0);
    }

    private ManagementAction remove(Optional<Scenario> scenario, Stage stage, String text) {
        ActionEdits.addRule(scenario, ActionKind.REMOVAL, stage, rule(text));
        return ViabilityEdits.action(ActionKind.REMOVAL, stage).orElseThrow();
    }

    @Test
    void aRuleThatMovesJoinsThoseOfItsNewStage() {
        ManagementAction kept = remove(BASE, second, "5%");
        ActionEdits.moveRule(BASE, remove(BASE, first, "10 at 1-5"), 0, second);
        assertEquals(List.of(kept), model.getActions());
        assertEquals("5%; 10 at 1-5", kept.getValue());
    }

    @Test
    void aPlanAddsToTheModelsRulesAndGoesBackToThem() {
        Optional<Scenario> plan = Optional.of(Edits.addScenario(model, "plan", ScenarioRole.PLAN));
        remove(BASE, first, "7");
        ManagementAction action = remove(plan, first, "3 every 2");
        assertEquals("7; 3 every 2", Rates.formula(plan, action));
        ActionEdits.deleteRule(plan, action, 0);
        ActionEdits.deleteRule(plan, action, 0);
        assertEquals(List.of(), plan.get().getOverrides());
        assertEquals("7", action.getValue());
    }

    @Test
    void aRuleThatWouldBeReadAsAnotherIsRefused() {
        ManagementAction action = remove(BASE, first, "7");
        assertThrows(
                InvalidInputException.class,
                () -> ActionEdits.replaceRule(BASE, action, 0, new ActionRule("1; 2", false, "", "", "", "")));
        assertEquals("7", action.getValue());
    }
}
