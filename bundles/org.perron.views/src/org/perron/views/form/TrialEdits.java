package org.perron.views.form;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Scenario;
import org.perron.ui.session.ModelSession;

/** Edits that can be refused. Each is tried on a copy of the model first, so that a refusal leaves no step to undo. */
public final class TrialEdits {
    /** Finds an element's counterpart in the model or the copy that is being edited. */
    public static final class Target {
        private final Function<EObject, EObject> counterparts;

        private Target(Function<EObject, EObject> counterparts) {
            this.counterparts = counterparts;
        }

        public <E extends EObject> E of(Class<E> type, E element) {
            return type.cast(counterparts.apply(element));
        }

        public Optional<Scenario> of(Optional<Scenario> scenario) {
            return scenario.map(present -> of(Scenario.class, present));
        }
    }

    private TrialEdits() {}

    /** Makes an edit as one undo step, or returns the reason of its {@link InvalidInputException} as a sentence. */
    public static Optional<String> change(ModelSession session, String label, Consumer<Target> edit) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        copier.copy(session.model());
        copier.copyReferences();
        try {
            edit.accept(new Target(copier::get));
        } catch (InvalidInputException refusal) {
            return Optional.of(refusal.describe(InputValues.EMPTY_FORM));
        }
        session.history().change(label, () -> edit.accept(new Target(element -> element)));
        return Optional.empty();
    }

    /** The same for typed text that goes into one element. */
    public static <E extends EObject> Form.Store store(
            ModelSession session, String label, Class<E> type, E element, BiConsumer<E, String> edit) {
        return typed -> change(session, label, target -> edit.accept(target.of(type, element), typed));
    }
}
