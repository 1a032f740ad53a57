package org.perron.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Copies libraries for the command line. Java's class-data sharing leaves out signed classes, and verifies those
 * without stack maps again at each start, so the copies are unsigned and have stack maps.
 */
public final class SharableJars {
    private static final Pattern LEFT_OUT = Pattern.compile("META-INF/(.*\\.(SF|RSA)|MANIFEST\\.MF)|plugin\\.xml");
    private static final int MAJOR_VERSION_OFFSET = 6;

    private SharableJars() {}

    /** The arguments are the folder for the copies, and then bundles. A copy's name has no version. */
    public static void main(String[] arguments) throws IOException {
        for (int i = 1; i < arguments.length; i++) {
            Path bundle = Path.of(arguments[i]);
            copy(bundle, Path.of(arguments[0], bundle.getFileName().toString().replaceFirst("_.*", ".jar")));
        }
    }

    private static void copy(Path bundle, Path copy) throws IOException {
        try (ZipFile in = new ZipFile(bundle.toFile());
                URLClassLoader types =
                        new URLClassLoader(new URL[] {bundle.toUri().toURL()});
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(in.entries())) {
                if (!LEFT_OUT.matcher(entry.getName()).matches()) {
                    byte[] content = in.getInputStream(entry).readAllBytes();
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(entry.getName().endsWith(".class") ? withStackMaps(content, types) : content);
                }
            }
        }
    }

    private static byte[] withStackMaps(byte[] original, ClassLoader types) {
        ClassReader reader = new ClassReader(original);
        if (reader.readShort(MAJOR_VERSION_OFFSET) >= Opcodes.V1_7) {
            return original;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected ClassLoader getClassLoader() {
                return types;
            }
        };
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public void visit(
                            int version,
                            int access,
                            String name,
                            String signature,
                            String parent,
                            String[] interfaces) {
                        super.visit(Opcodes.V1_7, access, name, signature, parent, interfaces);
                    }
                },
                ClassReader.SKIP_FRAMES);
        return writer.toByteArray();
    }
}
