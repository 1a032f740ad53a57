package org.perron.estimation.recapture.data;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perron.estimation.table.TableInputs;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.text.Words;

/** Recognises the other kinds of data that MARK keeps in the same form. Fitted as live recaptures, they give nonsense. */
final class OtherDataTypes {
    private static final String DEAD_RECOVERIES = "dead recoveries or known fates";
    /** What a file's comments, headings or name may say, and the kind of data that this means. */
    private static final List<Map.Entry<String, String>> NAMED = List.of(
            Map.entry("nest.?survival", "nest survival data"),
            Map.entry("occupancy", "occupancy data"),
            Map.entry("robust|(?<![a-z0-9])rd_|secondary (period|occasion|session|sample)", "a robust design"),
            Map.entry("recovery matrix|(dead|band|ring).?recover|known.?fate", DEAD_RECOVERIES),
            Map.entry(
                    "closed(.?capture|.?population|[0-9]*\\.inp)|huggins|true n\\b",
                    "captures in a closed population"));
    /** Fewer different histories could have the pattern of dead recoveries by chance. */
    private static final int FEWEST_HISTORIES = 4;

    private OtherDataTypes() {}

    /** The kind of data that a text names, with the words that name it. */
    static Optional<Map.Entry<String, String>> namedIn(String text) {
        for (Map.Entry<String, String> kind : NAMED) {
            Matcher found =
                    Pattern.compile(kind.getKey(), Pattern.CASE_INSENSITIVE).matcher(text);
            if (found.find()) {
                return Optional.of(Map.entry(kind.getValue(), found.group()));
            }
        }
        return Optional.empty();
    }

    static void refuseByWords(String words, InputValues values) throws FileProblem {
        Optional<Map.Entry<String, String>> named = namedIn(words);
        if (named.isPresent()) {
            throw refusal(
                    named.get().getKey(),
                    "its name or text contains " + Words.quoted(named.get().getValue()),
                    values);
        }
    }

    static void refuseByHistories(List<List<String>> histories, double neverSeen, InputValues values)
            throws FileProblem {
        if (neverSeen > 0) {
            throw refusal("occupancy data", "some histories have no capture at all", values);
        }
        int length = histories.get(0).size();
        boolean enough = length == 2 || Set.copyOf(histories).size() >= FEWEST_HISTORIES;
        if (length % 2 == 0 && enough && areLiveDeadPairs(histories)) {
            throw refusal(
                    DEAD_RECOVERIES,
                    "its histories appear to have two characters per occasion, for live and dead encounters",
                    values);
        }
    }

    /**
     * In MARK's LDLD form every history starts in a live column. The dead columns have codes of their own, or else a 1 there ends
     * the history.
     */
    private static boolean areLiveDeadPairs(List<List<String>> histories) {
        Set<String> liveCodes = new HashSet<>();
        Set<String> deadCodes = new HashSet<>();
        boolean endsAtDeath = true;
        for (List<String> codes : histories) {
            int[] events = IntStream.range(0, codes.size())
                    .filter(place -> !codes.get(place).equals("0"))
                    .toArray();
            if (events[0] % 2 == 1) {
                return false;
            }
            for (int place : events) {
                (place % 2 == 0 ? liveCodes : deadCodes).add(codes.get(place));
                endsAtDeath &= place % 2 == 0 || !codes.get(place).equals("1") || place == events[events.length - 1];
            }
        }
        return Collections.disjoint(liveCodes, deadCodes) || endsAtDeath && deadCodes.contains("1");
    }

    private static FileProblem refusal(String kind, String evidence, InputValues values) {
        return new FileProblem(TableInputs.FILE_NAME.in(values) + " appears to contain " + kind + ", because "
                + evidence + ". Perron fits only live recaptures in an open population, so use MARK for these data."
                + " If they really are live recaptures, use " + HistoryInputs.LIVE.nameIn(values) + ".");
    }
}
