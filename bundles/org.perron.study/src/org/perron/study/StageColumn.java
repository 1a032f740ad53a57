package org.perron.study;

import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;

/**
 * One column of a table that has a row for each stage.
 *
 * @param key under which the values stand in the JSON, or {@link Presentation#NO_KEY}
 * @param heading the name of the column
 * @param values one for each stage. If they are undefined, a sentence under the table says why
 * @param wording writes a value for reading
 */
public record StageColumn(String key, String heading, Quantity<double[]> values, DoubleFunction<String> wording) {}
