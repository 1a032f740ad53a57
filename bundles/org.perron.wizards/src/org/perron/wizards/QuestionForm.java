package org.perron.wizards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;

/** The questions of a recipe as labelled controls, in a grid of two columns. */
final class QuestionForm {

    private final Map<String, Supplier<String>> readers = new HashMap<>();
    private final Map<Question, Text> texts = new HashMap<>();
    private final Map<Question, List<Control>> rows = new HashMap<>();
    private final Composite parent;
    private final Runnable changed;
    private final Consumer<String> explain;

    /** @param explain shows the help of the question that has the focus */
    QuestionForm(Composite parent, Runnable changed, Consumer<String> explain) {
        this.parent = parent;
        this.changed = () -> {
            showWhatApplies();
            changed.run();
        };
        this.explain = explain;
    }

    /** A question that does not apply keeps what was typed, but gives its default. */
    Answers answers() {
        return new Answers(rows.keySet().stream()
                .filter(this::applies)
                .collect(Collectors.toMap(
                        Question::key, question -> readers.get(question.key()).get())));
    }

    private boolean applies(Question question) {
        return question.condition()
                .map(condition -> {
                    String key = condition.other().key();
                    return condition.holdsFor(Map.of(key, readers.get(key).get()));
                })
                .orElse(true);
    }

    private void showWhatApplies() {
        rows.forEach((question, row) -> row.forEach(control -> Controls.setShown(control, applies(question))));
        ScrolledPage.reflowAround(parent);
    }

    /** @param stages the choices for a question that asks for one */
    void add(Question question, String initial, List<String> stages) {
        int before = parent.getChildren().length;
        Label label = new Label(parent, SWT.NONE);
        label.setLayoutData(new GridData());
        label.setText(question.kind() == Question.Kind.YES_OR_NO ? "" : question.label());
        Control control = switch (question.kind()) {
            case LINE -> text(question, initial);
            case LINES -> table(question, initial, label);
            case CHOICE -> list(question, initial, question.choices());
            case STAGE ->
                stages.size() > Controls.MAX_LIST_LENGTH ? text(question, initial) : list(question, initial, stages);
            case YES_OR_NO -> box(question);
        };
        control.setToolTipText(Controls.literal(question.help()));
        control.addListener(SWT.FocusIn, event -> explain.accept(question.help()));
        List<Control> row = Stream.of(parent.getChildren()).skip(before).toList();
        rows.put(question, row);
        row.forEach(part -> Controls.setShown(part, applies(question)));
    }

    private Text text(Question question, String initial) {
        Text text = new Text(parent, SWT.BORDER | SWT.SINGLE);
        text.setText(initial);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        readers.put(question.key(), text::getText);
        texts.put(question, text);
        return text;
    }

    /** As if it were typed. */
    void set(Question question, String answer) {
        texts.get(question).setText(answer);
    }

    private Text table(Question question, String initial, Label label) {
        label.dispose();
        TableField field = new TableField(parent, question.label(), initial, changed, explain);
        readers.put(question.key(), field::table);
        return field.control();
    }

    private Combo list(Question question, String initial, List<String> choices) {
        Combo combo = Controls.choice(parent, choices, choice -> choice, choice -> changed.run());
        combo.select(Math.max(0, choices.indexOf(initial)));
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(combo);
        readers.put(question.key(), combo::getText);
        return combo;
    }

    private Button box(Question question) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(question.label());
        box.setLayoutData(new GridData());
        box.addListener(SWT.Selection, event -> changed.run());
        readers.put(question.key(), () -> Boolean.toString(box.getSelection()));
        return box;
    }
}
