package org.perron.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.structure.Structure;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.testing.Samples;
import org.perron.validation.engine.Gap;
import org.perron.validation.engine.Validation;

/** Findings about a broken or cycling life cycle lead to their cause. */
class StructureRulesTest {
    private static LifeCycle model(String stages, String arcs) {
        return Samples.model(stages, arcs.split(" *; *"));
    }

    private static Validation validation(LifeCycle model) {
        Evaluation evaluation = Evaluation.of(model);
        return Validation.of(evaluation, evaluation.analyse(Detail.DEFAULT));
    }

    private static String rules(List<Finding> findings) {
        return findings.stream().map(finding -> finding.rule().id()).collect(Collectors.joining(" "));
    }

    /** Applies the fix, and gives the new arc a rate. */
    private static void addSuggestedArc(Finding finding, LifeCycle model) {
        finding.remark()
                .fix()
                .orElseThrow()
                .change()
                .accept(model, finding.remark().elements());
        Arc added = model.getArcs().get(model.getArcs().size() - 1);
        assertEquals("", added.getRate());
        added.setRate("0.01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abc  | b>c .5; c>c .8; c=a 2                | No path leads from “a” to “b” | Add a transition from “a” to “b”
            abcd | a>b .5; b=a 1; c>d .5; d>d .5; d=a 2 | No path leads from “b” to “c” | Add a transition from “b” to “c”
            abc  | a>b .5; b>c .5; c>c .5; c=b 2        | No path leads from “c” to “a” | Add a fertility from “c” to “a”
            """)
    void oneMissingArcIsOneFindingWithItsConsequences(String stages, String arcs, String cause, String fix) {
        LifeCycle model = model(stages, arcs);
        Validation found = validation(model);
        Finding first = found.findings().get(0);
        assertEquals("reducible", rules(found.mainFindings()));
        assertTrue(found.findings().size() > 1);
        assertEquals("1 warning", found.tally());
        assertContains(first.message(), cause + ", so the life cycle is reducible.");
        assertEquals(2, first.stages().size());
        assertEquals(fix, first.remark().fix().orElseThrow().label());
        addSuggestedArc(first, model);
        assertEquals("", rules(validation(model).findings()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abc  | a>b 0; b>c .5; c>c .8; c=a 2                 | The rate of the transition from “a” to “b” is 0
            abm  | a>b .5; b>b .5; b=a 2; b=m 2; m>m .5         | such as males
            abcd | a>b .5; b>b .5; b=a 2; c>d .5; d>d .5; d=c 2 | At least 2 more
            """)
    void noArcIsSuggestedWhereOneWouldBeWrongOrNotEnough(String stages, String arcs, String words) {
        Finding first = validation(model(stages, arcs)).findings().get(0);
        assertContains(first.message(), words);
        assertEquals(Optional.empty(), first.remark().fix());
    }

    @Test
    void cyclingThatTheMissingArcWouldNotEndIsAFindingOfItsOwn() {
        assertEquals(
                "reducible imprimitive",
                rules(validation(model("abcd", "a>b .5; b=a 4; c>d .5; d=a 1")).mainFindings()));
    }

    @Test
    void stayingInTheLastStageEndsTheCycling() {
        LifeCycle model = model("abcd", "a>b .5; b>c .5; c>d .5; b=a 2; d=a 6");
        assertEquals(
                List.of(List.of(0, 2), List.of(1, 3)),
                Samples.analysis(model).structure().graph().cyclicClasses());
        Finding finding = validation(model).findings().get(0);
        assertEquals(
                "Add a transition from “d” to itself",
                finding.remark().fix().orElseThrow().label());
        addSuggestedArc(finding, model);
        assertEquals("", rules(validation(model).findings()));
    }

    /** The check is the textbook one: (I + A)ⁿ⁻¹ is positive if and only if A is irreducible. */
    @Test
    void inRandomLifeCyclesTheGapIsRealAndClosesWhenItSaysSo() {
        Random random = new Random(1);
        int closed = 0;
        for (int trial = 0; trial < 500; trial++) {
            int size = 2 + random.nextInt(6);
            double[][] entries = new double[size][size];
            for (int arc = 0; arc < 2 * size; arc++) {
                entries[random.nextInt(size)][random.nextInt(size)] = 0.5;
            }
            Structure structure = Structure.of(Matrix.of(size, (row, column) -> entries[row][column]));
            if (structure.isIrreducible()) {
                continue;
            }
            Gap gap = Gap.in(structure);
            assertFalse(paths(entries)[gap.to()][gap.from()]);
            entries[gap.to()][gap.from()] = 0.5;
            boolean irreducible = Stream.of(paths(entries))
                    .allMatch(row -> IntStream.range(0, size).allMatch(i -> row[i]));
            assertEquals(gap.arcsNeeded() == 1, irreducible);
            closed += irreducible ? 1 : 0;
        }
        assertTrue(closed > 100);
    }

    /** Where (I + A)ⁿ⁻¹ is positive, by Warshall's algorithm. */
    private static boolean[][] paths(double[][] entries) {
        int size = entries.length;
        boolean[][] path = new boolean[size][size];
        for (int cell = 0; cell < size * size; cell++) {
            path[cell / size][cell % size] = cell / size == cell % size || entries[cell / size][cell % size] > 0;
        }
        for (int via = 0; via < size; via++) {
            for (int cell = 0; cell < size * size; cell++) {
                path[cell / size][cell % size] |= path[cell / size][via] && path[via][cell % size];
            }
        }
        return path;
    }
}
