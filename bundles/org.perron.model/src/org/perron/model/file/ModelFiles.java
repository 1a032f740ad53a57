package org.perron.model.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;
import org.xml.sax.SAXParseException;

/** Loads and saves models. A model is loaded whole or not at all. */
public final class ModelFiles {
    public static final String EXTENSION = "lifecycle";

    private static final URI NOWHERE = URI.createURI("model." + EXTENSION);

    private ModelFiles() {}

    public static boolean hasExtension(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    public static LifeCycle load(Path file) throws FileProblem {
        return read(AtomicFiles.read(file), file.toString());
    }

    /** @param name what messages call the file */
    public static LifeCycle read(byte[] content, String name) throws FileProblem {
        if (content.length == 0) {
            throw new FileProblem(name + " is empty.");
        }
        LifeCycleResource resource = new LifeCycleResource(NOWHERE);
        try {
            resource.load(new ByteArrayInputStream(withoutUtf16(content)), null);
        } catch (IOException | RuntimeException failure) {
            // EMF reports some malformed content through unchecked exceptions.
            throw new FileProblem(name + " " + explain(failure) + ".");
        }
        if (resource.getContents().size() != 1 || !(resource.getContents().get(0) instanceof LifeCycle model)) {
            throw new FileProblem(name + " is damaged: it does not contain exactly one life cycle.");
        }
        Optional<String> fault = Integrity.firstFault(model);
        if (fault.isPresent()) {
            throw new FileProblem(name + " is damaged: " + fault.get() + ".");
        }
        resource.ensureIds();
        return model;
    }

    /** Saves atomically. It refuses to replace a file that it cannot read, since its content may be recoverable. */
    public static void save(LifeCycle model, Path file) throws FileProblem {
        requireReplaceable(file);
        AtomicFiles.write(file, bytes(model));
    }

    /** Refuses a model file that is there and cannot be read. */
    public static void requireReplaceable(Path file) throws FileProblem {
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            try {
                load(file);
            } catch (FileProblem unreadable) {
                throw new FileProblem(
                        unreadable.getMessage() + " Perron will not overwrite it. Save under another name.");
            }
        }
    }

    /** Gives a model that has never been in a file the resource that keeps the ids of its elements. */
    public static void ensureResource(LifeCycle model) {
        if (model.eResource() == null) {
            new LifeCycleResource(NOWHERE).getContents().add(model);
        }
    }

    /** The content of the model's file. */
    public static byte[] bytes(LifeCycle model) throws FileProblem {
        ensureResource(model);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ((LifeCycleResource) model.eResource()).write(out);
        } catch (IOException | RuntimeException unwritable) {
            // For example, a name has a control character, which XML cannot store.
            throw new FileProblem("The model cannot be written: " + unwritable.getMessage());
        }
        return out.toByteArray();
    }

    /** SHA-256, as sha256sum prints it. */
    public static String checksum(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Notepad and PowerShell save UTF-16 under a declaration that still says UTF-8. The byte-order mark decides. */
    private static byte[] withoutUtf16(byte[] content) {
        String start = HexFormat.of().formatHex(content, 0, Math.min(2, content.length));
        return start.equals("fffe") || start.equals("feff")
                ? new String(content, StandardCharsets.UTF_16)
                        .replaceFirst("^<\\?xml[^>]*>", "")
                        .getBytes(StandardCharsets.UTF_8)
                : content;
    }

    private static String explain(Throwable failure) {
        if (failure instanceof CharConversionException) {
            return "is not UTF-8 text. Save it again as UTF-8";
        }
        if (failure instanceof StrictHandler.OtherFormat) {
            return failure.getMessage();
        }
        if (failure instanceof SAXParseException syntax) {
            String cause = String.valueOf(syntax.getMessage()).replaceFirst("\\.$", "");
            return damagedAt(
                    syntax.getLineNumber(), cause.contains("DOCTYPE") ? "a model file must not have a DOCTYPE" : cause);
        }
        if (failure instanceof XMIException content) {
            return damagedAt(content.getLine(), explainContent(content));
        }
        return failure.getCause() == null
                ? "is damaged: it cannot be read as a life cycle"
                : explain(failure.getCause());
    }

    private static String explainContent(XMIException failure) {
        if (failure instanceof FeatureNotFoundException unknown) {
            return "this version of Perron does not recognise " + Words.quoted(unknown.getName());
        }
        if (failure instanceof IllegalValueException illegal) {
            String value = illegal.getValue() instanceof String text ? Words.quoted(text) : "this";
            return value + " is not a valid " + illegal.getFeature().getName();
        }
        if (failure instanceof UnresolvedReferenceException dangling) {
            return "it refers to " + Words.quoted(dangling.getReference()) + ", which is not in the file";
        }
        return "an element has a type that this version of Perron does not recognise";
    }

    private static String damagedAt(int line, String cause) {
        return "is damaged" + (line > 0 ? " at line " + line : "") + ": " + cause;
    }
}
