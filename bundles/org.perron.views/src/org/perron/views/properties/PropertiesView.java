package org.perron.views.properties;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.perron.ui.Banner;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.ui.session.ModelSession;
import org.perron.views.SessionView;
import org.perron.views.form.Form;

/** Shows the form that fits the selection. A form with rejected text stays until that is corrected or discarded. */
public final class PropertiesView extends SessionView {

    private ScrolledPage page;
    private Optional<Form> form = Optional.empty();
    private Banner banner;
    private ModelSession formSession;
    private List<EObject> formSelection = List.of();

    @Override
    protected void createContent(Composite parent) {
        banner = new Banner(parent);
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
        return "guides/workbench.md#properties";
    }

    @Override
    protected void show() {
        if (formSession == session() && formSelection.equals(session().selection())) {
            banner.hide();
        } else if (mustKeepForm()) {
            banner.show(
                    "A value below was not accepted. Correct or discard it to see the new selection.",
                    Controls.action("Discard", form.orElseThrow()::discardRejectedText));
        } else {
            banner.hide();
            replaceForm();
        }
        form.orElseThrow().refresh();
    }

    private boolean mustKeepForm() {
        return formSession == session()
                && form.orElseThrow().hasRejectedText()
                && formSelection.stream()
                        .allMatch(element -> EcoreUtil.isAncestor(session().model(), element));
    }

    private void replaceForm() {
        formSession = session();
        formSelection = session().selection();
        form.ifPresent(Form::close);
        Controls.clear(page.body());
        form = Optional.of(new Form(page, this::update));
        new Forms(form.get(), session(), this::results).fill();
        page.setOrigin(0, 0);
    }
}
