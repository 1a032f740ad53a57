package org.perron.io.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.perron.io.table.Delimited;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Reads the sheets of an XLSX file as text, so that a table means the same in a workbook as in a CSV file. */
final class Workbooks {
    /** Unpacked. A real sheet of 2,000 stages takes about 100 MiB. */
    private static final long MAX_MEBIBYTES = 256;

    private static final int MAX_CELLS = 8 << 20;
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i).*[dmyh].*");
    private static final byte[] OLD_EXCEL = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    /** A cell's content, copied out of the library. Components that the file does not give are null. */
    record StoredCell(
            CellType type,
            Object value,
            String rawValue,
            String text,
            String formula,
            String format,
            Integer formatId) {
        private static StoredCell of(Cell cell) {
            return cell == null
                    ? new StoredCell(CellType.EMPTY, null, null, "", null, null, null)
                    : new StoredCell(
                            cell.getType(),
                            cell.getValue(),
                            cell.getRawValue(),
                            cell.getText(),
                            cell.getFormula(),
                            cell.getDataFormatString(),
                            cell.getDataFormatId());
        }
    }

    /** A call into the ZIP or XLSX library. */
    private interface LibraryCall<T> {
        T run() throws IOException;
    }

    private Workbooks() {}

    static boolean isWorkbook(byte[] content) {
        return content.length > OLD_EXCEL.length
                && (content[0] == 'P' && content[1] == 'K' && content[2] == 3 || isOld(content));
    }

    static Map<String, String> read(byte[] content, String file) throws FileProblem {
        return read(content, file, Workbooks::text);
    }

    static Map<String, String> read(byte[] content, String file, Function<StoredCell, String> cellText)
            throws FileProblem {
        if (isOld(content)) {
            throw new FileProblem(
                    file + " is an old or password-protected Excel file. Save it as an ordinary .xlsx, or as CSV.");
        }
        if (new String(content, 0, Math.min(content.length, 100), StandardCharsets.ISO_8859_1)
                .contains("oasis.opendocument")) {
            throw new FileProblem(
                    file
                            + " is an OpenDocument file. In LibreOffice, choose File > Save As and the type Excel (.xlsx) or CSV.");
        }
        Map<String, String> sheets;
        try {
            requireModestSize(content, file);
            sheets = visibleSheets(content, file, cellText);
        } catch (IOException damaged) {
            throw new FileProblem(
                    file
                            + " is damaged, or is not an Excel workbook. Save it again as an ordinary Excel Workbook (.xlsx, not Strict Open XML), or as CSV.");
        }
        if (sheets.isEmpty()) {
            throw new FileProblem(file + " is empty.");
        }
        return sheets;
    }

    /**
     * The libraries report bad content through unchecked exceptions of many kinds, even NullPointerException. Keep
     * Perron's own logic out of the call, or its faults will be reported as a damaged file.
     */
    private static <T> T library(LibraryCall<T> call) throws IOException {
        try {
            return call.run();
        } catch (RuntimeException badContent) {
            throw new IOException(badContent);
        }
    }

    private static Map<String, String> visibleSheets(byte[] content, String file, Function<StoredCell, String> cellText)
            throws IOException, FileProblem {
        Map<String, String> sheets = new LinkedHashMap<>();
        InputStream in = new ByteArrayInputStream(content);
        try (ReadableWorkbook workbook = library(() -> new ReadableWorkbook(in, new ReadingOptions(true, true)))) {
            for (Sheet sheet : library(() -> workbook.getSheets().toList())) {
                String text = sheet.getVisibility() == SheetVisibility.VISIBLE ? text(sheet, file, cellText) : "";
                if (!text.isBlank()) {
                    sheets.put(sheet.getName(), text);
                }
            }
        }
        return sheets;
    }

    private static boolean isOld(byte[] content) {
        return Arrays.equals(content, 0, OLD_EXCEL.length, OLD_EXCEL, 0, OLD_EXCEL.length);
    }

    /** Unpacks the archive to measure it, since the sizes that it states can be false. */
    private static void requireModestSize(byte[] content, String file) throws IOException, FileProblem {
        long left = MAX_MEBIBYTES << 20;
        try (SeekableByteChannel channel = new SeekableInMemoryByteChannel(content);
                ZipFile archive = library(ZipFile.builder().setSeekableByteChannel(channel)::get)) {
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (InputStream in = library(() -> archive.getInputStream(entry))) {
                    for (int count = 0; count >= 0 && left >= 0; count = library(() -> in.read(buffer))) {
                        left -= count;
                    }
                }
            }
        }
        if (left < 0) {
            throw new FileProblem(file + " is larger than " + MAX_MEBIBYTES
                    + " MiB when unpacked, which is the limit for a workbook.");
        }
    }

    /** Rows keep their numbers, and all have one width, since a sheet leaves out the blank cells at the end of a row. */
    private static String text(Sheet sheet, String file, Function<StoredCell, String> cellText)
            throws IOException, FileProblem {
        if (sheet.getName() == null) {
            throw new IOException("A sheet has no name");
        }
        SortedMap<Integer, List<String>> rows = new TreeMap<>();
        long width = 0;
        try (Stream<Row> stream = library(sheet::openStream)) {
            for (Iterator<Row> all = stream.iterator(); library(all::hasNext); ) {
                Row row = library(all::next);
                List<StoredCell> stored =
                        library(() -> row.stream().map(StoredCell::of).toList());
                List<String> cells = stored.stream().map(cellText).collect(Collectors.toCollection(ArrayList::new));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.put(row.getRowNum(), cells);
                    width = Math.max(width, cells.size());
                }
                if (!cells.isEmpty() && width * row.getRowNum() > MAX_CELLS) {
                    throw new FileProblem(file + ", sheet " + Words.quoted(sheet.getName()) + ", has more than "
                            + Numbers.whole(MAX_CELLS) + " cells.");
                }
            }
        }
        StringBuilder text = new StringBuilder();
        for (int number = 1; !rows.isEmpty() && number <= rows.lastKey(); number++) {
            List<String> cells = rows.getOrDefault(number, List.of());
            text.append(cells.stream().map(Workbooks::quoted).collect(Collectors.joining("\t")))
                    .append("\t".repeat((int) width - Math.max(1, cells.size())))
                    .append('\n');
        }
        return text.toString();
    }

    private static String quoted(String raw) {
        // Text readers drop one apostrophe before a sign, as a guard against formulas. Add one, so that the name keeps
        // its own.
        return Delimited.quote(raw.replaceFirst("^(?='+[-=+@])", "'"));
    }

    private static String text(StoredCell cell) {
        if (cell.type() == CellType.EMPTY) {
            return "";
        }
        if (cell.type() == CellType.FORMULA
                && Objects.toString(cell.rawValue(), "").isEmpty()) {
            // Only a formula that has "" in it can give the empty text.
            return Objects.toString(cell.formula(), "").contains("\"\"") || cell.value() instanceof String
                    ? ""
                    : "a formula that was never calculated";
        }
        if (cell.value() instanceof BigDecimal number) {
            // Excel turns a typed 1/2 into a date, whose serial number must never pass for a rate.
            String format =
                    Objects.toString(cell.format(), "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i)standard", "");
            return DATE_FORMAT.matcher(format).matches() || isBuiltInDate(cell.formatId())
                    ? "the date " + LocalDate.of(1899, 12, 30).plusDays(number.intValue())
                    : Double.toString(number.doubleValue()).replaceFirst("\\.0$", "");
        }
        return cell.type() == CellType.ERROR ? Objects.toString(cell.rawValue(), "#ERROR") : cell.text();
    }

    private static boolean isBuiltInDate(Integer format) {
        return format != null && (format >= 14 && format <= 22 || format >= 45 && format <= 47);
    }
}
