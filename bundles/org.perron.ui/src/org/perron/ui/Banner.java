package org.perron.ui;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.perron.diagram.paint.Ink;

/** A strip in a grid that shows a message without interrupting the user, and may offer actions. */
public final class Banner extends Composite {
    public Banner(Composite parent) {
        super(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
        setBackground(Theme.diluted(Ink.WARNING, 0.16));
        setBackgroundMode(SWT.INHERIT_DEFAULT);
        setVisible(false);
    }

    /** Each choice becomes a button, which also hides the banner. */
    public void show(String message, IAction... choices) {
        Controls.clear(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(1 + choices.length)
                .margins(10, 6)
                .applyTo(this);
        ((GridData) Controls.paragraph(this, message, Ink.TEXT).getLayoutData()).verticalAlignment = SWT.CENTER;
        for (IAction choice : choices) {
            Controls.button(this, choice.getText(), () -> {
                hide();
                choice.run();
            });
        }
        Controls.setShown(this, true);
        getParent().layout(true, true);
    }

    /** With one button, which does nothing but close it. */
    public void tell(String message) {
        show(message, Controls.action("OK", this::hide));
    }

    public void hide() {
        if (getVisible()) {
            Controls.setShown(this, false);
            getParent().layout(true, true);
        }
    }
}
