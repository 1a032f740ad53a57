package org.perron.report.picture;

import java.awt.Font;
import org.perron.diagram.paint.TextMetrics;

/** The first of the drawing's typefaces that this machine has. */
public final class Typeface {
    private static final Font PREFERRED = TextMetrics.TYPEFACES.stream()
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily().equals(name))
            .map(name -> new Font(name, Font.PLAIN, 1))
            .findFirst()
            .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));

    private Typeface() {}

    /** Only Java's own sans-serif font borrows the letters that it lacks from other fonts. */
    public static Font forText(String text, double size) {
        return (PREFERRED.canDisplayUpTo(text) < 0 ? PREFERRED : new Font(Font.SANS_SERIF, Font.PLAIN, 1))
                .deriveFont((float) size);
    }

    /** For the {@code font-family} of SVG and CSS. */
    static String families() {
        return String.join(", ", TextMetrics.TYPEFACES) + ", sans-serif";
    }
}
