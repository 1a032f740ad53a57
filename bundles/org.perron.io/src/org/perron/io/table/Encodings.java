package org.perron.io.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;

/** Works out how a text file is encoded. */
public final class Encodings {
    public static final String NOT_UNICODE =
            "The file is not Unicode, and was read as Western European (Windows-1252). If names look wrong, save it as UTF-8.";

    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final int MAX_LINES = 2 * VitalRates.MAX_ARCS;

    private Encodings() {}

    public static String decode(byte[] content, String file, Consumer<String> notes) throws FileProblem {
        String text = decodeAnyLength(content, file, notes);
        if (text.chars().filter(character -> character == '\n').count() > MAX_LINES
                || text.chars().filter(character -> character == '\r').count() > MAX_LINES) {
            throw new FileProblem(file + " has more than " + Numbers.whole(MAX_LINES)
                    + " lines. If they are census records, use perron estimate.");
        }
        return text;
    }

    /** For a reader that takes a line at a time. */
    public static String decodeAnyLength(byte[] content, String file, Consumer<String> notes) throws FileProblem {
        Charset charset = detect(content, true);
        String text = withoutMark(new String(content, charset));
        if (text.indexOf(0) >= 0) {
            throw new FileProblem(file + " is neither a text file nor an Excel workbook." + advice(content));
        }
        caveat(charset).ifPresent(notes); // DOS programs end a file with a control-Z.
        return text.replaceFirst("\u001A\\s*\\z", "");
    }

    /** What to tell the user, if the encoding was a guess. */
    public static Optional<String> caveat(Charset charset) {
        return charset.equals(WINDOWS_WESTERN) ? Optional.of(NOT_UNICODE) : Optional.empty();
    }

    public static String withoutMark(String text) {
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** @param whole false if these are only the first bytes of the file */
    public static Charset detect(byte[] bytes, boolean whole) {
        for (Charset charset : List.of(
                UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, StandardCharsets.UTF_8)) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(mark, 0, mark.length, bytes, 0, mark.length)) {
                return charset;
            }
        }
        // In UTF-16 every digit and separator has a zero byte, always on the same side.
        long evenZeros = zeros(bytes, 0);
        long oddZeros = zeros(bytes, 1);
        if (4 * Math.abs(evenZeros - oddZeros) > bytes.length) {
            return evenZeros > oddZeros ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        CoderResult asUtf8 = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole);
        return asUtf8.isError() ? WINDOWS_WESTERN : StandardCharsets.UTF_8;
    }

    private static long zeros(byte[] bytes, int parity) {
        long zeros = 0;
        for (int i = parity; i < bytes.length; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros;
    }

    private static String advice(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 10), StandardCharsets.ISO_8859_1);
        if (start.startsWith("MATLAB")) {
            return " It appears to be MATLAB data; save the matrix with writematrix.";
        }
        if (start.contains("NUMPY")) {
            return " It appears to be a NumPy array; save it with savetxt.";
        }
        return start.startsWith("%PDF") ? " It appears to be a PDF; copy the table from it, and paste it." : "";
    }
}
