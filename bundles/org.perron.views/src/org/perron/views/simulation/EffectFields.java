package org.perron.views.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.diagram.paint.Ink;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ParameterEffect;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.StageEffect;
import org.perron.model.rates.RateSet;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.text.Words;
import org.perron.views.form.Form;

/** The fields of one effect of a catastrophe: a factor on a set of rates, on those of one stage, or on a parameter. */
record EffectFields(SimulationForm form, CatastropheEffect effect) {
    /** What an effect multiplies: a parameter, or else the set of rates that has this key. */
    private record Affected(String rates, Optional<Parameter> parameter) {
        static Affected of(RateSet set) {
            return new Affected(set.key(), Optional.empty());
        }

        static Affected of(Parameter parameter) {
            return new Affected(RateSet.ALL.key(), Optional.of(parameter));
        }

        String title() {
            if (parameter.isPresent()) {
                return "Parameter " + Words.quoted(parameter.get());
            }
            return RateSet.named(rates)
                    .map(set -> Words.capitalised(set.noun().replaceFirst("^all ", "")))
                    .orElse(rates);
        }
    }

    void fill(boolean canBeDeleted) {
        Form fields = form.fields();
        fields.row(() -> {
            fields.choice(
                    "Affects", this::choices, Affected::title, this::affected, chosen -> replace(chosen, stage()));
            if (!(effect instanceof ParameterEffect)) {
                fields.choice(
                        "Stage",
                        this::stages,
                        stage -> stage.map(Words::name).orElse("All stages"),
                        this::stage,
                        chosen -> replace(affected(), chosen));
            }
            fields.number(
                    "Multiply by",
                    Catastrophes.MAX_FACTOR,
                    effect::getFactor,
                    factor -> form.change("Change Effect", () -> effect.setFactor(factor)));
            if (canBeDeleted) {
                form.deleteButton("Delete Effect", () -> Edits.delete(List.of(effect)));
            }
        });
        fields.line(
                () -> changesNoRate() ? "This has no effect, because the model has no such rate." : "", Ink.WARNING);
    }

    private boolean changesNoRate() {
        return !(effect instanceof ParameterEffect) && Catastrophes.arcs(effect).isEmpty();
    }

    private List<Affected> choices() {
        List<Affected> choices =
                new ArrayList<>(List.of(Affected.of(RateSet.SURVIVAL), Affected.of(RateSet.FERTILITY)));
        for (RateSet set : RateSet.values()) {
            if (!set.arcs(form.model()).isEmpty()) {
                choices.add(Affected.of(set));
            }
        }
        form.model().getParameters().forEach(parameter -> choices.add(Affected.of(parameter)));
        choices.add(affected());
        return choices.stream().distinct().toList();
    }

    private Affected affected() {
        if (effect instanceof ParameterEffect onParameter) {
            return Affected.of(onParameter.getParameter());
        }
        return RateSet.named(effect.getRates())
                .map(Affected::of)
                .orElse(new Affected(effect.getRates(), Optional.empty()));
    }

    private List<Optional<Stage>> stages() {
        return Stream.concat(
                        Stream.of(Optional.<Stage>empty()),
                        form.model().getStages().stream().map(Optional::of))
                .toList();
    }

    private Optional<Stage> stage() {
        return effect instanceof StageEffect onStage ? Optional.of(onStage.getStage()) : Optional.empty();
    }

    /** Each kind of effect is a class of its own, so another choice needs another object. */
    private void replace(Affected affected, Optional<Stage> stage) {
        CatastropheEffect replacement;
        if (affected.parameter().isPresent()) {
            ParameterEffect onParameter = LifeCycleFactory.eINSTANCE.createParameterEffect();
            onParameter.setParameter(affected.parameter().get());
            replacement = onParameter;
        } else if (stage.isPresent()) {
            StageEffect onStage = LifeCycleFactory.eINSTANCE.createStageEffect();
            onStage.setStage(stage.get());
            replacement = onStage;
        } else {
            replacement = LifeCycleFactory.eINSTANCE.createCatastropheEffect();
        }
        replacement.setRates(affected.rates());
        replacement.setFactor(effect.getFactor());
        form.change("Change Effect", () -> EcoreUtil.replace(effect, replacement));
    }
}
