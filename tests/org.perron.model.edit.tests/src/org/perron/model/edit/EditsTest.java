package org.perron.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.testing.Samples;

class EditsTest {
    private final LifeCycle seals = Samples.example("seals");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,5           | 0.5
            ,5            | 0.5
            50%           | 0.5
            80,8 %        | 0.808
            = 2 * s       | 2 * s
            0,5 * (1-10%) | 0.5 * (1-0.1)
            min(0,5)      | min(0,5)
            1,2,3         | 1,2,3
            """)
    void typedNumbersAreUnderstood(String typed, String formula) {
        assertEquals(formula, TypedInput.formula(typed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,200       | true
            2 * 12,500  | true
            0,125       | false
            1,25        | false
            1,2345      | false
            max(1,200)  | false
            1200        | false
            """)
    void aCommaBeforeThreeDigitsIsAmbiguous(String typed, boolean ambiguous) {
        assertEquals(ambiguous, TypedInput.whyAmbiguous(typed).isPresent());
        assertEquals(
                ambiguous,
                Formula.tryParse(TypedInput.formulaIfUnambiguous(typed)).isEmpty());
    }

    @Test
    void aWholeNumberMayHaveThousandsSeparators() {
        assertEquals(Optional.of(2000.0), TypedInput.wholeNumber("2,000"));
        assertEquals(Optional.of(1e6), TypedInput.wholeNumber(" 1,000,000"));
        assertEquals(Optional.empty(), TypedInput.wholeNumber("2,5"));
    }

    @Test
    void renamingRewritesOnlyTheFormulasThatUseTheName() {
        seals.getArcs().get(0).setRate("s0*s  + n( adult ) - sqrt(s)");
        seals.getScenarios().get(0).getOverrides().get(0).setValue("s/2");
        Edits.rename(seals.getParameters().get(1), "adult survival");
        Edits.rename(seals.getStages().get(2), "old (8+)");
        assertEquals(
                "s0*\"adult survival\"  + n(\"old (8+)\") - sqrt(\"adult survival\")",
                seals.getArcs().get(0).getRate());
        assertEquals(
                "\"adult survival\"/2",
                seals.getScenarios().get(0).getOverrides().get(0).getValue());
    }

    @Test
    void deletingTakesAlongWhatDependsOnIt() {
        overrideArc(seals.getArcs().get(2));
        Edits.delete(List.of(seals.getStages().get(2), seals.getParameters().get(0)));
        assertEquals(
                List.of("s0", "1.221"),
                seals.getArcs().stream().map(Arc::getRate).toList());
        assertEquals(
                List.of("0.808 / 2"),
                seals.getScenarios().get(0).getOverrides().stream()
                        .map(ValueOverride::getValue)
                        .toList());
    }

    @Test
    void anArcOfAnotherKindKeepsItsPlaceAndOverrides() {
        ArcOverride override = overrideArc(seals.getArcs().get(1));
        Arc changed = Edits.changeKind(seals.getArcs().get(1), ArcKind.CLONAL_FERTILITY);
        assertSame(changed, seals.getArcs().get(1));
        assertSame(changed, override.getArc());
        assertEquals("the clonal fertility from “young” to “adult”", Words.describe(changed));
    }

    @Test
    void aFragmentCarriesTheParametersThatItNeeds() {
        seals.getParameters().get(1).setValue("s0 + 0.2");
        Edits.addParameter(seals, "unused", "1");
        LifeCycle other = Samples.model("a");
        other.getStages().get(0).setName("adult");
        Fragments.merge(Fragments.of(seals, seals.getStages().subList(1, 3)), other);
        assertEquals(
                List.of("adult", "young", "adult 2"),
                other.getStages().stream().map(Stage::getName).toList());
        assertEquals(
                List.of("s0", "s"),
                other.getParameters().stream().map(Parameter::getName).toList());
        assertEquals(2, other.getArcs().size());
    }

    private ArcOverride overrideArc(Arc arc) {
        ArcOverride override = LifeCycleFactory.eINSTANCE.createArcOverride();
        override.setArc(arc);
        seals.getScenarios().get(0).getOverrides().add(override);
        return override;
    }
}
