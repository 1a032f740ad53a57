package org.perron.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** The matrices of a text or sheet: the whole of it, if it is one, or else those that can be found in it. */
public final class TableMatrices {
    /** In characters. A larger table is one matrix or none. */
    private static final int LONGEST_SEARCHED = 4_000_000;

    private TableMatrices() {}

    public static FoundModels read(String text, String file, Notes notes) throws FileProblem {
        Optional<FoundModels> rows = MatrixRows.oneToARow(text, file, notes);
        if (rows.isPresent()) {
            return rows.get();
        }
        try {
            List<String> said = new ArrayList<>();
            Matrices whole = Stacked.read(text, file, notes.into(said::add));
            if (whole.parts().size() == 1 && whole.only(file).stages().size() == 1) {
                OtherTables.requireNothingElse(Grid.of(text, file), file);
            }
            said.forEach(notes);
            return FoundModels.of(whole);
        } catch (FileProblem notOneMatrix) {
            if (text.length() > LONGEST_SEARCHED) {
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

    private static FoundModels read(List<MatrixBlock> blocks, boolean allAlike, Grid grid, String file, Notes notes)
            throws FileProblem {
        List<MatrixBlock> original =
                blocks.stream().filter(block -> !block.isDerived()).toList();
        List<MatrixBlock> parts = original.stream()
                .filter(block -> Part.named(block.title()).isPresent())
                .toList();
        boolean inParts = parts.size() > 1
                && parts.stream()
                                .map(block -> Part.named(block.title()))
                                .distinct()
                                .count()
                        == parts.size();
        MatrixBlock first = original.stream()
                .max(Comparator.comparing(MatrixBlock::isPlausible).thenComparing(MatrixBlock::size))
                .orElseThrow();
        List<MatrixBlock> taken = inParts
                ? parts
                : original.stream()
                        .filter(block -> allAlike || block == first || block.resembles(first))
                        .toList();
        List<String> left = blocks.stream()
                .filter(block -> !taken.contains(block))
                .map(block -> block.range().toString())
                .toList();
        notes.accept((taken.size() == 1 ? "The matrix was" : "The matrices were") + " read from the cells "
                + Words.list(
                        taken.stream().map(block -> block.range().toString()).toList())
                + (left.isEmpty() ? "" : ", and not from " + Words.list(left)) + ". Choose other cells with "
                + notes.nameOf(ImportInputs.CELLS) + ".");
        List<MatrixTable> tables = new ArrayList<>();
        for (MatrixBlock block : taken) {
            tables.add(MatrixTable.of(withOneSetOfNames(block.parts()), grid.separator(), file, notes));
        }
        if (inParts) {
            return FoundModels.of(new Matrices(
                    IntStream.range(0, taken.size())
                            .boxed()
                            .collect(Collectors.toMap(
                                    i -> Part.named(taken.get(i).title()).orElseThrow(), tables::get)),
                    Map.of()));
        }
        List<String> titles = taken.stream().map(MatrixBlock::title).toList();
        return FoundModels.of(
                taken.stream()
                        .map(block -> block.title().isEmpty() || Collections.frequency(titles, block.title()) > 1
                                ? (block.title() + " " + block.range()).strip()
                                : block.title())
                        .toList(),
                tables.stream().map(Matrices::of).toList());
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
