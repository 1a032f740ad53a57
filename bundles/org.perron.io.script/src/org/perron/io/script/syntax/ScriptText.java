package org.perron.io.script.syntax;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.model.FileProblem;

/** The code of a script, an R Markdown or Quarto document, or a notebook. A document's lines keep their numbers. */
public record ScriptText(Dialect dialect, String code) {
    private static final Pattern FENCE =
            Pattern.compile("(?im)^\\h*+```++\\h*+\\{?\\h*+(r|python|matlab|octave|webr-r)\\b.*|^<<.*>>=");
    private static final Pattern NOT_RUN = Pattern.compile("(?i)\\beval\\h*+[=:]\\h*+f(alse)?\\b");
    private static final Pattern JULIA =
            Pattern.compile("(?m)^using [A-Z]\\w*+(,.*)?$|\"language\": *\"julia\"|\\A[^`]*+```\\{?julia");
    private static final Pattern BARE_TABLE = Pattern.compile("[^=(<#%]*+");
    private static final Pattern ONE_LINE =
            Pattern.compile("\\s*[-+0-9.eE/]+(?:,?\\h++|,)[-+0-9.,eE/\\h]++;[-+0-9.,;eE/\\h]++\\s*");
    private static final String CONSTRUCTORS =
            "(?:matrix|[rc]bind|structure|t|(?:np\\.|numpy\\.)?array|(?:np|numpy)\\.matrix)\\s*+\\(";
    private static final Pattern SCRIPT_SYNTAX =
            Pattern.compile("(?m)^[>\\h]*+(?:[A-Za-z][\\w.]*+\\h*+(?:<-|=\\s*+(?:\\[|"
                    + CONSTRUCTORS + "|(?:c|list|zeros|diag|np\\.\\w++)\\())|(?:library\\(|import numpy)|"
                    + CONSTRUCTORS
                    + "\\s*+(?:data|c\\(|\\[|matrix))|\\A\\s*+\\[(?!,?[0-9]+,?])[^\\n]*[0-9]");

    public static boolean isScript(String file, String text) {
        return file.matches("(?i).*\\.(r|m|py|jl|rmd|qmd)") && !isBareTable(text)
                || Stream.of(SCRIPT_SYNTAX, FENCE)
                        .anyMatch(syntax -> syntax.matcher(text).find())
                || ONE_LINE.matcher(text).matches()
                || isNotebook(text);
    }

    private static boolean isBareTable(String text) {
        return BARE_TABLE.matcher(text).matches()
                && text.lines().filter(line -> line.matches(".*[0-9]\\W*")).count() > 1;
    }

    /** @param allChunks whether to include those of a document that are marked as not to be run */
    public static ScriptText of(String file, String text, boolean allChunks) throws FileProblem {
        String plain = text.replaceAll("\\r\\n?", "\n");
        String extension = file.replaceFirst(".*\\.", "");
        if (extension.equalsIgnoreCase("jl") || JULIA.matcher(plain).find()) {
            throw new FileProblem(
                    file
                            + " is a Julia script, and Perron does not read Julia. Add the line using DelimitedFiles; writedlm(\"A.csv\", A, ','), run the script, and import that file.");
        }
        if (isNotebook(plain)) {
            return notebook(file, plain);
        }
        Matcher fence = FENCE.matcher(plain);
        if (!file.matches("(?i).*\\.(r|m|py)") && fence.find()) {
            return chunks(plain, dialectOf(fence), allChunks);
        }
        // Text that is copied from a console brings its prompts along.
        String code =
                plain.stripLeading().startsWith(">") ? plain.replaceAll("(?m)^(>>?>?|\\+|\\.\\.\\.) ", "") : plain;
        return ONE_LINE.matcher(code).matches()
                ? new ScriptText(Dialect.MATLAB, "[" + code.strip() + "]")
                : new ScriptText(Dialect.of(extension, code), code);
    }

    public Node parse() {
        List<Token> tokens = ScriptLexer.tokens(dialect, code);
        ScriptParser parser = switch (dialect) {
            case R -> new RParser(tokens);
            case MATLAB -> new MatlabParser(tokens);
            case PYTHON -> new PythonParser(tokens);
        };
        return parser.statements(token -> true);
    }

    private static boolean isNotebook(String text) {
        return text.stripLeading().startsWith("{") && text.contains("\"cell_type\"");
    }

    private static Dialect dialectOf(Matcher fence) {
        return Dialect.of(Objects.toString(fence.group(1), "r"), "");
    }

    /** Keeps the code chunks in one language, and blanks all other lines. */
    private static ScriptText chunks(String text, Dialect dialect, boolean all) {
        StringBuilder code = new StringBuilder();
        boolean inside = false;
        for (String line : text.split("\n", -1)) {
            inside &= !line.strip().startsWith("```") && !line.strip().equals("@");
            code.append(inside ? line : "").append('\n');
            Matcher fence = FENCE.matcher(line);
            inside |= fence.lookingAt() && dialectOf(fence) == dialect;
            boolean hasOptions = fence.lookingAt() || line.startsWith("#|");
            inside &= all || !hasOptions || !NOT_RUN.matcher(line).find();
        }
        return new ScriptText(dialect, code.toString());
    }

    /** Line numbers count through the code cells. */
    private static ScriptText notebook(String file, String text) throws FileProblem {
        StringBuilder code = new StringBuilder();
        try {
            for (JsonElement cell :
                    JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("cells")) {
                if (cell.getAsJsonObject().get("cell_type").getAsString().equals("code")) {
                    JsonElement source = cell.getAsJsonObject().get("source");
                    (source.isJsonArray() ? source.getAsJsonArray().asList() : List.of(source))
                            .forEach(line -> code.append(line.getAsString()));
                    code.append('\n');
                }
            }
        } catch (RuntimeException malformed) {
            // Gson reports a member that is absent, or of another type, through unchecked exceptions of several kinds.
            throw new FileProblem(file + " is a damaged notebook, or one in an old format. Save its code as a script.");
        }
        return new ScriptText(Dialect.of("", code.toString()), code.toString());
    }
}
