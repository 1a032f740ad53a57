package org.perron.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.WorkLimitExceeded;
import org.perron.io.flat.FlatFile;
import org.perron.io.flat.FlatRecord;
import org.perron.io.flat.FlatRow;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.format.Csv;
import org.perron.report.format.Json;
import org.perron.report.format.TraitsJson;

final class BatchCommand extends Subcommand {
    private enum Format {
        CSV,
        JSONL
    }

    private record Line(String text, boolean valid) {}

    /** A long row counts as several in the queue, which bounds the memory in use. */
    private static final int CHARACTERS_PER_SLOT = 1 << 15;

    private long total;
    private long invalid;
    private volatile boolean outputClosed;

    private final Supplier<Path> file = flags().file(
                    "FILE", "The database as an .RData file, or a table with a matA column. Use - for standard input.");

    private final Supplier<Format> format = flags().format(Format.CSV);

    private final Supplier<Boolean> strict = flags().onOff("--strict", "Exit with code 1 if any row is invalid.");

    private final Supplier<Boolean> traits = flags().onOff("--traits", "Add the life-history traits of each row.");

    BatchCommand(Console console) {
        super(console, "Analyses every matrix in a COMPADRE or COMADRE file.");
    }

    @Override
    public Integer call() throws FileProblem {
        if (Console.isStandardInput(file.get())) {
            return analyse(FlatFile.open(console().in(), Console.STANDARD_INPUT, console()::complain));
        }
        try (InputStream in = Files.newInputStream(file.get())) {
            return analyse(FlatFile.open(in, file.get().toString(), console()::complain));
        } catch (IOException failure) {
            throw FileProblem.reading(file.get().toString(), failure);
        }
    }

    private int analyse(FlatFile rows) throws FileProblem {
        if (format.get() == Format.CSV) {
            console().out().println(Csv.batchHeading() + (traits.get() ? "," + Csv.traitsHeading() : ""));
        }
        Progress progress = new Progress(console());
        try (OrderedWorkers<Line> lines = new OrderedWorkers<>(line -> print(line, progress))) {
            for (Optional<FlatRecord> next = rows.next(); next.isPresent() && !outputClosed; next = rows.next()) {
                FlatRecord record = next.get();
                lines.add(1 + record.length() / CHARACTERS_PER_SLOT, () -> line(record.row()));
            }
        } finally {
            progress.clear();
        }
        if (invalid > 0) {
            console()
                    .complain(Numbers.whole(invalid) + " of " + Words.count(total, "row")
                            + " could not be analysed; the output gives the reason for each.");
        }
        return strict.get() && invalid > 0 ? ExitCode.MODEL_HAS_ERRORS : ExitCode.DONE;
    }

    private Line line(FlatRow row) {
        if (!(row instanceof FlatRow.Usable usable)) {
            return new Line(describe((FlatRow.Unusable) row), false);
        }
        try {
            return new Line(describe(usable), true);
        } catch (WorkLimitExceeded beyond) {
            OptionalInt stages = OptionalInt.of(usable.rates().projection().size());
            return line(new FlatRow.Unusable(row.id(), stages, "too-entangled", beyond.getMessage()));
        }
    }

    private String describe(FlatRow.Usable row) {
        MatrixAnalysis analysis = MatrixAnalysis.of(row.rates());
        if (format.get() == Format.JSONL) {
            return Json.row(row.id(), analysis, traits.get());
        }
        String cells = Csv.row(row.id(), analysis);
        return traits.get() ? cells + "," + Csv.traits(TraitsJson.usual(row.rates())) : cells;
    }

    private String describe(FlatRow.Unusable row) {
        if (format.get() == Format.JSONL) {
            return Json.row(row);
        }
        return traits.get() ? Csv.row(row) + "," + Csv.traits(Quantity.undefined("the row is invalid")) : Csv.row(row);
    }

    private void print(Line line, Progress progress) {
        total++;
        invalid += line.valid() ? 0 : 1;
        console().out().println(line.text());
        // Checking for an error also flushes.
        outputClosed = console().out().checkError();
        progress.show(() -> Words.count(total, "row"));
    }
}
