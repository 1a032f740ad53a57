package org.perron.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.UUID;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** Reads and writes files all at once. */
public final class AtomicFiles {
    private static final int LARGEST_MEBIBYTES = 64;
    private static final int LARGEST_BYTES = LARGEST_MEBIBYTES << 20;

    private AtomicFiles() {}

    public static byte[] read(Path file) throws FileProblem {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException failure) {
            throw FileProblem.reading(file.toString(), failure);
        }
    }

    public static byte[] read(InputStream in, String name) throws FileProblem {
        try {
            byte[] content = in.readNBytes(LARGEST_BYTES + 1);
            if (content.length > LARGEST_BYTES) {
                throw new FileProblem(
                        name + " is larger than " + LARGEST_MEBIBYTES + " MiB, the limit for a model file.");
            }
            return content;
        } catch (IOException failure) {
            throw FileProblem.reading(name, failure);
        }
    }

    /** Writes beside the file and then renames, so that a crash or a full disk leaves the old content or the new. */
    public static void write(Path file, byte[] content) throws FileProblem {
        try {
            // Replacing what a link points at keeps the link.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.isDirectory(target)) {
                throw new IOException("it is a folder");
            }
            if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                throw new AccessDeniedException(file.toString());
            }
            Path draft = target.resolveSibling(".perron-" + UUID.randomUUID() + ".tmp");
            try {
                writeToDisk(draft, content, target);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw FileProblem.writing(file.toString(), failure);
        }
    }

    private static void writeToDisk(Path draft, byte[] content, Path original) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            keepPermissions(original, draft);
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    private static void keepPermissions(Path original, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(original)) {
            Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(original);
            // Drives that give every file the same permissions may refuse to set them.
            if (!wanted.equals(view.readAttributes().permissions())) {
                view.setPermissions(wanted);
            }
        }
    }

    public static FileProblem unknownExtension(Path file, String known) {
        return new FileProblem("The name " + Words.quoted(file.toString()) + " must end in one of " + known + ".");
    }
}
