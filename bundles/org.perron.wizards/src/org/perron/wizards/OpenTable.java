package org.perron.wizards;

import java.util.ArrayList;
import java.util.List;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;

/**
 * The text of a file, or of one sheet of it, that a wizard has read.
 *
 * @param sheet empty for a text file
 * @param notes on how it was read
 */
record OpenTable(Source source, List<String> sheets, String sheet, String text, List<String> notes) {
    /** @param sheet empty for the first */
    static OpenTable read(Source source, String sheet) throws FileProblem {
        List<String> sheets = List.copyOf(source.sheets().keySet());
        String chosen = sheets.size() < 2 ? "" : source.sheetNamed(sheet);
        List<String> notes = new ArrayList<>();
        return new OpenTable(source, sheets, chosen, source.longText(chosen, notes::add), notes);
    }

    /** Without its folder. */
    String fileName() {
        return Source.withoutFolder(source.name());
    }
}
