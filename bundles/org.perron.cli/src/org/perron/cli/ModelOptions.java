package org.perron.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.VitalRates;
import org.perron.io.importing.Imported;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Formula;
import org.perron.model.formula.FormulaException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.query.RateSet;
import org.perron.model.scenario.Distributions;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;

/** The file and overrides that every command on one model takes. */
final class ModelOptions {

    private final Flags flags;
    private final InputOptions file;
    private final ViabilityOptions viability;
    private final Supplier<Optional<String>> scenario;
    private final Supplier<Map<String, String>> settings;
    private final Supplier<Map<RateSet, String>> factors;
    private final Supplier<Map<String, String>> distributions;
    private final Supplier<Integer> time;
    private final Supplier<List<String>> initial;
    private final Supplier<Boolean> full;

    ModelOptions(Flags flags) {
        this.flags = flags;
        file = new InputOptions(flags);
        viability = new ViabilityOptions(flags);
        scenario = flags.optional("--scenario", "NAME", String.class, "Use the values of this scenario.");
        settings = flags.pairs("--set", "NAME=VALUE", String.class, "Give a parameter another value. May be repeated.");
        factors = flags.pairs(
                "--scale",
                "SET=FACTOR",
                RateSet.class,
                "Multiply survival, stasis, growth, shrinkage, movement, fertility, sexual, clonal or all. May be repeated.");
        distributions = flags.pairs(
                "--vary",
                "NAME=DISTRIBUTION",
                String.class,
                "Make a parameter uncertain: beta:SD, gamma:SD, log-normal:SD or uniform:LOW:HIGH. May be repeated.");
        time = flags.value(
                "--time",
                "T",
                Integer.class,
                0,
                "Analyse rates that depend on t as they are at this step. The default is 0.");
        initial = flags.list(
                "--initial", "COUNT", "The starting numbers, one for each stage. By default the model's own.");
        full = flags.onOff(
                "--full",
                "Work out every eigenvalue and whole tables also for 501 to 2000 stages. It can take minutes.");
    }

    /** The file is never touched. */
    ModelStudy study(Console console) throws FileProblem {
        Source source = file.source(console);
        Imported input = file.read(source, console);
        LifeCycle model = input.model();
        List<String> notes = new ArrayList<>();
        Optional<LifeCycle> base = scenario.get().map(name -> {
            LifeCycle unchanged = EcoreUtil.copy(model);
            adjust(unchanged, new ArrayList<>());
            Scenario chosen = find("scenario", name, model.getScenarios());
            ScenarioModel.apply(chosen);
            notes.add(Origin.scenarioNote(chosen));
            return unchanged;
        });
        adjust(model, notes);
        if (time.get() < 0) {
            throw flags.misuse("--time counts steps from 0.");
        }
        return ModelStudy.at(
                        model,
                        new Origin(file.fileName(), input.notes(), notes, source.checksum()),
                        time.get(),
                        full.get() ? Detail.FULL : Detail.DEFAULT)
                .withBase(base.orElse(model));
    }

    private void adjust(LifeCycle model, List<String> notes) {
        distributions.get().forEach((name, typed) -> {
            Parameter parameter = find("parameter", name.strip(), model.getParameters());
            parameter.setDistribution(Distributions.parse(typed)
                    .orElseThrow(() -> flags.misuse(
                            "--vary " + name + ": write a distribution such as " + Distributions.FORMS + ".")));
            notes.add("The parameter " + Words.quoted(parameter) + " is given the distribution "
                    + Distributions.text(parameter) + ".");
        });
        settings.get().forEach((name, typed) -> {
            Parameter parameter = find("parameter", name.strip(), model.getParameters());
            String value = readable("--set " + name, TypedInput.formula(typed));
            notes.add(Origin.parameterNote(parameter, value));
            parameter.setValue(value);
        });
        factors.get().forEach((set, typed) -> {
            String factor = readable("--scale " + set.key(), TypedInput.formula(typed));
            Rates.scale(set, model, factor);
            notes.add(
                    set.arcs(model).isEmpty()
                            ? "The model has no " + set.noun() + " to scale."
                            : Words.capitalised(set.noun()) + " is multiplied by " + factor + ".");
        });
        viability.apply(model, notes::add, flags::misuse);
        setStart(model.getStages());
        if (!initial.get().isEmpty()) {
            notes.add("The starting numbers are set to " + String.join(", ", initial.get()) + ".");
        }
    }

    void requireOtherThanInput(Path output) {
        if (file.isFile(output)) {
            throw flags.misuse("That would overwrite the input. Give the output another name.");
        }
    }

    private void setStart(List<Stage> stages) {
        if (!initial.get().isEmpty() && initial.get().size() != stages.size()) {
            throw flags.misuse("--initial has " + Words.count(initial.get().size(), "number") + ", but the model has "
                    + Words.count(stages.size(), "stage") + ".");
        }
        for (int i = 0; i < initial.get().size(); i++) {
            String typed = initial.get().get(i);
            stages.get(i)
                    .setInitialAbundance(TypedInput.number(typed)
                            .filter(VitalRates::isRate)
                            .orElseThrow(() -> flags.misuse(
                                    "--initial: " + Words.quoted(typed) + " is not a number of individuals.")));
        }
    }

    private String readable(String flag, String value) {
        try {
            Formula.parse(value);
            return value;
        } catch (FormulaException unreadable) {
            throw flags.misuse(flag + ": " + Words.quoted(value) + " cannot be read: " + unreadable.describe() + ".");
        }
    }

    private <E extends Named> E find(String noun, String name, List<E> candidates) {
        return Elements.find(name, candidates)
                .orElseThrow(() -> flags.misuse(Words.capitalised(Words.lacks(noun, name, candidates)) + "."));
    }
}
