package org.perron.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.perron.model.FileProblem;
import org.perron.model.text.Words;
import org.perron.report.picture.Picture;
import org.perron.report.picture.PictureFormat;
import org.perron.study.engine.ModelStudy;
import org.perron.ui.ExportProgress;
import org.perron.ui.FileChooser;
import org.perron.ui.FileChoosers;
import org.perron.ui.FileWriting;

/** Writing reports and pictures without blocking the UI thread. */
public final class Exports {

    /** Writes one file from the results of a model. */
    @FunctionalInterface
    public interface StudyWriting {
        /** @param progress receives the current step, and the fraction that is complete */
        void to(ModelStudy study, Path file, ObjDoubleConsumer<String> progress) throws FileProblem;
    }

    private Exports() {}

    /** Asks where, and writes from the model as it is now. Returns whether the user chose a file. */
    public static boolean save(
            Shell shell, ModelSession session, String title, FileChooser.Kind kind, StudyWriting writing) {
        session.finishTyping();
        Optional<Path> chosen = FileChoosers.get()
                .toSave(shell, title, session.origin().stemOr(Words.name(session.model())), List.of(kind));
        if (chosen.isPresent()) {
            Supplier<ModelStudy> study = session.prepareStudy();
            new ExportProgress(shell, title, chosen.get())
                    .start((file, progress) -> writing.to(study.get(), file, progress));
        }
        return chosen.isPresent();
    }

    /** Asks where, and in which format, and saves. */
    public static void savePicture(Shell shell, String title, String suggestedName, Picture picture) {
        List<FileChooser.Kind> kinds = Stream.of(PictureFormat.values())
                .map(format -> new FileChooser.Kind(format.name(), List.of(format.extension())))
                .toList();
        FileWriting writing =
                (file, progress) -> PictureFormat.of(file).orElseThrow().save(picture, file);
        FileChoosers.get()
                .toSave(shell, title, suggestedName, kinds)
                .ifPresent(chosen -> new ExportProgress(shell, title, chosen).start(writing));
    }
}
