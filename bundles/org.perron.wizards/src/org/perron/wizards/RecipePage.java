package org.perron.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.Layout;
import org.perron.diagram.paint.Ink;
import org.perron.editor.ModelInput;
import org.perron.editor.Thumbnail;
import org.perron.estimation.RecipePreview;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.Sections;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.ui.Controls;
import org.perron.ui.LatestTask;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;
import org.perron.ui.session.ModelState;
import org.perron.views.blocks.BlockList;

/** Asks for the inputs of a recipe, beside a preview of what their values would make. */
final class RecipePage extends WizardPage {

    private static final Point PREVIEW_SIZE = new Point(620, 520);
    private static final int FORM_WIDTH = 400;
    private static final int PICTURE_HEIGHT = 320;

    private final RegisteredRecipe recipe;
    private final LifeCycle start;
    private final ModelState startState;
    private final Map<String, String> initial;
    private final Optional<RecipePreview> dataPreview;
    private InputForm form;
    private Label help;
    private Thumbnail picture;
    private BlockList preview;
    private SizeHistogram histogram;
    private LatestTask measuring;
    private LatestTask trying;
    private Optional<Trial> shown = Optional.empty();

    /** What some values lead to: a model with what to show of it, or why there is none. */
    private record Trial(InputValues values, Optional<LifeCycle> model, List<Block> blocks, String refusal) {}

    RecipePage(RegisteredRecipe recipe, LifeCycle start, Map<String, String> initial) {
        super(recipe.id(), recipe.title(), null);
        setDescription(recipe.summary());
        setPageComplete(false);
        this.recipe = recipe;
        this.start = start;
        startState = ModelState.of(start);
        this.initial = initial;
        dataPreview = RecipePreview.of(recipe);
    }

    /** For a model that is yet to be built. */
    RecipePage(RegisteredRecipe recipe, Map<String, String> initial) {
        this(recipe, LifeCycleFactory.eINSTANCE.createLifeCycle(), initial);
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite area = Theme.paper(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(area);
        ScrolledPage questions = new ScrolledPage(area, 2);
        GridDataFactory.fillDefaults().grab(false, true).hint(FORM_WIDTH, 100).applyTo(questions);

        ScrolledPage result = new ScrolledPage(area, 1);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(1, 2)
                .hint(PREVIEW_SIZE)
                .applyTo(result);
        histogram = new SizeHistogram(
                result.body(), limits -> form.set(classLimits().orElseThrow(), limits));
        Controls.setShown(histogram, false);
        picture = new Thumbnail(result.body(), start, true);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, PICTURE_HEIGHT)
                .applyTo(picture);
        preview = new BlockList(result);
        help = Controls.paragraph(area, "Click a field to read here what it means. A long form scrolls.", Ink.MUTED);
        GridDataFactory.fillDefaults()
                .indent(12, 6)
                .hint(FORM_WIDTH - 24, convertHeightInCharsToPixels(4))
                .applyTo(help);
        createForm(questions.body());
        trying = new LatestTask(parent.getDisplay());
        measuring = new LatestTask(parent.getDisplay());
        area.addDisposeListener(event -> List.of(trying, measuring).forEach(LatestTask::cancel));
        setControl(area);
        tryValues();
    }

    private void createForm(Composite parent) {
        form = new InputForm(parent, text -> help.setText(Controls.literal(text)));
        List<String> stages = start.getStages().stream().map(Words::name).toList();
        for (Input<?> input : recipe.inputs()) {
            form.add(input, initial.getOrDefault(input.key(), input.defaultText()), stages)
                    .onChange(this::tryValues);
        }
    }

    /** The values, if the recipe succeeds with them. */
    Optional<InputValues> accepted() {
        Trial trial = current();
        return trial.model().isPresent() ? Optional.of(trial.values()) : Optional.empty();
    }

    boolean build(PerronWizard wizard) {
        Optional<LifeCycle> model = current().model();
        return model.isPresent() && wizard.deliver(model.get(), ModelInput.built(model.get())::open);
    }

    private Optional<Input<String>> classLimits() {
        return dataPreview.flatMap(RecipePreview::classLimits);
    }

    /** The preview may lag behind the typing. */
    private Trial current() {
        InputValues values = form.values();
        if (shown.isEmpty() || !shown.get().values().equals(values)) {
            trying.cancel();
            AtomicReference<Trial> trial = new AtomicReference<>();
            try {
                getContainer().run(true, false, monitor -> trial.set(trial(values)));
            } catch (InvocationTargetException | InterruptedException failure) {
                throw new IllegalStateException(failure);
            }
            show(trial.get());
        }
        return shown.orElseThrow();
    }

    private void tryValues() {
        form.showWhatApplies();
        InputValues values = form.values();
        trying.start(() -> trial(values), this::show, preview::explain);
        if (classLimits().isPresent()) {
            String limits = classLimits().get().in(values);
            measuring.start(() -> dataPreview.get().sizes(values), sizes -> showSizes(sizes, limits), preview::explain);
        }
    }

    private void showSizes(double[] sizes, String limits) {
        histogram.show(sizes, limits);
        ScrolledPage.reflowAround(histogram.getParent());
    }

    private Trial trial(InputValues values) {
        LifeCycle model = startState.copy().model();
        try {
            Optional<String> before = Summary.of(ModelStudy.of(model, new Origin("", List.of())))
                    .optional()
                    .map(Summary::lambda);
            List<String> notes = recipe.follow(model, values);
            if (!recipe.keepsLayout()) {
                Layout.arrange(model);
            }
            ModelStudy study = ModelStudy.of(model, new Origin("", notes));
            List<Block> blocks = new ArrayList<>(Sections.outcome(study));
            before.ifPresent(lambda -> blocks.add(1, new Block.Paragraph("Before the change, " + lambda + ".")));
            if (dataPreview.isPresent() && !study.hasErrors()) {
                int place = dataPreview.get().comesFirst() ? 1 : blocks.size();
                blocks.addAll(place, dataPreview.get().details(study, values));
            }
            return new Trial(values, Optional.of(model), blocks, "");
        } catch (InvalidInputException unfit) {
            return new Trial(values, Optional.empty(), List.of(), unfit.describe(values));
        }
    }

    private void show(Trial trial) {
        shown = Optional.of(trial);
        // The tables and charts of data need the room of the picture.
        Controls.setShown(picture, trial.model().isPresent() && dataPreview.isEmpty());
        if (trial.model().isPresent()) {
            picture.show(trial.model().get());
            preview.show(trial.blocks());
        } else {
            preview.show(List.of(new Block.Heading("No result yet"), new Block.Paragraph(trial.refusal())));
        }
        setPageComplete(trial.model().isPresent());
    }
}
