package org.perron.cli;

import java.nio.file.Path;
import org.perron.model.FileProblem;
import org.perron.report.format.PlainText;
import org.perron.study.engine.ModelStudy;

/** A command that needs a model without errors, and otherwise prints them. */
abstract class ResultCommand extends Subcommand {

    private final ModelOptions model = new ModelOptions(flags());

    ResultCommand(Console console, String summary) {
        super(console, summary);
    }

    abstract void writeResult(ModelStudy study) throws FileProblem;

    @Override
    public final Integer call() throws FileProblem {
        ModelStudy study = model.study(console());
        if (ExitCode.of(study) != ExitCode.DONE) {
            new PlainText(console().err()).findings(study.validation());
            console().complain("the model has errors, so there is no result.");
        } else {
            writeResult(study);
        }
        return ExitCode.of(study);
    }

    final void requireOtherThanInput(Path output) {
        model.requireOtherThanInput(output);
    }
}
