package org.perron.io.script.rdata;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perron.model.text.Numbers;

/** Reads R's XDR serialization, versions 2 and 3 (R Internals, section 1.8). Every length is checked against what is left. */
final class Unserializer {
    private static final int SYMBOL = 1;
    private static final int PAIRLIST = 2;
    private static final int CLOSURE = 3;
    private static final int ENVIRONMENT = 4;
    private static final int PROMISE = 5;
    private static final int CALL = 6;
    private static final int SPECIAL = 7;
    private static final int BUILTIN = 8;
    private static final int CHARACTERS = 9;
    private static final int LOGICAL = 10;
    private static final int INTEGER = 13;
    private static final int REAL = 14;
    private static final int COMPLEX = 15;
    private static final int STRINGS = 16;
    private static final int DOTS = 17;
    private static final int LIST = 19;
    private static final int EXPRESSIONS = 20;
    private static final int BYTECODE = 21;
    private static final int POINTER = 22;
    private static final int WEAK_REFERENCE = 23;
    private static final int RAW = 24;
    private static final int S4 = 25;
    private static final int COMPACT = 238;
    private static final int CODE_PAIRLIST = 239;
    private static final int CODE_CALL = 240;
    private static final int CODE_REFERENCE = 243;
    private static final int CODE_DEFINITION = 244;
    private static final int PERSISTENT = 247;
    private static final int PACKAGE = 248;
    private static final int NAMESPACE = 249;
    private static final int REFERENCE = 255;
    /** NULL, the missing argument and the standard environments, which have no content. */
    private static final Set<Integer> CONSTANTS = Set.of(241, 242, 250, 251, 252, 253, 254);

    private static final Set<Integer> PAIRS = Set.of(PAIRLIST, CLOSURE, PROMISE, CALL, DOTS);
    private static final int HAS_ATTRIBUTES = 1 << 9;
    private static final int HAS_TAG = 1 << 10;
    private static final int LATIN_1 = 1 << 14;
    private static final int MAX_DEPTH = 300;
    private static final int MAX_OBJECTS = 5_000_000;
    private static final int MAX_NUMBERS = 30_000_000;
    private final ByteBuffer in;
    private final List<RObject> references = new ArrayList<>();
    private final Map<String, String> sharedStrings = new HashMap<>();
    private int depth;
    private int objects;
    private long numbers;

    /** Why reading stopped, as a clause about the file. */
    static final class UnreadableException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UnreadableException(String clause) {
            super(clause);
        }

