package org.perron.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.matrix.Detail;
import org.perron.model.FileProblem;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.testing.Samples;
import org.perron.validation.engine.Validation;

/** A file with an impossible number opens, says where it is, and can be corrected. */
class InvalidValueTest {
    private static List<Finding> errors(LifeCycle model) {
        Evaluation evaluation = Evaluation.of(model);
        return Validation.of(evaluation, evaluation.analyse(Detail.DEFAULT)).findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            initialAbundance="100.0" | initialAbundance="NaN" | The starting number of “pup” is not a finite number. | Clear it
            initialAbundance="100.0" | initialAbundance="-5"  | The starting number of “pup” is negative.            | Clear it
            timeStep="4.0"           | timeStep="0"           | The time step is not a positive number.              | Set it to 1
            """)
    void theFindingNamesThePlaceAndItsFixCuresIt(String good, String bad, String message, String label)
            throws IOException, FileProblem {
        String content = Files.readString(Samples.exampleFile("seals")).replaceFirst(good, bad);
        LifeCycle model = ModelFiles.read(content.getBytes(StandardCharsets.UTF_8), "seals.lifecycle");
        Finding finding = errors(EcoreUtil.copy(model)).get(0);
        assertEquals(message, finding.message());
        Fix fix = finding.remark().fix().orElseThrow();
        assertEquals(label, fix.label());
        fix.change().accept(model, List.of());
        assertEquals(List.of(), errors(model));
    }

    @Test
    void aScenarioHasNumbersToo() {
        LifeCycle model = Samples.build("estimate", "records=year,stage,fate\n1,a,a\n1,a,dead\n2,a,a\n2,a,dead");
        model.getScenarios().get(0).getSamples().get(0).setSize(-3);
        assertContains(errors(model).get(0).message(), "The size of sample 1 of “", "is negative");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hunted-herd", "hudsonia", "fixed-durations", "loggerhead-management"})
    void anyNumberOfAModelCanBeLostAndReset(String example) throws FileProblem {
        LifeCycle original = Samples.example(example);
        Set<EAttribute> tried = new HashSet<>();
        for (Iterator<EObject> all = original.eAllContents(); all.hasNext(); ) {
            EObject element = all.next();
            for (EAttribute attribute : element.eClass().getEAllAttributes()) {
                boolean isNumber = attribute.getEType() == EcorePackage.Literals.EDOUBLE;
                if (isNumber && !(element instanceof Arc) && tried.add(attribute)) {
                    element.eSet(attribute, Double.NaN);
                }
            }
        }
        LifeCycle model = ModelFiles.read(ModelFiles.bytes(original), example);
        List<Finding> errors = errors(model);
        assertEquals(tried.size(), errors.size());
        errors.forEach(error -> error.remark().fix().orElseThrow().change().accept(model, List.of()));
        assertEquals(List.of(), errors(model));
    }
}
