package org.perron.sirius;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.Quantity;
import org.perron.model.file.Integrity;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.scenario.ScenarioModel;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;

/** The studies of a model and its scenarios, kept until the model changes. Sirius asks about each element in turn. */
final class CachedStudy extends EContentAdapter {
    private static final Set<EStructuralFeature> LAYOUT = Set.of(
            LifeCyclePackage.Literals.STAGE__X,
            LifeCyclePackage.Literals.STAGE__Y,
            LifeCyclePackage.Literals.ARC__BEND);

    private final Map<Optional<Scenario>, Quantity<ModelStudy>> studies = new ConcurrentHashMap<>();

    /** Undefined for a model that a generic tool has left without something that it needs, such as the end of an arc. */
    static Quantity<ModelStudy> of(LifeCycle model) {
        return of(model, Optional.empty());
    }

    /** The study of a scenario is of a copy, whose stages and arcs are in the same order. */
    static synchronized Quantity<ModelStudy> of(LifeCycle model, Optional<Scenario> scenario) {
        CachedStudy cache = (CachedStudy) EcoreUtil.getExistingAdapter(model, CachedStudy.class);
        if (cache == null) {
            cache = new CachedStudy();
            model.eAdapters().add(cache);
        }
        Quantity<ModelStudy> study = cache.studies.get(scenario);
        if (study == null) {
            study = study(model, scenario);
            cache.studies.put(scenario, study);
        }
        return study;
    }

    static boolean isLayout(Notification change) {
        return change.getFeature() instanceof EStructuralFeature feature && LAYOUT.contains(feature);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == CachedStudy.class;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!isLayout(change)) {
            studies.clear();
        }
    }

    private static Quantity<ModelStudy> study(LifeCycle model, Optional<Scenario> scenario) {
        Optional<String> fault = Integrity.firstFault(model);
        if (fault.isPresent()) {
            return Quantity.undefined(fault.get());
        }
        LifeCycle studied = model;
        if (scenario.isPresent()) {
            studied = EcoreUtil.copy(model);
            ScenarioModel.apply(studied.getScenarios().get(model.getScenarios().indexOf(scenario.get())));
        }
        return Quantity.of(ModelStudy.of(studied, new Origin("", List.of())));
    }
}
