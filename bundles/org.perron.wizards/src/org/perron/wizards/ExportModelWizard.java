package org.perron.wizards;

import org.perron.core.Contribution;
import org.perron.io.Exporter;
import org.perron.io.exporting.Exporters;
import org.perron.model.file.ModelFiles;
import org.perron.ui.session.Exports;
import org.perron.ui.session.ModelSession;

/** The open model in the format of any exporter: as a matrix, a script or a picture. */
public final class ExportModelWizard extends ExportWizard<Exporter> {
    public ExportModelWizard() {
        super(
                "Export Matrix or Model",
                "Save the model in a format that another program can read.",
                Exporters.POINT.all().stream()
                        .filter(format -> !format.id().equals(ModelFiles.EXTENSION))
                        .toList());
    }

    @Override
    Exports.StudyWriting writing(Contribution<Exporter> format, ModelSession session) {
        return (study, file, progress) -> Exporters.save(format, study.evaluation(), file);
    }
}
