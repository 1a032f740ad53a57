package org.perron.views.simulation;

import java.util.List;
import java.util.Optional;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Words;
import org.perron.views.form.Form;

/** The catastrophes, each with its probability and its effects. */
final class CatastrophesSection implements Section {
    private static final double FIRST_PROBABILITY = 0.05;

    @Override
    public String id() {
        return "catastrophes";
    }

    @Override
    public String title() {
        return "Catastrophes";
    }

    @Override
    public String summary(LifeCycle model) {
        return model.getCatastrophes().isEmpty()
                ? "None"
                : Words.count(model.getCatastrophes().size(), "catastrophe");
    }

    @Override
    public void fill(SimulationForm form) {
        Form fields = form.fields();
        LifeCycle model = form.model();
        fields.remark("A catastrophe occurs at random and multiplies rates for one " + form.step()
                + ". A factor of 0.5 halves a rate, and a factor of 1 has no effect.");
        for (Catastrophe catastrophe : fields.watch(() -> List.copyOf(model.getCatastrophes()))) {
            catastrophe(form, catastrophe);
            fields.separator();
        }
        form.editButton("Add Catastrophe", () -> add(model));
    }

    private static void catastrophe(SimulationForm form, Catastrophe catastrophe) {
        Form fields = form.fields();
        List<CatastropheEffect> effects = fields.watch(() -> List.copyOf(catastrophe.getEffects()));
        fields.row(() -> {
            fields.wideText("Name", "such as drought", catastrophe::getName, typed -> {
                form.change("Rename", () -> catastrophe.setName(typed.strip()));
                return Optional.empty();
            });
            fields.number(
                    "Probability per " + form.step(),
                    1,
                    catastrophe::getProbability,
                    probability -> form.change("Change Probability", () -> catastrophe.setProbability(probability)));
            form.editButton(
                    "Add Effect",
                    () -> addEffect(catastrophe, effects.isEmpty() ? RateSet.SURVIVAL : RateSet.FERTILITY));
            form.editButton("Delete Catastrophe", () -> Edits.delete(List.of(catastrophe)));
        });
        effects.forEach(effect -> new EffectFields(form, effect).fill(effects.size() > 1));
    }

    private static void add(LifeCycle model) {
        Catastrophe catastrophe = LifeCycleFactory.eINSTANCE.createCatastrophe();
        catastrophe.setName(
                Edits.freeName("catastrophe ", model.getCatastrophes().size() + 1, model.getCatastrophes()));
        catastrophe.setProbability(FIRST_PROBABILITY);
        addEffect(catastrophe, RateSet.SURVIVAL);
        model.getCatastrophes().add(catastrophe);
    }

    /** Its factor is 1, so that no result changes until the user gives another. */
    private static void addEffect(Catastrophe catastrophe, RateSet rates) {
        CatastropheEffect effect = LifeCycleFactory.eINSTANCE.createCatastropheEffect();
        effect.setRates(rates.key());
        catastrophe.getEffects().add(effect);
    }
}
