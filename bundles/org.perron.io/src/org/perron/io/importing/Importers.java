package org.perron.io.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.perron.core.Contribution;
import org.perron.io.Importer;
import org.perron.io.flat.FlatFile;
import org.perron.io.flat.FlatRecord;
import org.perron.io.input.ImportInputs;
import org.perron.io.source.Source;
import org.perron.io.table.PastedCells;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;
import org.perron.model.text.XmlText;

/** Makes a model of any file that an importer reads. */
public final class Importers {
    private Importers() {}

    public static Imported read(Source source) throws FileProblem {
        return read(source, InputValues.NONE);
    }

    /** @param values of the {@link ImportInputs} */
    public static Imported read(Source source, InputValues values) throws FileProblem {
        return read(source, values, Map.of());
    }

    /** @param parts further files that hold F or C */
    public static Imported read(Source source, InputValues values, Map<ArcKind, Source> parts) throws FileProblem {
        if (ImportInputs.ROW.in(values).contains(",")) {
            return mergeRows(source, values, parts);
        }
        if (ImportInputs.SHEET.in(values).equals(ImportInputs.EVERY_SHEET)) {
            return mergeSheets(source, values, parts);
        }
        ImportAttempt file = new ImportAttempt(source, values, parts);
        return finish(ImporterPoint.read(file), file);
    }

    /** One row of a database file that has been read already. */
    public static Imported read(FlatRecord record, Source source, InputValues values, Map<ArcKind, Source> parts)
            throws FileProblem {
        ImportAttempt file = new ImportAttempt(source, values, parts);
        return finish(DatabaseImporter.read(record, file), file);
    }

    /** The importer that would read a file. */
    public static Contribution<Importer> importerOf(Source source) throws FileProblem {
        return ImporterPoint.choose(new ImportAttempt(source, InputValues.NONE, Map.of()));
    }

    /** The rectangle of numbers that a spreadsheet has copied, or that a piece of a script writes. */
    public static PastedCells pasted(String text, String source) throws FileProblem {
        ImportAttempt file = new ImportAttempt(Source.of(source, text), InputValues.EMPTY_FORM, Map.of());
        MatrixReader reader = ImporterPoint.matrixReader(file);
        return reader.readsPrograms()
                ? PastedCells.of(reader.matrices(file).only(source), source)
                : PastedCells.read(text, source);
    }

    /** Those that importers declare, for a file dialog. */
    public static List<String> extensions() {
        return ImporterPoint.POINT.all().stream()
                .flatMap(importer -> importer.extensions().stream())
                .distinct()
                .toList();
    }

    /** Each scenario is named after its row. */
    private static Imported mergeRows(Source source, InputValues values, Map<ArcKind, Source> parts)
            throws FileProblem {
        List<FlatRecord> records = FlatFile.all(source.text(ImportInputs.SHEET.in(values), note -> {}), source.name());
        List<FlatRecord> chosen = new ArrayList<>();
        List<Imported> matrices = new ArrayList<>();
        for (String name : ImportInputs.ROW.in(values).split(",")) {
            FlatRecord record = FlatRecord.choose(records, name.strip(), source.name());
            Imported matrix = read(record, source, values, parts);
            matrix.model().setName(name.strip());
            chosen.add(record);
            matrices.add(matrix);
        }
        return ScenarioMerger.merge(nonEmpty(matrices, source), ProposedRole.ofRows(chosen));
    }

    /** Each scenario is named after its sheet. */
    private static Imported mergeSheets(Source source, InputValues values, Map<ArcKind, Source> parts)
            throws FileProblem {
        List<Imported> matrices = new ArrayList<>();
        for (String name : source.sheets().keySet()) {
            Imported matrix = read(source, values.with(ImportInputs.SHEET.key(), name), parts);
            matrix.model().setName(name);
            matrices.add(matrix);
        }
        return ScenarioMerger.merge(nonEmpty(matrices, source));
    }

    private static List<Imported> nonEmpty(List<Imported> matrices, Source source) throws FileProblem {
        if (matrices.isEmpty()) {
            throw new FileProblem(source.name() + " has no sheets or rows to combine.");
        }
        return matrices;
    }

    private static Imported finish(LifeCycle model, ImportAttempt file) throws FileProblem {
        boolean isNative = file.source().isModel();
        if (!isNative && model.getName().isEmpty()) {
            model.setName(file.source().stem());
        }
        String sexual = file.valueOf(ImportInputs.FERTILITY);
        String clonal = file.valueOf(ImportInputs.CLONAL);
        if (!sexual.isEmpty() || !clonal.isEmpty()) {
            FertilityMarking.apply(model, sexual, clonal, file.name());
        }
        if (!isNative) {
            replaceIllegalCharacters(model, file);
        }
        return new Imported(model, file.sentences(), isNative, file.offered());
    }

    /** A model file is XML, so a name with such a character could not be saved. */
    private static void replaceIllegalCharacters(LifeCycle model, ImportAttempt file) {
        List<EObject> elements = new ArrayList<>(List.of(model));
        model.eAllContents().forEachRemaining(elements::add);
        for (EObject element : elements) {
            for (EAttribute attribute : element.eClass().getEAllAttributes()) {
                if (element.eGet(attribute) instanceof String text && !XmlText.isLegal(text)) {
                    element.eSet(attribute, XmlText.legal(text));
                    file.note("A character that a model file cannot store was replaced in "
                            + Words.quoted(XmlText.legal(text)) + ".");
                }
            }
        }
    }
}
