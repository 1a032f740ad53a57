package org.perron.io.exporting;

import java.util.Map;
import java.util.StringJoiner;
import org.perron.analysis.matrix.Matrix;
import org.perron.model.text.Numbers;

/** The matrix as a LaTeX table. */
public final class LatexExporter extends TextExporter {
    private static final Map<Character, String> LATEX_WORDS = Map.of(
            '\\',
            "textbackslash",
            '^',
            "textasciicircum",
            '~',
            "textasciitilde",
            '<',
            "textless",
            '>',
            "textgreater",
            '|',
            "textbar",
            '"',
            "textquotedbl");

    private static final Map<Character, String> LATEX_SIGNS =
            Map.of('≤', "$\\le$", '≥', "$\\ge$", '−', "$-$", 'λ', "$\\lambda$", '♀', "(f)", '♂', "(m)");

    /** A whole document, whose table can be lifted into another. */
    @Override
    String text(ExportedModel model) {
        Matrix matrix = model.projection();
        StringJoiner headings = new StringJoiner(" & ");
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < matrix.size(); row++) {
            headings.add(Integer.toString(row + 1));
            rows.append(row + 1).append(" & ").append(latex(model.stageNames().get(row)));
            for (double value : matrix.row(row)) {
                rows.append(" & $" + Numbers.significant(value, 6).replaceFirst("e(.*)", "\\\\times 10^{$1}") + "$");
            }
            rows.append(" \\\\\n");
        }
        return """
                \\documentclass{article}
                \\usepackage{iftex,graphicx}
                \\ifPDFTeX\\usepackage[T1]{fontenc}\\else\\usepackage{fontspec}\\fi
                \\begin{document}
                \\begin{table}
                \\caption{%s: the projection matrix. Columns are the source stages.}
                \\centering
                \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%%
                \\begin{tabular}{rl%s}
                \\hline
                & Stage & %s \\\\
                \\hline
                %s\\hline
                \\end{tabular}}
                \\end{table}
                \\end{document}
                """.formatted(latex(model.title()), "r".repeat(matrix.size()), headings, rows);
    }

    private static String latex(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char character : text.toCharArray()) {
            if (LATEX_WORDS.containsKey(character)) {
                escaped.append("\\" + LATEX_WORDS.get(character) + "{}");
            } else if ("#$%&_{}".indexOf(character) >= 0) {
                escaped.append('\\').append(character);
            } else {
                escaped.append(LATEX_SIGNS.getOrDefault(character, String.valueOf(character)));
            }
        }
        return escaped.toString().replaceAll("([-`',])(?=[-`',])", "$1{}");
    }
}
