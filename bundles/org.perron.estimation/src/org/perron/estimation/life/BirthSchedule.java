package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.perron.model.build.LifeTable;
import org.perron.model.build.Timing;
import org.perron.model.text.Numbers;

/** Survival and births by class. They are converted for each census, so that the model keeps the table's R0. */
sealed interface BirthSchedule {
    LifeTable under(Timing timing);

    /** Births occur at the exact ages of the rows, so no conversion is needed. */
    record AtAges(LifeTable table) implements BirthSchedule {
        @Override
        public LifeTable under(Timing timing) {
            return table;
        }
    }

    /**
     * Births come within the classes. Those of a class are counted half at either end of it, as Keyfitz's birth-flow
     * matrix does (Caswell 2001, section 2.4.1), or all at the one end that has mothers. So every census has R0 = Σ B.
     *
     * @param expected B(i), the births that a newborn can expect to have in class i
     * @param open whether the last survival and births go on for life
     */
    record WithinClasses(double width, List<Double> survival, List<Double> expected, boolean open)
            implements BirthSchedule {
        @Override
        public LifeTable under(Timing timing) {
            int count = Math.max(survival.size() + 1, expected.size()) + (open ? 1 : 0);
            boolean flow = timing instanceof Timing.Flow;
            List<Double> maternity = new ArrayList<>();
            double before = 1;
            for (int i = 0; i < count; i++) {
                double after = before * chance(i);
                // The first and last classes have mothers at one end only, so all their births are counted there.
                double own = (i == 0 ? 2 : 1) * births(i);
                double next = (chance(i + 1) == 0 ? 2 : 1) * births(i + 1);
                double offspring = flow ? own : (own + next) / 2;
                double mothers = flow ? (before + after) / 2 : after;
                maternity.add(Double.valueOf(Numbers.significant(mothers == 0 ? 0 : offspring / mothers, 14)));
                before = after;
            }
            return new LifeTable(width, survival, maternity);
        }

        private double chance(int index) {
            if (index < survival.size()) {
                return survival.get(index);
            }
            return open ? survival.get(survival.size() - 1) : 0;
        }

        private double births(int index) {
            if (index < expected.size()) {
                return expected.get(index);
            }
            return open && expected.size() >= survival.size() ? births(index - 1) * chance(index - 1) : 0;
        }
    }

    /**
     * Age 0 breeds, and births are for each female alive at a row's age. As in Leslie's (1945) matrix, they are counted one
     * step later, so the row of age 0 becomes the class of age 1.
     */
    record CountedLater(LifeTable table, boolean open) implements BirthSchedule {
        @Override
        public LifeTable under(Timing timing) {
            if (timing instanceof Timing.Flow) {
                List<Double> alive = table.survivorship();
                List<Double> expected = new ArrayList<>();
                for (int i = 0; i < Math.min(alive.size(), table.maternity().size()); i++) {
                    expected.add(alive.get(i) * table.maternity().get(i));
                }
                return new WithinClasses(table.width(), table.survival(), expected, open).under(timing);
            }
            List<Double> delayed =
                    Stream.concat(Stream.of(1.0), table.survival().stream()).toList();
            return new LifeTable(table.width(), delayed, table.maternity());
        }
    }
}
