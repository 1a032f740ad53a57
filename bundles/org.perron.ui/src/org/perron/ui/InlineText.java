package org.perron.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.diagram.paint.Ink;
import org.perron.model.lifecycle.LifeCycle;

/** A text field laid over a canvas. Enter, Tab or leaving it accepts; Escape cancels. Text that is rejected stays, with the reason beside it. */
public final class InlineText {
    /** Follows the reason for which a text was rejected. */
    public static final String CORRECT_OR_CANCEL = "Correct it, or press Escape to cancel.";

    private static final int PADDING = 24;
    private static final int WIDEST_MESSAGE = 420;

    private final Text text;
    private final Consumer<Optional<String>> closed;
    private Function<String, Optional<String>> check = typed -> Optional.empty();
    private Optional<Label> message = Optional.empty();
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

    /** @param whyNot gives the reason for which a text cannot be accepted, if there is one */
    public void checkWith(Function<String, Optional<String>> whyNot) {
        check = whyNot;
    }

    /** Closes the field, unless its text is rejected. */
    public void accept() {
        if (open && !text.isDisposed()) {
            check.apply(text.getText().strip()).ifPresentOrElse(this::reject, () -> close(true));
        }
    }

    public boolean isRejected() {
        return open && message.isPresent();
    }

    public void setFocus() {
        text.setFocus();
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
            message.ifPresent(Label::dispose);
            closed.accept(accepted ? Optional.of(typed) : Optional.empty());
        }
    }

    /** The reason goes under the field, or above it if there is no room. */
    private void reject(String reason) {
        Label label = message.orElseGet(() -> new Label(text.getParent(), SWT.WRAP | SWT.CENTER));
        message = Optional.of(label);
        label.setText(Controls.literal(reason + " " + CORRECT_OR_CANCEL));
        label.setForeground(Theme.colour(Ink.ERROR));
        label.setBackground(Theme.diluted(Ink.ERROR, 0.1));
        Rectangle available = text.getParent().getClientArea();
        Rectangle field = text.getBounds();
        int width = Math.min(
                Math.min(available.width, WIDEST_MESSAGE), label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + PADDING);
        int height = label.computeSize(width, SWT.DEFAULT).y;
        int below = field.y + field.height;
        label.setBounds(
                Math.max(0, Math.min(available.width - width, field.x + (field.width - width) / 2)),
                below + height <= available.height || field.y < height ? below : field.y - height,
                width,
                height);
        label.moveAbove(null);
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
