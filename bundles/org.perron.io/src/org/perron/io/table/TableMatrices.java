package org.perron.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** The matrices of a text or sheet: the whole of it, if it is one, or else those that can be found in it. */
public final class TableMatrices {
    /** In characters. A larger table is one matrix or none. */
    private static final int MAX_SEARCHED_LENGTH = 4_000_000;

    private TableMatrices() {}

    public static FoundModels read(String text, String file, Notes notes) throws FileProblem {
        Optional<FoundModels> rows = MatrixRows.oneToARow(text, file, notes);
        if (rows.isPresent()) {
            return rows.get();
        }
        try {
            List<String> pendingNotes = new ArrayList<>();
            Matrices whole = StackedMatrices.read(text, file, notes.into(pendingNotes::add));
            if (whole.parts().size() == 1 && whole.only(file).stages().size() == 1) {
                OtherTables.requireNothingElse(Grid.of(text, file), file);
            }
            pendingNotes.forEach(notes);
            return FoundModels.of(whole);
        } catch (FileProblem notOneMatrix) {
            if (text.length() > MAX_SEARCHED_LENGTH) {
                throw notOneMatrix;
            }
            Grid grid = Grid.of(text, file);
            List<MatrixBlock> grouped = MatrixRows.byFirstColumns(grid);
            List<MatrixBlock> blocks = grouped.isEmpty() ? MatrixSearch.in(grid) : grouped;
            if (blocks.stream().allMatch(MatrixBlock::isDerived)) {
                throw OtherTables.explain(grid, file, notOneMatrix, notes);
            }
            return read(blocks, !grouped.isEmpty(), grid, file, notes);
        }
    }

    /** @param allAlike whether the layout of the table shows that the blocks belong together */
    private static FoundModels read(List<MatrixBlock> blocks, boolean allAlike, Grid grid, String file, Notes notes)
            throws FileProblem {
        List<MatrixBlock> original =
                blocks.stream().filter(block -> !block.isDerived()).toList();
        List<MatrixBlock> named = original.stream()
                .filter(block -> Part.named(block.title()).isPresent())
                .toList();
        List<Part> parts = named.stream()
                .map(block -> Part.named(block.title()).orElseThrow())
                .toList();
        boolean inParts = parts.size() > 1 && Set.copyOf(parts).size() == parts.size();
        List<MatrixBlock> taken = inParts ? named : scenarios(original, allAlike);
        noteCells(blocks, taken, notes);
        List<MatrixTable> tables = new ArrayList<>();
        for (MatrixBlock block : taken) {
            tables.add(MatrixTable.of(withOneSetOfNames(block.parts()), grid.separator(), file, notes));
        }
        if (!inParts) {
            return FoundModels.of(
                    titles(taken), tables.stream().map(Matrices::of).toList());
        }
        if (parts.contains(Part.C)) {
            String title = named.get(parts.indexOf(Part.C)).title();
            notes.accept("The matrix titled " + Words.quoted(title) + " was read as " + Part.C.meaning() + ".");
        }
        Map<Part, MatrixTable> byPart = new EnumMap<>(Part.class);
        for (int i = 0; i < parts.size(); i++) {
            byPart.put(parts.get(i), tables.get(i));
        }
        return FoundModels.of(new Matrices(byPart, Map.of()));
    }

    /** The largest plausible matrix, and those that resemble it. */
    private static List<MatrixBlock> scenarios(List<MatrixBlock> blocks, boolean allAlike) {
        MatrixBlock best = blocks.stream()
                .max(Comparator.comparing(MatrixBlock::isPlausible).thenComparing(MatrixBlock::size))
                .orElseThrow();
        return blocks.stream()
                .filter(block -> allAlike || block == best || block.resembles(best))
                .toList();
    }

    private static void noteCells(List<MatrixBlock> blocks, List<MatrixBlock> taken, Notes notes) {
        List<String> read = new ArrayList<>();
        List<String> left = new ArrayList<>();
        blocks.forEach(
                block -> (taken.contains(block) ? read : left).add(block.range().toString()));
        notes.accept((taken.size() == 1 ? "The matrix was" : "The matrices were") + " read from the cells "
                + Words.list(read) + (left.isEmpty() ? "" : ", and not from " + Words.list(left))
                + ". Choose other cells with " + notes.nameOf(ImportInputs.CELLS) + ".");
    }

    /** A title that is empty or repeated gets the range of its cells added. */
    private static List<String> titles(List<MatrixBlock> blocks) {
        List<String> titles = blocks.stream().map(MatrixBlock::title).toList();
        Predicate<String> ambiguous = title -> title.isEmpty() || Collections.frequency(titles, title) > 1;
        return blocks.stream()
                .map(block ->
                        ambiguous.test(block.title()) ? (block.title() + " " + block.range()).strip() : block.title())
                .toList();
    }

    /** Names that differ only in a remark, as "pole" and "pole (5–10 cm)" do, are one name. */
    private static TableParts withOneSetOfNames(TableParts parts) {
        Function<List<Cell>, List<String>> keys = names ->
                names.stream().map(name -> NamedColumns.key(name.text())).toList();
        return keys.apply(parts.rowNames()).equals(keys.apply(parts.columnNames()))
                ? new TableParts(parts.corner(), parts.columnNames(), parts.columnNames(), parts.entries())
                : parts;
    }
}
