package org.perron.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.perron.analysis.structure.Structure;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.validation.engine.Inspection;

/** Words for the groups of stages that can all reach each other. They are numbered as the diagram numbers them. */
final class Groups {
    private static final int MOST_LISTED = 5;

    private Groups() {}

    /** A sentence that says which stages each group has. */
    static String describe(Inspection inspection) {
        List<Structure.Block> all = inspection.analysis().structure().blocks();
        List<Structure.Block> joint =
                all.stream().filter(group -> group.stages().size() > 1).toList();
        if (joint.isEmpty()) {
            return "Each of its " + Numbers.whole(all.size()) + " stages forms a separate group.";
        }
        List<String> parts = new ArrayList<>();
        for (Structure.Block group : joint.subList(0, Math.min(MOST_LISTED, joint.size()))) {
            parts.add(name(inspection, group) + " is " + Words.names(inspection.stages(group.stages())));
        }
        if (joint.size() > MOST_LISTED) {
            parts.add("and so on");
        } else if (joint.size() < all.size()) {
            parts.add("each remaining stage forms a separate group");
        }
        return "Its stages form " + Numbers.whole(all.size()) + " groups: " + String.join("; ", parts) + ".";
    }

    /** A group with one stage is named after that stage. */
    static String name(Inspection inspection, Structure.Block group) {
        if (group.stages().size() == 1) {
            return Words.names(inspection.stages(group.stages()));
        }
        return "group " + (inspection.analysis().structure().blocks().indexOf(group) + 1);
    }

    static String list(Inspection inspection, List<Structure.Block> groups) {
        return Words.list(groups.stream().map(group -> name(inspection, group)).toList());
    }
}
