package org.perron.views.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.perron.ui.InlineText;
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
    private final Map<Text, Runnable> rejected = new LinkedHashMap<>();
    private final Runnable corrected;
    private boolean closed;

    /** @param corrected runs when rejected text has been corrected or discarded */
    Form(ScrolledPage page, Runnable corrected) {
        this.page = page;
        this.corrected = corrected;
    }

    boolean hasRejectedText() {
        return !rejected.isEmpty();
    }

    void discardRejectedText() {
        List.copyOf(rejected.values()).forEach(Runnable::run);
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
        Binding binding = new Binding(text, value, store);
        refreshers.add(binding::read);
        committers.add(binding::commit);
        text.addListener(SWT.FocusIn, event -> binding.selectIfUnchanged());
        text.addListener(SWT.DefaultSelection, event -> binding.commit());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && !FormulaCompletion.isOffering(text)) {
                event.doit = false;
                binding.discard();
            }
        });
        text.addListener(
                SWT.FocusOut,
                event -> text.getDisplay().asyncExec(() -> {
                    if (!text.isDisposed() && !FormulaCompletion.isOffering(text)) {
                        binding.commit();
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

    /** Ties one text field to the model. Rejected text stays in it, with the reason, until it is corrected or discarded. */
    private final class Binding {
        private final Text text;
        private final Supplier<String> value;
        private final Store store;
        private final Label error = wide("", Ink.ERROR);

        /** The text last read from or written to the model. Text that differs is being typed, and is not refreshed. */
        private String committed = "";

        Binding(Text text, Supplier<String> value, Store store) {
            this.text = text;
            this.value = value;
            this.store = store;
            Controls.setShown(error, false);
        }

        void read() {
            if (isUnchanged() && !value.get().equals(committed)) {
                text.setText(value.get());
                committed = text.getText();
            }
        }

        void commit() {
            if (closed || isUnchanged() && !rejected.containsKey(text)) {
                return;
            }
            String before = committed;
            committed = text.getText();
            Optional<String> refusal = committed.equals(before) ? Optional.empty() : store.accept(committed);
            if (refusal.isPresent()) {
                committed = before;
            }
            if (!closed) {
                report(refusal);
            }
        }

        void discard() {
            text.setText(committed);
            commit();
        }

        /** So that what is typed after Tab replaces the value. A click places the caret afterwards. */
        void selectIfUnchanged() {
            if ((text.getStyle() & SWT.SINGLE) != 0 && isUnchanged()) {
                text.selectAll();
            }
        }

        private void report(Optional<String> refusal) {
            error.setText(refusal.map(why -> Controls.literal(why + " " + InlineText.CORRECT_OR_CANCEL))
                    .orElse(""));
            Controls.setShown(error, refusal.isPresent());
            if (refusal.isPresent()) {
                rejected.put(text, this::discard);
            } else if (rejected.remove(text) != null) {
                text.getDisplay().asyncExec(corrected);
            }
            refresh();
        }

        private boolean isUnchanged() {
            return text.getText().equals(committed);
        }
    }
}
