package org.perron.io.script.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.io.input.Notes;
import org.perron.io.table.Delimited;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixTable;
import org.perron.model.FileProblem;

/** The square matrices of numbers in a LaTeX text, in any of the matrix environments, an array or a tabular. */
final class LatexMatrices {
    private static final Pattern BEGIN = Pattern.compile("\\\\begin\\{((?:[pbBvV]|small)?matrix\\*?|array|tabular)}");
    private static final Pattern PREAMBLE = Pattern.compile("\\s*(\\[[^]]*])?\\s*(\\{(?:[^{}]|\\{[^{}]*+})*+})?");
    private static final Pattern DECORATION = Pattern.compile(
            "\\\\(?:c(?:line|midrule)(?:\\([a-z]*\\))?|phantom|hspace|color)\\{[^}]*}|\\\\(?:hline|toprule|midrule|bottomrule|left|right|math[a-z]+|text(?:bf|it|rm)?(?![a-z])|boldsymbol|bm|bf|num|q?quad|[,;:! ])|[$~]");
    private static final Pattern FRACTION = Pattern.compile("\\\\[dts]?frac\\s*\\{([^{}]*)}\\s*\\{([^{}]*)}");
    private static final Pattern NAMED = Pattern.compile("([A-Za-z]\\w*)\\s*&?\\s*=[\\s&(\\[]*$");
    private static final Pattern SCALED =
            Pattern.compile("(?:=|^|\\\\\\[)[\\s&]*[0-9][0-9./]*\\s*(?:\\\\cdot|\\\\times)?[\\s(\\[]*$");
    private static final int CONTEXT = 80;

    private LatexMatrices() {}

    /** Documents with chunks of code are read as scripts. */
    static boolean isLatex(String text) {
        return text.contains("\\begin{")
                && (BEGIN.matcher(text.replaceAll("(?m)^\\h*[#%].*$", "")).find() || text.contains("\\documentclass"))
                && !Pattern.compile("(?m)^\\h*(```|<<.*>>=|\"cells\")|<-")
                        .matcher(text)
                        .find();
    }

    /** By the name that each is given, as in {@code A =}, or else by its line. */
    static FoundModels read(String text, String file, Notes notes) throws FileProblem {
        String source = text.replaceAll("(?m)(?<!\\\\)%.*$", "");
        List<String> names = new ArrayList<>();
        List<Matrices> found = new ArrayList<>();
        Optional<FileProblem> firstFault = Optional.empty();
        for (Matcher begin = BEGIN.matcher(source); begin.find(); ) {
            int end = source.indexOf("\\end{" + begin.group(1) + "}", begin.end());
            if (end < 0) {
                break;
            }
            long linesBefore = source.chars()
                    .limit(begin.start())
                    .filter(letter -> letter == '\n')
                    .count();
            String line = "line " + (linesBefore + 1);
            String before = plain(source.substring(Math.max(0, begin.start() - CONTEXT), begin.start()));
            String body = source.substring(begin.end(), end);
            if (begin.group(1).matches("array|tabular|.*\\*")) {
                body = PREAMBLE.matcher(body).replaceFirst("");
            }
            try {
                if (SCALED.matcher(before).find()) {
                    throw new FileProblem(file + ", " + line
                            + ": the matrix has a factor in front of it. Multiply each entry by that factor.");
                }
                MatrixTable table = MatrixTable.read(cells(body), file + ", the matrix at " + line, notes);
                boolean transposed = plain(source.substring(end, Math.min(source.length(), end + CONTEXT)))
                        .matches("(?s)\\\\end[a-zA-Z*]+[\\s)\\]]*\\^(T|\\\\top|\\\\intercal).*");
                Matcher name = NAMED.matcher(before);
                if (table.stages().size() > 1) {
                    names.add(name.find() ? name.group(1) : line);
                    found.add(Matrices.of(transposed ? table.transposed() : table));
                }
            } catch (FileProblem notNumbers) {
                firstFault = firstFault.or(() -> Optional.of(notNumbers));
            }
        }
        if (found.isEmpty()) {
            throw new FileProblem(file + " is LaTeX, but has no square matrix of numbers."
                    + firstFault.map(fault -> " " + fault.getMessage()).orElse(""));
        }
        return FoundModels.of(names, found);
    }

    private static String cells(String body) {
        List<List<String>> rows = new ArrayList<>();
        for (String row : body.split("\\\\\\\\(\\[[^]]*])?|\\\\cr\\b")) {
            List<String> cells = Stream.of(plain(row).split("(?<!\\\\)&", -1))
                    .map(LatexMatrices::cellText)
                    .toList();
            if (!String.join("", cells).isEmpty()) {
                rows.add(cells);
            }
        }
        return Delimited.join(rows, '\t');
    }

    private static String cellText(String cell) {
        return cell.replaceAll("\\s*\\\\(?:times|cdot)\\s*10\\^", "e")
                .replaceAll("\\\\([%&_#])", "$1")
                .replaceAll("^\\s*\\\\cdot\\s*$", "0")
                .strip();
    }

    private static String plain(String latex) {
        return DECORATION
                .matcher(FRACTION.matcher(latex).replaceAll("$1/$2"))
                .replaceAll("")
                .replaceAll("[{}]", "");
    }
}
