package org.perron.model.build;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Formula;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.internal.StageLimit;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Turns a life table into a Leslie model whose parameters are the table's own p(x) and m(x). */
public final class AgeClasses {
    private static final int DIGITS = 15;

    private final LifeCycle model;
    private final LifeTable table;
    private final Timing timing;
    private final boolean open;

    /** Parameters are made when a formula first needs them. */
    private final Map<String, String> names = new HashMap<>();

    private AgeClasses(LifeCycle model, LifeTable table, Timing timing, boolean open) {
        this.model = model;
        this.table = table;
        this.timing = timing;
        this.open = open;
    }

    /** @param open whether the last survival and maternity go on for life */
    public static void build(LifeCycle model, LifeTable table, Timing timing, boolean open) {
        StageLimit.requireRoomFor(table.survival().size() + 1L);
        if (table.survival().isEmpty() || table.survival().get(0) == 0) {
            throw new InvalidInputException("no individual survives the first age class");
        }
        if (open && table.survival().contains(0.0)) {
            throw new InvalidInputException(
                    "the last class cannot be open-ended, because no individual in the table lives to age "
                            + table.age(table.survival().indexOf(0.0) + 1));
        }
        model.setTimeStep(table.width());
        model.setCensus(timing.census());
        new AgeClasses(model, table, timing, open).build();
        removeUnusedParameters(model);
        ECollections.sort(
                model.getParameters(),
                Comparator.comparing(Parameter::getRole)
                        .thenComparing(parameter -> !Formula.isNumber(parameter.getValue())));
    }

    static void removeUnusedParameters(LifeCycle model) {
        List<Parameter> used =
                Rates.parametersBehind(model, model.getArcs().stream().map(Arc::getRate));
        model.getParameters().retainAll(used);
    }

    private void build() {
        int classes = open ? openClassCount() : closedClassCount();
        List<Stage> stages = IntStream.rangeClosed(1, classes)
                .mapToObj(number -> Edits.addStage(model, className(number, open && number == classes)))
                .toList();
        String newborn =
                named("l_newborn", timing.newbornSurvival(survivalFrom(0)), "Survival from birth to the first census");
        for (int number = 1; number <= classes; number++) {
            Stage stage = stages.get(number - 1);
            String survival = named(
                    "P" + number, classSurvival(number), "Survival of " + Words.quoted(stage) + " to the next census");
            if (number < classes || open) {
                Edits.addArc(ArcKind.TRANSITION, stage, stages.get(Math.min(number, classes - 1)), survival);
            }
            String births = timing.births(survival, maternity(number), maternity(number + 1));
            if (!births.equals("0")) {
                Edits.addArc(ArcKind.FERTILITY, stage, stages.get(0), Algebra.product(newborn, births));
            }
        }
    }

    private int closedClassCount() {
        return IntStream.iterate(1, number -> number + 1)
                .filter(number -> classSurvival(number).equals("0"))
                .findFirst()
                .orElseThrow();
    }

    /** Ends at the class after which all have the same rates. A post-breeding census needs one more, for those that mature into it. */
    private int openClassCount() {
        int classes = Math.max(table.survival().size(), table.maternity().size()) + 1;
        while (classes > 1
                && classSurvival(classes - 1).equals(classSurvival(classes))
                && maternity(classes - 1).equals(maternity(classes))) {
            classes--;
        }
        return timing.census() == Census.POST_BREEDING
                        && classes > 1
                        && maternity(classes - 1).equals("0")
                ? classes + 1
                : classes;
    }

    private String className(int number, boolean forLife) {
        if (timing instanceof Timing.Pulse pulse) {
            return "age " + table.age(number - 1 + pulse.fraction()) + (forLife ? "+" : "");
        }
        return "age " + table.age(number - 1) + (forLife ? "+" : "–" + table.age(number));
    }

    private String classSurvival(int number) {
        return timing.survival(survivalFrom(number - 1), survivalFrom(number));
    }

    private String survivalFrom(int wanted) {
        int age = open ? Math.min(wanted, table.survival().size() - 1) : wanted;
        String description = "Survival from age " + table.age(age) + " to " + table.age(age + 1);
        return value("p" + age, table.survival(), age, Role.SURVIVAL, description);
    }

    private String maternity(int wanted) {
        int number = open ? Math.min(wanted, table.maternity().size()) : wanted;
        String description = "Female offspring per female in class " + number;
        return value("m" + number, table.maternity(), number - 1, Role.FECUNDITY, description);
    }

    private String value(String name, List<Double> column, int row, Role role, String description) {
        if (row >= column.size() || column.get(row) == 0) {
            return "0";
        }
        String value = Numbers.significant(column.get(row), DIGITS);
        return names.computeIfAbsent(name, any -> Rates.define(model, name, value, role, description));
    }

    /** A long formula gets a name, which keeps the labels of the diagram short. */
    private String named(String name, String formula, String description) {
        return formula.contains(" ") ? Rates.define(model, name, formula, Role.SURVIVAL, description) : formula;
    }
}
