package org.perron.views.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.perron.ui.Banner;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.views.SessionView;
import org.perron.views.form.Form;

/** Everything that a stochastic projection needs beside the life cycle, one section at a time. */
public final class SimulationView extends SessionView {
    private final List<Section> sections = List.of(
            new YearsSection(),
            new VariationSection(),
            new CapacitySection(),
            new CatastrophesSection(),
            new PlansSection(),
            new SettingsSection());
    private Section wanted = sections.get(0);
    private Section shown = wanted;
    private SectionList list;
    private Banner banner;
    private ScrolledPage page;
    private Optional<SimulationForm> form = Optional.empty();

    @Override
    protected void createContent(Composite parent) {
        banner = new Banner(parent);
        Composite columns = Controls.grid(parent, layout -> layout.numColumns(3).spacing(0, 0));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
        list = new SectionList(columns, sections, section -> showSection(section.id()));
        GridDataFactory.fillDefaults().applyTo(new Label(columns, SWT.SEPARATOR | SWT.VERTICAL));
        page = new ScrolledPage(columns, 2);
        // An overlay scroll bar would give no sign that there are more fields below.
        page.setScrollbarsMode(SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    }

    @Override
    public void showSection(String id) {
        finishTyping();
        wanted = sections.stream()
                .filter(section -> section.id().equals(id))
                .findFirst()
                .orElse(wanted);
        update();
    }

    @Override
    public void finishTyping() {
        form.ifPresent(open -> open.fields().commit());
    }

    @Override
    protected String manualLink() {
        return "guides/workbench.md#simulation";
    }

    @Override
    protected void show() {
        Optional<Form> current = form.filter(open -> open.session() == session())
                .map(SimulationForm::fields)
                .filter(fields -> !fields.isOutdated());
        if (wanted != shown && current.filter(Form::hasRejectedText).isPresent()) {
            banner.show(
                    "A value below was not accepted. Correct or discard it to leave this section.",
                    Controls.action("Discard", current.get()::discardRejectedText));
        } else {
            banner.hide();
            if (wanted != shown || current.isEmpty()) {
                replaceForm();
            }
        }
        list.show(session().model(), shown);
        form.orElseThrow().fields().refresh();
    }

    /** Within one section, the scroll position and the focus stay where they were. */
    private void replaceForm() {
        Point origin = wanted == shown ? page.getOrigin() : new Point(0, 0);
        int focused = wanted == shown
                ? inputs(page.body()).map(Control::isFocusControl).toList().indexOf(true)
                : -1;
        shown = wanted;
        form.ifPresent(old -> old.fields().close());
        Controls.clear(page.body());
        Form fields = new Form(page, this::update);
        form = Optional.of(new SimulationForm(fields, session(), getSite()));
        // Every section has labels that name the time step.
        fields.watch(form.get()::step);
        fields.remark(form.get()::stepLength);
        shown.fill(form.get());
        fields.refresh();
        page.setOrigin(origin);
        if (focused >= 0) {
            inputs(page.body())
                    .limit(focused + 1L)
                    .reduce((earlier, later) -> later)
                    .ifPresent(Control::setFocus);
        }
    }

    private static Stream<Control> inputs(Control root) {
        if (root instanceof Composite parent && !(root instanceof Combo)) {
            return Stream.of(parent.getChildren()).flatMap(SimulationView::inputs);
        }
        return root instanceof Label ? Stream.empty() : Stream.of(root);
    }
}
