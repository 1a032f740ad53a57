package org.perron.study.engine;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.stochastic.Interval;
import org.perron.model.text.Words;
import org.perron.study.JsonBuilder;
import org.perron.study.Presentation;

/** One JSON object. An undefined quantity is null, with its reason under the same key in {@code undefined}. */
public final class JsonRecord implements JsonBuilder {
    private final Map<String, Object> members = new LinkedHashMap<>();
    private final Map<String, Object> undefined = new LinkedHashMap<>();
    private final Set<String> reserved;
    private boolean hasQuantities;

    public JsonRecord() {
        this(Set.of());
    }

    /** @param reserved the keys that only {@link #put} may use */
    JsonRecord(Set<String> reserved) {
        this.reserved = reserved;
    }

    /** For Perron's own types, such as a {@link Matrix}, which is written without being copied. */
    public JsonRecord put(String key, Object value) {
        members.put(key, value);
        return this;
    }

    public JsonRecord quantity(String key, Quantity<?> quantity) {
        Quantity<?> written = quantity.<Object>flatMap(value -> value instanceof Matrix matrix
                ? Detail.FULL.ifWanted(matrix.size(), () -> Quantity.of(value))
                : Quantity.of(value));
        hasQuantities = true;
        written.whyUndefined().ifPresent(reason -> undefined.put(key, reason));
        return put(key, written.optional().orElse(null));
    }

    public JsonRecord withReasons() {
        return put("undefined", undefined);
    }

    @Override
    public JsonRecord number(String key, Number value) {
        return add(key, Double.isFinite(value.doubleValue()) ? value : null);
    }

    @Override
    public JsonRecord number(String key, Quantity<? extends Number> value) {
        return addQuantity(key, PresentedNumbers.number(value));
    }

    @Override
    public JsonRecord numbers(String key, double... values) {
        return add(key, values);
    }

    @Override
    public JsonRecord numbers(String key, Quantity<double[]> values) {
        return addQuantity(key, values);
    }

    @Override
    public JsonRecord matrix(String key, Quantity<List<double[]>> rows) {
        return addQuantity(key, rows);
    }

    @Override
    public JsonRecord text(String key, String value) {
        return add(key, value);
    }

    @Override
    public JsonRecord text(String key, Quantity<String> value) {
        return addQuantity(key, value);
    }

    @Override
    public JsonRecord texts(String key, List<String> values) {
        return add(key, values);
    }

    @Override
    public JsonRecord bool(String key, boolean value) {
        return add(key, value);
    }

    @Override
    public JsonRecord bool(String key, Quantity<Boolean> value) {
        return addQuantity(key, value);
    }

    @Override
    public JsonRecord none(String key) {
        return add(key, null);
    }

    @Override
    public JsonRecord object(String key, Consumer<JsonBuilder> content) {
        return add(key, nested(content));
    }

    @Override
    public <T> JsonRecord object(String key, Quantity<T> value, BiConsumer<T, JsonBuilder> content) {
        return addQuantity(key, value.map(known -> nested(json -> content.accept(known, json))));
    }

    @Override
    public <T> JsonRecord list(String key, List<T> items, BiConsumer<T, JsonBuilder> content) {
        return add(key, nested(items, content));
    }

    @Override
    public <T> JsonRecord list(String key, Quantity<List<T>> items, BiConsumer<T, JsonBuilder> content) {
        return addQuantity(key, items.map(known -> nested(known, content)));
    }

    private JsonRecord add(String key, Object value) {
        return key.equals(Presentation.NO_KEY) ? this : put(requireFree(key), value);
    }

    private JsonRecord addQuantity(String key, Quantity<?> value) {
        return key.equals(Presentation.NO_KEY) ? this : quantity(requireFree(key), value);
    }

    private String requireFree(String key) {
        if (reserved.contains(key) || has(key)) {
            throw new IllegalArgumentException("The key " + Words.quoted(key) + " is taken");
        }
        return key;
    }

    private static <T> List<JsonRecord> nested(List<T> items, BiConsumer<T, JsonBuilder> content) {
        return items.stream()
                .map(item -> nested(json -> content.accept(item, json)))
                .toList();
    }

    private static JsonRecord nested(Consumer<JsonBuilder> content) {
        JsonRecord json = new JsonRecord();
        content.accept(json);
        return json.hasQuantities ? json.withReasons() : json;
    }

    /** On one line, and without holding the text, which for a large model is long. */
    public void print(PrintWriter out) {
        try {
            write(new JsonWriter(out), members);
            out.println();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        print(new PrintWriter(text));
        return text.toString().stripTrailing();
    }

    private static void write(JsonWriter out, Object value) throws IOException {
        if (value instanceof JsonRecord record) {
            write(out, record.members);
        } else if (value instanceof Map<?, ?> map) {
            out.beginObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                write(out.name(member.getKey().toString()), member.getValue());
            }
            out.endObject();
        } else if (value instanceof Iterable<?> items) {
            out.beginArray();
            for (Object item : items) {
                write(out, item);
            }
            out.endArray();
        } else if (value instanceof Matrix matrix) {
            out.beginArray();
            for (int row = 0; row < matrix.size(); row++) {
                writeNumbers(out, matrix.row(row));
            }
            out.endArray();
        } else {
            writeLeaf(out, value);
        }
    }

    private static void writeLeaf(JsonWriter out, Object value) throws IOException {
        if (value instanceof double[] numbers) {
            writeNumbers(out, numbers);
        } else if (value instanceof StageVector vector) {
            writeNumbers(out, vector.toArray());
        } else if (value instanceof Eigenvalue complex) {
            writeNumbers(out, complex.real(), complex.imaginary());
        } else if (value instanceof Number number) {
            out.value(number);
        } else if (value instanceof Boolean truth) {
            out.value(truth);
        } else {
            out.value((String) value);
        }
    }

    private static void writeNumbers(JsonWriter out, double... numbers) throws IOException {
        out.beginArray();
        for (double number : numbers) {
            if (Double.isFinite(number)) {
                out.value(number);
            } else {
                out.nullValue();
            }
        }
        out.endArray();
    }

    boolean has(String key) {
        return members.containsKey(key);
    }

    Quantity<Object> get(String key) {
        return members.get(key) == null
                ? Quantity.undefined(
                        undefined.getOrDefault(key, "it has no value").toString())
                : Quantity.of(members.get(key));
    }

    public static void addInterval(Interval interval, JsonBuilder json) {
        json.number("low", interval.low())
                .number("estimate", interval.estimate())
                .number("high", interval.high());
    }
}
