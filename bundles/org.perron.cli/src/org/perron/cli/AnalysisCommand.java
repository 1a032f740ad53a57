package org.perron.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.core.Contribution;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;
import org.perron.report.chart.Chart;
import org.perron.report.content.Block;
import org.perron.report.content.BlockPresentation;
import org.perron.report.content.Medium;
import org.perron.report.format.Csv;
import org.perron.report.format.PlainText;
import org.perron.report.picture.PictureFormat;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.Computed;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.RegisteredAnalysis;
import picocli.CommandLine.Model.OptionSpec;

/** The command of one analysis, made from its contribution. */
final class AnalysisCommand extends ResultCommand {
    private static final int PICTURE_WIDTH = 560;

    /** These commands were released with every flag of {@code simulate}, so they still take those that they do not use. */
    private static final Set<String> TAKE_SIMULATION_FLAGS = Set.of("compare", "seasons", "uncertainty");

    private static final List<String> SIMULATION_FLAGS = List.of(
            "scenarios", "weights", "environment", "steps", "runs", "seed", "threshold", "demographic", "threads");

    private final RegisteredAnalysis analysis;
    private final DoubleConsumer progress;
    private final Supplier<? extends Enum<?>> chosenFormat;
    private final Supplier<Optional<Path>> plot;
    private final List<String> ignoredFlags = new ArrayList<>();
    private final SettingFlags settingFlags = new SettingFlags(flags());

    AnalysisCommand(Console console, RegisteredAnalysis analysis) {
        super(console, analysis.declaration().text());
        this.analysis = analysis;
        progress = new Progress(console)::show;
        Contribution<?> declared = analysis.declaration();
        chosenFormat = declared.isSet("csv")
                ? flags().value(
                                "--format",
                                "FORMAT",
                                TableFormat.class,
                                TableFormat.TEXT,
                                "text (the default), json or csv.")
                : flags().value(
                                "--format",
                                "FORMAT",
                                WordsFormat.class,
                                WordsFormat.TEXT,
                                "text (the default) or json.");
        plot = declared.isSet("plot")
                ? flags().optional(
                                "-o --output",
                                "OUT",
                                Path.class,
                                "Plot to this .svg, .png or .pdf file, in place of printing.")
                : Optional::empty;
        for (Setting<?> setting : analysis.settings()) {
            if (settingFlags.isTaken(setting)) {
                throw declared.fault(new IllegalArgumentException("The flag --" + setting.key() + " is taken"));
            }
            settingFlags.add(setting);
        }
        if (TAKE_SIMULATION_FLAGS.contains(analysis.id())) {
            SIMULATION_FLAGS.stream()
                    .filter(key -> spec().findOption(key) == null)
                    .forEach(ignoredFlags::add);
        }
        for (String key : ignoredFlags) {
            flags().add(OptionSpec.builder("--" + key)
                    .type(key.equals("demographic") ? boolean.class : String[].class)
                    .hidden(true));
        }
    }

    @Override
    void answer(ModelStudy chosen) throws FileProblem {
        Settings settings = settingFlags.read();
        List<String> unusedFlags = new ArrayList<>();
        ModelStudy study = notingUnusedFlags(chosen, settings, unusedFlags);
        Optional<Path> output = plot.get();
        Optional<PictureFormat> picture = output.map(file ->
                PictureFormat.of(file).orElseThrow(() -> misuse("The name of a plot must end in .svg, .png or .pdf.")));
        Computed result = required(study.run(analysis, settings, progress));
        if (picture.isPresent() || chosenFormat.get() == TableFormat.CSV) {
            new PlainText(console().err()).notes(unusedFlags);
        }
        Enum<?> format = chosenFormat.get();
        if (picture.isPresent()) {
            Chart chart = first(Block.Plots.class, "chart", BlockPresentation.of(result, study, Medium.PAGE))
                    .charts()
                    .get(0);
            picture.get().save(required(chart.picture(PICTURE_WIDTH, false)), output.orElseThrow());
        } else if (format == TableFormat.CSV) {
            Csv.table(first(Block.Table.class, "table", BlockPresentation.of(result, study, Medium.CSV)))
                    .forEach(console().out()::println);
        } else if (format == TableFormat.JSON || format == WordsFormat.JSON) {
            study.json(result).print(console().out());
        } else {
            new PlainText(console().out())
                    .blocks(Stream.concat(
                                    BlockPresentation.of(result, study, Medium.TERMINAL).stream(),
                                    study.notes().stream().map(Block.Note::new))
                            .toList());
        }
    }

    /** The study to analyse, with a note on each flag that was given and has no effect. */
    private ModelStudy notingUnusedFlags(ModelStudy chosen, Settings settings, List<String> notes) {
        Map<String, String> reasons = new TreeMap<>(analysis.unusedSettings(chosen, settings));
        ignoredFlags.forEach(key -> reasons.put(key, "this command does not use it"));
        reasons.keySet().removeIf(key -> !flags().isGiven(key));
        reasons.forEach((key, reason) -> notes.add(Flags.noEffect(key, reason)));
        ModelStudy study = reasons.containsKey("scenario") ? chosen.withoutScenario() : chosen;
        for (String note : notes) {
            study = study.withNote(note);
        }
        return study;
    }

    private <B extends Block> B first(Class<B> type, String noun, List<Block> blocks) {
        return blocks.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> misuse("This result has no " + noun + "."));
    }

    private <T> T required(Quantity<T> quantity) {
        return quantity.optional()
                .orElseThrow(
                        () -> misuse(Words.capitalised(quantity.whyUndefined().orElseThrow()) + "."));
    }
}
