package org.perron.views.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.diagram.paint.Ink;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.FormulaCompletion;
import org.perron.ui.Icon;
import org.perron.ui.InlineText;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;

/** Labelled fields that are bound to the model. Text goes in on Enter or on leaving its field. */
public final class Form {
    /** Takes typed text into the model, or says why it cannot. */
    @FunctionalInterface
    public interface Store {
        Optional<String> accept(String typed);
    }

    private final FormLayout layout;
    private final List<BooleanSupplier> outdatedChecks = new ArrayList<>();
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<Runnable> committers = new ArrayList<>();
    private final Map<Text, Runnable> rejected = new LinkedHashMap<>();
    private final Runnable corrected;
    private boolean closed;

    /** @param corrected runs when rejected text has been corrected or discarded */
    public Form(ScrolledPage page, Runnable corrected) {
        layout = new FormLayout(page);
        this.corrected = corrected;
    }

    public boolean hasRejectedText() {
        return !rejected.isEmpty();
    }

    public void discardRejectedText() {
        List.copyOf(rejected.values()).forEach(Runnable::run);
    }

    /** An outdated form is left as it is, since its fields may be bound to elements that have been deleted. */
    public void refresh() {
        if (isOutdated()) {
            return;
        }
        refreshers.forEach(Runnable::run);
        layout.reflow();
    }

    public void commit() {
        List.copyOf(committers).forEach(Runnable::run);
    }

    /** Fields lose the focus as they are disposed of, and must not then write to an element that has gone. */
    public void close() {
        closed = true;
    }

    /** A value that decides which fields there are. The form is outdated once it changes. Lists must be copies. */
    public <T> T watch(Supplier<T> value) {
        T atFirst = value.get();
        outdatedChecks.add(() -> !atFirst.equals(value.get()));
        return atFirst;
    }

    /** The checks run in the order of {@link #watch}, so that none reads an element that an earlier one found deleted. */
    public boolean isOutdated() {
        return outdatedChecks.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }

    /** Puts the fields that are added meanwhile side by side, each under its label. */
    public void row(Runnable addFields) {
        layout.row(addFields);
    }

    public void separator() {
        layout.separator();
    }

    public void heading(String text) {
        Theme.embolden(layout.paragraph(text, Ink.TEXT), 0);
    }

    public void remark(String text) {
        layout.paragraph(text, Ink.MUTED);
    }

    /** A line of grey text across the form, left out while it is empty. */
    public void remark(Supplier<String> text) {
        line(text, Ink.MUTED);
    }

    public void line(Supplier<String> text, Ink ink) {
        Label label = layout.paragraph("", ink);
        refreshers.add(() -> {
            label.setText(Controls.literal(text.get()));
            Controls.setShown(label, !label.getText().isEmpty());
        });
    }

    public Text text(String title, String prompt, Supplier<String> value, Store store) {
        Text text = layout.field(title, parent -> new Text(parent, SWT.BORDER));
        bind(text, prompt, value, store);
        return text;
    }

    /** Like {@link #text}, with more room in a row. */
    public void wideText(String title, String prompt, Supplier<String> value, Store store) {
        FormLayout.widen(text(title, prompt, value, store));
    }

    /** A field for a number from 0 to a limit. */
    public void number(String title, double most, DoubleSupplier value, DoubleConsumer store) {
        text(title, "", () -> Numbers.exact(value.getAsDouble()), typed -> {
            Optional<Double> number = TypedInput.number(typed).filter(read -> read >= 0 && read <= most);
            if (number.isEmpty()) {
                return Optional.of(Words.quoted(typed) + " is not a number from 0 to " + Numbers.readable(most) + ".");
            }
            Optional<String> ambiguity = TypedInput.whyAmbiguous(typed);
            if (ambiguity.isEmpty()) {
                store.accept(number.get());
            }
            return ambiguity.map(reason -> reason + ".");
        });
    }

    public void formula(String title, LifeCycle model, Supplier<String> value, Store store) {
        formula(title, "a number or a formula", model, value, store);
    }

    public void formula(String title, String prompt, LifeCycle model, Supplier<String> value, Store store) {
        FormulaCompletion.install(text(title, prompt, value, store), () -> model);
    }

    public void longText(String title, Supplier<String> value, Store store) {
        Text text = layout.field(title, parent -> new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL));
        bind(text, "", value, store);
        ((GridData) text.getLayoutData()).heightHint = 3 * text.getLineHeight();
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    public <T> void choice(
            String title, Supplier<List<T>> options, Function<T, String> name, Supplier<T> value, Consumer<T> store) {
        if (options.get().size() > Controls.MAX_LIST_LENGTH) {
            wideText(title, "", () -> name.apply(value.get()), typed -> {
                Optional<T> found = options.get().stream()
                        .filter(option -> name.apply(option).equals(typed.strip()))
                        .findFirst();
                found.ifPresent(store);
                return found.isPresent() ? Optional.empty() : Optional.of("There is no " + Words.quoted(typed) + ".");
            });
            return;
        }
        Combo combo = layout.field(title, parent -> new Combo(parent, SWT.READ_ONLY));
        Runnable refresh = () -> {
            String[] names = options.get().stream().map(name).toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
                layout.fitItems(combo);
            }
            combo.select(options.get().indexOf(value.get()));
        };
        refreshers.add(refresh);
        // Scrolling the form past a list must not change its value.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> {
            T chosen = options.get().get(combo.getSelectionIndex());
            commit();
            store.accept(chosen);
            if (!closed) {
                refresh.run();
            }
        });
    }

    public void check(String title, BooleanSupplier value, Consumer<Boolean> store) {
        Button box = layout.unlabelled(parent -> new Button(parent, SWT.CHECK));
        box.setText(Controls.literal(title));
        refreshers.add(() -> box.setSelection(value.getAsBoolean()));
        box.addListener(SWT.Selection, event -> store.accept(box.getSelection()));
    }

    /** Text that is being typed is committed before the action runs. */
    public Button button(String title, Runnable action) {
        return layout.unlabelled(parent -> Controls.button(parent, title, () -> {
            commit();
            action.run();
        }));
    }

    /** A button with the icon alone. Its title is the tool tip. */
    public void deleteButton(String title, Runnable action) {
        Button button = button("", action);
        button.setImage(Icon.DELETE.image());
        button.setToolTipText(Controls.literal(title));
        Controls.setAccessibleName(button, () -> title);
    }

    public void link(String title, Runnable action) {
        layout.unlabelled(parent -> Controls.link(parent, title, action));
    }

    private void bind(Text text, String prompt, Supplier<String> value, Store store) {
        text.setMessage(prompt);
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

    /** Ties one text field to the model. Rejected text stays in it, with the reason, until it is corrected or discarded. */
    private final class Binding {
        private final Text text;
        private final Supplier<String> value;
        private final Store store;
        private final Label error = layout.paragraph("", Ink.ERROR);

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
            if (closed || isUnchanged() && !rejected.containsKey(text) || isOutdated()) {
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
            if (refusal.isPresent()) {
                layout.scrollTo(error);
            }
        }

        private boolean isUnchanged() {
            return text.getText().equals(committed);
        }
    }
}
