package org.perron.study.builtin;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.report.content.Block;
import org.perron.report.content.BlockPresentation;
import org.perron.report.format.PlainText;
import org.perron.study.Analysis;
import org.perron.study.Medium;
import org.perron.study.Result;
import org.perron.study.Settings;
import org.perron.study.Studies;
import org.perron.study.engine.Computed;
import org.perron.study.engine.ModelStudy;

/** What one analysis computes for a model, without the extension point or the command line. */
record Outcome(ModelStudy study, Computed computed, Result result) {
    /** @param settings such as "runs=100" */
    static <R> Outcome of(Analysis<R> analysis, LifeCycle model, String... settings) {
        ModelStudy study = ModelStudy.of(Studies.of(model));
        R value = analysis.compute(study, settings(settings), share -> {}).orElseThrow();
        Computed computed = new Computed(value, out -> analysis.present(value, out));
        return new Outcome(study, computed, study.result(computed));
    }

    static String whyUndefined(Analysis<?> analysis, LifeCycle model, String... settings) {
        return analysis.compute(Studies.of(model), settings(settings), share -> {})
                .whyUndefined()
                .orElseThrow();
    }

    private static Settings settings(String... pairs) {
        Settings settings = Settings.DEFAULTS;
        for (String pair : pairs) {
            String[] sides = pair.split("=", 2);
            settings = settings.with(sides[0], sides[1]);
        }
        return settings;
    }

    /** The model, starting with these numbers. */
    static LifeCycle starting(LifeCycle model, double... numbers) {
        for (int stage = 0; stage < numbers.length; stage++) {
            model.getStages().get(stage).setInitialAbundance(numbers[stage]);
        }
        return model;
    }

    /** Adds a scenario that gives the first arcs these rates. */
    static void addScenario(LifeCycle model, String name, ScenarioRole role, String... rates) {
        Scenario scenario = Edits.addScenario(model, name, role);
        for (int arc = 0; arc < rates.length; arc++) {
            Rates.setOverride(scenario, model.getArcs().get(arc), rates[arc]);
        }
    }

    double number(String key) {
        return result.number(key).orElseThrow();
    }

    double[] numbers(String key) {
        return result.numbers(key).orElseThrow();
    }

    double[] each(String... keys) {
        return Stream.of(keys).mapToDouble(this::number).toArray();
    }

    String json() {
        return result.json();
    }

    List<Block> blocks(Medium medium) {
        return BlockPresentation.of(computed, study, medium);
    }

    <B extends Block> B first(Class<B> kind, Medium medium) {
        return blocks(medium).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    /** As a terminal shows it, on one line. */
    String text() {
        StringWriter text = new StringWriter();
        new PlainText(new PrintWriter(text)).blocks(blocks(Medium.TERMINAL));
        return text.toString().replaceAll("\\s+", " ");
    }
}
