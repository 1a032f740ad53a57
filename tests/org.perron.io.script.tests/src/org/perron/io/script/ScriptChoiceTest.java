package org.perron.io.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.model.FileProblem;
import org.perron.testing.Checks;
import org.perron.testing.Opened;
import org.perron.testing.Samples;

/** Which matrix of a script is read, and what is said about it. */
class ScriptChoiceTest {
    private static final String G = "G <- matrix(c(0, .5, 2, .25), 2)¶";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m.R  | G <- matrix(c(0, .5, 2, .2), 2)¶A <- sweep(G, 2, 1:2, "*")                    | saveRDS(A, "A.rds")
            m.R  | G <- matrix(c(0, .5, 2, .2), 2)¶M <- get("x")¶for (t in 1:9) n <- M %*% n     | saveRDS(M, "M.rds")
            m.R  | G <- matrix(c(0, .5, 2, .2), 2)¶G <- G * runif(1)                             | saveRDS(G, "G.rds")
            m.R  | G <- matrix(c(0, .5, 2, .2), 2)¶source("more.R")¶eigen(G)                     | “source” may set any variable
            m.R  | G <- matrix(c(0, .5, 2, .2), 2)¶A <- cbind(G, 1)¶eigen(A)                     | do not form a square matrix
            m.R  | G <- matrix(c(0, .5, 2, .2), 2)¶A <- G - 1¶eigen(A)                           | negative
            m.m  | G = [0 2; .5 .2];¶A = G * rand;                                               | dlmwrite('A.csv', A
            m.m  | G = [0 2; .5 .2];¶parameters¶eig(G)                                           | “parameters” may set any variable
            m.py | G = np.array([[0, 2], [.5, .2]])¶A = np.multiply(G, .8)                       | np.savetxt("A.csv", A
            m.py | G = np.array([[0, 2], [.5, .2]])¶import own; own.cut(G)¶np.linalg.eig(G)      | what cut() changes
            """)
    void noOtherIsReadInPlaceOfOneThatCannotBe(String file, String script, String message) {
        String refusal = Opened.refusal(file, script);
        Checks.assertContains(refusal, "line 2: ");
        Checks.assertContains(refusal, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m.py | eggs = 500¶print(eggs)                       | is a script, but defines no projection matrix
            m.m  | disp(3)                                      | is a script, but defines no projection matrix
            m.R  | x <- 1¶y <- c(1, 2                           | Line 2 was not read, because a bracket is never closed
            m.jl | A = [0 2; 0.5 0.2]                           | does not read Julia
            m.txt | using LinearAlgebra¶A = [0 2; 0.5 0.2]      | does not read Julia
            m.R  | f <- function(x) f(x)¶A <- f(1)¶eigen(A)     | more than 12 levels deep
            """)
    void aRefusalGivesTheReason(String file, String script, String message) {
        Checks.assertContains(Opened.refusal(file, script), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"eigen(G)¶A <- G * runif(1)¶eigen(A)", "G %*% 1:2¶A <- G * runif(1)¶A %*% 1:2"})
    void aKnownMatrixMustBeChosenIfALaterOneIsUnknown(String uses) throws FileProblem {
        String refusal = Opened.refusal("m.R", G + uses);
        Checks.assertContains(refusal, "line 3: A cannot be determined");
        Checks.assertContains(refusal, "With --matrix, Perron can read G.");
        Opened.assertMatrix("0 2; .5 .25", Opened.text("m.R", G + uses, Samples.values("matrix=G")));
    }

    @Test
    void aScriptThatProjectsWithAPowerGivesTheMatrixItself() throws FileProblem {
        Opened.assertMatrix("0 2; .5 .25", Opened.text("m.R", G + "P <- G %^% 10¶P %*% c(5, 5)"));
        Opened.assertMatrix("0 2; .5 .25", Opened.text("m.m", "G = [0 2; .5 .25];¶n = G^10 * [5; 5];"));
    }

    @Test
    void theLimitOnNestingIsNamed() {
        String deep = "(".repeat(200) + ".5" + ")".repeat(200);
        Checks.assertContains(Opened.refusal("m.R", G + "A <- G * " + deep + "¶eigen(A)"), "more than 120 levels");
        Checks.assertContains(Opened.refusal("m.m", "M = [0 2; " + deep + " 0];"), "more than 120 levels");
    }

    @Test
    void theVariableAndItsLineAreAlwaysNamed() throws FileProblem {
        Checks.assertContains(
                Opened.notes(Opened.text("m.R", G)), "The variable G was read, with its value at line 1.");
        Checks.assertContains(
                Opened.notes(Opened.text("m.R", G + "A <- G¶A[1, 2] <- 3¶eigen(A)")),
                "The variable A was read, with its value at line 3, since the script analyses it. With --matrix, you can choose G");
        Checks.assertContains(
                Opened.notes(Opened.text("m.R", G + "A <- G / 2", Samples.values("matrix=G"))),
                "G was read, with its value at line 1.");
    }

    @Test
    void aSquareOfCountsMustBeChosen() throws FileProblem {
        String script = "herd <- matrix(c(40, 12, 25, 9), 2)";
        Checks.assertContains(Opened.refusal("m.R", script), "With --matrix, Perron can read herd.");
        Opened.assertMatrix("40 25; 12 9", Opened.text("m.R", script, Samples.values("matrix=herd")));
        Opened.assertMatrix("40 25; 12 9", Opened.text("m.R", script + "¶eigen(herd)"));
    }

    @Test
    void chunksThatAreNotRunAreLeftOutUnlessNothingElseGivesAMatrix() throws FileProblem {
        String notRun = "```{r, eval=FALSE}¶G <- matrix(c(0, .9, 9, .9), 2)¶```¶";
        Opened.assertMatrix("0 2; .5 .25", Opened.text("m.Rmd", "```{r}¶" + G + "```¶" + notRun));
        Checks.assertContains(Opened.notes(Opened.text("m.Rmd", notRun)), "eval=FALSE");
    }

    @Test
    void aTableInAFileThatIsNamedAsAScriptIsStillATable() throws FileProblem {
        assertEquals(2, Opened.text("m.m", "0 2¶0.5 0.25¶").model().getStages().size());
    }
}
