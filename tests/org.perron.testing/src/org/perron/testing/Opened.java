package org.perron.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Assertions;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.edit.Rates;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;

/** Opens a text in which ¶ stands for a line end, and shows what came of it. */
public final class Opened {
    private Opened() {}

    public static Imported text(String name, String text) throws FileProblem {
        return text(name, text, InputValues.NONE);
    }

    public static Imported text(String name, String text, InputValues values) throws FileProblem {
        return Importers.read(Source.of(name, text.replace('¶', '\n')), values);
    }

    public static String refusal(String name, String text) {
        return Assertions.assertThrows(FileProblem.class, () -> text(name, text))
                .getMessage();
    }

    public static String notes(Imported imported) {
        return String.join(" ", imported.notes());
    }

    public static List<String> stages(Imported imported) {
        return imported.model().getStages().stream().map(Stage::getName).toList();
    }

    public static double netReproductiveRate(LifeCycle model) {
        return Samples.analysis(model).lifeHistory().netReproductiveRate().orElseThrow();
    }

    public static void assertMatrix(String expected, Imported imported) {
        assertMatrix(expected, imported.model());
    }

    private static void assertMatrix(String expected, LifeCycle model) {
        Assertions.assertArrayEquals(
                Samples.numbers(expected.replace(';', ' ')),
                Checks.entries(Samples.analysis(model).rates().projection()).toArray(),
                1e-13);
    }

    /** @param expected each scenario as name = matrix */
    public static void assertScenarios(Imported imported, String... expected) {
        assertEquals(
                Stream.of(expected).map(each -> each.split(" = ")[0]).toList(),
                imported.model().getScenarios().stream().map(Scenario::getName).toList());
        for (int i = 0; i < expected.length; i++) {
            LifeCycle copy = EcoreUtil.copy(imported.model());
            Optional<Scenario> scenario = Optional.of(copy.getScenarios().get(i));
            copy.getArcs().forEach(arc -> arc.setRate(Rates.formula(scenario, arc)));
            assertMatrix(expected[i].split(" = ")[1], copy);
        }
    }
}
