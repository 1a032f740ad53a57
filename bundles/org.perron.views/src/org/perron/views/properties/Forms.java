package org.perron.views.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.Distribution;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.rates.ArcKind;
import org.perron.model.scenario.Distributions;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.ui.StatusLine;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.SharedEdits;
import org.perron.ui.session.Snapshot;
import org.perron.validation.Finding;
import org.perron.validation.Severity;
import org.perron.views.form.Form;

/** Which fields each kind of element has. */
record Forms(Form form, ModelSession session, Supplier<Optional<Snapshot>> results) {
    void fill() {
        List<EObject> selection = session.selection();
        if (selection.size() > 1) {
            several(session.selected(Stage.class), selection.size());
        } else if (selection.isEmpty()) {
            model(session.model());
        } else if (selection.get(0) instanceof Stage stage) {
            stage(stage);
        } else if (selection.get(0) instanceof Arc arc) {
            arc(arc);
        } else if (selection.get(0) instanceof Parameter parameter) {
            parameter(parameter);
        }
    }

    private void model(LifeCycle model) {
        form.heading("Model");
        form.text("Name", "the species or population", model::getName, stored("Rename", model::setName));
        form.text(
                "Time step",
                "",
                () -> Numbers.exact(model.getTimeStep()),
                typed -> positive(typed, "Change Time Step", model::setTimeStep));
        form.choice(
                "Time unit",
                () -> TimeUnit.VALUES,
                TimeUnit::getLiteral,
                model::getTimeUnit,
                changed("Change Time Unit", model::setTimeUnit));
        form.choice(
                "Census",
                () -> Census.VALUES,
                Census::getLiteral,
                model::getCensus,
                changed("Change Census", model::setCensus));
        description(model::getDescription, model::setDescription);
        form.longText("Source", model::getSource, stored("Change Source", model::setSource));
        form.check(
                "Fertilities were guessed and are not yet confirmed",
                model::isFertilityGuessed,
                changed("Confirm Fertilities", model::setFertilityGuessed));
    }

    private void stage(Stage stage) {
        List<Stage> stages = session.model().getStages();
        form.heading("Stage");
        form.text("Name", "", stage::getName, typed -> SharedEdits.rename(session, stage, typed));
        form.text(
                "Starting number",
                "",
                () -> Numbers.exact(stage.getInitialAbundance()),
                typed -> SharedEdits.setStart(session, stage, typed));
        form.choice(
                "Row in matrix",
                () -> IntStream.range(0, stages.size()).boxed().toList(),
                number -> Integer.toString(number + 1),
                () -> stages.indexOf(stage),
                number -> SharedEdits.reorder(session, stage, number));
        group(List.of(stage));
        form.text(
                "Duration",
                "in time steps, if known",
                () -> stage.isSetDuration() ? Numbers.exact(stage.getDuration()) : "",
                typed -> typed.isBlank()
                        ? stored("Change Duration", none -> stage.unsetDuration())
                                .accept(typed)
                        : positive(typed, "Change Duration", stage::setDuration));
        new ViabilityFields(form, session).stage(stage);
        description(stage::getDescription, stage::setDescription);
    }

    private void arc(Arc arc) {
        Supplier<List<Stage>> stages = session.model()::getStages;
        form.heading(Words.capitalised(ArcKind.of(arc).noun()));
        form.formula("Rate", session.model(), () -> session.formula(arc), typed -> {
            SharedEdits.setRate(shell(), session, arc, typed);
            return Optional.empty();
        });
        form.remark(() -> errorOrValue(arc, session.formula(arc), snapshot -> snapshot.rate(arc)));
        new ViabilityFields(form, session).arc(arc, () -> results.get().flatMap(snapshot -> snapshot.rate(arc)));
        form.choice(
                "Kind",
                () -> List.of(ArcKind.values()),
                ArcKind::noun,
                () -> ArcKind.of(arc),
                kind -> SharedEdits.changeKind(session, List.of(arc), kind));
        form.choice("From", stages, Words::name, arc::getSource, stage -> reconnect(arc, stage, arc.getTarget()));
        form.choice("To", stages, Words::name, arc::getTarget, stage -> reconnect(arc, arc.getSource(), stage));
        description(arc::getDescription, arc::setDescription);
    }

