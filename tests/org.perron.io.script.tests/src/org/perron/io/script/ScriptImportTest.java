package org.perron.io.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.FileProblem;
import org.perron.testing.Checks;
import org.perron.testing.Opened;
import org.perron.testing.Samples;

/** The R and Python cases give these matrices when they are run. */
class ScriptImportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m.R  | A <- matrix(c(0, 2, .5, .25), 2, 2, TRUE)
            m.R  | A <- matrix(c(0, 2, .5, .25), nr = 2, by = T)
            m.R  | A <- matrix(c(9, .5, 2, 9), 2)¶diag(A) <- c(0, .25)
            m.R  | A <- matrix(c(0, 1, 4, .5), 2)¶for (i in 1:2) A[i, ] <- A[i, ] / 2
            m.R  | A <- matrix(c(0, .5, 9, .25), 2)¶k <- 3¶if (k > 2) A[1, 2] <- 2 else A[1, 2] <- 7
            m.R  | U <- matrix(c(0, .5, 0, .25), 2)¶F <- matrix(c(0, 0, 2, 0), 2)¶A <- U + F
            m.R  | B <- matrix(c(0, .9, 9, .9), 2)¶A <- matrix(c(0, .5, 2, .25), 2)¶eigen(A)
            m.R  | d <- try(read.csv("x.csv"), TRUE)¶r <- list(s = c(.5, .25), f = 2)¶A <- rbind(c(0, r$f), r$s)
            m.R  | A <- matrix(0, 2, 2)¶A[2, ] <- c(.5, .25)¶A[3] <- 2
            m.R  | e <- expression(0, f, s, s^2)¶A <- matrix(sapply(e, eval, list(f = 2, s = .5)), 2, byrow = TRUE)
            m.R  | A <- matrix(c(4 + -2^2, 2^-1, 2^1^3, sum(1:2 - 1) / 4), 2)
            m.R  | leslie <- function(f, s = .5) matrix(c(0, s, f, s / 2), 2)¶A <- leslie(2)
            m.R  | A <- matrix(c(0, .5, 2, .25), 2)¶N <- matrix(0, 2, 2)¶N[, 1] <- 9¶N[, 2] <- A %*% N[, 1]
            m.Rmd | Text with A <- 3¶```{r}¶A <- matrix(c(0, .5, 2, .25), 2)¶```¶More text (
            m.m  | %{¶A = [0 9; .9 0];¶%}¶A = [0 2; .5 .25];
            m.m  | s = [.5 .25];¶A = zeros(2);¶A(1, end) = 2;¶A(2, :) = s;
            m.m  | A = [4 - 2^2, 2; 2^-1, 2^2^3 / 256];
            m.m  | L = [0 4; 1 .5];¶A = 0.5 * L;¶eig(A)
            m.m  | A = [0 .5; 2 .25]';¶B = A;¶B(1, 1) = 9;¶eig(A)
            m.py | import numpy as np¶A = np.array([[9, 2], [.5, 9]])¶np.fill_diagonal(A, [0, .25])
            m.py | import numpy as np¶A = np.zeros((2, 2))¶B = A¶B[0, 1] = 2¶for i in range(2): A[1, i] = .5 ** (i + 1)
            m.py | import numpy as np¶A = np.array([[4 + -2**2, 2**1**3], [2**-1, 1 / 4]])
            """)
    void theMatrixIsWhatTheScriptWouldMake(String name, String script) throws FileProblem {
        Opened.assertMatrix("0 2; .5 .25", Opened.text(name, script));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m.R  | A <- matrix(c(0, .5, 2, 0), 2)¶A[1, 2] <- rnorm(1)¶eigen(A)                   | line 2
            m.R  | A <- matrix(c(0, .5, 2, 0), 2)¶if (runif(1) > .5) A[1, 2] <- 3                | line 2
            m.R  | B <- matrix(c(0, .5, 2, 0), 2)¶A <- as.matrix(read.csv("a.csv"))¶eigen(A)     | line 2
            m.m  | A = [0 2; .5 0];¶while rand > .5¶A(1, 2) = A(1, 2) + 1;¶end                   | line 3
            m.py | import numpy as np¶n = 3¶print(n)                                             | no projection matrix
            """)
    void whatCannotBeFollowedIsNamed(String name, String script, String message) {
        Checks.assertContains(Opened.refusal(name, script), message);
    }

    @Test
    void anotherMatrixCanBeChosen() throws FileProblem {
        String script = "B <- matrix(c(0, .9, 9, .9), 2)¶A <- matrix(c(0, .5, 2, .25), 2)¶eigen(A)";
        assertEquals(List.of("B", "A"), Opened.text("m.R", script).matrices());
        Opened.assertMatrix("0 9; .9 .9", Opened.text("m.R", script, Samples.values("matrix=B")));
    }

    @Test
    void aListOfMatricesBecomesScenarios() throws FileProblem {
        Opened.assertScenarios(
                Opened.text("m.R", "A <- matrix(c(0, .5, 2, .25), 2)¶years <- list(wet = A, dry = A / 2)"),
                "wet = 0 2; .5 .25",
                "dry = 0 1; .25 .125");
    }
}
