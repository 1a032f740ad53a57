package org.perron.report.picture;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.FontMetrics;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * Writes the text of pictures into one PDF document as text, which can be searched and copied. A picture was laid out in
 * a font of this machine, so each string of the embedded font is narrowed or widened to that width. Letters that it
 * lacks are drawn as outlines.
 */
public final class PdfText extends PdfBoxGraphics2DFontTextDrawer {
    private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans";

    private PDFont embedded;

    /** @param style empty, or such as "-Bold" */
    public static InputStream fontFile(String style) {
        return PdfText.class.getResourceAsStream(FONTS + style + ".ttf");
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv page) throws IOException {
        try {
            return mapFont(page.getFont(), page).getStringWidth(plain(text)) > 0;
        } catch (IllegalArgumentException lacking) {
            return false;
        }
    }

    @Override
    public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv page)
            throws IOException, FontFormatException {
        String words = plain(text);
        double wanted = page.getFont()
                .getStringBounds(words, page.getFontRenderContext())
                .getWidth();
        double natural = embedded.getStringWidth(words) / 1000 * page.getFont().getSize2D();
        page.getContentStream().setHorizontalScaling((float) (100 * wanted / natural));
        super.drawText(text, page);
    }

    /** The picture was measured with Java's own metrics, and must be painted with them. */
    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv page) {
        return page.getCalculationGraphics().getFontMetrics(font);
    }

    @Override
    protected PDFont mapFont(Font font, IFontTextDrawerEnv page) throws IOException {
        if (embedded == null) {
            try (InputStream file = fontFile("")) {
                embedded = PDType0Font.load(page.getDocument(), file);
            }
        }
        return embedded;
    }

    /** It leaves the iterator at its start, where the library expects it. */
    private static String plain(CharacterIterator text) {
        StringBuilder words = new StringBuilder();
        for (char letter = text.first(); letter != CharacterIterator.DONE; letter = text.next()) {
            words.append(letter);
        }
        text.first();
        return words.toString();
    }
}
