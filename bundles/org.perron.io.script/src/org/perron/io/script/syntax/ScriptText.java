package org.perron.io.script.syntax;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perron.model.FileProblem;

/** The code of a script, an R Markdown or Quarto document, or a notebook. A document's lines keep their numbers. */
public record ScriptText(Dialect dialect, String code) {
    private static final Pattern FENCE =
            Pattern.compile("(?im)^\\h*+```++\\h*+\\{?\\h*+(r|python|matlab|octave|webr-r)\\b(.*)|^<<.*>>=");
    private static final Pattern ONE_LINE =
            Pattern.compile("\\s*[-+0-9.eE/]+(?:,?\\h++|,)[-+0-9.,eE/\\h]++;[-+0-9.,;eE/\\h]++\\s*");
    private static final String CONSTRUCTORS =
            "(?:matrix|[rc]bind|structure|t|(?:np\\.|numpy\\.)?array|(?:np|numpy)\\.matrix)\\s*+\\(";
    private static final Pattern SCRIPT_SYNTAX =
            Pattern.compile("(?m)^[>\\h]*+(?:[A-Za-z][\\w.]*+\\h*+(?:<-|=\\s*+(?:\\[|"
                    + CONSTRUCTORS + "|(?:c|list|zeros|diag|np\\.\\w++)\\())|(?:library\\(|import numpy)|"
                    + CONSTRUCTORS
                    + "\\s*+(?:data|c\\(|\\[|matrix))|\\A\\s*+\\[(?!,?[0-9]+,?])[^\\n]*[0-9]");

    public static boolean isScript(String text) {
        return SCRIPT_SYNTAX.matcher(text).find()
                || ONE_LINE.matcher(text).matches()
                || FENCE.matcher(text).find()
                || isNotebook(text);
    }

    public static ScriptText of(String file, String text) throws FileProblem {
        String plain = text.replaceAll("\\r\\n?", "\n");
        if (isNotebook(plain)) {
            return notebook(file, plain);
        }
        Matcher fence = FENCE.matcher(plain);
        if (!file.matches("(?i).*\\.(r|m|py)") && fence.find()) {
            return chunks(plain, dialectOf(fence.group(1)));
        }
        // Text that is copied from a console brings its prompts along.
        String code =
                plain.stripLeading().startsWith(">") ? plain.replaceAll("(?m)^(>>?>?|\\+|\\.\\.\\.) ", "") : plain;
        return ONE_LINE.matcher(code).matches()
                ? new ScriptText(Dialect.MATLAB, "[" + code.strip() + "]")
                : new ScriptText(Dialect.of(file, code), code);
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

    private static Dialect dialectOf(String language) {
        return switch (Objects.toString(language, "r").toLowerCase(Locale.ROOT)) {
            case "python" -> Dialect.PYTHON;
            case "matlab", "octave" -> Dialect.MATLAB;
            default -> Dialect.R;
        };
    }

    /** Keeps the code chunks in one language, and blanks all other lines. */
    private static ScriptText chunks(String text, Dialect dialect) {
        StringBuilder code = new StringBuilder();
        boolean inside = false;
        for (String line : text.split("\n", -1)) {
            inside &= !line.strip().startsWith("```") && !line.strip().equals("@");
            code.append(inside ? line : "").append('\n');
            Matcher fence = FENCE.matcher(line);
            inside |= fence.lookingAt() && dialectOf(fence.group(1)) == dialect;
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
