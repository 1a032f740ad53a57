package org.perron.io.importing;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;

/**
 * Says which entries of a matrix are fertility: {@code none}, {@code first-row}, or a list such as {@code adult:pup, 2:1}.
 * Each item is FROM:TO, by name or number, and * stands for every stage.
 */
public final class FertilityMarking {
    private FertilityMarking() {}

    /** Sets the kind of each arc. A fertility list replaces the guess about which entries are fertility. */
    static void apply(LifeCycle model, String fertility, String clonal, String file) throws FileProblem {
        Predicate<Arc> sexual = read(fertility, model, file);
        Predicate<Arc> cloned = read(clonal, model, file);
        for (Arc arc : List.copyOf(model.getArcs())) {
            boolean born = fertility.isBlank() ? ArcKind.of(arc) == ArcKind.FERTILITY : sexual.test(arc);
            ArcKind unlessClonal = born ? ArcKind.FERTILITY : ArcKind.TRANSITION;
            ArcKind kind = cloned.test(arc) || clonal.isBlank() && ArcKind.of(arc) == ArcKind.CLONAL_FERTILITY && !born
                    ? ArcKind.CLONAL_FERTILITY
                    : unlessClonal;
            if (kind != ArcKind.of(arc)) {
                Edits.changeKind(arc, kind);
            }
        }
        model.setFertilityGuessed(model.isFertilityGuessed() && fertility.isBlank());
    }

    /** The list, by stage numbers, of the arcs that meet a condition. */
    public static String of(LifeCycle model, Predicate<Arc> marked) {
        List<Stage> stages = model.getStages();
        String list = model.getArcs().stream()
                .filter(marked)
                .map(arc -> stages.indexOf(arc.getSource()) + 1 + ":" + (stages.indexOf(arc.getTarget()) + 1))
                .distinct()
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? "none" : list;
    }

    private static Predicate<Arc> read(String list, LifeCycle model, String file) throws FileProblem {
        Predicate<Arc> marked = arc -> false;
        for (String part : list.split("[,;]")) {
            String item = part.strip().replaceFirst("(?i)^first[- ]?row$", "*:1");
            if (item.isEmpty() || item.equalsIgnoreCase("none")) {
                continue;
            }
            String[] ends = item.split(":", -1);
            if (ends.length != 2) {
                throw new FileProblem(
                        Words.quoted(item) + " does not name a matrix entry. Write FROM:TO, first-row or none.");
            }
            Predicate<Stage> source = stages(ends[0].strip(), model, file);
            Predicate<Stage> target = stages(ends[1].strip(), model, file);
            Predicate<Arc> entry = arc -> source.test(arc.getSource()) && target.test(arc.getTarget());
            if (!item.contains("*") && model.getArcs().stream().noneMatch(entry)) {
                throw new FileProblem(file + " has 0 at " + Words.quoted(item)
                        + ". Name an entry as FROM:TO, which is its column and then its row.");
            }
            marked = marked.or(entry);
        }
        return marked;
    }

    private static Predicate<Stage> stages(String name, LifeCycle model, String file) throws FileProblem {
        if (name.equals("*")) {
            return stage -> true;
        }
        return Elements.findStage(name, model)
                .orElseThrow(() -> new FileProblem(file + " has no stage " + Words.quoted(name) + ". It has "
                        + Words.names(model.getStages()) + "."))::equals;
    }
}
