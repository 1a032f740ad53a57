package org.perron.io.flat;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.perron.model.text.Numbers;

/** Limits the length of a row, so that an unclosed quotation mark cannot fill the memory. */
final class RowLimit extends FilterReader {
    private static final int MAX_CHARACTERS = 10_000_000;

    private long count;

    RowLimit(Reader source) {
        super(source);
    }

    void startRow() {
        count = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count += read;
        if (count > MAX_CHARACTERS) {
            throw new IOException("a row is longer than " + Numbers.whole(MAX_CHARACTERS)
                    + " characters; a closing quotation mark may be missing");
        }
        return read;
    }
}