    private void reconnect(Arc arc, Stage source, Stage target) {
        SharedEdits.reconnect(session, arc, source, target).ifPresent(StatusLine::say);
    }

    private void parameter(Parameter parameter) {
        form.heading("Parameter");
        form.text("Name", "", parameter::getName, typed -> SharedEdits.rename(session, parameter, typed));
        form.formula("Value", session.model(), () -> session.formula(parameter), typed -> {
            SharedEdits.setValue(shell(), session, parameter, typed);
            return Optional.empty();
        });
        form.remark(() -> errorOrValue(
                parameter,
                session.formula(parameter),
                snapshot -> snapshot.resultFor(parameter)
                        .flatMap(result -> result.value().optional())));
        form.choice(
                "Role",
                () -> Role.VALUES,
                Role::getLiteral,
                parameter::getRole,
                changed("Change Role", parameter::setRole));
        form.text("Uncertainty", "such as beta 0.05", () -> Distributions.text(parameter), typed -> {
            Optional<Distribution> read = Distributions.parse(typed);
            if (read.isEmpty() && !typed.isBlank()) {
                return Optional.of("Write " + Distributions.FORMS
                        + ". The number after the name of a distribution is its standard deviation.");
            }
            session.history().change("Change Uncertainty", () -> parameter.setDistribution(read.orElse(null)));
            return Optional.empty();
        });
        new ViabilityFields(form, session).parameter(parameter);
        description(parameter::getDescription, parameter::setDescription);
    }

    private void several(List<Stage> stages, int count) {
        form.heading(Words.count(count, "element") + " selected");
        if (!stages.isEmpty()) {
            group(stages);
        }
    }

    private void group(List<Stage> stages) {
        form.text(
                "Group",
                "a sex or a region",
                () -> stages.stream().map(Stage::getGroup).distinct().count() == 1
                        ? stages.get(0).getGroup()
                        : "",
                stored("Change Group", group -> stages.forEach(stage -> stage.setGroup(group))));
    }

    private void description(Supplier<String> value, Consumer<String> set) {
        form.longText("Description", value, stored("Change Description", set));
    }

    /** The error in a formula, or else its value if it is not a plain number. */
    private String errorOrValue(EObject owner, String formula, Function<Snapshot, Optional<Double>> value) {
        if (results.get().isEmpty()) {
            return "";
        }
        Snapshot snapshot = results.get().get();
        for (Finding finding : snapshot.study().findings()) {
            if (finding.severity() == Severity.ERROR
                    && snapshot.elementsOf(finding).contains(owner)) {
                return finding.message();
            }
        }
        Optional<Double> number = value.apply(snapshot);
        return number.isEmpty() || Formula.isNumber(formula)
                ? ""
                : "The value is " + Numbers.readable(number.get()) + ".";
    }

    private Optional<String> positive(String typed, String label, DoubleConsumer set) {
        Optional<Double> number = TypedInput.number(typed).filter(VitalRates::isPositiveRate);
        number.ifPresent(changed(label, set::accept));
        return number.isPresent() ? Optional.empty() : Optional.of(Words.quoted(typed) + " is not a number above 0.");
    }

    private Form.Store stored(String label, Consumer<String> set) {
        return typed -> {
            changed(label, set).accept(typed.strip().replace("\r\n", "\n"));
            return Optional.empty();
        };
    }

    private <T> Consumer<T> changed(String label, Consumer<T> set) {
        return value -> session.history().change(label, () -> set.accept(value));
    }

    private static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
