package org.perron.io.source;

import java.util.Map;
import org.perron.model.FileProblem;

/** A kind of binary file that another bundle can read tables from. */
public interface PackedFormat {
    /** The content of one such file. */
    interface Unpacked {
        /** By name, each as tab-separated text. */
        Map<String, String> tables();

        /** Why a file without tables has none, as what follows its name in a sentence. */
        String whyNoTables();
    }

    /** @param start the first bytes of a file, or all */
    boolean recognizes(byte[] start);

    Unpacked unpack(byte[] content, String name) throws FileProblem;
}
