package org.perron.io.script.rdata;

import java.util.Map;
import org.perron.io.source.PackedFormat;
import org.perron.model.FileProblem;

/** R data, whose data frames and databases are tables. */
public final class RDataFormat implements PackedFormat {
    /** @param objects by the names that they were saved under */
    record Workspace(RObject objects) implements Unpacked {
        @Override
        public Map<String, String> tables() {
            return RTables.of(objects);
        }

        @Override
        public String whyNoTables() {
            return "is R data, but contains no data frame or database";
        }
    }

    @Override
    public boolean recognizes(byte[] start) {
        return RDataFile.recognizes(start);
    }

    @Override
    public Unpacked unpack(byte[] content, String name) throws FileProblem {
        return new Workspace(RDataFile.read(content, name));
    }
}
