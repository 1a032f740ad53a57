package org.perron.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.report.summary.Fact;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.testing.Samples;

class SummaryTest {
    private static Summary summary(LifeCycle model) {
        ModelStudy study = ModelStudy.of(model, new Origin("", List.of()));
        return new Summary(study, study.matrixAnalysis().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.945 | 1   | year        | Declines 5.5% a year, halves in 12 years
            1.21  | 2   | hour        | Grows 10% an hour, doubles in 7.3 hours
            2     | 7   | unspecified | Grows 100% per time step, doubles in 1 step
            3     | 0.5 | year        | Grows 9-fold a year, doubles in 0.32 years
            1     | 1   | year        | Neither grows nor declines
            0     | 1   | year        | Dies out within 1 year
            """)
    void theHeadlineIsInPlainWords(String lambda, double step, String unit, String expected) {
        LifeCycle model = Samples.model("a", "a=a " + lambda);
        model.setTimeStep(step);
        model.setTimeUnit(TimeUnit.get(unit));
        assertEquals(expected, summary(model).headline());
    }

    @Test
    void timesAreInTheModelsUnit() {
        Summary seals = summary(Samples.example("seals"));
        assertEquals(
                1.1020313,
                seals.study()
                        .timescale()
                        .growthPerUnit(seals.analysis().eigen().lambda())
                        .orElseThrow(),
                5e-8);
        assertClose(4 / (1 - 0.808), seals.lifeExpectancy().orElseThrow().get(2), 1e-14);
    }

    @Test
    void whatIsUndefinedSaysWhy() {
        assertEquals(
                new Fact("Net reproductive rate R0", "undefined", "because some individuals never die"),
                summary(Samples.model("a", "a>a 1", "a=a 1")).lifeHistory().get(0));
    }

    @Test
    void resultsSayAtWhichTimeAndDensityTheyHold() {
        assertContains(
                String.join(
                        " ",
                        summary(Samples.model("ab", "a>b 1 / (1 + t)", "b=a 9 / N"))
                                .study()
                                .notes()),
                "t = 0",
                "N = 2");
    }
}
