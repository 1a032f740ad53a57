package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.diagram.Layout;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.file.AtomicFiles;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.study.engine.ModelStudy;
import org.perron.testing.Samples;
import org.perron.ui.session.History;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.ModelState;

/** Background work uses copies, and never the model that is being edited. */
@WorkbenchTests
class BackgroundWorkTest {
    private final Set<Thread> readers = ConcurrentHashMap.newKeySet();

    @TempDir
    Path folder;

    /** Its first drawing is routed in the background. */
    @Test
    void aDrawnModelIsReadOnlyOnTheUiThread() throws ReflectiveOperationException, FileProblem {
        editDuringBackgroundWork(700);
    }

    /** It is saved in the background. */
    @Test
    void aLargeModelIsReadOnlyOnTheUiThread() throws ReflectiveOperationException, FileProblem {
        editDuringBackgroundWork(3000);
    }

    @Test
    void aModelThatIsRecordedInTheBackgroundOpensAndFollowsEdits() {
        Ui.open(Samples.leslie(12_000));
        Ui.session()
                .history()
                .change("Edit", () -> Ui.model().getParameters().get(0).setValue("0.95"));
        Ui.settle();
        assertEquals(
                1, eulerLotka(12_000, 0.95, Ui.session().results().orElseThrow().study()), 1e-6);
    }

    @Test
    void aStateKeepsItsValuesAndIdsWhateverIsEditedLater() throws FileProblem {
        Ui.open(Samples.example("loggerhead-management"));
        LifeCycle model = Ui.model();
        History history = Ui.session().history();
        List<Runnable> edits = List.of(
                () -> history.change(
                        "Add",
                        () -> Edits.addArc(
                                ArcKind.FERTILITY,
                                Edits.addStage(model, "new"),
                                model.getStages().get(0),
                                "2")),
                () -> history.change("Reorder", () -> model.getStages().move(0, 2)),
                () -> history.change(
                        "Delete",
                        () -> Edits.delete(List.of(
                                model.getStages().get(1), model.getScenarios().get(0)))),
                history::undo,
                () -> history.change("Bend", () -> model.getArcs().get(1).setBend(0)),
                () -> history.change(
                        "Kind", () -> Edits.changeKind(model.getArcs().get(0), ArcKind.CLONAL_FERTILITY)),
                history::undo,
                history::undo,
                history::redo);
        Map<ModelState, byte[]> files = new HashMap<>();
        for (Runnable edit : edits) {
            edit.run();
            files.put(ModelState.of(model), ModelFiles.bytes(model));
        }
        assertEquals(edits.size(), files.size());
        for (Map.Entry<ModelState, byte[]> file : files.entrySet()) {
            assertArrayEquals(file.getValue(), ModelFiles.bytes(file.getKey().copyToSave()));
        }
    }

    private void editDuringBackgroundWork(int ages) throws ReflectiveOperationException, FileProblem {
        LifeCycle model = Samples.leslie(ages);
        watch(model, model.getStages(), Stage.class, LifeCyclePackage.Literals.LIFE_CYCLE__STAGES);
        watch(model, model.getArcs(), Arc.class, LifeCyclePackage.Literals.LIFE_CYCLE__ARCS);
        Ui.open(model);
        Ui.until(
                "the drawing",
                () -> Layout.whyTooLarge(model).isPresent()
                        || DiagramUi.diagram().drawing().has(model.getArcs().get(0)));

        ModelSession session = Ui.session();
        CompletableFuture<ModelStudy> exported = CompletableFuture.supplyAsync(session.prepareStudy());
        for (int edit = 1; edit <= 20; edit++) {
            String survival = "0." + (930 + edit);
            session.history().change("Add", () -> Edits.addStage(model, "extra"));
            session.history().undo();
            session.history().change("Edit", () -> model.getParameters().get(0).setValue(survival));
            Display.getCurrent().readAndDispatch();
        }
        Ui.settle();
        assertEquals(1, eulerLotka(ages, 0.95, session.results().orElseThrow().study()), 1e-6);
        assertEquals(1, eulerLotka(ages, 0.9, exported.join()), 1e-6);

        Ui.until("a draft", () -> !WindowTest.drafts().isEmpty());
        Ui.dialog(
                () -> Ui.menu("Reshape", "Scale Rates…"),
                dialog -> Ui.until(
                        "the preview", () -> Stream.of("λ = ", "at most").anyMatch(Ui.texts(dialog)::contains)),
                "Cancel");
        Path file = folder.resolve("saved.lifecycle");
        RunningWorkbench.willChoose(file);
        Ui.menu("File", "Save As…");
        assertArrayEquals(ModelFiles.bytes(model), AtomicFiles.read(file));
        assertEquals(Set.of(Thread.currentThread()), readers);
    }

    /** The sum over ages a of f (s/λ)ᵃ / λ for {@link Samples#leslie}, which is 1 at the model's λ. */
    private static double eulerLotka(int ages, double survival, ModelStudy study) {
        double lambda = study.growthRate().orElseThrow();
        return IntStream.range(ages / 5, ages)
                .mapToDouble(age -> 0.4 * Math.pow(survival / lambda, age) / lambda)
                .sum();
    }

    /** Replaces a list of the model by one that notes each thread that reads it. */
    private <E> void watch(LifeCycle model, List<E> list, Class<E> type, EStructuralFeature feature)
            throws ReflectiveOperationException {
        List<E> elements = List.copyOf(list);
        list.clear();
        List<E> watched = new EObjectContainmentEList<>(type, (InternalEObject) model, feature.getFeatureID()) {
            private static final long serialVersionUID = 1L;

            @Override
            public int size() {
                readers.add(Thread.currentThread());
                return super.size();
            }

            @Override
            public Object[] toArray() {
                readers.add(Thread.currentThread());
                return super.toArray();
            }
        };
        Field field = model.getClass().getDeclaredField(feature.getName());
        field.setAccessible(true);
        field.set(model, watched);
        watched.addAll(elements);
    }
}
