package org.perron.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.perron.testing.Checks.assertContains;

import org.junit.jupiter.api.Test;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.testing.Samples;

/** Input that leaves nothing to work with gets a message, and is no fault of the program. */
class DegenerateInputTest {
    private static String refusal(String recipe, String... values) {
        return assertThrows(InvalidInputException.class, () -> Samples.build(recipe, values))
                .describe(InputValues.NONE);
    }

    @Test
    void anOpenClassNeedsASurvival() {
        assertEquals(
                "--open: the table gives no survival for the last class.",
                refusal("lifetable", "table=age,lx,mx\n0,1,2", "open=true", "census=flow"));
    }

    @Test
    void aListOfLimitsNeedsANumber() {
        assertContains(
                refusal("estimate", "records=size,fate\n1,2\n2,dead", "classes=,"),
                "--classes: give increasing numbers");
    }
}
