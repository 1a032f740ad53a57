package org.perron.io.script.syntax;

import java.util.Set;

/**
 * One word of a script.
 *
 * @param spaced whether white space precedes it, which in MATLAB's brackets separates entries
 */
record Token(Kind kind, String text, int line, int column, boolean spaced) {
    /** What sort of word it is. */
    enum Kind {
        NUMBER,
        STRING,
        NAME,
        SYMBOL,
        NEWLINE,
        END
    }

    boolean is(String word) {
        return (kind == Kind.SYMBOL || kind == Kind.NAME) && text.equals(word);
    }

    boolean isAny(Set<String> words) {
        return (kind == Kind.SYMBOL || kind == Kind.NAME) && words.contains(text);
    }

    boolean endsStatement() {
        return kind == Kind.NEWLINE || kind == Kind.END || is(";");
    }
}
