package org.perron.io.script.syntax;

import java.util.Locale;
import java.util.regex.Pattern;

/** The languages that are read. */
public enum Dialect {
    R,
    MATLAB,
    PYTHON;

    private static final Pattern R_SYNTAX = Pattern.compile("<-|\\b(c|[rc]bind|library)\\(|%\\*%");
    private static final Pattern PYTHON_SYNTAX = Pattern.compile("(?m)\\b(np|numpy)\\.|\\[\\s*\\[|^(import|def|from) ");

    /** By the extension of the file, or else by its text. */
    static Dialect of(String file, String text) {
        return switch (file.toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "")) {
            case "r" -> R;
            case "m" -> MATLAB;
            case "py" -> PYTHON;
            default -> ofText(text.replaceAll("(?m)^\\h*+[#%].*|\"[^\"\\n]*+\"|'[^'\\n]*+'", ""));
        };
    }

    private static Dialect ofText(String code) {
        if (R_SYNTAX.matcher(code).find()) {
            return R;
        }
        return PYTHON_SYNTAX.matcher(code).find() ? PYTHON : MATLAB;
    }
}
