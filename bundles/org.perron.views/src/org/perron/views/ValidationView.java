package org.perron.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.Icon;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;
import org.perron.ui.session.Guidance;
import org.perron.ui.session.Snapshot;
import org.perron.validation.Finding;
import org.perron.validation.Fix;
import org.perron.validation.engine.SuggestedArc;
import org.perron.validation.engine.Validation;

/** Irreducibility and primitivity, and then the findings, worst first, each with its consequences and its fix. Those about the selection come before the others. */
public final class ValidationView extends SessionView {
    public static final String ID = "org.perron.views.validation";

    private static final int MAX_LISTED = 20;
    private static final int MAX_CONSEQUENCES = 4;
    private static final int WIDEST_BUTTON = 320;

    private ScrolledPage page;
    private StructurePanel structure;
    private Optional<Snapshot> listed = Optional.empty();
    private boolean showingHeldBack;

    @Override
    protected void createContent(Composite parent) {
        page = new ScrolledPage(parent, 1);
        structure = new StructurePanel(page, () -> later(this::update));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    }

    @Override
    public void modelChanged() {
        // Findings come with the results.
    }

    @Override
    public void selectionChanged() {
        if (listed.filter(snapshot -> snapshot.study().findings().size() > 1).isPresent()) {
            update();
        }
    }

    @Override
    protected String manualLink() {
        return "guides/validation.md";
    }

    @Override
    protected void show() {
        listed = results();
        Controls.clear(page.body());
        listed.ifPresentOrElse(this::list, () -> Controls.paragraph(page.body(), whyNoResults(), Ink.MUTED));
        page.reflow();
    }

    private void list(Snapshot snapshot) {
        Composite body = page.body();
        Guidance guidance = snapshot.guidance();
        session().nextStep(snapshot).ifPresent(step -> Controls.paragraph(body, step, Ink.ACCENT));
        if (showingHeldBack || guidance.nextStep().isEmpty()) {
            snapshot.study()
                    .matrixAnalysis()
                    .optional()
                    .ifPresent(analysis -> structure.show(snapshot.study(), analysis.structure()));
        }
        Validation shown = showingHeldBack ? snapshot.study().validation() : snapshot.shownFindings();
        List<Finding> findings = shown.mainFindings();
        if (!findings.isEmpty() || guidance.nextStep().isEmpty()) {
            Controls.paragraph(body, shown.tally() + ".", Ink.MUTED);
        }
        Set<EObject> selection = Set.copyOf(session().selection());
        Map<Boolean, List<Finding>> bySelected = findings.stream()
                .collect(Collectors.partitioningBy(
                        finding -> snapshot.placesOf(finding).stream().anyMatch(selection::contains)));
        Stream.concat(bySelected.get(true).stream(), bySelected.get(false).stream())
                .limit(MAX_LISTED)
                .forEach(finding -> describe(snapshot, shown, finding));
        if (findings.size() > MAX_LISTED) {
            Controls.paragraph(
                    body,
                    "There are " + Numbers.whole(findings.size() - MAX_LISTED)
                            + " more findings. Select a stage to see its findings, or export a report to see them all.",
                    Ink.MUTED);
        }
        if (!guidance.heldBack().isEmpty() && !session().model().getStages().isEmpty()) {
            Controls.link(
                    body,
                    showingHeldBack
                            ? "Hide findings about the unfinished diagram"
                            : "Show findings about the unfinished diagram",
                    () -> later(() -> {
                        showingHeldBack = !showingHeldBack;
                        update();
                    }));
        }
    }

