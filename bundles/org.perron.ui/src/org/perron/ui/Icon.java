package org.perron.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.perron.validation.Severity;

/** Perron's icons. They are SVG, so that they are sharp at any density, and suit both light and dark themes. */
public enum Icon {
    ADD,
    ADVICE,
    ARRANGE,

    DELETE,
    ERROR,
    FERTILITY,
    LOGO,
    OPEN,
    IMPORT,
    NEW,
    SELECT,
    STAGE,
    TRANSITION,
    WARNING,
    ZOOM_FIT,
    ZOOM_IN,
    ZOOM_OUT;

    public static Icon of(Severity severity) {
        return valueOf(severity.name());
    }

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromURL(Icon.class.getResource(
                "/icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg"));
    }

    /** Shared: do not dispose of it. */
    public Image image() {
        String key = Icon.class.getName() + name();
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, descriptor());
        }
        return JFaceResources.getImage(key);
    }
}
