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

    private static final int CHARACTERS_A_UNIT = 1 << 15;

    private long total;
    private long invalid;
    private volatile boolean readerGone;

    private final Supplier<Path> file =
            flags().file("FLAT.csv", "The database as .RData, or a table with a matA column; - is standard input.");

    private final Supplier<Format> format =
            flags().value("--format", "FORMAT", Format.class, Format.CSV, "csv (the default) or jsonl.");

    private final Supplier<Boolean> strict = flags().onOff("--strict", "Exit with 1 if any row is invalid.");

    private final Supplier<Boolean> traits = flags().onOff("--traits", "Add the life-history traits of each row.");

    BatchCommand(Console console) {
        super(console, "Analyses each row of a COMPADRE or COMADRE file, in order.");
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
        try (InOrder<Line> lines = new InOrder<>(line -> print(line, progress))) {
            for (Optional<FlatRecord> next = rows.next(); next.isPresent() && !readerGone; next = rows.next()) {
                FlatRecord record = next.get();
                lines.add(1 + record.length() / CHARACTERS_A_UNIT, () -> line(record.row()));
            }
        } finally {
            progress.clear();
        }
        if (invalid > 0) {
            console()
                    .complain(invalid + " of " + Words.count(total, "row")
                            + " could not be analysed; the output says why for each.");
        }
        return strict.get() && invalid > 0 ? ExitCode.MODEL_HAS_ERRORS : ExitCode.DONE;
    }

    private Line line(FlatRow row) {
        if (row instanceof FlatRow.Usable usable) {
            try {
                MatrixAnalysis analysis = MatrixAnalysis.of(usable.rates());
                return new Line(
                        format.get() == Format.CSV
                                ? Csv.row(row.id(), analysis)
                                        + (traits.get() ? "," + Csv.traits(TraitsJson.usual(usable.rates())) : "")
                                : Json.row(row.id(), analysis, traits.get()),
                        true);
            } catch (WorkLimitExceeded beyond) {
                return line(new FlatRow.Unusable(
                        row.id(),
                        OptionalInt.of(usable.rates().projection().size()),
                        "too-entangled",
                        beyond.getMessage()));
            }
        }
        FlatRow.Unusable unusable = (FlatRow.Unusable) row;
        return new Line(
                format.get() == Format.CSV
                        ? Csv.row(unusable)
                                + (traits.get() ? "," + Csv.traits(Quantity.undefined("the row is invalid")) : "")
                        : Json.row(unusable),
                false);
    }

    private void print(Line line, Progress progress) {
        total++;
        invalid += line.valid() ? 0 : 1;
        console().out().println(line.text());
        // Checking for an error also flushes.
        readerGone = console().out().checkError();
        progress.show(() -> Words.count(total, "row"));
    }
}
