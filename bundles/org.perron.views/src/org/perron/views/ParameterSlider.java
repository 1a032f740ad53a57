package org.perron.views;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.session.ModelSession;

/** Drags a parameter through a range that suits it. One drag is one undo step. */
final class ParameterSlider {
    private static final int NOTCHES = 1000;
    private static final int DIGITS = 4;

    private final Supplier<ModelSession> session;
    private final Label name;
    private final Scale scale;
    private final Label limit;
    private Optional<Parameter> parameter = Optional.empty();
    private Object gesture = new Object();
    private double end;
    private String written = "";

    ParameterSlider(Composite parent, Supplier<ModelSession> session) {
        this.session = session;
        Composite row = Controls.grid(parent, layout -> layout.numColumns(3).margins(4, 0));
        name = new Label(row, SWT.NONE);
        scale = new Scale(row, SWT.HORIZONTAL);
        scale.setMaximum(NOTCHES);
        scale.setIncrement(NOTCHES / 100);
        scale.setPageIncrement(NOTCHES / 10);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(scale);
        limit = new Label(row, SWT.NONE);
        scale.addListener(SWT.Selection, event -> parameter.ifPresent(this::slide));
        scale.addListener(SWT.MouseUp, event -> gesture = new Object());
        scale.addListener(SWT.FocusOut, event -> gesture = new Object());
    }

    void show(Optional<Parameter> next) {
        // The range must stay fixed while this slider is changing the value.
        if (next.isPresent()
                && next.equals(parameter)
                && session.get().formula(next.get()).equals(written)) {
            return;
        }
        parameter = next;
        gesture = new Object();
        written = next.map(session.get()::formula).orElse("");
        Optional<Double> value = TypedInput.number(written);
        value.ifPresent(number -> {
            end = end(next.orElseThrow(), number);
            scale.setSelection((int) Math.round(NOTCHES * number / end));
        });
        name.setText(Controls.literal(next.map(shown -> Words.name(shown)
                        + (value.isPresent() ? "    0" : " has no slider, because its value is not a plain number."))
                .orElse("The model has no parameters yet. Click + to add one, or type a new name in any rate.")));
        limit.setText(value.isPresent() ? Numbers.readable(end) : "");
        scale.setVisible(value.isPresent());
        scale.getParent().layout();
    }

    /** 1 for a probability; otherwise a round number at least twice the value, with its sign. */
    private static double end(Parameter parameter, double value) {
        if (value == 0 || value > 0 && value <= 1 && Elements.isProbability(parameter)) {
            return 1;
        }
        double wanted = 2 * Math.abs(value);
        double power = Math.pow(10, Math.floor(Math.log10(wanted)));
        return Math.signum(value)
                * DoubleStream.of(1, 2, 5)
                        .map(step -> step * power)
                        .filter(round -> round >= wanted)
                        .findFirst()
                        .orElse(10 * power);
    }

    private void slide(Parameter moved) {
        written = Numbers.significant(end * scale.getSelection() / NOTCHES, DIGITS);
        session.get()
                .history()
                .continueGesture(
                        gesture, "Change Parameter", () -> session.get().setFormula(moved, written));
    }
}
