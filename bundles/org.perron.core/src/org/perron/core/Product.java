package org.perron.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The version of Perron, for outputs. */
public final class Product {
    private Product() {}

    /** From this bundle's manifest, with or without OSGi. It leaves out the build's time stamp, so that the same input gives the same report. */
    public static String version() {
        try (InputStream in =
                new URL(Product.class.getResource("Product.class"), "../../../" + JarFile.MANIFEST_NAME).openStream()) {
            return new Manifest(in)
                    .getMainAttributes()
                    .getValue("Bundle-Version")
                    .replaceFirst("\\.[^.]*$", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
