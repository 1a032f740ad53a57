package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reshaping a model by its vital rates, and merging its stages. */
class ExplainTest {
    private static final double ROUNDING = 1e-12;

    /** Merged rates are written to twelve digits. */
    private static final double TWELVE_DIGITS = 1e-11;

    private static final String HEADER = "scenario,from,to,kind,rate\n";

    @TempDir
    Path folder;

    private String table(String text) throws IOException {
        return Files.writeString(folder.resolve("m.csv"), text).toString();
    }

    private static double[] column(JsonObject json, String list, String key) {
        return json.getAsJsonArray(list).asList().stream()
                .mapToDouble(row -> row.getAsJsonObject().get(key).getAsDouble())
                .toArray();
    }

    @Test
    void vitalRatesAndMergingKeepLambda() throws IOException {
        String file = table(
                HEADER
                        + "x,a,b,transition,0.3\nx,b,a,transition,0.1\nx,b,b,transition,0.2\nx,b,c,transition,0.4\nx,c,c,transition,0.8\nx,c,a,fertility,2\n"
                        + "y,a,b,transition,0.5\ny,b,a,transition,0.2\ny,b,b,transition,0\ny,b,c,transition,0.7\ny,c,c,transition,0.6\ny,c,a,fertility,3\n");
        String out = folder.resolve("out.lifecycle").toString();
        double[] lambdas = column(Run.answer("compare", file), "scenarios", "lambda");
        Run.answer("reshape", "vital-rates", file, "-o", out);
        assertArrayEquals(lambdas, column(Run.answer("compare", out), "scenarios", "lambda"), ROUNDING);
        assertEquals(
                Run.answer("analyze", file).get("lambda").getAsDouble(),
                Run.answer("reshape", "merge", file, "--stages", "a,c")
                        .get("lambda")
                        .getAsDouble(),
                TWELVE_DIGITS);
    }
}
