package org.perron.io.script;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.FileProblem;
import org.perron.testing.Checks;
import org.perron.testing.Opened;

/** The matrices are worked by hand from the documented behaviour of MATLAB and, for += and the like, Octave. */
class MatlabScriptTest {
    private static String script(String statements) {
        return "B = [.1 .2; .3 .4];¶v = [.5 .25];¶" + statements + "¶eig(A)";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            A = transpose(B); => .1 .3; .2 .4
            A = B.'; => .1 .3; .2 .4
            A = [v' B(:, 1)]; => .5 .1; .25 .3
            A = vertcat(v, B(2, :)); => .5 .25; .3 .4
            A = full(sparse(horzcat(B(:, 2), v'))); => .2 .5; .4 .25
            A = diag(v, -1);¶A(1, 2:end) = [2 3]; => 0 2 3; .5 0 0; 0 .25 0
            A = [diag(B) v']; => .1 .5; .4 .25
            A = B + eye(2) / 10 + ones(size(B)) / 10; => .3 .3; .4 .6
            A = [0 2 3; eye(2, 3) / 2]; => 0 2 3; .5 0 0; 0 .5 0
            C = zeros(2, 3);¶A = [size(C, 1) size(C, 2); length(C) - 2 numel(C)] / 10; => .2 .3; .1 .6
            [r, c] = size(zeros(1, 3));¶A = [0 c; r / 2 0]; => 0 3; .5 0
            [~, c] = size(v);¶A = B * c; => .2 .4; .6 .8
            A = [cumprod(v); sum(v) prod(v)]; => .5 .125; .75 .125
            A = B * diag(v); => .05 .05; .15 .1
            A = B .* v; => .05 .05; .15 .1
            A = B .* v'; => .05 .1; .075 .1
            A = B ./ [1 2; 3 8]; => .1 .1; .1 .05
            A = B .^ 2; => .01 .04; .09 .16
            A = v' * [1 .4]; => .5 .2; .25 .1
            A = [1:2; 5:-2:2] / 10; => .1 .2; .5 .3
            A = [.5 - .25 +2; .5 ...¶ .1]; => .25 2; .5 .1
            A = B([2 1], :); => .3 .4; .1 .2
            A = [B(2:3); B([4 1])]; => .3 .2; .4 .1
            c = B(:);¶A = [c(3:4) c(1:2)]; => .2 .1; .4 .3
            A = B;¶A(B > .15 & B ~= .4) = v; => .1 .25; .5 .4
            A = B;¶A(end - 1) = 2; => .1 2; .3 .4
            A = B;¶A(3, 2) = .5;¶A(1, 3) = 2; => .1 .2 2; .3 .4 0; 0 .5 0
            A(2, 1) = .5;¶A(1, 2) = 2; => 0 2; .5 0
            f(2) = 2;¶A = [f; v]; => 0 2; .5 .25
            p.f = 2;¶c = {0, v};¶A = [c{1} p.f; c{2}]; => 0 2; .5 .25
            half = @(m) m / 2;¶A = half(B); => .05 .1; .15 .2
            A = leslie(2, v);¶eig(A)¶function L = leslie(f, s)¶L = [0 f; s];¶end => 0 2; .5 .25
            A = B;¶for i = 1:3¶if i == 1¶A(i) = 0;¶elseif i == 2¶A(i) = .7;¶else¶A(i) = 2;¶end¶end => 0 2; .7 .4
            A = B;¶for (i = 1:4)¶if i < 2, continue, end¶A(i) = .7;¶break¶end => .1 .2; .7 .4
            A = B;¶hold on¶A += B; => .2 .4; .6 .8
            A = B;¶A *= diag(v); => .05 .05; .15 .1
            """)
    void theMatrixIsWhatTheLanguageGives(String statements, String matrix) throws FileProblem {
        Opened.assertMatrix(matrix, Opened.text("m.m", script(statements)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            A = B;¶switch k¶case 1¶A(1, 2) = 2;¶end
            A = B / [1 2; 3 5];
            A = B;¶A /= [1 2; 3 5];
            A = B;¶A(2, :) = [];
            A = B;¶A(5) = 2;
            """)
    void whatIsNotFollowedIsRefusedWithItsLine(String statements) {
        Checks.assertContains(Opened.refusal("m.m", script(statements)), "line ");
    }
}
