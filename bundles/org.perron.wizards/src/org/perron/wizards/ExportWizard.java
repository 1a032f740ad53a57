package org.perron.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.perron.core.Contribution;
import org.perron.ui.Controls;
import org.perron.ui.FileChooser;
import org.perron.ui.session.Exports;
import org.perron.ui.session.ModelSession;

/** Asks for a format, and on finishing for a file. It remembers the format. */
abstract class ExportWizard<F> extends PerronWizard implements IExportWizard {
    private final String description;
    private final List<Contribution<F>> formats;
    private final String formatKey = getClass().getSimpleName() + ".format";
    private Contribution<F> format;

    ExportWizard(String title, String description, List<Contribution<F>> formats) {
        super(title);
        this.description = description;
        this.formats = formats;
        setDialogSettings(PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ExportWizard.class))
                .getDialogSettings());
        format = formats.stream()
                .filter(known -> known.id().equals(getDialogSettings().get(formatKey)))
                .findFirst()
                .orElse(formats.get(0));
    }

    /** Called on the UI thread. What it returns runs on another. */
    abstract Exports.StudyWriting writing(Contribution<F> chosen, ModelSession session);

    /** Adds controls to a grid of two columns. */
    void createOptions(Composite area, WizardPage page) {
        // The format is all that most exports ask.
    }

    @Override
    public final void addPages() {
        addPage(new WizardPage("format", getWindowTitle(), null) {
            @Override
            public void createControl(Composite parent) {
                Composite area = new Composite(parent, SWT.NONE);
                GridLayoutFactory.fillDefaults()
                        .numColumns(2)
                        .margins(12, 10)
                        .spacing(12, 10)
                        .applyTo(area);
                setControl(area);
                setPageComplete(session().isPresent());
                setDescription(isPageComplete() ? description : "Open a life cycle first.");
                if (isPageComplete()) {
                    new Label(area, SWT.NONE).setText("Format");
                    Controls.choice(area, formats, Contribution::title, chosen -> format = chosen)
                            .select(formats.indexOf(format));
                    createOptions(area, this);
                }
            }
        });
    }

    @Override
    public final boolean performFinish() {
        getDialogSettings().put(formatKey, format.id());
        ModelSession session = session().orElseThrow();
        return Exports.save(
                page().getWorkbenchWindow().getShell(),
                session,
                getWindowTitle(),
                FileChooser.Kind.of(format),
                writing(format, session));
    }

    private Optional<ModelSession> session() {
        return ModelSession.of(page().getActiveEditor());
    }
}
