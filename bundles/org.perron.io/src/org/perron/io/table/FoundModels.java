package org.perron.io.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.model.FileProblem;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * The matrices that a file holds: one model, or several that become scenarios.
 *
 * @param byName in order; the name of a lone one may be empty
 */
public record FoundModels(Map<String, Matrices> byName) {
    public static FoundModels of(Matrices only) {
        return new FoundModels(Map.of("", only));
    }

    /** A name that is empty or taken is numbered. */
    public static FoundModels of(List<String> names, List<Matrices> models) {
        Map<String, Matrices> byName = new LinkedHashMap<>();
        for (int i = 0; i < models.size(); i++) {
            String name = names.get(i).replace(',', ' ').strip();
            boolean usable = !name.isEmpty()
                    && names.indexOf(names.get(i)) == names.lastIndexOf(names.get(i))
                    && !byName.containsKey(name);
            byName.put(usable ? name : (name.isEmpty() ? "matrix" : name) + " " + (i + 1), models.get(i));
        }
        return new FoundModels(byName);
    }

    public Matrices only(String file) throws FileProblem {
        if (byName.size() > 1) {
            throw new FileProblem(
                    file + " contains " + Numbers.whole(byName.size()) + " matrices, but only one can be used here.");
        }
        return byName.values().iterator().next();
    }

    /** @param wanted a name or a number; empty for all */
    public FoundModels choose(String wanted, String file) throws FileProblem {
        List<String> names = List.copyOf(byName.keySet());
        if (wanted.isEmpty()) {
            return this;
        }
        if (byName.containsKey(wanted)) {
            return of(byName.get(wanted));
        }
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).equalsIgnoreCase(wanted) || wanted.equals(Integer.toString(i + 1))) {
                return of(byName.get(names.get(i)));
            }
        }
        String available = names.contains("")
                ? "only one"
                : Words.list(names.stream().map(Words::quoted).toList());
        throw new FileProblem(file + " has no matrix " + Words.quoted(wanted) + ". It has " + available + ".");
    }

    /** Chooses among unrelated matrices: U and F together if both are named, or else the first with both survival and births. */
    public FoundModels likeliest(Notes notes) {
        if (byName.size() == 1) {
            return this;
        }
        Map<Part, MatrixTable> parts = new EnumMap<>(Part.class);
        byName.forEach((name, one) -> {
            Optional<Part> part = Part.named(name);
            if (part.isPresent() && one.parts().size() == 1) {
                parts.put(part.get(), one.parts().values().iterator().next());
            }
        });
        if (parts.containsKey(Part.U) && parts.containsKey(Part.F)) {
            return of(new Matrices(parts, byName.values().iterator().next().parameters()));
        }
        String first = byName.keySet().stream()
                .max(Comparator.comparing(name -> byName.get(name).hasSurvivalAndBirths()))
                .orElseThrow();
        notes.accept("The matrix " + first + " was read. The file has " + Words.list(List.copyOf(byName.keySet()))
                + ". Choose another with " + notes.nameOf(ImportInputs.MATRIX) + ".");
        return of(byName.get(first));
    }
}
