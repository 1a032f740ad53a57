package org.perron.packaging;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Draws the logo as the icon of each system. The icons of Windows and macOS are each a header around one PNG. */
public final class Icons {
    private static final int SIZE = 256;

    private Icons() {}

    /** The arguments are the logo as SVG, and the folder for perron.png, perron.ico and perron.icns. */
    public static void main(String[] arguments) throws IOException {
        byte[] png = png(new SVGLoader().load(Path.of(arguments[0]).toUri().toURL()));
        Files.write(Path.of(arguments[1], "perron.png"), png);
        Files.write(Path.of(arguments[1], "perron.ico"), ico(png));
        Files.write(Path.of(arguments[1], "perron.icns"), icns(png));
    }

    private static byte[] png(SVGDocument logo) throws IOException {
        BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        logo.render(null, graphics, new ViewBox(SIZE, SIZE));
        graphics.dispose();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return out.toByteArray();
    }

    /** A directory of one icon: a width and height of 0 mean 256, with one plane of 32 bits. */
    private static byte[] ico(byte[] png) {
        byte[] start = {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0};
        int header = start.length + 2 * Integer.BYTES;
        return ByteBuffer.allocate(header + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(start)
                .putInt(png.length)
                .putInt(header)
                .put(png)
                .array();
    }

    /** Each length counts its own type and length. The type ic08 is 256 pixels square. */
    private static byte[] icns(byte[] png) {
        return ByteBuffer.allocate(16 + png.length)
                .put("icns".getBytes(StandardCharsets.US_ASCII))
                .putInt(16 + png.length)
                .put("ic08".getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + png.length)
                .put(png)
                .array();
    }
}
