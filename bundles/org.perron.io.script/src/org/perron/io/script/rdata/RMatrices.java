package org.perron.io.script.rdata;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.table.FoundModels;
import org.perron.io.table.Part;
import org.perron.model.FileProblem;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;

/** The square matrices of R data, each under the name that R would reach it by, and the choice among them. */
final class RMatrices {
    private static final int MAX_NOTED_FAULTS = 3;

    private final String file;
    private final Notes notes;
    private final RSquareReader reader;
    private final Map<String, RCandidate> found = new LinkedHashMap<>();

    /** Why each of the other squares cannot be read. */
    private final Map<String, RSquareReader.UnusableException> unusable = new LinkedHashMap<>();

    /** Why the user must choose, as sentences. */
    private final List<String> doubts = new ArrayList<>();

    /** The outermost objects that can be read. */
    private final List<RCandidate> outermost = new ArrayList<>();

    /** The paths of those that are not chosen unless the user asks: results, and parts without their counterpart. */
    private final Set<String> notModels = new HashSet<>();

    private final int objectCount;

    RMatrices(RObject workspace, String file, Notes notes) {
        this.file = file;
        this.notes = notes;
        reader = new RSquareReader(file);
        objectCount = (int)
                workspace.items().stream().filter(object -> object.length() > 0).count();
        List<RCandidate> members = new ArrayList<>();
        for (int i = 0; i < workspace.items().size(); i++) {
            String name = workspace.nameOf(i).isEmpty() ? "data" : workspace.nameOf(i);
            collect(name, name, workspace.item(i)).ifPresent(members::add);
        }
        List<RCandidate> models = withoutResults(members);
        RParts parts = new RParts(models);
        Optional<RCandidate> joined = join(parts);
        if (joined.isPresent()) {
            found.put(joined.get().path(), joined.get());
            outermost.add(0, joined.get());
            members.removeAll(parts.members());
        }
        keepApart(members);
    }

    List<String> names() {
        return List.copyOf(found.keySet());
    }

    /** Whether it has a square that may be the model, even if that cannot be read. */
    boolean mayHoldModel() {
        return !found.isEmpty() || unusable.values().stream().anyMatch(RSquareReader.UnusableException::mayBeModel);
    }

    /** Why the first square that is not among the names cannot be read. */
    Optional<FileProblem> fault() {
        return unusable.values().stream().findFirst().map(fault -> new FileProblem(fault.getMessage()));
    }

    /** @param wanted a path, or the paths of parts with + between them; empty for the likeliest */
    FoundModels read(String wanted) throws FileProblem {
        RCandidate chosen = wanted.isEmpty() ? likeliest() : named(wanted);
        chosen.notes().forEach(notes);
        return chosen.found();
    }

    private RCandidate named(String wanted) throws FileProblem {
        if (found.containsKey(wanted)) {
            return found.get(wanted);
        }
        if (unusable.containsKey(wanted)) {
            throw new FileProblem(unusable.get(wanted).getMessage());
        }
        List<String> paths = Stream.of(wanted.split("\\+")).map(String::strip).toList();
        if (paths.size() < 2
                || paths.size() > ArcKind.values().length
                || !found.keySet().containsAll(paths)) {
            throw new FileProblem(file + " has no matrix " + Words.quoted(wanted) + "."
                    + (found.isEmpty() ? "" : " It has " + Words.list(names()) + "."));
        }
        Map<Part, RCandidate> parts = new EnumMap<>(Part.class);
        paths.forEach(path -> parts.put(Part.of(ArcKind.values()[parts.size()]), found.get(path)));
        List<String> kinds =
                List.of("transitions", "fertility", "clonal fertility").subList(0, paths.size());
        return RCandidate.ofParts(parts)
                .orElseThrow(() -> new FileProblem(file + ": " + Words.list(paths)
                        + " differ in their size or number of matrices, so they cannot be added."))
                .withNote(Words.list(paths) + " were read as " + Words.list(kinds) + ", in that order.");
    }

    /** The parts of one matrix, or else the most likely life cycle. An unreadable matrix is never silently replaced by another. */
    private RCandidate likeliest() throws FileProblem {
        String choice = found.isEmpty()
                ? ""
                : " Choose from " + Words.list(names()) + " with " + notes.nameOf(ImportInputs.MATRIX) + ".";
        for (RSquareReader.UnusableException fault : unusable.values()) {
            if (fault.mayBeModel()) {
                throw new FileProblem(fault.getMessage() + choice.replace("Choose from", "Or choose from"));
            }
        }
        if (!doubts.isEmpty()) {
            throw new FileProblem(doubts.get(0));
        }
        boolean alone = outermost.size() == 1 && unusable.isEmpty();
        RCandidate chosen = outermost.stream()
                .filter(each -> alone && (objectCount == 1 || !each.isOtherTable())
                        || each.isLifeCycle() && !notModels.contains(each.path()))
                .max(Comparator.comparing(RCandidate::isWhole).thenComparing(RCandidate::hasPossibleSurvival))
                .orElseThrow(() -> new FileProblem(
                        "Perron cannot tell which matrix in " + file + ", if any, is the model." + choice));
        noteChoice(chosen);
        return chosen;
    }

    private void noteChoice(RCandidate chosen) {
        List<String> others = outermost.stream()
                .map(RCandidate::path)
                .filter(path -> !path.equals(chosen.path()))
                .toList();
        if (!others.isEmpty()) {
            notes.accept("The R object " + chosen.path() + " was read. The file also has " + Words.list(others)
                    + ". Choose another with " + notes.nameOf(ImportInputs.MATRIX) + ".");
        } else if (!chosen.path().equals("data")) {
            notes.accept("The R object " + chosen.path() + " was read.");
        }
        unusable.values().stream()
                .limit(MAX_NOTED_FAULTS)
                .forEach(fault -> notes.accept("Skipped: " + fault.getMessage()));
    }

