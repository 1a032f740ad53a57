package org.perron.io.script.rdata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Matrices;
import org.perron.io.table.MatrixLabels;
import org.perron.io.table.MatrixTable;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;

/** The square matrices of R data, each under the name that R would reach it by, such as {@code years$wet}. */
final class RMatrices {
    private static final int MAX_ENTRIES = 5_000_000;
    private final String file;
    private final Map<String, FoundModels> found = new LinkedHashMap<>();
    private final List<FileProblem> faults = new ArrayList<>();
    private long entries;

    /** An element of a list, or a layer of an array. */
    private record Member(String name, FoundModels models) {}

    RMatrices(RObject workspace, String file) {
        this.file = file;
        for (int i = 0; i < workspace.items().size(); i++) {
            collect(workspace.nameOf(i).isEmpty() ? "data" : workspace.nameOf(i), workspace.item(i));
        }
    }

    List<String> names() {
        return List.copyOf(found.keySet());
    }

    /** Why the first matrix that is not among the names could not be used. */
    Optional<FileProblem> fault() {
        return faults.stream().findFirst();
    }

    /** @param wanted empty for the likeliest: the parts of one matrix, or else the first object with survival and births */
    FoundModels read(String wanted, Notes notes) throws FileProblem {
        if (!wanted.isEmpty()) {
            if (!found.containsKey(wanted)) {
                throw new FileProblem(
                        file + " has no matrix " + Words.quoted(wanted) + ". It has " + Words.list(names()) + ".");
            }
            return found.get(wanted);
        }
        faults.stream().limit(3).forEach(fault -> notes.accept("Passed over: " + fault.getMessage()));
        List<String> outer = names().stream()
                .filter(name -> !found.containsKey(name.replaceFirst("\\$[^$]*$|\\[[^\\[]*]$", ""))
                        || !name.matches(".*[$\\[].*"))
                .toList();
        Optional<Matrices> parts = asParts(
                outer.stream().map(name -> new Member(name, found.get(name))).toList());
        if (parts.isPresent()) {
            return FoundModels.of(parts.get());
        }
        String first = outer.stream()
                .max(Comparator.comparing(
                        name -> found.get(name).byName().values().stream().anyMatch(Matrices::hasSurvivalAndBirths)))
                .orElseThrow();
        if (outer.size() > 1) {
            notes.accept("Of the objects " + Words.list(outer) + ", " + first + " was read. Choose another with "
                    + notes.nameOf(ImportInputs.MATRIX) + ".");
        }
        return found.get(first);
    }

    /** A list is the parts of one matrix if its names say so, or else a set of scenarios if its matrices have one size. */
    private Optional<FoundModels> collect(String path, RObject object) {
        List<Member> members = new ArrayList<>();
        int[] extents = object.dimensions();
        if (extents.length > 1 && extents.length < 4 && extents[0] == extents[1] && extents[0] > 1) {
            RObject layerNames = object.attribute("dimnames").item(2);
            for (int layer = 0; layer < object.length() / extents[0] / extents[0]; layer++) {
                String name = layer < layerNames.length() ? layerNames.text(layer) : Integer.toString(layer + 1);
                String layerPath = extents.length == 2 ? path : path + "[" + name + "]";
                matrix(layerPath, object, extents[0], layer).ifPresent(one -> members.add(new Member(name, one)));
            }
        } else if (!object.isFrame()) {
            for (int i = 0; i < object.items().size(); i++) {
                String name = object.nameOf(i).isEmpty() ? Integer.toString(i + 1) : object.nameOf(i);
                collect(path + "$" + name, object.item(i)).ifPresent(one -> members.add(new Member(name, one)));
            }
        }
        Optional<FoundModels> whole = asParts(members).map(FoundModels::of).or(() -> asScenarios(members));
        whole.ifPresent(models -> found.put(path, models));
        return whole;
    }

    private static Optional<Matrices> asParts(List<Member> members) {
        Map<Part, MatrixTable> parts = new EnumMap<>(Part.class);
        for (Member member : members) {
            List<Matrices> models = List.copyOf(member.models().byName().values());
            if (models.size() == 1 && models.get(0).parts().size() == 1) {
                Optional<Part> part = members.size() == 2 ? Part.suggestedBy(member.name()) : Part.named(member.name());
                part.ifPresent(key -> parts.put(key, models.get(0).parts().get(Part.A)));
            }
        }
        return parts.size() > 1 && parts.containsKey(Part.U)
                ? Optional.of(new Matrices(parts, Map.of()))
                : Optional.empty();
    }

    private static Optional<FoundModels> asScenarios(List<Member> members) {
        List<String> titles = new ArrayList<>();
        List<Matrices> models = new ArrayList<>();
        Set<Integer> sizes = new HashSet<>();
        for (Member member : members) {
            Map<String, Matrices> byName = member.models().byName();
            byName.forEach((name, model) -> {
                titles.add(byName.size() == 1 ? member.name() : member.name() + " " + name);
                models.add(model);
                sizes.add(model.parts().values().iterator().next().stages().size());
            });
        }
        boolean includesResults =
                titles.size() > 1 && titles.stream().anyMatch(title -> title.matches("(?i).*(sens|elas|var|sd$).*"));
        return sizes.size() == 1 && !includesResults ? Optional.of(FoundModels.of(titles, models)) : Optional.empty();
    }

    private Optional<FoundModels> matrix(String path, RObject array, int size, int layer) {
        entries += (long) size * size;
        if (size > VitalRates.MAX_DENSE_STAGES || entries > MAX_ENTRIES) {
            faults.add(new FileProblem(file + ": " + path + " is beyond the " + VitalRates.MAX_DENSE_STAGES
                    + " stages and " + MAX_ENTRIES + " entries that Perron reads."));
            return Optional.empty();
        }
        int start = layer * size * size;
        OptionalInt bad = IntStream.range(0, size * size)
                .filter(i -> !VitalRates.isRate(array.numbers()[start + i]))
                .findFirst();
        if (bad.isPresent()) {
            faults.add(new FileProblem(file + ": in " + path + ", row " + (bad.getAsInt() % size + 1) + ", column "
                    + (bad.getAsInt() / size + 1) + ", " + array.text(start + bad.getAsInt()) + " is not a rate."));
            return Optional.empty();
        }
        List<String> stages = array.attribute("dimnames").items().stream()
                .limit(2)
                .map(RObject::strings)
                .filter(names -> names.size() == size && Set.copyOf(names).size() == size && !names.contains(""))
                .findFirst()
                .orElse(MatrixLabels.numberedStages(size));
        Matrix matrix = Matrix.of(size, (row, column) -> array.numbers()[start + column * size + row]);
        found.put(path, FoundModels.of(Matrices.of(MatrixTable.of(stages, matrix))));
        return Optional.of(found.get(path));
    }
}
