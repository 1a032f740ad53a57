package org.perron.ui;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.perron.model.lifecycle.LifeCycle;

/** A text field laid over a canvas. Enter, Tab or leaving it accepts; Escape cancels. */
public final class InlineText {
    private static final int PADDING = 24;

    private final Text text;
    private final Consumer<Optional<String>> closed;
    private boolean open = true;

    /**
     * @param place what the field is centred on and at least as wide as
     * @param closed runs once, with the text or with nothing
     */
    public InlineText(
            Composite canvas, Rectangle place, String initial, String prompt, Consumer<Optional<String>> closed) {
        this.closed = closed;
        text = new Text(canvas, SWT.SINGLE | SWT.BORDER | SWT.CENTER);
        text.setMessage(prompt);
        text.setText(initial);
        text.addListener(SWT.Modify, event -> fit(place));
        text.addListener(SWT.DefaultSelection, event -> accept());
        text.addListener(
                SWT.FocusOut,
                event -> canvas.getDisplay().asyncExec(() -> {
                    if (!text.isDisposed() && !text.isFocusControl() && !FormulaCompletion.isOffering(text)) {
                        accept();
                    }
                }));
        text.addListener(SWT.Traverse, event -> {
            if (FormulaCompletion.isOffering(text)) {
                event.doit = false;
            } else if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                abandon();
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = false;
                accept();
            }
        });
        fit(place);
        text.setFocus();
        text.selectAll();
    }

    /** For a field that takes a formula. */
    public void completeFrom(LifeCycle model) {
        FormulaCompletion.install(text, () -> model);
    }

    /** For a field that was opened by typing its first character. */
    public void caretToEnd() {
        text.setSelection(text.getCharCount());
    }

    public void accept() {
        close(true);
    }

    public void abandon() {
        close(false);
    }

    private void close(boolean accepted) {
        if (open && !text.isDisposed()) {
            open = false;
            String typed = text.getText().strip();
            if (text.isFocusControl()) {
                text.getParent().forceFocus();
            }
            text.dispose();
            closed.accept(accepted ? Optional.of(typed) : Optional.empty());
        }
    }

    private void fit(Rectangle place) {
        Rectangle available = text.getParent().getClientArea();
        GC measure = new GC(text);
        int needed = measure.stringExtent(text.getText()).x + PADDING;
        measure.dispose();
        int width = Math.min(available.width, Math.max(place.width, needed));
        int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        text.setBounds(
                Math.max(0, Math.min(available.width - width, place.x + (place.width - width) / 2)),
                Math.max(0, Math.min(available.height - height, place.y + (place.height - height) / 2)),
                width,
                height);
    }
}
