package org.perron.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.perron.analysis.matrix.Detail;
import org.perron.model.FileProblem;
import org.perron.model.edit.Rates;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.study.engine.ResultCache;
import org.perron.ui.LatestTask;

/** An open model. An editor offers it as an adapter, and the views follow it. Use it on the UI thread only. */
public final class ModelSession {
    /** Results that arrive sooner replace the old ones directly, so that views do not flicker at each edit. */
    private static final int PROGRESS_DELAY_MILLISECONDS = 100;

    /** In arcs and scenarios. */
    private static final int LARGE_MODEL = 5000;

    /** How far the analysis of the model, as it is now, has come. */
    public enum Progress {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    private final LifeCycle model;
    private final History history;
    private final Supplier<Origin> origin;
    private final DrawingTools tools;
    private final Display display = Display.getCurrent();
    private final ListenerList<SessionListener> listeners = new ListenerList<>();
    private final LatestTask analysis = new LatestTask(display);
    private final Runnable announceResults = () -> listeners.forEach(SessionListener::resultsChanged);
    private final List<IAction> historyActions;
    private Optional<Snapshot> results = Optional.empty();
    private Progress progress = Progress.DONE;
    private List<EObject> selection = List.of();
    private final Map<String, Settings> settings = new HashMap<>();
    private String failure = "";
    private int time;
    private Detail detail = Detail.DEFAULT;
    private Optional<Scenario> scenario = Optional.empty();

    private long analysedRevision;

    public ModelSession(LifeCycle model, History history, Supplier<Origin> origin, DrawingTools tools) {
        this.model = model;
        this.tools = tools;
        this.history = history;
        this.origin = origin;

        historyActions = List.of(
                new HistoryAction(ActionFactory.UNDO, "&Undo", history, History::undoLabel, History::undo),
                new HistoryAction(ActionFactory.REDO, "&Redo", history, History::redoLabel, History::redo));
        history.addListener(this::edited);
        analyse();
    }

    /** The session of an editor; empty for any other, or for none. */
    public static Optional<ModelSession> of(IEditorPart editor) {
        return Optional.ofNullable(Adapters.adapt(editor, ModelSession.class));
    }

    public LifeCycle model() {
        return model;
    }

    /** Whether saving the model would block the UI thread for too long. */
    public boolean isLarge() {
        return model.getArcs().size() + model.getScenarios().size() > LARGE_MODEL;
    }

    public History history() {
        return history;
    }

    /** Undo and Redo, each with the id of the global action that it serves. */
    public List<IAction> historyActions() {
        return historyActions;
    }

    /** Present only while they describe the model as it is now. */
    public Optional<Snapshot> results() {
        return results;
    }

    /** What to draw next in this session's editor, while the drawing is under way. */
    public Optional<String> nextStep(Snapshot snapshot) {
        return snapshot.guidance().nextStep().map(step -> step.sentence(tools));
    }

    public Progress progress() {
        return progress;
    }

    public Origin origin() {
        return origin.get();
    }

    /** A copy of the current settings of each page, by the key of its section. Reports use them too. */
    public Function<String, Settings> settings() {
        Map<String, Settings> now = Map.copyOf(settings);
        return section -> now.getOrDefault(section, Settings.DEFAULTS);
    }

    public void setSettings(String section, Settings asked) {
        settings.put(section, asked);
    }

    /** Why the analysis failed, as sentences, if it did. */
    public String failure() {
        return failure;
    }

    /** The step at which rates that depend on time are analysed. */
    public int time() {
        return time;
    }

    public void setTime(int step) {
        if (step != time) {
            time = step;
            analyse();
        }
    }

    public Detail detail() {
        return detail;
    }

    public void setDetail(Detail wanted) {
        detail = wanted;
        analyse();
    }

    /** The scenario that is shown. Edits of rates and values are stored in it. */
    public Optional<Scenario> scenario() {
        return scenario;
    }

    public void showScenario(Optional<Scenario> wanted) {
        if (!wanted.equals(scenario)) {
            finishTyping();
            scenario = wanted;
            analyse();
            listeners.forEach(SessionListener::modelChanged);
        }
    }

    /** The rate of an arc or the value of a parameter, in the scenario that is shown. */
    public String formula(EObject owner) {
        return Rates.asTyped(scenario, owner);
    }

    /** Call it within a change of the history. */
    public void setFormula(EObject owner, String formula) {
        Rates.setFormula(scenario, owner, formula);
    }

    public List<EObject> selection() {
        return selection;
    }

    public <E> List<E> selected(Class<E> type) {
        return selection.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public void select(List<? extends EObject> elements) {
        List<EObject> present = stillInModel(elements);
        if (!present.equals(selection)) {
            selection = present;
            listeners.forEach(SessionListener::selectionChanged);
        }
    }

    public void finishTyping() {
        listeners.forEach(SessionListener::finishTyping);
    }

    /** A study of the model as it is now, which any thread can then build. It shares the cached results of the views. */
    public Supplier<ModelStudy> prepareStudy() {
        ModelState state = ModelState.of(model);
        Snapshot.Options options = new Snapshot.Options(time, scenario, detail);
        Origin from = origin();
        ResultCache shared = results.map(known -> known.study().cache()).orElseGet(ResultCache::new);
        return () -> {
            Origin withChecksum = new Origin(from.file(), from.assumptions(), List.of(), checksum(state));
            return Snapshot.of(state, withChecksum, options, shared).study();
        };
    }

    /** Starts to analyse a copy of the model in the background, and abandons any earlier analysis. */
    public void analyse() {
        if (progress != Progress.RUNNING) {
            display.timerExec(PROGRESS_DELAY_MILLISECONDS, announceResults);
        }
        progress = Progress.RUNNING;
        results = Optional.empty();
        ModelState state = ModelState.of(model);
        Snapshot.Options options = new Snapshot.Options(time, scenario, detail);
        Origin from = origin();
        analysedRevision = state.revision();
        analysis.start(
                () -> Snapshot.of(state, from, options, new ResultCache()),
                done -> end(Progress.DONE, Optional.of(done)),
                why -> {
                    failure = why;
                    end(Progress.FAILED, Optional.empty());
                });
    }

    public void cancelAnalysis() {
        if (progress == Progress.RUNNING) {
            analysis.cancel();
            end(Progress.CANCELLED, Optional.empty());
        }
    }

    public void addListener(SessionListener listener) {
        listeners.add(listener);
    }

    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    public void dispose() {
        analysis.cancel();
        listeners.clear();
    }

    private static String checksum(ModelState state) {
        try {
            return ModelFiles.checksum(ModelFiles.bytes(state.copyToSave()));
        } catch (FileProblem unwritable) {
            // A model that cannot be saved has no file to be checked against.
            return "";
        }
    }

    private void edited() {
        scenario = scenario.filter(model.getScenarios()::contains);
        if (ModelState.of(model).revision() != analysedRevision) {
            analyse();
        }
        List<EObject> before = selection;
        selection = stillInModel(before);
        listeners.forEach(SessionListener::modelChanged);
        if (!selection.equals(before)) {
            listeners.forEach(SessionListener::selectionChanged);
        }
    }

    private void end(Progress outcome, Optional<Snapshot> found) {
        progress = outcome;
        results = found;
        display.timerExec(-1, announceResults);
        announceResults.run();
    }

    private List<EObject> stillInModel(List<? extends EObject> elements) {
        return List.<EObject>copyOf(elements).stream()
                .filter(element -> EcoreUtil.isAncestor(model, element))
                .toList();
    }
}
