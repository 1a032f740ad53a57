package org.perron.io.script.rdata;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.perron.model.FileProblem;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Unpacks a file of R's {@code save} or {@code saveRDS}. */
final class RDataFile {
    /** Unpacked. COMPADRE takes about a tenth of this. */
    private static final int MAX_MEBIBYTES = 256;

    private static final int XZ_MEMORY_KIBIBYTES = 128 << 10;
    private static final Pattern START = Pattern.compile(
            "(?s)(\\x1F\\x8B|BZh[1-9]1AY|\\xFD7zXZ|RD[XAB][23]\\r?\\n|X\\n\\x00\\x00|A\\n[23]\\n[0-9]{6}\\n).*");

    private RDataFile() {}

    /** Any compressed file is assumed to be R data until it is unpacked. */
    static boolean recognizes(byte[] content) {
        return START.matcher(start(content)).matches();
    }

    /** A list of what it holds. The one object of an .rds file has no name. */
    static RObject read(byte[] content, String file) throws FileProblem {
        byte[] bytes = unpacked(content, file);
        String start = start(bytes);
        boolean workspace = start.matches("(?s)RDX[23]\\nX\\n.*");
        if (!workspace && !start.startsWith("X\n")) {
            throw new FileProblem(file
                    + (start.matches("(?s)RD[AB].*|[AB]\\n.*")
                            ? " is R data in text form. Save it again without ascii = TRUE."
                            : " is a compressed file, but does not contain R data. Unpack it first."));
        }
        try {
            RObject read =
                    Unserializer.read(ByteBuffer.wrap(bytes).position(workspace ? "RDX2 X ".length() : "X ".length()));
            return workspace ? read : RObject.ofItems(List.of(read));
        } catch (Unserializer.UnreadableException stop) {
            throw new FileProblem(file + " is R data, but " + stop.getMessage()
                    + ". In R, save the matrix alone with saveRDS or write.csv.");
        }
    }

    /** Measures the content before keeping it, so that the limit is reached before the memory runs out. */
    private static byte[] unpacked(byte[] content, String file) throws FileProblem {
        try (InputStream measured = unpacking(content);
                InputStream kept = unpacking(content)) {
            byte[] buffer = new byte[1 << 16];
            int size = 0;
            for (int count = 0; count >= 0; count = measured.read(buffer)) {
                size += count;
                if (size > MAX_MEBIBYTES << 20) {
                    throw new FileProblem(
                            file + " is larger than " + MAX_MEBIBYTES
                                    + " MiB when unpacked, which is the limit for R data. In R, save the matrix alone with saveRDS.");
                }
            }
            byte[] bytes = new byte[size];
            kept.readNBytes(bytes, 0, size);
            return bytes;
        } catch (MemoryLimitException tooLarge) {
            throw new FileProblem(file + " needs more than " + (XZ_MEMORY_KIBIBYTES >> 10)
                    + " MiB of memory to unpack, which is Perron’s limit. In R, save it again with compress = TRUE.");
        } catch (IOException damaged) {
            throw new FileProblem(
                    file
                            + " is a compressed file, such as R data, but is damaged or incomplete. Download or save it again.");
        }
    }

    private static InputStream unpacking(byte[] content) throws IOException {
        InputStream packed = new ByteArrayInputStream(content);
        return switch (content[0] & 0xFF) {
            case 0x1F -> new GZIPInputStream(packed);
            case 'B' -> new BZip2CompressorInputStream(packed, true);
            case 0xFD -> new XZInputStream(packed, XZ_MEMORY_KIBIBYTES);
            default -> packed;
        };
    }

    private static String start(byte[] content) {
        return new String(content, 0, Math.min(content.length, 16), StandardCharsets.ISO_8859_1);
    }
}
