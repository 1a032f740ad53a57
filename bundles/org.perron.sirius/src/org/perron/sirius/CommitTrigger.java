package org.perron.sirius;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.perron.model.lifecycle.LifeCycle;

/** Updates formulas after a rename, and diagrams after any change. It runs before Sirius commits, so within the same undo step. */
final class CommitTrigger {
    /** After Sirius's own triggers, which refresh its diagrams. */
    private static final int PRIORITY = 100;

    private final SiriusSession session;
    private final Runnable modelAdded;
    private final Gestures gestures = Gestures.ofPlatform();
    private final Class<?> options = Reflection.type("org.eclipse.sirius", "org.eclipse.sirius.ext.base.Options");

    private CommitTrigger(SiriusSession session, Runnable modelAdded) {
        this.session = session;
        this.modelAdded = modelAdded;
    }

    static void install(SiriusSession session, Runnable modelAdded) {
        CommitTrigger trigger = new CommitTrigger(session, modelAdded);
        Class<?> filters =
                Reflection.type("org.eclipse.emf.transaction", "org.eclipse.emf.transaction.NotificationFilter");
        Object listener = Reflection.implement(
                Sirius.type("session.ModelChangeTrigger"),
                (method, arguments) ->
                        method.equals("priority") ? PRIORITY : trigger.localChangesAboutToCommit(arguments.get(0)));
        Object broker = Reflection.call(session.session(), "getEventBroker");
        Reflection.call(broker, "addLocalTrigger", Reflection.constant(filters, "NOT_TOUCH"), listener);
    }

    /** Returns the command to add, in Sirius's own type for an optional value. */
    private Object localChangesAboutToCommit(Object notifications) {
        Optional<Command> command = commandFor(Reflection.items(notifications, Notification.class));
        return command.isPresent()
                ? Reflection.call(options, "newSome", command.get())
                : Reflection.call(options, "newNone");
    }

    private Optional<Command> commandFor(List<Notification> changes) {
        if (changes.stream()
                .anyMatch(change -> change.getFeature() instanceof EStructuralFeature feature
                        && feature.getName().equals("semanticResources"))) {
            modelAdded.run();
        }
        Set<LifeCycle> models = changes.stream()
                .map(Notification::getNotifier)
                .filter(EObject.class::isInstance)
                .flatMap(changed -> modelOf((EObject) changed).stream())
                .collect(Collectors.toSet());
        if (models.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new ChangeCommand(session.domain().getResourceSet()) {
            @Override
            protected void doExecute() {
                Renames.follow(changes);
                Reflection.logging(() -> models.forEach(model -> redraw(model, changes)));
            }
        });
    }

    private void redraw(LifeCycle model, List<Notification> changes) {
        List<Notation> diagrams = Notation.of(session, model);
        diagrams.forEach(diagram -> diagram.takeFromUser(changes, gestures));
        diagrams.forEach(Notation::draw);
        session.diagrams(model).forEach(Sirius::cancelFirstLayout);
    }

    /** Of an element of a model, or of a diagram of one. A label that is moved stays where it is put. */
    private static Optional<LifeCycle> modelOf(EObject changed) {
        if (Notation.isLabelPosition(changed)) {
            return Optional.empty();
        }
        return Stream.iterate(changed, Objects::nonNull, EObject::eContainer)
                .map(each -> Sirius.target(each).orElse(each))
                .filter(LifeCycle.class::isInstance)
                .map(LifeCycle.class::cast)
                .filter(model -> model.eResource() != null)
                .findFirst();
    }
}
