package org.perron.ui;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.perron.diagram.paint.Ink;
import org.perron.validation.Severity;

/** The diagram's inks as SWT colours, for whichever of light and dark the desktop uses. */
public final class Theme {
    private Theme() {}

    public static boolean isDark() {
        return Display.getCurrent()
                        .getSystemColor(SWT.COLOR_LIST_BACKGROUND)
                        .getRGB()
                        .getHSB()[2]
                < 0.5;
    }

    public static Color colour(Ink ink) {
        return colour(ink.rgb(isDark()));
    }

    /** A blend of the background and the ink, where a strength of 1 is the ink alone. */
    public static Color diluted(Ink ink, double strength) {
        return colour(ink.diluted(strength, isDark()));
    }

    public static Ink ink(Severity severity) {
        return switch (severity) {
            case ERROR -> Ink.ERROR;
            case WARNING -> Ink.WARNING;
            case ADVICE -> Ink.ACCENT;
        };
    }

    /** Gives a composite, and the labels that are put on it, the background colour. */
    public static <C extends Composite> C paper(C composite) {
        composite.setBackground(colour(Ink.PAPER));
        composite.setBackgroundMode(SWT.INHERIT_DEFAULT);
        return composite;
    }

    /** The control's own font, bold and so many points larger. */
    public static void embolden(Control control, int extraPoints) {
        control.setFont(font(control, SWT.BOLD, extraPoints));
    }

    /** A variant of the control's own font, which lasts as long as the control. */
    public static Font font(Control control, int style, int extraPoints) {
        return new LocalResourceManager(JFaceResources.getResources(), control)
                .create(FontDescriptor.createFrom(control.getFont())
                        .setStyle(style)
                        .increaseHeight(extraPoints));
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
