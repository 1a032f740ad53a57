package org.perron.analysis;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Assumptions;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.testing.Samples;

/** The published models of the corpus, with results from R. A test that asks for them is skipped if they are absent. */
final class Classics {
    private static final Gson GSON = new Gson();

    private Classics() {}

    static JsonObject all() {
        Path file = Samples.checkout().resolve("../shared/corpus/classics.json");
        Assumptions.assumeTrue(Files.exists(file), "../shared/corpus is missing");
        try {
            return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static MatrixAnalysis analysis(JsonElement id) {
        JsonObject model = all().getAsJsonArray("models").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(each -> each.get("id").equals(id))
                .findFirst()
                .orElseThrow();
        Function<String, Matrix> part = key -> Matrix.of(GSON.fromJson(model.get(key), double[][].class));
        return MatrixAnalysis.of(
                VitalRates.ofPublished(part.apply("A"), Quantity.of(part.apply("U")), Quantity.of(part.apply("F"))));
    }

    static DoubleStream flatten(JsonElement value) {
        return value.isJsonArray()
                ? value.getAsJsonArray().asList().stream().flatMapToDouble(Classics::flatten)
                : DoubleStream.of(value.getAsDouble());
    }
}
