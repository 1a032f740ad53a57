package org.perron.wizards;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.core.Contribution;
import org.perron.report.ReportFormat;
import org.perron.report.content.ReportAssembly;
import org.perron.report.content.ReportContent;
import org.perron.report.content.ReportSection;
import org.perron.report.format.ReportFormats;
import org.perron.study.Settings;
import org.perron.ui.Controls;
import org.perron.ui.session.Exports;
import org.perron.ui.session.ModelSession;

/** The report of the open model, with the sections that the user ticks. It answers what the pages were last asked. */
public final class ExportReportWizard extends ExportWizard<ReportFormat> {
    private static final String LEFT_OUT = "reportWithout.";

    private static final String BRIEF = "briefReport";

    private static final String AUTHOR = "reportAuthor";

    private boolean brief;
    private Text author;
    private Text date;
    private final List<ReportSection> all = ReportSection.all();
    private final Set<ReportSection> ticked = new HashSet<>();

    public ExportReportWizard() {
        super("Export Report", "Sections that do not apply to the model are left out.", ReportFormats.POINT.all());
        all.stream()
                .filter(section -> !getDialogSettings().getBoolean(LEFT_OUT + section.key()))
                .forEach(ticked::add);
        brief = getDialogSettings().getBoolean(BRIEF);
    }

    @Override
    void createOptions(Composite area, WizardPage page) {
        author = addOptionalField(area, "Author");
        author.setText(Objects.toString(getDialogSettings().get(AUTHOR), ""));
        date = addOptionalField(area, "Date");
        new Label(area, SWT.NONE).setText("Length");
        Combo length = new Combo(area, SWT.READ_ONLY);
        length.setItems("Full, with the sections below", "Brief: the conclusions and assumptions");
        length.select(brief ? 1 : 0);
        Label heading = new Label(area, SWT.NONE);
        heading.setText("Sections");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.TOP).applyTo(heading);
        Composite columns = new Composite(area, SWT.NONE);
        Runnable update = () -> {
            brief = length.getSelectionIndex() == 1;
            Stream.of(heading, columns).forEach(part -> part.setVisible(!brief));
            page.setPageComplete(brief || !ticked.isEmpty());
        };
        length.addListener(SWT.Selection, event -> update.run());
        update.run();
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(columns);
        int half = (all.size() + 1) / 2;
        for (List<ReportSection> some : List.of(all.subList(0, half), all.subList(half, all.size()))) {
            Composite column = new Composite(columns, SWT.NONE);
            GridDataFactory.fillDefaults().applyTo(column);
            GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
            some.forEach(section -> addBox(column, section, page));
        }
    }

    @Override
    Exports.StudyWriting writing(Contribution<ReportFormat> format, ModelSession session) {
        all.forEach(section -> getDialogSettings().put(LEFT_OUT + section.key(), !ticked.contains(section)));
        List<ReportSection> sections = all.stream().filter(ticked::contains).toList();
        Function<String, Settings> settings = session.settings();
        getDialogSettings().put(BRIEF, brief);
        boolean briefly = brief;
        String typedAuthor = author.getText();
        String typedDate = date.getText();
        getDialogSettings().put(AUTHOR, typedAuthor);
        return (study, file, progress) -> {
            ReportAssembly assembly = new ReportAssembly(
                    study,
                    settings,
                    new ReportProgress(progress, ReportSection.all().size()));
            ReportContent report = briefly ? assembly.brief() : assembly.full(sections);
            ReportFormats.save(format, report.withAuthorAndDate(typedAuthor, typedDate), file);
        };
    }

    private static Text addOptionalField(Composite area, String label) {
        new Label(area, SWT.NONE).setText(label);
        Text field = new Text(area, SWT.BORDER);
        field.setMessage("Optional");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        return field;
    }

    private void addBox(Composite parent, ReportSection section, WizardPage page) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(Controls.literal(section.title()));
        box.setSelection(ticked.contains(section));
        box.addListener(SWT.Selection, event -> {
            if (box.getSelection()) {
                ticked.add(section);
            } else {
                ticked.remove(section);
            }
            page.setPageComplete(!ticked.isEmpty());
        });
    }
}
