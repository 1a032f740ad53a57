package org.perron.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.estimation.recapture.FitJson;
import org.perron.estimation.recapture.RecaptureRecipe;
import org.perron.estimation.recapture.data.HistoryInputs;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.build.BuilderDraft;
import org.perron.model.input.InputValues;
import org.perron.model.query.Elements;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

final class RecaptureCommand extends TableCommand {
    private final Supplier<Optional<Path>> drawing = flags().optional(
                    "--model",
                    "FILE",
                    Path.class,
                    "A .lifecycle file. Only the transitions that it has are estimated, and its fertilities are kept.");

    RecaptureCommand(Console console) {
        super(
                console,
                RegisteredRecipe.withId(RecaptureRecipe.ID),
                HistoryInputs.HISTORIES,
                "Capture histories, as MARK writes them or as a table");
    }

    @Override
    Made fromTable(InputValues values, List<String> readingNotes) throws FileProblem {
        if (drawing.get().isEmpty()) {
            return build(values, readingNotes);
        }
        List<String> notes = new ArrayList<>(readingNotes);
        Stream.of(BuilderDraft.NAME.key(), BuilderDraft.UNIT.key())
                .filter(flags()::isGiven)
                .forEach(key -> notes.add(Flags.noEffect(key, "it is set in the model file")));
        return build(recipe(), Source.of(drawing.get().get()).model(), values, notes);
    }

    /** The fit is complete without fertilities, and is saved so that they can be added. */
    @Override
    int exitCode(ModelStudy study) {
        return Elements.awaitsFertility(study.model()) ? ExitCode.DONE : super.exitCode(study);
    }

    @Override
    JsonRecord json(ModelStudy study) {
        JsonRecord json = super.json(study);
        if (Elements.awaitsFertility(study.model())) {
            json.quantity("lambda", Quantity.undefined("capture histories give no fertility"));
        }
        FitJson.add(study.model().getRecapture(), json);
        return json;
    }
}
