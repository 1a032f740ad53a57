package org.perron.wizards;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perron.model.text.Words;

/**
 * Readers give their advice in the flags of the command line. A dialog names its own fields in their place.
 *
 * @param labels by flag, without the dashes
 */
record FieldNames(Map<String, String> labels) {
    /** A flag, perhaps with a value such as mx=3. */
    private static final Pattern FLAG = Pattern.compile("(?<= )--([a-z]+(?:-[a-z]+)*)( \\w+=[\\w=,]*\\w)?");

    String in(String advice) {
        return FLAG.matcher(advice)
                .replaceAll(flag -> Matcher.quoteReplacement(
                        labels.containsKey(flag.group(1))
                                ? (flag.group(2) == null ? "" : flag.group(2).strip() + " in ") + "the field "
                                        + Words.quoted(labels.get(flag.group(1)))
                                : flag.group()));
    }

    List<String> in(List<String> notes) {
        return notes.stream().map(this::in).toList();
    }
}
