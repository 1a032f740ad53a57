package org.perron.sirius;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.PlatformUI;
import org.perron.model.lifecycle.LifeCycle;

/** Makes the listener that tells Perron about every Sirius session. */
public final class SessionWatcher implements IExecutableExtensionFactory {
    /** Of Sirius's SessionListener: a viewpoint was selected; a file was reloaded; the session opened. */
    private static final Set<Integer> EVENTS = Set.of(0, 5, 7);

    private static final int MOST_STAGES_VALIDATED = 200;

    private final Map<Object, Set<URI>> represented = new HashMap<>();

    @Override
    public Object create() {
        return Reflection.implement(Sirius.type("session.SessionManagerListener"), (method, arguments) -> {
            if (method.equals("notify") && EVENTS.contains(arguments.get(1))) {
                Reflection.logging(() -> changed(new SiriusSession(arguments.get(0))));
            } else if (method.equals("notifyRemoveSession")) {
                forget(arguments.get(0));
            }
            return null;
        });
    }

    private synchronized void forget(Object session) {
        represented.remove(session);
    }

    private synchronized void changed(SiriusSession session) {
        if (!represented.containsKey(session.session())) {
            represented.put(session.session(), new HashSet<>());
            CommitTrigger.install(session, () -> changed(session));
        }
        Set<URI> seen = represented.get(session.session());
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> Reflection.logging(() -> updateRepresentations(session, seen)));
        }
    }

    /** Each model is given representations once, so that they can be deleted. Diagrams are updated, since another editor may have changed the layout. */
    private static void updateRepresentations(SiriusSession session, Set<URI> seen) {
        if (session.isOpen() && session.viewpoint().isPresent()) {
            for (LifeCycle model : session.models()) {
                Resource file = model.eResource();
                if (file == null) {
                    // It was reloaded meanwhile, and an event for the new model follows.
                    continue;
                }
                if (seen.add(file.getURI())) {
                    session.represent(model);
                }
                LiveMarkers.watch(model, () -> Reflection.logging(() -> validate(session, model)));
                List<Notation> stale = Notation.of(session, model).stream()
                        .filter(Notation::isStale)
                        .toList();
                if (!stale.isEmpty()) {
                    session.change("Update Layout from Model", () -> stale.forEach(Notation::draw));
                }
            }
        }
    }

    /** Validation runs on the UI thread, so a large model only loses its markers. */
    private static void validate(SiriusSession session, LifeCycle model) {
        if (!session.isOpen() || model.eResource() == null) {
            return;
        }
        List<Notation> diagrams = Notation.of(session, model);
        if (diagrams.isEmpty() || model.getStages().size() > MOST_STAGES_VALIDATED) {
            session.deleteMarkers();
        } else {
            session.validate(diagrams.get(0).diagram());
        }
    }
}
