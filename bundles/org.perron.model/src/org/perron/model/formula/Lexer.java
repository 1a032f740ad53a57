package org.perron.model.formula;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the text of a formula, which reads one token at a time. */
final class Lexer {
    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+−]?[0-9]+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*");
    private static final Pattern STAGE_NAME = Pattern.compile("[^()\"]+");

    private final String text;
    private int offset;
    private int endOfLastToken;

    Lexer(String text) {
        this.text = text;
        advanceTo(0);
    }

    static boolean isPlainName(String name) {
        return NAME.matcher(name).matches();
    }

    static boolean isPlainStageName(String name) {
        return STAGE_NAME.matcher(name).matches() && name.equals(name.strip());
    }

    static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Where the next token starts. */
    int offset() {
        return offset;
    }

    int endOfLastToken() {
        return endOfLastToken;
    }

    boolean atEnd() {
        return offset == text.length();
    }

    String nextCharacter() {
        return Character.toString(text.codePointAt(offset));
    }

    /** Consumes the next character if it is one of these. */
    boolean accept(String characters) {
        boolean found = !atEnd() && characters.indexOf(text.charAt(offset)) >= 0;
        if (found) {
            advanceTo(offset + 1);
        }
        return found;
    }

    Optional<String> number() {
        return read(NUMBER).map(digits -> digits.replace('−', '-'));
    }

    Optional<String> name() {
        return read(NAME);
    }

    Optional<String> stageName() {
        return read(STAGE_NAME).map(String::strip);
    }

    /** A name in double quotes, in which two of them stand for one. */
    Optional<String> quotedName() throws FormulaException {
        if (!text.startsWith("\"", offset)) {
            return Optional.empty();
        }
        int close = text.indexOf('"', offset + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        if (close < 0) {
            throw new FormulaException("a quotation mark is never closed", offset);
        }
        String name = text.substring(offset + 1, close).replace("\"\"", "\"");
        advanceTo(close + 1);
        return Optional.of(name);
    }

    private Optional<String> read(Pattern token) {
        Matcher matcher = token.matcher(text).region(offset, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        advanceTo(matcher.end());
        return Optional.of(matcher.group());
    }

    private void advanceTo(int end) {
        endOfLastToken = end;
        offset = end;
        while (!atEnd()
                && (Character.isWhitespace(text.charAt(offset)) || Character.isSpaceChar(text.charAt(offset)))) {
            offset++;
        }
    }

    /** Whether formulas give this name a meaning of their own. */
    static boolean isReserved(String name) {
        return name.equals("t") || name.equals("N");
    }
}
