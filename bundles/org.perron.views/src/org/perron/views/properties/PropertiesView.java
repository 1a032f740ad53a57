package org.perron.views.properties;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.views.SessionView;

/** Shows the form that fits the selection. */
public final class PropertiesView extends SessionView {

    private ScrolledPage page;
    private Optional<Form> form = Optional.empty();
    private List<Object> formKey = List.of();

    @Override
    protected void createContent(Composite parent) {
        page = new ScrolledPage(parent, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    }

    @Override
    public void selectionChanged() {
        finishTyping();
        update();
    }

    @Override
    public void finishTyping() {
        form.ifPresent(Form::commit);
    }

    @Override
    protected String manualLink() {
        return "workbench.md#properties";
    }

    @Override
    protected void show() {
        List<Object> key = List.of(session(), session().selection());
        if (!key.equals(formKey)) {
            formKey = key;
            form.ifPresent(Form::close);
            Controls.clear(page.body());
            form = Optional.of(new Form(page));
            new Forms(form.get(), session(), this::results).fill();
            page.setOrigin(0, 0);
        }
        form.get().refresh();
    }
}
