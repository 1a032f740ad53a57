package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.perron.core.Contribution;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.study.engine.RegisteredAnalysis;
import org.perron.testing.Samples;

/** The order of the results, and what a page offers when it does not apply. */
@WorkbenchTests
class ResultPagesTest {
    @Test
    void theListHasFiveHeadings() {
        Ui.open(Samples.example("seals"));
        Composite results = Ui.analysis("Projection");
        Ui.follow(results, "‹ All analyses");
        List<String> headings = Ui.all(results, Label.class).map(Label::getText).toList();
        assertEquals(
                List.of("Growth", "Sensitivity", "Risk", "Life history", "Data behind the model"),
                headings.subList(headings.size() - 5, headings.size()));
    }

    @Test
    void aMissingScenarioIsAddedByAButtonAndCanBeUndone() {
        Ui.open(Samples.example("teasel"));
        Composite page = Ui.analysis("Scenario comparison (LTRE)");
        Ui.sees("This analysis needs a scenario");
        Ui.press(page, "Add a Scenario");
        Ui.sees("λ is 2.3339 in every scenario.");
        Ui.menu("Edit", "Undo Add Scenario");
        Ui.sees("This analysis needs a scenario");
    }

    @Test
    void aMissingPlanIsAddedOnce() {
        Ui.open(Samples.example("teasel"));
        Composite page = Ui.analysis("Management plans");
        for (int time = 0; time < 2; time++) {
            Ui.sees("This analysis needs a management plan");
            Ui.press(page, "Add a Plan");
            Ui.settle();
        }
        assertEquals(1, ScenarioRoles.with(ScenarioRole.PLAN, Ui.model()).size());
    }

    @Test
    void everyButtonHasACommand() {
        Ui.open(Samples.example("teasel"));
        for (RegisteredAnalysis analysis : RegisteredAnalysis.all()) {
            Contribution<?> declared = analysis.declaration();
            if (!declared.attribute("needs", "").isEmpty()) {
                Composite page = Ui.analysis(declared.title());
                Ui.sees(declared.attribute("hint", ""));
                List<String> buttons =
                        Ui.all(page, Button.class).map(Button::getText).toList();
                assertEquals(List.of(declared.attribute("button", "")), buttons);
            }
        }
    }

    @Test
    void aSimulationOpensWithItsRiskAndThenAChart() {
        Ui.open(Samples.example("hunted-herd"));
        Composite page = Ui.analysis("Stochastic projection");
        Ui.sees("Quasi-extinction risk");
        String text = Ui.texts(page);
        int answer = text.indexOf("Probability of falling from 200");
        int chart = text.indexOf("Size through time");
        assertTrue(0 < answer && answer < chart && chart < text.indexOf("Starting size"), text);
        assertEquals(List.of(), Ui.all(page, Text.class).toList());
    }
}
