package org.perron.io.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.perron.analysis.matrix.WorkLimitExceeded;
import org.perron.core.Contribution;
import org.perron.core.ExtensionPoint;
import org.perron.io.table.Encodings;
import org.perron.model.FileProblem;
import org.perron.model.file.AtomicFiles;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;

/** The bytes of a file, or of the clipboard, and what messages call it. */
public final class Source {
    private static final ExtensionPoint<PackedFormat> FORMATS =
            new ExtensionPoint<>("org.perron.io.packedFormats", PackedFormat.class, Set.of(WorkLimitExceeded.class));

    private static final String GZIP = ".gz";

    private final String name;
    private final byte[] content;
    private Map<String, String> sheets;
    private PackedFormat.Unpacked unpacked;

    public Source(String name, byte[] content) {
        this.name = name;
        this.content = content.clone();
    }

    /** A file whose name ends in .gz is unpacked. */
    public static Source of(Path file) throws FileProblem {
        String name = file.toString();
        byte[] content = AtomicFiles.read(file);
        boolean gzipped = content.length > 1 && content[0] == 0x1F && content[1] == (byte) 0x8B;
        if (!gzipped || !name.toLowerCase(Locale.ROOT).endsWith(GZIP)) {
            return new Source(name, content);
        }
        try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(content))) {
            return new Source(name, AtomicFiles.read(unpacked, name));
        } catch (IOException damaged) {
            throw FileProblem.reading(name, damaged);
        }
    }

    public static Source of(String name, String text) {
        return new Source(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Whether a file with these first bytes is a workbook or packed data, and so cannot be read as a stream of text. */
    public static boolean isPacked(byte[] start) {
        return Workbooks.isWorkbook(start) || formatOf(start).isPresent();
    }

    public String name() {
        return name;
    }

    /** Without its folder and extension. */
    public String stem() {
        return withoutFolder(name).replaceFirst("(?i)(?<=.)\\.[a-z]+(\\.gz)?$", "");
    }

    /** The last part of a path, whether it was written on Windows or elsewhere. */
    public static String withoutFolder(String path) {
        return path.replaceFirst("^.*[/\\\\]", "");
    }

    /** In bytes. */
    public int size() {
        return content.length;
    }

    public String checksum() {
        return ModelFiles.checksum(content);
    }

    /** Goes by the content, unless the name says that it is a model. */
    public boolean isModel() {
        String start = new String(
                content,
                0,
                Math.min(content.length, 400),
                Encodings.detect(Arrays.copyOf(content, Math.min(content.length, 400)), false));
        return ModelFiles.hasExtension(name)
                || Encodings.withoutMark(start).stripLeading().matches("(?s)<(\\?xml|lifecycle:).*");
    }

    public LifeCycle model() throws FileProblem {
        return ModelFiles.read(content, name);
    }

    /** The visible sheets that hold anything, or the tables of R data, each as tab-separated text. */
    public synchronized Map<String, String> sheets() throws FileProblem {
        if (sheets == null) {
            Optional<PackedFormat.Unpacked> packed = unpacked();
            if (packed.isPresent()) {
                sheets = packed.get().tables();
            } else {
                sheets = isWorkbook() ? Workbooks.read(content, name) : Map.of();
            }
        }
        return sheets;
    }

    /** Its content, if it has one of the packed formats. */
    public synchronized Optional<PackedFormat.Unpacked> unpacked() throws FileProblem {
        if (unpacked == null) {
            Optional<Contribution<PackedFormat>> format = formatOf(content);
            if (format.isPresent()) {
                unpacked = format.get().call(reader -> reader.unpack(content, name));
            }
        }
        return Optional.ofNullable(unpacked);
    }

    private static Optional<Contribution<PackedFormat>> formatOf(byte[] start) {
        return FORMATS.all().stream()
                .filter(format -> format.call(reader -> reader.recognizes(start)))
                .findFirst();
    }

    /** The text of a text file, or of one sheet: the chosen one, or else the first. */
    public String text(String sheet, Consumer<String> notes) throws FileProblem {
        if (sheets().isEmpty()) {
            if (unpacked().isPresent()) {
                throw new FileProblem(name + " " + unpacked.whyNoTables() + ".");
            }
            if (!sheet.isEmpty()) {
                throw new FileProblem(name + " is not a workbook, so it has no sheet " + Words.quoted(sheet) + ".");
            }
            return Encodings.decode(content, name, notes);
        }
        String chosen = sheetNamed(sheet);
        if (sheet.isEmpty() && sheets.size() > 1) {
            notes.accept(choiceNote(chosen, sheets));
        }
        return sheets.get(chosen);
    }

    public String sheetNamed(String wanted) throws FileProblem {
        List<String> names = List.copyOf(sheets().keySet());
        for (String sheet : names) {
            if (wanted.isEmpty() || sheet.strip().equalsIgnoreCase(wanted.strip())) {
                return sheet;
            }
        }
        if (wanted.matches("[1-9][0-9]{0,8}") && Integer.parseInt(wanted) <= names.size()) {
            return names.get(Integer.parseInt(wanted) - 1);
        }
        throw new FileProblem(name + " has no sheet " + Words.quoted(wanted) + ". It has "
                + Words.list(names.stream().map(Words::quoted).toList()) + ".");
    }

    public static String choiceNote(String chosen, Map<String, String> sheets) {
        return "The sheet " + Words.quoted(chosen) + " was read. The file has the sheets "
                + Words.list(sheets.keySet().stream().map(Words::quoted).toList()) + ".";
    }

    public byte[] bytes() {
        return content.clone();
    }

    public boolean isWorkbook() {
        return Workbooks.isWorkbook(content);
    }

    /** Like {@link #text}, but without a limit on the number of lines. */
    public String longText(String sheet, Consumer<String> notes) throws FileProblem {
        return isPacked(content) || !sheet.isEmpty()
                ? text(sheet, notes)
                : Encodings.decodeAnyLength(content, name, notes);
    }
}
