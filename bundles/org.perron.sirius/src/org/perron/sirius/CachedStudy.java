package org.perron.sirius;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.Quantity;
import org.perron.model.file.Integrity;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;

/** The study of a model, kept until the model changes. Sirius asks about each element in turn. */
final class CachedStudy extends EContentAdapter {
    private volatile Optional<Quantity<ModelStudy>> cached = Optional.empty();

    /** Undefined for a model that a generic tool has left without something that it needs, such as the end of an arc. */
    static synchronized Quantity<ModelStudy> of(LifeCycle model) {
        CachedStudy cache = (CachedStudy) EcoreUtil.getExistingAdapter(model, CachedStudy.class);
        if (cache == null) {
            cache = new CachedStudy();
            model.eAdapters().add(cache);
        }
        Quantity<ModelStudy> study = cache.cached.orElseGet(() -> Integrity.firstFault(model)
                .<Quantity<ModelStudy>>map(Quantity::undefined)
                .orElseGet(() -> Quantity.of(ModelStudy.of(model, new Origin("", List.of())))));
        cache.cached = Optional.of(study);
        return study;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == CachedStudy.class;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        cached = Optional.empty();
    }
}
