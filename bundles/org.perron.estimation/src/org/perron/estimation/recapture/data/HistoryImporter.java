package org.perron.estimation.recapture.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perron.io.ImportRequest;
import org.perron.io.Importer;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;

/** Recognises capture histories, so that they are not misread as a matrix. Reading them needs the inputs of a fit. */
public final class HistoryImporter implements Importer {
    private static final int FEWEST_ROWS = 5;
    /** A line that starts with a whole history, perhaps after the row name that R writes. */
    private static final Pattern JOINED =
            Pattern.compile("\\h*(?:\"[0-9]+\"[,;\\h])?\"?([0-9A-Za-z]{3,}+)\"?(?:[,;\\h].*)?");
    /** A line that starts with a column for each of four or more occasions. */
    private static final Pattern SPREAD = Pattern.compile("\\h*[0-3](?:[,;\\h]+[0-3](?![^,;\\h])){3,}+.*");

    @Override
    public boolean recognizes(ImportRequest file) throws FileProblem {
        if (file.name().toLowerCase(Locale.ROOT).endsWith(".inp")) {
            return true;
        }
        String text = MarkFile.withoutComments(file.text().replaceAll("\\R", "\n"));
        // The first line may hold headings.
        List<String> rows = text.lines().filter(line -> !line.isBlank()).skip(1).toList();
        return rows.size() >= FEWEST_ROWS && (areJoined(rows) || areSpread(rows));
    }

    /** Histories have one length, and some start with 0, as no number of that length does. */
    private static boolean areJoined(List<String> rows) {
        List<String> histories = new ArrayList<>();
        for (String row : rows) {
            Matcher start = JOINED.matcher(row);
            if (!start.matches()) {
                return false;
            }
            histories.add(start.group(1));
        }
        boolean oneLength = histories.stream().map(String::length).distinct().count() == 1;
        boolean fewCodes =
                histories.stream().flatMapToInt(String::chars).distinct().count() <= 5;
        return oneLength && fewCodes && histories.stream().anyMatch(history -> history.startsWith("0"));
    }

    /** A matrix, or a few that are stacked, would have fewer rows. */
    private static boolean areSpread(List<String> rows) {
        return rows.stream().allMatch(SPREAD.asMatchPredicate())
                && rows.size() > 3 * rows.get(0).split("[,;\\h]+").length;
    }

    @Override
    public LifeCycle read(ImportRequest file) throws FileProblem {
        Optional<String> other = OtherDataTypes.namedIn(file.text()).map(Map.Entry::getKey);
        if (other.isPresent()) {
            throw new FileProblem(file.name() + " appears to contain " + other.get()
                    + ", not a matrix. Use MARK for such data; perron recapture fits only live recaptures.");
        }
        throw new FileProblem(file.name() + " appears to contain capture histories, not a matrix."
                + " To estimate a model from them, use perron recapture or File > New > From Capture Histories.");
    }
}
