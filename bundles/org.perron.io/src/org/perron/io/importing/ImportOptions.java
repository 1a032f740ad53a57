package org.perron.io.importing;

import java.util.Map;
import java.util.Optional;
import org.perron.io.source.Source;
import org.perron.model.rates.ArcKind;

/**
 * How to read a file that does not say everything itself. An empty text means no choice.
 *
 * @param sheet of a workbook, by name or number
 * @param row of a COMPADRE or COMADRE file, by MatrixID or number; several, with commas between, become scenarios
 * @param transposed whether the rows of a matrix are its source stages
 * @param parts further files that hold F or C
 * @param whole with such parts, whether the main file is A and not U; empty to go by the numbers
 * @param fertility the entries that are sexual fertility, as {@link FertilityMarking} reads them; likewise {@code clonal}
 * @param census of a life table
 */
public record ImportOptions(
        String sheet,
        String row,
        boolean transposed,
        Map<ArcKind, Source> parts,
        Optional<Boolean> whole,
        String fertility,
        String clonal,
        String census,
        Selection selection) {
    public static final ImportOptions DEFAULT =
            new ImportOptions("", "", false, Map.of(), Optional.empty(), "", "", "", Selection.NONE);

    /** In place of a sheet: each becomes a scenario. No sheet can have this name. */
    public static final String EVERY_SHEET = "*";

    ImportOptions withSheet(String name) {
        return new ImportOptions(name, row, transposed, parts, whole, fertility, clonal, census, selection);
    }
}
