package org.perron.views.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.diagram.paint.Ink;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.FormulaCompletion;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;

/** Labelled fields that are bound to the model. Text goes in on Enter or on leaving its field. */
final class Form {
    /** Takes typed text into the model, or says why it cannot. */
    @FunctionalInterface
    interface Store {
        Optional<String> accept(String typed);
    }

    private final ScrolledPage page;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<Runnable> committers = new ArrayList<>();
    private boolean closed;

    Form(ScrolledPage page) {
        this.page = page;
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
        page.reflow();
    }

    void commit() {
        List.copyOf(committers).forEach(Runnable::run);
    }

    /** Fields lose the focus as they are disposed of, and must not then write to an element that has gone. */
    void close() {
        closed = true;
    }

    void heading(String text) {
        Theme.embolden(wide(text, Ink.TEXT), 0);
    }

    /** A line of grey text across the form, left out while it is empty. */
    void remark(Supplier<String> text) {
        Label label = wide("", Ink.MUTED);
        refreshers.add(() -> {
            label.setText(Controls.literal(text.get()));
            Controls.setShown(label, !label.getText().isEmpty());
        });
    }

    void text(String title, String prompt, Supplier<String> value, Store store) {
        bind(new Text(labelled(title), SWT.BORDER), prompt, value, store);
    }

    void formula(String title, LifeCycle model, Supplier<String> value, Store store) {
        Text text = new Text(labelled(title), SWT.BORDER);
        bind(text, "a number or a formula", value, store);
        FormulaCompletion.install(text, () -> model);
    }

    void longText(String title, Supplier<String> value, Store store) {
        Text text = new Text(labelled(title), SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        bind(text, "", value, store);
        ((GridData) text.getLayoutData()).heightHint = 3 * text.getLineHeight();
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    <T> void choice(
            String title, Supplier<List<T>> options, Function<T, String> name, Supplier<T> value, Consumer<T> store) {
        if (options.get().size() > Controls.MAX_LIST_LENGTH) {
            text(title, "", () -> name.apply(value.get()), typed -> {
                Optional<T> found = options.get().stream()
                        .filter(option -> name.apply(option).equals(typed.strip()))
                        .findFirst();
                found.ifPresent(store);
                return found.isPresent() ? Optional.empty() : Optional.of("There is no " + Words.quoted(typed) + ".");
            });
            return;
        }
        Combo combo = new Combo(labelled(title), SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(combo);
        Runnable refresh = () -> {
            String[] names = options.get().stream().map(name).toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            combo.select(options.get().indexOf(value.get()));
        };
        refreshers.add(refresh);
        // Scrolling the form past a list must not change its value.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> {
            store.accept(options.get().get(combo.getSelectionIndex()));
            if (!closed) {
                refresh.run();
            }
        });
    }

    void check(String title, BooleanSupplier value, Consumer<Boolean> store) {
        Button box = new Button(page.body(), SWT.CHECK);
        box.setText(title);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
        refreshers.add(() -> box.setSelection(value.getAsBoolean()));
        box.addListener(SWT.Selection, event -> store.accept(box.getSelection()));
    }

    private void bind(Text text, String prompt, Supplier<String> value, Store store) {
        text.setMessage(prompt);
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(text);
        Label error = wide("", Ink.ERROR);
        Controls.setShown(error, false);
        // The text last read from or written to the model. Text that differs is being typed, and is not refreshed.
        AtomicReference<String> committed = new AtomicReference<>("");
        Runnable commit = () -> {
            String before = committed.get();
            if (!closed && (!text.getText().equals(before) || error.getVisible())) {
                committed.set(text.getText());
                Optional<String> refusal =
                        text.getText().equals(before) ? Optional.empty() : store.accept(text.getText());
                // Rejected text stays in the field, so that the user can correct it.
                if (refusal.isPresent()) {
                    committed.set(before);
                }
                if (!closed) {
                    error.setText(Controls.literal(refusal.orElse("")));
                    Controls.setShown(error, refusal.isPresent());
                    refresh();
                }
            }
        };
        refreshers.add(() -> {
            if (text.getText().equals(committed.get()) && !value.get().equals(committed.get())) {
                text.setText(value.get());
                committed.set(text.getText());
            }
        });
        committers.add(commit);
        // So that what is typed after Tab replaces the value. A click places the caret afterwards.
        text.addListener(SWT.FocusIn, event -> {
            if ((text.getStyle() & SWT.SINGLE) != 0 && text.getText().equals(committed.get())) {
                text.selectAll();
            }
        });
        text.addListener(SWT.DefaultSelection, event -> commit.run());
        text.addListener(
                SWT.FocusOut,
                event -> text.getDisplay().asyncExec(() -> {
                    if (!text.isDisposed() && !FormulaCompletion.isOffering(text)) {
                        commit.run();
                    }
                }));
    }

    private Composite labelled(String title) {
        Label label = new Label(page.body(), SWT.NONE);
        label.setText(title);
        label.setForeground(Theme.colour(Ink.TEXT));
        return page.body();
    }

    private Label wide(String text, Ink ink) {
        Label label = Controls.paragraph(page.body(), text, ink);
        ((GridData) label.getLayoutData()).horizontalSpan = 2;
        return label;
    }
}
