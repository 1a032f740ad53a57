package org.perron.estimation.recapture;

import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.RecaptureFit;
import org.perron.report.content.EstimationTables;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Settings;
import org.perron.study.Study;

/** Shows the fit to capture histories that a model keeps. */
public final class CapturesAnalysis implements Analysis<LifeCycle> {
    private static final String FUJIWARA_CASWELL_2002 =
            "Fujiwara, M. and Caswell, H. (2002) Estimating population projection matrices from multi-stage mark–recapture data. Ecology 83: 3257–3265.";

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return study.model().getRecapture() != null;
    }

    @Override
    public Quantity<LifeCycle> compute(Study study, Settings settings, DoubleConsumer progress) {
        return appliesTo(study, settings)
                ? Quantity.of(study.model())
                : Quantity.undefined("the model was not fitted to capture histories");
    }

    @Override
    public void present(LifeCycle model, Presentation out) {
        RecaptureFit fit = model.getRecapture();
        new FitTables(fit, out).present();
        EstimationTables.present(model, out);
        out.remark("These are the results of the original fit. Later changes to the model do not affect them.");
        out.json(json -> FitJson.add(fit, EstimationTables.addTo(json, model)));
        out.method(
                "Apparent survival, detection and transitions between stages were estimated by maximum"
                        + " likelihood from capture histories, conditional on first capture (Fujiwara and Caswell 2002)."
                        + " Standard errors come from the Hessian, and confidence limits are symmetric on the logit"
                        + " scale. They do not allow for the choice of model or for overdispersion.",
                FUJIWARA_CASWELL_2002);
    }
}
