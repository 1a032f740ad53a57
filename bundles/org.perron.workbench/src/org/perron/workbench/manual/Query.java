package org.perron.workbench.manual;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What is typed in the search field. A typed word matches any word that starts with it, in the singular or plural. */
final class Query {
    /** Left out of a question such as "how do I add a stage", unless there are no other words. */
    private static final Set<String> COMMON_WORDS =
            Set.of("a an and are can do does for how i in is my of the to what where why with".split(" "));

    /** What the manual may have in place of a typed word, as regular expressions. */
    private static final Map<String, String> OTHER_SPELLINGS = Map.of(
            "lambda", "λ",
            "mu", "μ",
            "sigma", "σ",
            "phi", "φ",
            "psi", "ψ",
            "license", "licence",
            "color", "colour",
            "modeling", "modelling");

    /** An option such as --prior-weight is one word, so that it does not match the ordinary words in it. */
    private static final Pattern TYPED_WORD = Pattern.compile("--[a-z][a-z-]*|[\\p{L}\\p{N}]+");

    private static final String WORD_START = "(?<![\\p{L}\\p{N}])";

    private final List<Pattern> words;
    private final Pattern phrase;

    Query(String typed) {
        List<String> all = TYPED_WORD
                .matcher(typed.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        List<String> uncommon =
                all.stream().filter(word -> !COMMON_WORDS.contains(word)).toList();
        List<String> kept = uncommon.isEmpty() ? all : uncommon;
        words = kept.stream().map(word -> pattern(forms(word))).toList();
        phrase = pattern(all.stream().map(Query::forms).collect(Collectors.joining("[^\\p{L}\\p{N}]+")));
    }

    /** A word has only letters, digits and hyphens, so it needs no quoting. */
    private static String forms(String word) {
        String stem = word.length() > 4 ? word.replaceFirst("(ies|y|s)$", "") : word;
        String other = OTHER_SPELLINGS.containsKey(stem) ? "|" + OTHER_SPELLINGS.get(stem) : "";
        return "(?:" + stem + other + ")[\\p{L}\\p{N}]*";
    }

    private static Pattern pattern(String expression) {
        return Pattern.compile(WORD_START + expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    boolean hasAllWordsIn(String text) {
        return words.stream().allMatch(word -> word.matcher(text).find());
    }

    /** Whether the text has the words together, in the order in which they were typed. */
    boolean isPhraseIn(String text) {
        return phrase.matcher(text).find();
    }

    /** Whether the text starts with the words, as the table row that defines an option or a key does. */
    boolean isPhraseAtStartOf(String text) {
        return phrase.matcher(text).lookingAt();
    }

    /** Each occurrence of any of the words. */
    List<MatchResult> matchesIn(String text) {
        return words.stream().flatMap(word -> word.matcher(text).results()).toList();
    }
}
