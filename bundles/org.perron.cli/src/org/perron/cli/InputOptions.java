package org.perron.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.perron.io.importing.ImportOptions;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.importing.ScenarioMerger;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.rates.ArcKind;

/** The file that a command reads, and how to read it if it is not a model. */
final class InputOptions {
    private enum MainMatrix {
        A,
        U
    }

    private final Supplier<Path> file;
    private final Supplier<String> sheet;
    private final Supplier<String> row;
    private final Supplier<String> matrix;
    private final TableOptions table;
    private final Supplier<Boolean> transposed;
    private final Supplier<String> fertility;
    private final Supplier<String> clonal;
    private final Supplier<Optional<Path>> sexualPart;
    private final Supplier<Optional<Path>> clonalPart;
    private final Supplier<Optional<MainMatrix>> main;
    private final Supplier<String> census;
    private final Supplier<List<Path>> others;

    InputOptions(Flags flags) {
        file = flags.file("FILE", "A .lifecycle model, a matrix, a list of arcs or a life table; - is standard input.");
        sheet = flags.text("--sheet", "NAME", "The sheet of a workbook, by name or number; * makes each a scenario.");
        row = flags.text(
                "--row",
                "ID",
                "The row of a COMPADRE or COMADRE file, by MatrixID or number; several, with commas between, become scenarios.");
        matrix = flags.text("--matrix", "NAME", "Which matrix or table, of a file that holds several.");
        table = new TableOptions(flags);
        transposed = flags.onOff("--transpose", "The rows of the matrix are its source stages.");
        fertility = flags.text(
                "--fertility",
                "ENTRIES",
                "Which entries are fertility: first-row, none, or FROM:TO,FROM:TO with * for any stage.");
        clonal = flags.text("--clonal", "ENTRIES", "Which entries are clonal fertility, likewise.");
        sexualPart = flags.optional(
                "--matF", "FILE", Path.class, "A file with the fertility matrix F. FILE is then U or A.");
        clonalPart = flags.optional("--matC", "FILE", Path.class, "A file with the clonal matrix C.");
        main = flags.optional(
                "--is", "A|U", MainMatrix.class, "What FILE is beside those. By default A if it holds them.");
        census = flags.text("--census", "WHEN", "For a life table: pre (the default), post, flow or a fraction.");
        others = flags.repeated(
                "--with",
                "FILE",
                Path.class,
                "Another matrix of the same stages. Each becomes a scenario of their mean. May be repeated.");
    }

    Source source(Console console) throws FileProblem {
        return console.read(file.get());
    }

    /** Empty for standard input. */
    String fileName() {
        return Console.isStandardInput(file.get())
                ? ""
                : file.get().getFileName().toString();
    }

    boolean isFile(Path other) {
        try {
            return !Console.isStandardInput(file.get()) && Files.isSameFile(file.get(), other);
        } catch (IOException absent) {
            return false;
        }
    }

    Imported read(Source source, Console console) throws FileProblem {
        ImportOptions options = options(console);
        List<Imported> all = new ArrayList<>(List.of(Importers.read(source, options)));
        for (Path other : others.get()) {
            all.add(Importers.read(console.read(other), options));
        }
        return others.get().isEmpty() ? all.get(0) : ScenarioMerger.merge(all);
    }

    private ImportOptions options(Console console) throws FileProblem {
        Map<ArcKind, Source> parts = new EnumMap<>(ArcKind.class);
        if (sexualPart.get().isPresent()) {
            parts.put(ArcKind.FERTILITY, console.read(sexualPart.get().get()));
        }
        if (clonalPart.get().isPresent()) {
            parts.put(ArcKind.CLONAL_FERTILITY, console.read(clonalPart.get().get()));
        }
        return new ImportOptions(
                sheet.get(),
                row.get(),
                transposed.get(),
                parts,
                main.get().map(MainMatrix.A::equals),
                fertility.get(),
                clonal.get(),
                census.get(),
                table.selection(matrix.get()));
    }
}