        static UnreadableException damaged() {
            return new UnreadableException("is damaged");
        }
    }

    private Unserializer(ByteBuffer in) {
        this.in = in;
    }

    /** From just after the format's mark. */
    static RObject read(ByteBuffer in) {
        try {
            Unserializer reader = new Unserializer(in);
            int version = in.getInt();
            reader.skip(2 * Integer.BYTES);
            if (version == 3) {
                reader.skip(in.getInt());
            } else if (version != 2) {
                throw new UnreadableException("is in a version of R’s format that Perron cannot read");
            }
            return reader.object();
        } catch (BufferUnderflowException cutShort) {
            throw UnreadableException.damaged();
        }
    }

    private RObject object() {
        return object(in.getInt());
    }

    private RObject object(int flags) {
        descend();
        int type = flags & 0xFF;
        RObject read;
        if (CONSTANTS.contains(type)) {
            read = RObject.NULL;
        } else if (PAIRS.contains(type)) {
            read = pairs(flags);
        } else {
            read = switch (type) {
                case REFERENCE -> referenced(flags >>> 8);
                case SYMBOL -> remember(object());
                case ENVIRONMENT -> environment();
                case PERSISTENT, PACKAGE, NAMESPACE -> {
                    skip(Integer.BYTES);
                    yield remember(RObject.ofStrings(strings()));
                }
                case COMPACT -> compact();
                default -> withAttributes(content(type, flags), flags);
            };
        }
        depth--;
        return read;
    }

    private RObject content(int type, int flags) {
        return switch (type) {
            case CHARACTERS -> RObject.ofStrings(List.of(characters(flags)));
            case LOGICAL, INTEGER ->
                numbers(length(Integer.BYTES), i -> {
                    int value = in.getInt();
                    return value == Integer.MIN_VALUE ? Double.NaN : value;
                });
            case REAL -> numbers(length(Double.BYTES), i -> in.getDouble());
            case STRINGS -> RObject.ofStrings(strings());
            case LIST, EXPRESSIONS -> RObject.ofItems(objects(length(Integer.BYTES)));
            default -> {
                skipContent(type);
                yield RObject.NULL;
            }
        };
    }

    private void skipContent(int type) {
        switch (type) {
            case SPECIAL, BUILTIN, RAW -> skip(in.getInt());
            case COMPLEX -> skip(length(2 * Double.BYTES) * 2 * Double.BYTES);
            case BYTECODE -> {
                skip(Integer.BYTES);
                skipCode();
            }
            case POINTER -> {
                remember(RObject.NULL);
                objects(2);
            }
            case WEAK_REFERENCE -> remember(RObject.NULL);
            case S4 -> {
                /* Its slots are its attributes. */
            }
            default -> throw UnreadableException.damaged();
        }
    }

    /** As a list whose names are the tags. The cells are read in a loop, since a long list would nest too deeply. */
    private RObject pairs(int first) {
        List<String> names = new ArrayList<>();
        List<RObject> items = new ArrayList<>();
        int flags = first;
        for (; PAIRS.contains(flags & 0xFF); flags = in.getInt()) {
            if ((flags & HAS_ATTRIBUTES) != 0) {
                object();
            }
            names.add((flags & HAS_TAG) == 0 ? "" : object().text(0));
            items.add(object());
        }
        items.add(object(flags));
        return (first & 0xFF) == PAIRLIST ? RObject.named(names, items) : RObject.NULL;
    }

    private RObject withAttributes(RObject bare, int flags) {
        return (flags & HAS_ATTRIBUTES) == 0 ? bare : attributed(bare, object());
    }

    private static RObject attributed(RObject bare, RObject pairs) {
        Map<String, RObject> attributes = new HashMap<>();
        IntStream.range(0, pairs.items().size() - 1).forEach(i -> attributes.put(pairs.nameOf(i), pairs.item(i)));
        return bare.with(attributes);
    }

    /** Since R 3.5, sequences and some copies are stored in a compact form (ALTREP), which is expanded here. */
    private RObject compact() {
        String kind = object().item(0).text(0);
        RObject state = object();
        RObject value = state.item(0);
        if (kind.startsWith("compact_") && state.numbers().length == 3) {
            double[] sequence = state.numbers();
            value = numbers((int) Math.max(0, sequence[0]), i -> sequence[1] + i * sequence[2]);
        } else if (kind.equals("deferred_string")) {
            value = RObject.ofStrings(IntStream.range(0, value.numbers().length)
                    .mapToObj(value::text)
                    .toList());
        } else if (!kind.startsWith("wrap_")) {
            value = RObject.NULL;
        }
        return attributed(value, object());
    }

    private RObject environment() {
        skip(Integer.BYTES);
        remember(RObject.NULL);
        objects(4);
        return RObject.NULL;
    }

    private void skipCode() {
        descend();
        object();
        for (int constants = length(Integer.BYTES); constants > 0; constants--) {
            int type = in.getInt();
            if (type == BYTECODE) {
                skipCode();
            } else {
                skipCall(type);
            }
        }
        depth--;
    }

    private void skipCall(int first) {
        descend();
        int type = first;
        for (; Set.of(CODE_DEFINITION, CODE_CALL, CODE_PAIRLIST, CALL, PAIRLIST).contains(type); type = in.getInt()) {
            if (type == CODE_DEFINITION) {
                skip(Integer.BYTES);
                type = in.getInt();
            }
            objects(type == CODE_CALL || type == CODE_PAIRLIST ? 2 : 1);
            skipCall(in.getInt());
        }
        if (type == CODE_REFERENCE) {
            skip(Integer.BYTES);
        } else {
            object();
        }
        depth--;
    }

    private List<RObject> objects(int count) {
        List<RObject> all = new ArrayList<>();
        while (all.size() < count) {
            all.add(object());
        }
        return all;
    }

    private List<String> strings() {
        List<String> all = new ArrayList<>();
        for (int count = length(2 * Integer.BYTES); count > 0; count--) {
            all.add(characters(in.getInt()));
        }
        return all;
    }

    private String characters(int flags) {
        int length = in.getInt();
        if (length == -1) {
            return RObject.UNKNOWN;
        }
        int start = in.position();
        skip(length);
        byte[] bytes = Arrays.copyOfRange(in.array(), start, start + length);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return sharedStrings.computeIfAbsent(
                (flags & LATIN_1) != 0 || text.indexOf(0xFFFD) >= 0
                        ? new String(bytes, Charset.forName("windows-1252"))
                        : text,
                same -> same);
    }

    private RObject numbers(int count, IntToDoubleFunction next) {
        numbers += count;
        if (numbers > MAX_NUMBERS) {
            throw new UnreadableException(
                    "contains more than " + Numbers.whole(MAX_NUMBERS) + " numbers, which is Perron’s limit");
        }
        double[] values = new double[count];
        Arrays.setAll(values, next);
        return RObject.of(values);
    }

    private RObject referenced(int packed) {
        int number = packed == 0 ? in.getInt() : packed;
        if (number < 1 || number > references.size()) {
            throw UnreadableException.damaged();
        }
        return references.get(number - 1);
    }

    /** Only names are kept for later references, so that no object can contain itself or grow by repetition. */
    private RObject remember(RObject read) {
        references.add(RObject.ofStrings(List.of(read.text(0))));
        return references.get(references.size() - 1);
    }

    private void descend() {
        if (++depth > MAX_DEPTH || ++objects > MAX_OBJECTS) {
            throw new UnreadableException("has more than " + Numbers.whole(MAX_OBJECTS)
                    + " objects, or nests them more than " + MAX_DEPTH + " levels deep");
        }
    }

    private int length(int bytesEach) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / bytesEach) {
            throw UnreadableException.damaged();
        }
        return count;
    }

    private void skip(int count) {
        if (count < 0 || count > in.remaining()) {
            throw UnreadableException.damaged();
        }
        in.position(in.position() + count);
    }
}
