package org.perron.views.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.perron.model.lifecycle.Arc;
import org.perron.report.content.AnalysisBlocks;
import org.perron.report.content.LabelledRefusals;
import org.perron.report.content.PageOrder;
import org.perron.report.summary.Summary;
import org.perron.study.Medium;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.RegisteredAnalysis;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.ui.session.ModelSession;
import org.perron.views.blocks.BlockList;
import org.perron.views.blocks.ResultPage;

/** The settings and results of the analyses that share a section. */
public final class AnalysisPage implements ResultPage {
    private final ScrolledPage page;
    private final String section;
    private final Supplier<ModelSession> session;
    private final Composite head;
    private final BlockList blocks;
    private Optional<SettingsForm> form = Optional.empty();
    private Optional<ModelStudy> study = Optional.empty();
    private Optional<Subject> formFor = Optional.empty();
    private List<Object> lastRequest = List.of();

    /** What a form was made for. */
    private record Subject(ModelSession session, List<?> declarations) {}

    public AnalysisPage(ScrolledPage page, String section, Supplier<ModelSession> session) {
        this.page = page;
        this.section = section;
        this.session = session;
        head = new Composite(page.body(), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        GridLayoutFactory.fillDefaults().applyTo(head);
        blocks = new BlockList(page);
        blocks.onSelect(numbers -> {
            List<Arc> arcs = session.get().model().getArcs();
            session.get()
                    .select(numbers.stream()
                            .filter(arc -> arc < arcs.size())
                            .map(arcs::get)
                            .toList());
        });
    }

    @Override
    public void selectionChanged() {
        if (form.isPresent() && formFor.orElseThrow().session() == session.get()) {
            form.get().selectionChanged();
        }
    }

    @Override
    public void show(Summary summary) {
        study = Optional.of(summary.study());
        List<RegisteredAnalysis> analyses = analyses();
        Optional<Subject> now = Optional.of(new Subject(
                session.get(),
                analyses.stream().map(RegisteredAnalysis::declaration).toList()));
        if (!now.equals(formFor)) {
            formFor = now;
            // A field that loses the focus as it goes must find no form to read.
            Optional<SettingsForm> old = form;
            form = Optional.empty();
            old.ifPresent(SettingsForm::dispose);
            List<Setting<?>> settings = RegisteredAnalysis.settingsOf(analyses);
            form = Optional.of(new SettingsForm(
                    head,
                    session.get(),
                    settings,
                    session.get().settings().apply(section),
                    this::runAnalyses,
                    page::reflow));
            Controls.setShown(head, !settings.isEmpty());
        }
        runAnalyses();
    }

    private List<RegisteredAnalysis> analyses() {
        return RegisteredAnalysis.bySection().getOrDefault(section, List.of());
    }

    private void runAnalyses() {
        if (form.isEmpty()) {
            return;
        }
        Settings settings = form.get().read();
        formFor.orElseThrow().session().setSettings(section, settings);
        ModelStudy studied = study.orElseThrow();
        List<Object> request = List.of(studied, formFor, settings);
        if (!request.equals(lastRequest)) {
            lastRequest = request;
            List<RegisteredAnalysis> analyses = analyses();
            blocks.request(progress -> PageOrder.chartAfterAnswer(
                    AnalysisBlocks.of(analyses, studied, settings, Medium.PAGE, new LabelledRefusals(progress))));
        }
    }
}
