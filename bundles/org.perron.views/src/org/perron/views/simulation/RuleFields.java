package org.perron.views.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perron.model.edit.ActionEdits;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.StatusLine;
import org.perron.views.form.Form;
import org.perron.views.form.TrialEdits;

/** The fields of one rule of a removal or release: how many, of which stage, when, and on what condition. */
record RuleFields(SimulationForm form, Optional<Scenario> scenario, ManagementAction action, int index) {
    private static final String TOTAL = new Symbol.Total().text();
    private static final int MAX_STEP = 999_999_999;

    /** The choice for any other formula, which starts as the time. */
    private static final String OTHER_FORMULA = new Symbol.Time().text();

    void fill() {
        Form fields = form.fields();
        Timing timing = fields.watch(() -> Timing.of(rule().timing()));
        boolean conditional = fields.watch(() -> !rule().comparison().isEmpty());
        boolean byFormula = fields.watch(() -> condition().equals(OTHER_FORMULA));
        fields.row(() -> {
            fields.formula(
                    action.getKind() == ActionKind.REMOVAL ? "Remove" : "Release",
                    "",
                    form.model(),
                    () -> rule().amount(),
                    this::setAmount);
            fields.choice(
                    "Unit",
                    () -> List.of(false, true),
                    share -> share ? "% of the stage" : "individuals",
                    () -> rule().share(),
                    share -> report(setAmount(rule().amount(), share)));
            fields.choice("Stage", form.model()::getStages, Words::name, action::getStage, this::moveTo);

            fields.choice(
                    "When",
                    () -> List.of(Timing.values()),
                    each -> each.title(form.step()),
                    () -> timing,
                    chosen -> report(setTiming(chosen == timing ? rule().timing() : chosen.firstText())));
            timingFields(timing);
        });
        fields.row(() -> {
            fields.choice("Only if", this::conditions, this::conditionTitle, this::condition, this::chooseCondition);
            if (byFormula) {
                fields.formula("Formula", "", form.model(), () -> rule().left(), this::setLeft);
            }
            if (conditional) {
                fields.choice(
                        "Comparison",
                        () -> List.of(">", ">=", "<", "<="),
                        RuleFields::comparisonTitle,
                        this::comparison,
                        chosen -> report(setCondition(rule().left(), chosen, rule().right())));
                fields.formula("Limit", "", form.model(), () -> rule().right(), this::setRight);
            }
            form.editButton("Delete " + noun(), () -> ActionEdits.deleteRule(scenario, action, index));
        });
    }

    private void timingFields(Timing timing) {
        Form fields = form.fields();
        String step = form.step();
        if (timing == Timing.PERIOD) {
            fields.text("First " + step, "", () -> Timing.firstStep(rule().timing()), this::setFirstStep);
            fields.text("Last " + step, "no end", () -> Timing.lastStep(rule().timing()), this::setLastStep);
        } else if (timing == Timing.INTERVAL) {
            fields.text(
                    "Interval (" + step + "s)",
                    "",
                    () -> Timing.numbers(rule().timing()),
                    typed -> stepNumber(typed)
                            .map(interval -> setTiming("every " + interval))
                            .orElseGet(() -> notAStep(typed)));
        } else if (timing == Timing.LISTED) {
            fields.wideText(
                    Words.capitalised(step) + "s", "", () -> Timing.numbers(rule().timing()), this::setListedSteps);
        }
    }

    private Optional<String> setAmount(String typed) {
        // A formula would read 5% as 0.05, which here would be a twentieth of one individual.
        String amount = typed.strip().replaceFirst("\\s*%$", "");
        if (amount.contains("%")) {
            return Optional.of("For a percentage, choose the unit “% of the stage”.");
        }
        boolean share = rule().share() || typed.contains("%");
        return FormulaChecks.whyNotAmountIn(form.model(), amount)
                .or(() -> setAmount(TypedInput.formula(amount), share));
    }

    private Optional<String> setAmount(String amount, boolean share) {
        ActionRule old = rule();
        return store(new ActionRule(amount, share, old.timing(), old.left(), old.comparison(), old.right()));
    }

    /** A period that would end before it starts becomes one step long. */
    private Optional<String> setFirstStep(String typed) {
        Optional<Integer> first = stepNumber(typed);
        if (first.isEmpty()) {
            return notAStep(typed);
        }
        String last = stepNumber(Timing.lastStep(rule().timing()))
                .map(old -> Integer.toString(Math.max(old, first.get())))
                .orElse("");
        return setTiming(Timing.period(first.get().toString(), last));
    }

