package org.perron.analyses;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.perturbation.ExactLtre;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.scenario.ScenarioModel;
import org.perron.report.content.Block;
import org.perron.report.content.Literature;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.Ltre;
import org.perron.study.setting.ComparedScenarios;

/** Scenarios side by side, with a life table response experiment (LTRE) for each difference. */
public final class CompareAnalysis extends BuiltInAnalysis {
    private static final ComparedScenarios SCENARIOS = new ComparedScenarios();
    private static final Setting<String> DESIGN = Setting.choice(
            "design",
            "Design",
            "Fixed splits a difference about the mean of the two, directional about the first, and random the variance among all.",
            List.of("fixed", "directional", "random"));
    private static final Setting<Integer> ORDER = Setting.wholeNumber(
            "order", "Order", "The most entries in an exact interaction. Higher ones are given as one sum.", 3, 1, 64);
    private static final Setting<Boolean> EXACT = Setting.onOff(
            "exact",
            "Exact",
            "Main effects and interactions that leave no remainder. The directional and random designs always have them.");

    @Override
    public List<Setting<?>> settings() {
        return List.of(SCENARIOS, DESIGN, ORDER, EXACT);
    }

    @Override
    boolean appliesTo(ModelStudy study, Settings settings) {
        return !study.base().getScenarios().isEmpty();
    }

    @Override
    Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        List<String> scenarios = SCENARIOS.in(settings);
        boolean random = DESIGN.in(settings).equals("random");
        List<String> all = random
                ? study.base().getScenarios().stream().map(Scenario::getName).toList()
                : ScenarioModel.namesIn(study.base());
        List<String> names = scenarios.isEmpty() ? all : scenarios;
        List<String> compared = scenarios.size() == 1 ? List.of(ScenarioModel.BASE, names.get(0)) : names;
        if (compared.size() < 2) {
            return Quantity.undefined(
                    random ? "a random design needs two or more scenarios" : "the model has no scenarios to compare");
        }
        return ScenarioModel.of(study.base(), compared, study.evaluation().time())
                .map(variants -> random
                        ? LtreTables.random(study, variants, ORDER.in(settings))
                        : fixed(study, variants, settings));
    }

    /** Each variant against the first. */
    private static ComparisonResult fixed(ModelStudy study, List<ScenarioModel> variants, Settings settings) {
        ScenarioModel reference = variants.get(0);
        List<ScenarioModel> treatments = variants.subList(1, variants.size());
        boolean directional = DESIGN.in(settings).equals("directional");
        ExactLtre.Design design = directional ? ExactLtre.Design.DIRECTIONAL : ExactLtre.Design.SYMMETRIC;
        List<ScenarioModel> exactTreatments = directional || EXACT.in(settings) ? treatments : List.of();
        return new ComparisonResult(
                study,
                variants,
                variants.stream()
                        .map(variant -> MatrixAnalysis.of(variant.rates()))
                        .toList(),
                treatments.stream().map(other -> Ltre.of(reference, other)).toList(),
                exactTreatments.stream()
                        .map(other -> ExactLtre.of(
                                List.of(
                                        reference.rates().projection(),
                                        other.rates().projection()),
                                design,
                                ORDER.in(settings)))
                        .toList());
    }

    @Override
    List<Block.Method> methods() {
        return List.of(new Block.Method(
                "A difference in λ is split by the sensitivities midway between the two scenarios, as a life table response experiment (Caswell 2001, chapter 10).",
                Literature.CASWELL_2001));
    }
}