    /** The object as one candidate. If a list is not one, its members are kept apart, and nothing is returned. */
    private Optional<RCandidate> collect(String path, String name, RObject object) {
        int[] extents = RSquareReader.extents(object);
        if (extents.length == 2) {
            return square(path, name, object, 0);
        }
        int unusableBefore = unusable.size();
        int apartBefore = outermost.size();
        List<RCandidate> members = extents.length == 3 ? layers(path, object, extents[2]) : elements(path, object);
        List<RCandidate> models = withoutResults(members);
        RParts parts = new RParts(models);
        Optional<RCandidate> joined = join(parts);
        boolean complete = unusable.size() == unusableBefore && outermost.size() == apartBefore;
        Optional<RCandidate> whole =
                joined.or(() -> complete || models.size() == 1 ? asScenarios(models) : Optional.empty());
        if (whole.isEmpty()) {
            // One year of a list that cannot be averaged must not pass for the whole.
            if (models.stream().filter(RCandidate::isLifeCycle).count() > 1 || !complete) {
                models.stream().filter(model -> !model.isWhole()).forEach(model -> notModels.add(model.path()));
            }
            keepApart(members);
            return whole;
        }
        RCandidate named = LefkoLabels.apply(object, whole.get().at(path, name));
        Collection<RCandidate> used = joined.isPresent() ? parts.members() : models;
        if (used.size() < members.size()) {
            List<RCandidate> left =
                    members.stream().filter(member -> !used.contains(member)).toList();
            named = named.withNote("From the list " + path + ", "
                    + Words.list(used.stream().map(RCandidate::name).toList()) + (used.size() == 1 ? " was" : " were")
                    + " read. These parts were not read: "
                    + Words.list(left.stream().map(RCandidate::name).toList()) + ".");
        }
        found.put(path, named);
        return Optional.of(named);
    }

    private List<RCandidate> layers(String path, RObject array, int count) {
        RObject names = array.attribute("dimnames").item(2);
        List<RCandidate> layers = new ArrayList<>();
        for (int layer = 0; layer < count; layer++) {
            String name = layer < names.length() ? names.text(layer) : Integer.toString(layer + 1);
            square(path + "[" + name + "]", name, array, layer).ifPresent(layers::add);
        }
        return layers;
    }

    private List<RCandidate> elements(String path, RObject list) {
        List<RCandidate> elements = new ArrayList<>();
        for (int i = 0; i < list.items().size() && !list.isFrame(); i++) {
            String name = list.nameOf(i).isEmpty() ? Integer.toString(i + 1) : list.nameOf(i);
            collect(path + "$" + name, name, list.item(i)).ifPresent(elements::add);
        }
        return elements;
    }

    private Optional<RCandidate> square(String path, String name, RObject object, int layer) {
        List<String> sentences = new ArrayList<>();
        try {
            found.put(
                    path,
                    RCandidate.of(path, name, reader.read(path, object, layer, notes.into(sentences::add)), sentences));
            return Optional.of(found.get(path));
        } catch (RSquareReader.UnusableException fault) {
            unusable.put(
                    path,
                    RResults.isResultName(name)
                            ? new RSquareReader.UnusableException(fault.getMessage(), false)
                            : fault);
            return Optional.empty();
        }
    }

    private List<RCandidate> withoutResults(List<RCandidate> members) {
        RResults.among(members).forEach(result -> notModels.add(result.path()));
        return members.stream()
                .filter(member -> !notModels.contains(member.path()))
                .toList();
    }

    private Optional<RCandidate> join(RParts parts) {
        Optional<RCandidate> joined = parts.joined();
        Optional<RCandidate> clones = parts.doubtfulClones();
        if (joined.isPresent() && clones.isPresent()) {
            String all = joined.get().path();
            String without = all.substring(0, all.length() - clones.get().path().length() - 1);
            doubts.add(file + ": " + clones.get().path()
                    + " may be clonal fertility, or another kind of matrix. Say which, with "
                    + notes.nameOf(ImportInputs.MATRIX, all) + " or " + notes.nameOf(ImportInputs.MATRIX, without)
                    + ".");
        }
        return joined;
    }

    /** Matrices are averaged only if each could be the same life cycle: none is a part, and none another kind of table. */
    private static Optional<RCandidate> asScenarios(List<RCandidate> members) {
        boolean oneSize = members.stream().map(RCandidate::size).distinct().count() == 1;
        boolean oneKind = members.stream().map(RMatrices::kindOf).distinct().count() == 1;
        return oneSize && oneKind ? Optional.of(RCandidate.ofScenarios(members)) : Optional.empty();
    }

    private static Kind kindOf(RCandidate candidate) {
        if (candidate.isOtherTable()) {
            return Kind.OTHER_TABLE;
        }
        return RParts.isCalledClonal(candidate) || candidate.squares().allMatch(RSquare::hasOnlyBirths)
                ? Kind.BIRTHS
                : Kind.LIFE_CYCLE;
    }

    private enum Kind {
        LIFE_CYCLE,
        BIRTHS,
        OTHER_TABLE
    }

    /** A U with shrinkage looks like a whole life cycle, so it is told by the births that stand beside it. */
    private void keepApart(List<RCandidate> members) {
        boolean birthsApart = members.stream().anyMatch(member -> kindOf(member) == Kind.BIRTHS);
        members.stream()
                .filter(member -> birthsApart && member.mayBeSurvival() && !member.isWhole())
                .forEach(member -> notModels.add(member.path()));
        outermost.addAll(members);
    }
}