    private Optional<String> setLastStep(String typed) {
        String first = Timing.firstStep(rule().timing());
        if (typed.isBlank()) {
            return setTiming(Timing.period(first, ""));
        }
        Optional<Integer> last = stepNumber(typed).filter(number -> number >= Integer.parseInt(first));
        if (last.isEmpty()) {
            return Optional.of("The last " + form.step() + " must be a whole number of " + first
                    + " or more. Leave it empty for no end.");
        }
        return setTiming(Timing.period(first, last.get().toString()));
    }

    private Optional<String> setListedSteps(String typed) {
        String list = typed.strip().replace('−', '-');
        if (!list.matches("[-–0-9,\\s]+") || ActionRule.parse("0 at " + list).isEmpty()) {
            return Optional.of(
                    "List the " + form.step() + "s counting from 1, with commas between them, such as 1, 3, 10-15.");
        }
        return setTiming("at " + list);
    }

    private Optional<String> setTiming(String timing) {
        ActionRule old = rule();
        return store(new ActionRule(old.amount(), old.share(), timing, old.left(), old.comparison(), old.right()));
    }

    private static Optional<Integer> stepNumber(String typed) {
        return TypedInput.wholeNumber(typed)
                .filter(number -> number >= 1 && number <= MAX_STEP)
                .map(Double::intValue);
    }

    private static Optional<String> notAStep(String typed) {
        return Optional.of(Words.quoted(typed) + " is not a whole number of 1 or more.");
    }

    /** The left sides that can be chosen. An empty one means no condition. */
    private List<String> conditions() {
        List<String> sides = new ArrayList<>(List.of("", TOTAL));
        form.model().getStages().stream()
                .limit(Controls.MAX_LIST_LENGTH / 2)
                .forEach(stage -> sides.add(abundanceOf(stage)));
        sides.add(OTHER_FORMULA);
        return sides;
    }

    private String condition() {
        return conditions().contains(rule().left()) ? rule().left() : OTHER_FORMULA;
    }

    private String conditionTitle(String left) {
        if (left.isEmpty()) {
            return "No condition";
        }
        if (left.equals(TOTAL)) {
            return "Total population";
        }
        return form.model().getStages().stream()
                .filter(stage -> abundanceOf(stage).equals(left))
                .findFirst()
                .map(stage -> "Number in " + Words.quoted(stage))
                .orElse("A formula");
    }

    private static String abundanceOf(Stage stage) {
        return new Symbol.Abundance(stage.getName()).text();
    }

    private void chooseCondition(String left) {
        if (left.isEmpty()) {
            report(setCondition("", "", ""));
        } else if (rule().comparison().isEmpty()) {
            report(setCondition(left, ">", "0"));
        } else if (!left.equals(condition())) {
            report(setCondition(left, rule().comparison(), rule().right()));
        }
    }

    private String comparison() {
        return rule().comparison().replace("≥", ">=").replace("≤", "<=");
    }

    private static String comparisonTitle(String comparison) {
        return switch (comparison) {
            case ">" -> "is above";
            case ">=" -> "is at least";
            case "<" -> "is below";
            default -> "is at most";
        };
    }

    private Optional<String> setLeft(String typed) {
        return FormulaChecks.whyNotFormulaIn(form.model(), typed)
                .or(() -> setCondition(TypedInput.formula(typed), rule().comparison(), rule().right()));
    }

    private Optional<String> setRight(String typed) {
        return FormulaChecks.whyNotFormulaIn(form.model(), typed)
                .or(() -> setCondition(rule().left(), rule().comparison(), TypedInput.formula(typed)));
    }

    private Optional<String> setCondition(String left, String comparison, String right) {
        ActionRule old = rule();
        return store(new ActionRule(old.amount(), old.share(), old.timing(), left, comparison, right));
    }

    private void moveTo(Stage stage) {
        report(TrialEdits.change(
                form.session(),
                "Change " + noun(),
                target -> ActionEdits.moveRule(
                        target.of(scenario),
                        target.of(ManagementAction.class, action),
                        index,
                        target.of(Stage.class, stage))));
    }

    private Optional<String> store(ActionRule rule) {
        return TrialEdits.change(
                form.session(),
                "Change " + noun(),
                target -> ActionEdits.replaceRule(
                        target.of(scenario), target.of(ManagementAction.class, action), index, rule));
    }

    /** A list has no place of its own for a refusal. */
    private static void report(Optional<String> refusal) {
        refusal.ifPresent(StatusLine::say);
    }

    private ActionRule rule() {
        return ActionEdits.rules(scenario, action).orElseThrow().get(index);
    }

    private String noun() {
        return Words.capitalised(action.getKind().getLiteral());
    }
}
