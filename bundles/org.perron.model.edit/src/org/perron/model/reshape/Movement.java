package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Algebra;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Role;
import org.perron.model.text.Numbers;

/**
 * The parameters of movement between regions.
 *
 * @param shares by origin and then by destination, the parameter for the share that moves; absent if it is 0
 */
record Movement(List<Map<Integer, String>> shares) {
    /**
     * @param stage whose movement it is; empty for all stages
     * @param lossless whether all who do not leave a region stay in it, whatever the diagonal says
     */
    static Movement of(
            LifeCycle model, List<String> regions, List<List<Double>> table, String stage, boolean lossless) {
        String suffix = stage.isEmpty() ? "" : " " + stage;
        List<Map<Integer, String>> shares = new ArrayList<>();
        for (int from = 0; from < regions.size(); from++) {
            String home = regions.get(from);
            Map<Integer, String> own = new TreeMap<>();
            for (int to = 0; to < regions.size(); to++) {
                double share = table.get(to).get(from);
                if (to != from && share > 0) {
                    String name = "d" + (from + 1) + (regions.size() > 9 ? "_" : "") + (to + 1) + suffix;
                    String description = "Proportion that moves from " + home + " to " + regions.get(to);
                    own.put(to, Rates.define(model, name, Numbers.exact(share), Role.OTHER, description));
                }
            }
            // If none die on the way, the share that stays is a formula, so that it follows a change in movement.
            String rest = Algebra.complement(Algebra.sum(List.copyOf(own.values())));
            boolean derived = lossless || total(table, from) > 1 - VitalRates.SURVIVAL_ROUNDING;
            double staying = table.get(from).get(from);
            if (staying > 0 || lossless) {
                String value = derived ? rest : Numbers.exact(staying);
                String name = "stay" + (from + 1) + suffix;
                own.put(from, Rates.define(model, name, value, Role.OTHER, "Proportion that stays in " + home));
            }
            shares.add(own);
        }
        return new Movement(shares);
    }

    static double total(List<List<Double>> table, int column) {
        return table.stream().mapToDouble(row -> row.get(column)).sum();
    }

    Map<Integer, String> from(int region) {
        return shares.get(region);
    }
}
