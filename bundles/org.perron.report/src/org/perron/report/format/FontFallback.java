package org.perron.report.format;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphTable;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/** Finds fonts for the letters that the report's own font lacks, such as Chinese ones, among those of the system. */
final class FontFallback {
    /** The stylesheet names this many. */
    private static final int MAX_FONTS = 3;

    private FontFallback() {}

    /**
     * @param use receives each font with the family that the stylesheet knows it by
     * @return the text, with any letter that no font has written as its code, so that it is not silently lost
     */
    static String cover(String text, InputStream ownFont, BiConsumer<File, String> use) throws IOException {
        Set<Integer> lacking =
                text.codePoints().filter(letter -> letter > '~').boxed().collect(Collectors.toCollection(HashSet::new));
        try (RandomAccessRead bytes = new RandomAccessReadBuffer(ownFont);
                TrueTypeFont own = new TTFParser().parse(bytes)) {
            removeCovered(own, lacking);
        }
        int used = 0;
        for (File file : lacking.isEmpty()
                ? List.<File>of()
                : new FontFileFinder().find().stream().map(File::new).sorted().toList()) {
            if (used < MAX_FONTS && !lacking.isEmpty() && coversAny(file, lacking)) {
                use.accept(file, "Other" + ++used);
            }
        }
        return text.codePoints()
                .mapToObj(letter -> lacking.contains(letter)
                        ? String.format(Locale.ROOT, "[U+%04X]", letter)
                        : Character.toString(letter))
                .collect(Collectors.joining());
    }

    /** Only TrueType outlines can be embedded. */
    private static boolean coversAny(File file, Set<Integer> lacking) {
        String name = file.getName().toLowerCase(Locale.ROOT);
        int before = lacking.size();
        try {
            if (name.endsWith(".ttc")) {
                try (TrueTypeCollection collection = new TrueTypeCollection(file)) {
                    collection.processAllFonts(font -> removeCovered(font, lacking));
                }
            } else if (name.endsWith(".ttf")) {
                try (RandomAccessRead bytes = new RandomAccessReadBufferedFile(file);
                        TrueTypeFont font = new TTFParser().parse(bytes)) {
                    removeCovered(font, lacking);
                }
            }
        } catch (IOException unreadable) {
            return false;
        }
        return lacking.size() < before;
    }

    private static void removeCovered(TrueTypeFont font, Set<Integer> lacking) throws IOException {
        boolean forbidden = font.getOS2Windows() != null
                && font.getOS2Windows().getFsType() == OS2WindowsMetricsTable.FSTYPE_RESTRICTED;
        if (font.getTableMap().containsKey(GlyphTable.TAG) && !forbidden) {
            CmapLookup letters = font.getUnicodeCmapLookup();
            lacking.removeIf(letter -> letters.getGlyphId(letter) != 0);
        }
    }
}
