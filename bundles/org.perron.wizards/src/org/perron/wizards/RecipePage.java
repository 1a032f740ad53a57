package org.perron.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
import org.perron.io.census.CensusQuestions;
import org.perron.io.census.CensusRecipe;
import org.perron.io.life.Censuses;
import org.perron.io.life.LifeTableRecipe;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Recipes;
import org.perron.model.recipe.Refusal;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.CensusTables;
import org.perron.report.content.SampleTables;
import org.perron.report.content.Sections;
import org.perron.report.summary.Summary;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.ui.Controls;
import org.perron.ui.LatestTask;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;
import org.perron.views.blocks.BlockList;

/** Asks the questions of a recipe, beside a preview of what the answers would make. */
final class RecipePage extends WizardPage {

    private static final Point PREVIEW_SIZE = new Point(620, 520);
    private static final int FORM_WIDTH = 400;
    private static final int PICTURE_HEIGHT = 320;

    private final Recipe recipe;
    private final LifeCycle start;
    private final Map<String, String> initial;
    private final FieldNames fields;
    private QuestionForm form;
    private Label help;
    private Thumbnail picture;
    private BlockList preview;
    private SizeHistogram histogram;
    private LatestTask measuring;
    private LatestTask trying;
    private Optional<Trial> shown = Optional.empty();

    /** What some answers lead to: a model with what to show of it, or why there is none. */
    private record Trial(Answers answers, Optional<LifeCycle> model, List<Block> blocks, String refusal) {}

    RecipePage(Recipe recipe, LifeCycle start, Map<String, String> initial) {
        super(recipe.id(), recipe.title(), null);
        setDescription(recipe.summary());
        setPageComplete(false);
        this.recipe = recipe;
        this.start = start;
        this.initial = initial;
        fields = new FieldNames(recipe.questions().stream().collect(Collectors.toMap(Question::key, Question::label)));
    }

    /** For a model that is yet to be built. */
    RecipePage(Recipe recipe, Map<String, String> initial) {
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
        histogram = new SizeHistogram(result.body(), limits -> form.set(CensusQuestions.CLASSES, limits));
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
        form = new QuestionForm(questions.body(), this::tryAnswers, text -> help.setText(Controls.literal(text)));
        List<String> stages = start.getStages().stream().map(Words::name).toList();
        recipe.questions()
                .forEach(question ->
                        form.add(question, initial.getOrDefault(question.key(), question.defaultText()), stages));
        trying = new LatestTask(parent.getDisplay());
        measuring = new LatestTask(parent.getDisplay());
        area.addDisposeListener(event -> List.of(trying, measuring).forEach(LatestTask::cancel));
        setControl(area);
        tryAnswers();
    }

    /** Answers with which the recipe succeeds. */
    Optional<Answers> accepted() {
        Trial trial = current();
        return trial.model().map(any -> trial.answers());
    }

    boolean build(PerronWizard wizard) {
        return current()
                .model()
                .filter(model -> wizard.deliver(model, ModelInput.built(model)::open))
                .isPresent();
    }

    /** The preview may lag behind the typing. */
    private Trial current() {
        Answers answers = form.answers();
        if (shown.filter(trial -> trial.answers().equals(answers)).isEmpty()) {
            trying.cancel();
            AtomicReference<Trial> trial = new AtomicReference<>();
            try {
                getContainer().run(true, false, monitor -> trial.set(trial(EcoreUtil.copy(start), answers)));
            } catch (InvocationTargetException | InterruptedException failure) {
                throw new IllegalStateException(failure);
            }
            show(trial.get());
        }
        return shown.orElseThrow();
    }

    private void tryAnswers() {
        Answers answers = form.answers();
        // Nothing edits the model behind a dialog, so it can be copied on the other thread.
        trying.start(() -> trial(EcoreUtil.copy(start), answers), this::show, preview::explain);
        if (recipe instanceof CensusRecipe census) {
            measuring.start(
                    () -> census.sizes(answers),
                    sizes -> {
                        histogram.show(sizes, answers.text(CensusQuestions.CLASSES));
                        ((ScrolledPage) histogram.getParent().getParent()).reflow();
                    },
                    preview::explain);
        }
    }

    private Trial trial(LifeCycle model, Answers answers) {
        try {
            Optional<String> before = Summary.of(ModelStudy.of(model, new Origin("", List.of())))
                    .optional()
                    .map(Summary::lambda);
            List<String> notes = fields.in(Recipes.follow(recipe, model, answers));
            if (!recipe.keepsLayout()) {
                Layout.arrange(model);
            }
            ModelStudy study = ModelStudy.of(model, new Origin("", notes));
            List<Block> blocks = new ArrayList<>(Sections.outcome(study));
            before.ifPresent(lambda -> blocks.add(1, new Block.Paragraph("Before the change, " + lambda + ".")));
            if (recipe instanceof LifeTableRecipe table) {
                blocks.addAll(1, CensusTables.of(Censuses.of(table, answers)));
            }
            if (recipe instanceof CensusRecipe && !study.hasErrors()) {
                blocks.addAll(SampleTables.of(study));
            }
            return new Trial(answers, Optional.of(model), blocks, "");
        } catch (Refusal refusal) {
            return new Trial(answers, Optional.empty(), List.of(), fields.in(refusal.describe(Question::label)));
        }
    }

    private void show(Trial trial) {
        shown = Optional.of(trial);
        // A row of ages tells less than the curve and the table that need its room, and a census’s checks must be seen.
        Controls.setShown(
                picture,
                trial.model().isPresent() && !(recipe instanceof LifeTableRecipe || recipe instanceof CensusRecipe));
        trial.model()
                .ifPresentOrElse(
                        model -> {
                            picture.show(model);
                            preview.show(trial.blocks());
                        },
                        () -> preview.show(
                                List.of(new Block.Heading("No result yet"), new Block.Paragraph(trial.refusal()))));
        setPageComplete(trial.model().isPresent());
    }
}
