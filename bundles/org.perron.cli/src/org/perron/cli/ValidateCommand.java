package org.perron.cli;

import java.util.function.Supplier;
import org.perron.model.FileProblem;
import org.perron.report.format.Json;
import org.perron.report.format.PlainText;
import org.perron.study.engine.ModelStudy;
import org.perron.validation.Severity;

final class ValidateCommand extends Subcommand {

    private final ModelOptions model = new ModelOptions(flags());

    private final Supplier<WordsFormat> format =
            flags().value("--format", "FORMAT", WordsFormat.class, WordsFormat.TEXT, "text (the default) or json.");

    private final Supplier<Boolean> strict = flags().onOff("--strict", "Exit with 1 on warnings too.");

    ValidateCommand(Console console) {
        super(console, "Prints what is wrong with a model, or worth knowing about it.");
    }

    @Override
    public Integer call() throws FileProblem {
        ModelStudy study = model.study(console());
        if (format.get() == WordsFormat.JSON) {
            console().out().println(Json.validation(study));
        } else {
            PlainText text = new PlainText(console().out());
            text.findings(study.validation());
            text.notes(study.notes());
            console().out().println(study.validation().tally() + ".");
        }
        return strict.get() && study.validation().count(Severity.WARNING) > 0
                ? ExitCode.MODEL_HAS_ERRORS
                : ExitCode.of(study);
    }
}
