package org.perron.io.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perron.io.ImportRequest;
import org.perron.io.Importer;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.source.Source;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixTable;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.CountSeries;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;

/** A workbook. Each sheet is read as if it were a text file. */
public final class WorkbookImporter implements Importer {
    @Override
    public boolean recognizes(ImportRequest file) {
        return ImportAttempt.of(file).source().isWorkbook();
    }

    @Override
    public LifeCycle read(ImportRequest request) throws FileProblem {
        ImportAttempt file = ImportAttempt.of(request);
        Map<String, String> sheets = file.source().sheets();
        if (!file.valueOf(ImportInputs.SHEET).isEmpty() || sheets.size() == 1) {
            String chosen = file.source().sheetNamed(file.valueOf(ImportInputs.SHEET));
            ImportAttempt sheet = file.ofSheet(chosen, sheets.get(chosen));
            LifeCycle model = ImporterPoint.read(sheet);
            sheet.sentences().forEach(file::note);
            return model;
        }
        Map<Part, String> parts = sheetsOfParts(sheets.keySet());
        return parts.containsKey(Part.A) || parts.size() > 1
                ? fromParts(file, parts, sheets)
                : firstReadable(file, sheets);
    }

    /** Beside a sheet named B, the letters are labels such as sites, so C does not stand for clonal fertility. */
    private static Map<Part, String> sheetsOfParts(Set<String> sheets) {
        Map<Part, String> parts = new EnumMap<>(Part.class);
        sheets.forEach(sheet -> Part.named(sheet).ifPresent(part -> parts.put(part, sheet)));
        boolean lettersAreLabels = !parts.containsKey(Part.U)
                && sheets.stream().anyMatch(sheet -> sheet.matches("(?i)\\W*(mat(rix)?)?[\\W_]*B[\\W_]*(mat(rix)?)?"));
        if (lettersAreLabels) {
            parts.keySet().retainAll(Set.of(Part.A));
        }
        return parts;
    }

    private static LifeCycle fromParts(ImportAttempt file, Map<Part, String> parts, Map<String, String> sheets)
            throws FileProblem {
        Map<Part, MatrixTable> tables = new EnumMap<>(Part.class);
        for (Map.Entry<Part, String> part : parts.entrySet()) {
            String name = file.ofSheet(part.getValue(), "").name();
            tables.put(part.getKey(), MatrixTable.read(sheets.get(part.getValue()), name, file.notes()));
        }
        String reading = describe(parts, sheets.keySet(), file.notes());
        file.note(reading);
        try {
            return MatrixAssembly.toModel(new Matrices(tables, Map.of()), file);
        } catch (FileProblem problem) {
            throw new FileProblem(problem.getMessage() + " " + reading);
        }
    }

    /** The roles come from the names of the sheets alone, so the user must see them. */
    private static String describe(Map<Part, String> parts, Set<String> sheets, Notes notes) {
        List<String> roles = new ArrayList<>();
        parts.forEach((part, sheet) -> roles.add(Words.quoted(sheet) + " as " + part.meaning()));
        List<String> unused = sheets.stream()
                .filter(sheet -> !parts.containsValue(sheet))
                .map(Words::quoted)
                .toList();
        String skipped = unused.isEmpty() ? "" : " Sheets that were not read: " + Words.list(unused) + ".";
        return "Sheets were read by their names: " + Words.list(roles) + "." + skipped
                + " If the sheets are separate models, choose one with " + notes.nameOf(ImportInputs.SHEET) + ".";
    }

    /** Workbooks often start with notes or data, so a sheet that is named for a matrix comes first. */
    private static LifeCycle firstReadable(ImportAttempt file, Map<String, String> sheets) throws FileProblem {
        List<String> failures = new ArrayList<>();
        List<String> names = new ArrayList<>(sheets.keySet());
        names.sort(Comparator.comparing(name -> !name.matches("(?i).*(matri[xz]|leslie|lefkovitch).*")));
        for (String name : names) {
            ImportAttempt attempt = file.ofSheet(name, sheets.get(name));
            try {
                LifeCycle model = ImporterPoint.read(attempt);
                // Any column of numbers by year reads as counts, so only the user can say which sheet has the
                // population.
                if (model.getParameters().stream()
                        .anyMatch(parameter -> parameter.getDistribution() instanceof CountSeries)) {
                    failures.add(
                            0,
                            attempt.name() + " may contain a series of counts. To read it, choose it with "
                                    + file.notes().nameOf(ImportInputs.SHEET) + ".");
                    continue;
                }
                file.note(Source.choiceNote(name, sheets));
                failures.forEach(failure -> file.note("Skipped: " + failure));
                attempt.sentences().forEach(file::note);
                return model;
            } catch (FileProblem unreadable) {
                failures.add(unreadable.getMessage());
            }
        }
        throw new FileProblem(String.join(" ", failures.subList(0, Math.min(3, failures.size())))
                + (failures.size() > 3 ? " No other sheet contains a model either." : ""));
    }
}
