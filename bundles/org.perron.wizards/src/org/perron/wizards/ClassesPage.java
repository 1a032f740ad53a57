package org.perron.wizards;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.perron.estimation.Classification;
import org.perron.estimation.census.SizeLimits;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.report.content.Block;
import org.perron.ui.Controls;
import org.perron.ui.InputField;
import org.perron.ui.LatestTask;
import org.perron.views.blocks.BlockList;

/** Asks how records are cut into stages. Measured sizes get a histogram, with limits at their quartiles to start from. */
final class ClassesPage extends StepPage {
    private final Classification classification;
    private final Supplier<InputValues> earlier;
    private InputForm form;
    private InputField limits;
    private SizeHistogram histogram;
    private Button logScale;
    private BlockList stages;
    private LatestTask measuring;
    private LatestTask classifying;
    private Optional<double[]> sizes = Optional.empty();

    /** @param refusal why the values give no stages; empty if they do */
    private record Trial(List<Block> blocks, Optional<String> refusal) {}

    ClassesPage(RegisteredRecipe recipe, Classification classification, Supplier<InputValues> earlier) {
        super(
                recipe.id() + ".classes",
                recipe.title() + ": Stages",
                "Check the stages. Each should contain enough individuals,"
                        + " and those individuals should have similar fates.");
        this.classification = classification;
        this.earlier = earlier;
    }

    @Override
    List<Input<?>> inputs() {
        return classification.inputs();
    }

    @Override
    InputValues values() {
        return form.valuesAfter(earlier.get());
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        Panes panes = createPanes(area, SIZE.y);
        form = panes.form();
        for (Input<?> input : inputs()) {
            InputField field = form.add(input, input.defaultText(), List.of()).onChange(this::classify);
            limits = input == classification.limits() ? field : limits;
        }
        histogram = new SizeHistogram(panes.results().body(), limits::setText);
        logScale = new Button(panes.results().body(), SWT.CHECK);
        logScale.setText("Log scale");
        logScale.setLayoutData(new GridData());
        logScale.addListener(SWT.Selection, event -> histogram.setLogarithmic(logScale.getSelection()));
        Stream.of(histogram, logScale).forEach(part -> Controls.setShown(part, false));
        stages = new BlockList(panes.results());
        measuring = new LatestTask(parent.getDisplay());
        classifying = new LatestTask(parent.getDisplay());
        area.addDisposeListener(event -> List.of(measuring, classifying).forEach(LatestTask::cancel));
        setControl(area);
    }

    @Override
    void refresh() {
        InputValues values = earlier.get();
        measuring.start(() -> classification.sizes(values), this::showSizes, stages::explain);
    }

    private void showSizes(double[] measured) {
        boolean changed =
                sizes.filter(before -> Arrays.equals(before, measured)).isEmpty();
        sizes = Optional.of(measured);
        if (changed) {
            histogram.setSizes(measured);
            Controls.setShown(logScale, histogram.canBeLogarithmic());
            logScale.setSelection(histogram.isLogarithmic());
            limits.setText(measured.length == 0 ? "" : SizeLimits.text(SizeLimits.quartiles(measured)));
        }
        classify();
    }

    private void classify() {
        InputValues values = values();
        histogram.setLimits(limits.text());
        classifying.start(() -> trial(values), this::show, stages::explain);
    }

    private Trial trial(InputValues values) {
        try {
            return new Trial(classification.stages(values), Optional.empty());
        } catch (InvalidInputException unfit) {
            return new Trial(List.of(), Optional.of(unfit.describe(values)));
        } catch (FileProblem problem) {
            return new Trial(List.of(), Optional.of(problem.getMessage()));
        }
    }

    private void show(Trial trial) {
        stages.show(
                trial.refusal().isPresent()
                        ? List.of(new Block.Warning(trial.refusal().get()))
                        : trial.blocks());
        setPageComplete(trial.refusal().isEmpty());
    }
}
