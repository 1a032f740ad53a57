package org.perron.io.importing;

import java.util.List;
import org.perron.model.lifecycle.LifeCycle;

/**
 * A model that was read from a file.
 *
 * @param notes what was assumed in reading it, as sentences for the user
 * @param isNative whether the file was a {@code .lifecycle} file, and so can be saved over
 * @param matrices the names by which another matrix of the file can be chosen
 */
public record Imported(LifeCycle model, List<String> notes, boolean isNative, List<String> matrices) {}