    private void describe(Snapshot snapshot, Validation shown, Finding finding) {
        Composite entry = new Composite(page.body(), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).indent(0, 8).applyTo(entry);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(entry);
        Label icon = new Label(entry, SWT.NONE);
        icon.setImage(Icon.of(finding.severity()).image());
        icon.setToolTipText(Words.capitalised(finding.severity().id()));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.TOP).applyTo(icon);
        Composite text = Controls.grid(entry, layout -> layout.spacing(0, 3));
        Theme.embolden(Controls.paragraph(text, title(finding), Ink.TEXT), 0);
        Controls.paragraph(text, finding.message(), Ink.TEXT);
        Label why = Controls.paragraph(text, finding.rule().explanation(), Ink.MUTED);
        Controls.setShown(why, false);
        Composite links = new Composite(text, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(links);
        Controls.link(links, "Why it matters", () -> {
            Controls.setShown(why, !why.getVisible());
            page.reflow();
        });
        if (!finding.remark().elements().isEmpty()) {
            Controls.link(
                    links, "Select in the diagram", () -> later(() -> session().select(snapshot.placesOf(finding))));
        }
        Optional<Fix> fix = finding.remark().fix();
        if (fix.isPresent() && !snapshot.study().isScenario()) {
            addFixButton(text, finding, fix.get());
        }
        listConsequences(text, shown, finding);
    }

    /** Its label can hold long names, so it wraps. */
    private void addFixButton(Composite parent, Finding finding, Fix fix) {
        Button button = new Button(parent, SWT.PUSH | SWT.WRAP);
        button.setText(Controls.literal(fix.label()));
        button.addListener(SWT.Selection, event -> later(() -> apply(finding, fix)));
        boolean isLong = button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > WIDEST_BUTTON;
        GridDataFactory.swtDefaults()
                .hint(isLong ? WIDEST_BUTTON : SWT.DEFAULT, SWT.DEFAULT)
                .applyTo(button);
    }

    private static void listConsequences(Composite parent, Validation shown, Finding cause) {
        List<Finding> consequences = shown.findings().stream()
                .filter(finding -> shown.causeOf(finding).equals(Optional.of(cause)))
                .toList();
        for (Finding consequence : consequences.subList(0, Math.min(MAX_CONSEQUENCES, consequences.size()))) {
            Controls.paragraph(parent, "As a result: " + consequence.message(), Ink.MUTED)
                    .setToolTipText(Controls.literal(consequence.rule().explanation()));
        }
        if (consequences.size() > MAX_CONSEQUENCES) {
            Controls.paragraph(
                    parent,
                    "Export a report to see " + Numbers.whole(consequences.size() - MAX_CONSEQUENCES) + " more.",
                    Ink.MUTED);
        }
    }

    /** The work disposes of the control that triggered it, so it must wait until that control's event has ended. */
    private void later(Runnable work) {
        page.getDisplay().asyncExec(() -> {
            if (!page.isDisposed() && hasSession()) {
                work.run();
            }
        });
    }

    private void apply(Finding finding, Fix fix) {
        // A fix from earlier results might not fit the model as it is now.
        if (listed.isEmpty() || !session().results().equals(listed)) {
            return;
        }
        LifeCycle model = session().model();
        List<EObject> elements = listed.get().elementsOf(finding);
        Set<EObject> before = Set.copyOf(model.eContents());
        session().history().change(fix.label(), () -> fix.change().accept(model, elements));
        // What a fix adds may need a value from the user.
        List<EObject> added = model.eContents().stream()
                .filter(element -> !before.contains(element))
                .toList();
        if (!added.isEmpty()) {
            session()
                    .select(List.of(added.stream()
                            .filter(Parameter.class::isInstance)
                            .findFirst()
                            .orElse(added.get(0))));
        }
        if (fix.change() instanceof SuggestedArc) {
            EditorCommand.EDIT_RATE.runIfEnabled();
        }
    }

    private static String title(Finding finding) {
        List<Stage> named = finding.remark().elements().stream()
                .filter(Stage.class::isInstance)
                .map(Stage.class::cast)
                .toList();
        List<Stage> stages = named.isEmpty() ? finding.stages() : named;
        boolean namesStages =
                !Set.of("reducible", "imprimitive").contains(finding.rule().id());
        return finding.rule().title()
                + (!namesStages || stages.isEmpty() || stages.size() > 2
                        ? ""
                        : ": " + stages.stream().map(Words::name).collect(Collectors.joining(", ")));
    }
}
