package org.perron.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file that cannot be read or written. The message is for the user: it names the file, the place and the cause. */
public final class FileProblem extends Exception {
    private static final long serialVersionUID = 1L;

    /**
     * Creates a problem with a message for the user.
     *
     * @param message whole sentences that name the file, the place and the cause
     */
    public FileProblem(String message) {
        super(message);
    }

    private FileProblem(String message, IOException cause) {
        super(message, cause);
    }

    /** Describes a failure to read a file. */
    public static FileProblem reading(String file, IOException cause) {
        return new FileProblem(file + " cannot be read: " + reasonFor(cause, "there is no such file") + ".", cause);
    }

    /** Describes a failure to write a file. */
    public static FileProblem writing(String file, IOException cause) {
        return new FileProblem(
                file + " cannot be written: " + reasonFor(cause, "its folder does not exist") + ".", cause);
    }

    private static String reasonFor(IOException cause, String ifMissing) {
        if (cause instanceof NoSuchFileException) {
            return ifMissing;
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        if (reason == null || reason.isEmpty()) {
            return "the system gives no reason";
        }
        return reason.equals("Is a directory")
                ? "it is a folder"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
