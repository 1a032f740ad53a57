package org.perron.io.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.core.ContributionFault;
import org.perron.io.ImportRequest;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.source.Source;
import org.perron.io.table.TopRows;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;

/** One attempt to read a file or a sheet, with what the built-in importers need beyond the API. */
public final class ImportAttempt implements ImportRequest {
    private final Source source;
    private final InputValues values;
    private final Map<ArcKind, Source> parts;
    private final Set<String> sentences = new LinkedHashSet<>();
    private final List<String> faults = new ArrayList<>();
    private List<String> offered = new ArrayList<>();
    private String sheetText;
    private String text;
    private TopRows top;

    /**
     * @param values of the {@link ImportInputs}
     * @param parts further files that hold F or C
     */
    ImportAttempt(Source source, InputValues values, Map<ArcKind, Source> parts) {
        this.source = source;
        this.values = values;
        this.parts = parts;
    }

    public static ImportAttempt of(ImportRequest request) {
        return (ImportAttempt) request;
    }

    /** An attempt at one sheet, with notes of its own. */
    ImportAttempt ofSheet(String sheet, String cells) {
        ImportAttempt attempt =
                new ImportAttempt(Source.of(name() + ", sheet " + Words.quoted(sheet), cells), values, parts);
        attempt.sheetText = cells;
        attempt.offered = offered;
        return attempt;
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public byte[] bytes() {
        return source.bytes();
    }

    @Override
    public String text() throws FileProblem {
        if (text == null) {
            text = CellSelection.apply(wholeText(), values, name());
        }
        return text;
    }

    /** Like {@link #text}, but the columns that the user has given a role keep their headings. */
    public String textWithOwnHeadings() throws FileProblem {
        return CellSelection.apply(wholeText(), values.with(ImportInputs.COLUMNS.key(), ""), name());
    }

    private String wholeText() throws FileProblem {
        return sheetText == null ? source.text(ImportInputs.SHEET.in(values), notes()) : sheetText;
    }

    /** The start of the text, by which importers recognise it. */
    public TopRows top() throws FileProblem {
        if (top == null) {
            top = new TopRows(text());
        }
        return top;
    }

    @Override
    public void note(String sentence) {
        sentences.add(sentence);
    }

    /** Takes back a note that turns out not to matter for this file. */
    public void withdrawNote(String sentence) {
        sentences.remove(sentence);
    }

    public Notes notes() {
        return new Notes(values, this::note);
    }

    /** The notes so far. */
    List<String> sentences() {
        return List.copyOf(sentences);
    }

    public Source source() {
        return source;
    }

    public InputValues values() {
        return values;
    }

    /** The value of one of the {@link ImportInputs}. */
    public <T> T valueOf(Input<T> input) {
        return input.in(values);
    }

    Map<ArcKind, Source> parts() {
        return parts;
    }

    public void requireOneModel() throws FileProblem {
        if (!valueOf(ImportInputs.ROW).isEmpty()) {
            throw new FileProblem(name() + " contains only one model, so there is no row to choose.");
        }
    }

    /** Refuses options that do not apply to a file that describes its model fully. */
    void requireNoChoices(String what) throws FileProblem {
        if (!Stream.of(ImportInputs.MATRIX, ImportInputs.CELLS, ImportInputs.COLUMNS)
                .allMatch(input -> input.isDefaultIn(values))) {
            throw new FileProblem(name() + " is " + what + ", so it has no matrix, cells or columns to choose.");
        }
        if (valueOf(ImportInputs.TRANSPOSE) || !parts.isEmpty()) {
            throw new FileProblem(
                    name() + " is " + what + ", so it cannot be transposed or combined with other matrices.");
        }
    }

    void noteFault(ContributionFault fault) {
        faults.add(fault.getMessage());
        note(fault.getMessage());
    }

    List<String> faults() {
        return List.copyOf(faults);
    }

    /** Names the matrices that the user may choose from. */
    public void offer(Collection<String> names) {
        offered.clear();
        names.stream().filter(name -> !name.isEmpty()).forEach(offered::add);
    }

    List<String> offered() {
        return List.copyOf(offered);
    }
}
