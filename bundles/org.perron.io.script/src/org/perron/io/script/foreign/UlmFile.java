package org.perron.io.script.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perron.io.input.Notes;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixLabels;
import org.perron.io.table.MatrixTable;
import org.perron.model.FileProblem;
import org.perron.model.formula.Formula;
import org.perron.model.text.Words;

/** The matrices of a ULM model (Legendre and Clobert 1995). Its variables that are plain numbers become parameters. */
final class UlmFile {
    private static final Pattern MODEL = Pattern.compile("(?im)^\\h*defmod\\h+\\w+\\h*\\(");
    private static final Pattern SIZED = Pattern.compile("def(mat|vec)\\h+(\\w+)\\h*\\(\\h*([0-9]{1,3})\\h*\\)");
    private static final Pattern VARIABLE = Pattern.compile("defvar\\h+(\\w+)\\h*=\\h*(.+)");
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[a-z_]\\w*+(?!\\h*\\()");
    /** The start of a random draw whose first argument is its mean. */
    private static final Pattern DRAW = Pattern.compile("\\b(ber|gaussf|beta1f|lognormf)\\h*\\(");

    private static final Pattern LOG = Pattern.compile("\\blog\\h*\\(");

    private static final int MAX_FORMULA_LENGTH = 2000;
    private static final int MAX_DEPTH = 50;
    private final String file;
    private final Notes notes;
    private final List<String> lines;
    /** The line on which each is defined. */
    private final Map<String, Integer> variables = new HashMap<>();

    private final Map<String, Integer> matrices = new LinkedHashMap<>();
    private final List<List<String>> vectors = new ArrayList<>();
    private final Map<String, Double> parameters = new LinkedHashMap<>();

    private UlmFile(String text, String file, Notes notes) {
        this.file = file;
        this.notes = notes;
        lines = text.lines()
                .map(line -> line.replaceFirst("[{#].*", "").strip().toLowerCase(Locale.ROOT))
                .toList();
        for (int line = 0; line < lines.size(); line++) {
            Matcher sized = SIZED.matcher(lines.get(line));
            Matcher variable = VARIABLE.matcher(lines.get(line));
            if (variable.matches()) {
                variables.put(variable.group(1), line);
            } else if (sized.matches() && sized.group(1).equals("mat")) {
                matrices.put(sized.group(2), line);
            } else if (sized.matches()) {
                vectors.add(entries(line + 1));
            }
        }
    }

    static boolean recognizes(String text) {
        return text.length() < 1_000_000 && MODEL.matcher(text).find();
    }

    static FoundModels read(String text, String file, Notes notes) throws FileProblem {
        UlmFile model = new UlmFile(text, file, notes);
        if (model.matrices.isEmpty()) {
            throw new FileProblem(
                    file + " is a ULM model without a matrix. Perron cannot read relations; write them as a defmat.");
        }
        List<Matrices> found = new ArrayList<>();
        for (int line : model.matrices.values()) {
            found.add(Matrices.of(model.matrix(line)));
        }
        return FoundModels.of(
                List.copyOf(model.matrices.keySet()),
                found.stream()
                        .map(one -> new Matrices(one.parts(), model.parameters))
                        .toList());
    }

    private MatrixTable matrix(int start) throws FileProblem {
        int size = Integer.parseInt(SIZED.matcher(lines.get(start)).replaceFirst("$3"));
        List<List<String>> rows = new ArrayList<>();
        for (int line = start + 1; rows.size() < Math.max(1, size); line++) {
            if (line < lines.size() && lines.get(line).isEmpty()) {
                continue;
            }
            if (entries(line).size() != size) {
                throw problem(line, "a row of " + size + " entries is needed");
            }
            List<String> row = new ArrayList<>();
            for (String entry : entries(line)) {
                row.add(formula(entry, line, 0));
            }
            rows.add(row);
        }
        return MatrixTable.ofRows(
                vectors.stream()
                        .filter(names -> Set.copyOf(names).size() == size)
                        .findFirst()
                        .orElse(MatrixLabels.numberedStages(size)),
                rows);
    }

    /** With each variable that is not a plain number written out. */
    private String formula(String expression, int line, int depth) throws FileProblem {
        String fixed = withMeans(expression, line);
        if (LOG.matcher(fixed).find()) {
            throw problem(
                    line,
                    "“log” may be a logarithm to base 10 in ULM, but is the natural logarithm in Perron. Write ln(x)/ln(10) for base 10, or ln(x)");
        }
        Matcher name = NAME.matcher(fixed);
        StringBuilder formula = new StringBuilder();
        while (name.find()) {
            name.appendReplacement(formula, Matcher.quoteReplacement(variable(name.group(), line, depth)));
            if (formula.length() > MAX_FORMULA_LENGTH) {
                throw problem(line, "the formula is too long");
            }
        }
        String whole = name.appendTail(formula).toString();
        if (Matrices.valueOf(whole, parameters).isEmpty()) {
            throw problem(line, Words.quoted(expression) + " has no fixed value that Perron can calculate");
        }
        return whole;
    }

    /** With each random draw replaced by its mean, which keeps its brackets unless it is one number or name. */
    private String withMeans(String expression, int line) throws FileProblem {
        if (expression.length() > MAX_FORMULA_LENGTH) {
            throw problem(line, "the formula is too long");
        }
        String fixed = expression;
        for (Matcher draw = DRAW.matcher(fixed); draw.find(); draw = DRAW.matcher(fixed)) {
            int close = nextOutsideBrackets(')', fixed, draw.end());
            List<String> arguments = splitAtCommas(fixed.substring(draw.end(), close));
            int needed = draw.group(1).equals("ber") ? 1 : 2;
            if (close == fixed.length() || arguments.size() != needed) {
                throw problem(line, draw.group(1) + " needs " + Words.count(needed, "argument") + " in brackets");
            }
            String mean = arguments.get(0);
            boolean bare = mean.matches("[\\w.]+") || Formula.isNumber(mean) && !mean.startsWith("-");
            fixed = fixed.substring(0, draw.start()) + (bare ? mean : "(" + mean + ")") + fixed.substring(close + 1);
            notes.accept("ULM’s random variables were replaced by their means, so their variation is not included.");
        }
        return fixed.strip();
    }

    private String variable(String name, int usedAt, int depth) throws FileProblem {
        if (vectors.stream().anyMatch(names -> names.contains(name)) || name.equals("t")) {
            throw problem(
                    usedAt,
                    "the matrix depends on " + Words.quoted(name)
                            + ", which changes with time. Replace it with a fixed number");
        }
        if (!variables.containsKey(name) || depth > MAX_DEPTH) {
            throw problem(
                    usedAt,
                    Words.quoted(name) + (variables.containsKey(name) ? " depends on itself" : " is not defined"));
        }
        int line = variables.get(name);
        String value = formula(VARIABLE.matcher(lines.get(line)).replaceFirst("$2"), line, depth + 1);
        if (!Formula.isNumber(value)) {
            return "(" + value + ")";
        }
        // A name that is reserved in Perron's formulas cannot name a parameter.
        String usable = Matrices.valueOf(name, Map.of(name, 1.0)).isPresent() ? name : name + "_";
        parameters.put(usable, Matrices.valueOf(value, Map.of()).orElseThrow());
        return usable;
    }

    private List<String> entries(int line) {
        return line < lines.size() ? splitAtCommas(lines.get(line)) : List.of();
    }

    /** Commas within brackets are those of a function. A comma at the end separates nothing. */
    private static List<String> splitAtCommas(String text) {
        List<String> items = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int comma = nextOutsideBrackets(',', text, start);
            items.add(text.substring(start, comma).strip());
            start = comma + 1;
        }
        return items;
    }

    /** The position of a character, passing over brackets that open on the way; the length of the text if there is none. */
    private static int nextOutsideBrackets(char wanted, String text, int start) {
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == wanted && depth == 0) {
                return i;
            }
            if (character == '(') {
                depth++;
            } else if (character == ')') {
                depth--;
            }
        }
        return text.length();
    }

    private FileProblem problem(int line, String cause) {
        return new FileProblem(file + ", line " + (line + 1) + ": " + cause + ".");
    }
}
