package org.perron.io.flat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.source.Source;
import org.perron.io.table.Cell;
import org.perron.io.table.Delimited;
import org.perron.io.table.Encodings;
import org.perron.model.FileProblem;
import org.perron.model.file.AtomicFiles;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Reads a flat COMPADRE or COMADRE file, in the layout of Rcompadre's {@code cdb_flatten()}, a row at a time. */
public final class FlatFile {
    private static final int PREVIEW_BYTES = 1 << 16;
    private static final int MAX_TITLE_LINES = 20;
    private static final Pattern HEADER = Pattern.compile("(?i)(?:^|([,;\\t|]))[ \"]*mat[ _]?A[ \"]*(?:([,;\\t|])|$)");

    /** Caches the keys of column names, which are looked up for every row. */
    private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

    private final String file;
    private final RowLimit limit;
    private final Iterator<CSVRecord> records;
    private final Map<String, Integer> columns = new HashMap<>();
    private final int width;
    private final int headingCount;
    private int rowsRead;

    private FlatFile(String file, RowLimit limit, Iterator<CSVRecord> records) {
        this.file = file;
        this.limit = limit;
        this.records = records;
        List<String> headings = records.next().toList();
        headingCount = headings.size();
        for (int column = 0; column < headings.size(); column++) {
            columns.putIfAbsent(key(headings.get(column)), column);
        }
        width = 1
                + columns.keySet().stream()
                        .filter(key -> !key.isEmpty())
                        .mapToInt(columns::get)
                        .max()
                        .orElse(0);
    }

    /** The caller keeps the stream, and closes it. */
    public static FlatFile open(InputStream source, String file, Consumer<String> notes) throws FileProblem {
        try {
            byte[] preview = source.readNBytes(PREVIEW_BYTES);
            InputStream content = new SequenceInputStream(new ByteArrayInputStream(preview), source);
            if (Source.isPacked(preview)) {
                String sheet = new Source(file, AtomicFiles.read(content, file)).text("", notes);
                return open(new ByteArrayInputStream(sheet.getBytes(StandardCharsets.UTF_8)), file, notes);
            }
            Charset charset = Encodings.detect(preview, preview.length < PREVIEW_BYTES);
            Encodings.caveat(charset).ifPresent(notes);
            RowLimit limit = new RowLimit(new InputStreamReader(content, charset));
            BufferedReader text = new BufferedReader(limit);
            for (int count = 0; count < MAX_TITLE_LINES; count++) {
                String line = Encodings.withoutMark(Objects.toString(text.readLine(), ""));
                Matcher header = HEADER.matcher(line);
                if (header.find()) {
                    String separator = Objects.toString(header.group(1), Objects.toString(header.group(2), "\t"));
                    PushbackReader whole = new PushbackReader(text, line.length() + 1);
                    whole.unread((line + "\n").toCharArray());
                    CSVParser parser = Delimited.format(separator.charAt(0)).parse(whole);
                    return new FlatFile(file, limit, parser.iterator());
                }
            }
        } catch (IOException failure) {
            throw FileProblem.reading(file, failure);
        } catch (UncheckedIOException failure) {
            throw FileProblem.reading(file, failure.getCause());
        }
        throw new FileProblem(file + " has no column named matA, so it is not a table of matrices like COMPADRE’s."
                + " For a single model, use perron analyze.");
    }

    public static boolean isHeader(String line) {
        return HEADER.matcher(line).find();
    }

    /** Every row of a text, to choose from. */
    public static List<FlatRecord> all(String text, String file) throws FileProblem {
        FlatFile rows = open(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), file, note -> {});
        List<FlatRecord> all = new ArrayList<>();
        for (Optional<FlatRecord> next = rows.next(); next.isPresent(); next = rows.next()) {
            all.add(next.get());
        }
        return all;
    }

    /** Empty at the end of the file. */
    public Optional<FlatRecord> next() throws FileProblem {
        try {
            while (records.hasNext()) {
                CSVRecord record = records.next();
                limit.startRow();
                if (!record.stream().allMatch(String::isBlank)) {
                    int number = ++rowsRead;
                    int length = record.stream().mapToInt(String::length).sum();
                    return Optional.of(new FlatRecord(() -> row(record, number), length, name -> field(record, name)));
                }
            }
            return Optional.empty();
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof CSVException) {
                throw new FileProblem(file + ", row " + (rowsRead + 1) + ": a quotation mark is never closed.");
            }
            throw FileProblem.reading(file, failure.getCause());
        }
    }

    private FlatRow row(CSVRecord record, int number) {
        String id = field(record, "MatrixID").orElse(Integer.toString(number));
        String place = file + ", row " + number + ": ";
        if (record.size() < width) {
            return new FlatRow.Unusable(
                    id,
                    OptionalInt.empty(),
                    FlatMatrix.MALFORMED,
                    place + "it has " + Words.count(record.size(), "cell") + ", but the heading row has "
                            + Numbers.whole(width));
        }
        FlatMatrix whole = matrix(record, "matA");
        int declared = field(record, "MatrixDimension")
                .flatMap(TypedInput::number)
                .map(Double::intValue)
                .orElse(whole.size());
        Optional<FlatMatrix.Fault> fault = whole.fault(declared, false);
        if (fault.isPresent()) {
            return new FlatRow.Unusable(
                    id,
                    declared > 0 ? OptionalInt.of(declared) : OptionalInt.empty(),
                    fault.get().reason(),
                    place + fault.get().message());
        }
        Quantity<Matrix> clonal = matrix(record, "matC").asPart(declared, true);
        Quantity<Matrix> reproduction =
                matrix(record, "matF").asPart(declared, false).flatMap(sexual -> clonal.map(sexual::plus));
        return new FlatRow.Usable(
                id,
                VitalRates.ofPublished(
                        whole.asPart(declared, false).orElseThrow(),
                        matrix(record, "matU").asPart(declared, false),
                        reproduction));
    }

    private FlatMatrix matrix(CSVRecord record, String column) {
        return new FlatMatrix(column, field(record, column).orElse(""));
    }

    private Optional<String> field(CSVRecord record, String column) {
        return Optional.ofNullable(columns.get(KEYS.computeIfAbsent(column, FlatFile::key)))
                .map(index -> index + shift(record))
                .filter(index -> index < record.size())
                .map(index -> Cell.trim(record.get(index)))
                .filter(text -> !text.isEmpty() && !Cell.isUnknown(text));
    }

    private static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /** R's write.table puts row names first, and gives them no heading. The matrix then stands one column to the right. */
    private int shift(CSVRecord record) {
        int matrix = columns.getOrDefault("mata", width);
        if (record.size() != headingCount + 1
                || matrix >= headingCount
                || !record.get(matrix + 1).contains("[")) {
            return 0;
        }
        return record.get(matrix).contains("[") && record.get(headingCount).isBlank() ? 0 : 1;
    }
}
