package org.perron.io.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.scenario.VariationText;
import org.perron.testing.Checks;
import org.perron.testing.Opened;

class ForeignImportTest {
    private static final String ULM =
            "{ made up¶defmod vole(2)¶mat: a¶vec: w¶¶defvec w(2)¶n1, n2¶¶defmat a(2)¶0, f¶s, S*s¶¶defvar n1 = 9¶defvar n2 = 9¶defvar f = sigma*litter¶defvar sigma = 0.5¶defvar s = beta1f(0.5, 0.1)¶defvar litter = ";

    @Test
    void aUlmModelKeepsItsParameters() throws FileProblem {
        Imported read = Opened.text("m.ulm", ULM + "4");
        Opened.assertMatrix("0 2; .5 .25", read);
        assertEquals(
                List.of("sigma", "litter", "s"),
                read.model().getParameters().stream().map(Parameter::getName).toList());
        Checks.assertContains(Opened.notes(read), "replaced by their means");
    }

    @ParameterizedTest
    @CsvSource({
        "4*exp(-n1), changes with time",
        "f, depends on itself",
        "k, is not defined",
        "log(100), base 10",
        "gaussf(4), needs 2 arguments"
    })
    void aUlmRateWithoutAFixedValueIsNamed(String litter, String message) {
        Checks.assertContains(Opened.refusal("m.ulm", ULM + litter), "line 1", message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "8*gaussf(1-sigma, .05)",
                "8*ber(0.5)",
                "2/ber(1-sigma)",
                "lognormf(2*(1+1), max(1, (2)))",
                "gaussf(8*ber(sigma), 1)",
                "ln(exp(4))"
            })
    void aUlmDrawIsItsWholeMean(String litter) throws FileProblem {
        Opened.assertMatrix("0 2; .5 .25", Opened.text("m.ulm", ULM + litter));
    }

    @ParameterizedTest
    @CsvSource({"old, false", "âgé, true"})
    void theEncodingOfARamasFileMattersOnlyToItsNames(String stage, boolean noted) throws FileProblem {
        String text =
                "Metapopulation input file (5.1) map=ÿ¶1 type(s) of stage matrix¶m¶1.0¶1.0¶0¶0 2¶0.5 0.25¶young¶1.0¶FALSE¶TRUE¶1.0¶"
                        + stage + "¶1.0¶FALSE¶TRUE¶1.0¶0 (pop mgmnt)";
        Imported read =
                Importers.read(new Source("m.mp", text.replace('¶', '\n').getBytes(StandardCharsets.ISO_8859_1)));
        assertEquals(List.of("young", stage), Opened.stages(read));
        assertEquals(noted, Opened.notes(read).contains("Unicode"));
    }

    @Test
    void aRamasFileGivesItsMatricesAndSaysWhatWasLeftOut() throws FileProblem {
        Imported read = Opened.text(
                "m.mp",
                "Metapopulation input file (5.1) map=¶¶2 type(s) of stage matrix¶wet¶1.0¶1.0¶0¶0.5 2¶0.5 0.25¶dry¶1.0¶1.0¶0¶0.5 1¶0.25 0.25¶Constraints Matrix¶0 0¶1 1¶young¶1.0¶FALSE¶TRUE¶1.0¶old¶1.0¶FALSE¶TRUE¶1.0¶0 (pop mgmnt)");
        Opened.assertScenarios(read, "wet = .5 2; .5 .25", "dry = .5 1; .25 .25");
        assertEquals(List.of("young", "old"), Opened.stages(read));
        assertEquals(0.5 + 1.5 * 0.375 / 0.75, Opened.netReproductiveRate(read.model()), 1e-12);
        Checks.assertContains(Opened.notes(read), "These were not read", "density dependence");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\begin{bmatrix} 0 & 2 \\\\ 0.5 & 0.25 \\end{bmatrix}",
                        "$$L = \\left(\\begin{array}{c|c} 0 & \\mathbf{2} \\\\[2pt] \\hline¶\\frac{1}{2} & 2.5 \\times 10^{-1} % note¶\\end{array}\\right)$$",
                "\\begin{pmatrix} 0 & 0.5 \\\\ 2 & 0.25 \\end{pmatrix}^T",
                        "\\begin{tabular}{lrr} & a & b \\\\ \\midrule a & & 2 \\\\ b & 50\\% & 0.25 \\\\ \\end{tabular}",
                "\\begin{bmatrix} 0 & F \\\\ P & 0 \\end{bmatrix} I = \\begin{bmatrix} 1 & 0 \\\\ 0 & 1 \\end{bmatrix} A = \\begin{bmatrix} 0 & 2 \\\\ .5 & .25 \\end{bmatrix}"
            })
    void latexMatricesAreRead(String latex) throws FileProblem {
        Opened.assertMatrix("0 2; .5 .25", Opened.text("m.tex", latex));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "\\frac{1}{2}"})
    void aFactorBeforeALatexMatrixIsNotDropped(String factor) {
        Checks.assertContains(
                Opened.refusal("m.tex", "A = " + factor + "\\begin{bmatrix} 0 & 4 \\\\ 1 & .5 \\end{bmatrix}"),
                "has a factor in front");
    }

    @Test
    void theStandardDeviationsOfARamasFileComeAlong() throws FileProblem {
        LifeCycle model = Opened.text(
                        "m.mp",
                        "Metapopulation input file (5.1) map=¶3 (F, S, K uncorrelated)¶1 type(s) of stage matrix¶m¶1.0¶1.0¶0¶0 2¶0.5 0.25¶1 type(s) of st.dev. matrix¶sd¶0 0.4¶0.1 0.05¶Constraints Matrix¶0 0¶1 1")
                .model();
        assertEquals(
                List.of("beta 0.1", "beta 0.05", "log-normal 0.4"),
                model.getParameters().stream().map(VariationText::of).toList());
        assertEquals(List.of("u_1_2, u_2_2 = 1"), ViabilityEdits.correlations(model));
    }
}
