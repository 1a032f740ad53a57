package org.perron.sirius;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.perron.analysis.Quantity;
import org.perron.analysis.structure.Structure;
import org.perron.diagram.Drawing;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.Overlay;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.study.engine.ModelStudy;
import org.perron.validation.Finding;
import org.perron.validation.Fix;
import org.perron.validation.Severity;

/** The findings and elasticities that the viewpoint shows. */
public final class ResultServices {
    private static final int WIDEST_ARC = 8;
    private static final String VARIES = " ~";
    private static final String UNDEFINED = "undefined";

    /**
     * The messages of one {@link Severity} about an element, with or without a fix; empty if there are none. A finding belongs to its first stage or arc, or else to the model.
     */
    public String findings(EObject element, String severity, Boolean fixable) {
        LifeCycle model = Elements.modelOf(element);
        Optional<String> fault = CachedStudy.of(model).whyUndefined();
        if (fault.isPresent()) {
            boolean shownHere = element == model && !fixable && Severity.valueOf(severity) == Severity.ERROR;
            return shownHere ? "The model is incomplete: " + fault.get() + "." : "";
        }
        return findingsAbout(element, severity, fixable).stream()
                .map(ResultServices::messageWithFix)
                .collect(Collectors.joining(" "));
    }

    private static String messageWithFix(Finding finding) {
        Optional<Fix> fix = finding.remark().fix();
        return finding.message() + (fix.isPresent() ? " Quick fix: " + fix.get().label() + "." : "");
    }

    public String elasticityLabel(Arc arc) {
        return elasticity(arc)
                .map(share -> Numbers.percent(share, 2))
                .optional()
                .orElse(UNDEFINED);
    }

    /** In pixels, as the text that a style takes. An elasticity of 0.5 or more gets the greatest width. */
    public String elasticityWidth(Arc arc) {
        return elasticity(arc)
                .fold(
                        share -> Long.toString(Math.min(WIDEST_ARC, 1 + Math.round(2 * share * (WIDEST_ARC - 1)))),
                        reason -> "1");
    }

    public String parameterElasticity(Parameter parameter) {
        LifeCycle model = Elements.modelOf(parameter);
        return CachedStudy.of(model)
                .flatMap(study -> study.parameters()
                        .get(model.getParameters().indexOf(parameter))
                        .elasticity())
                .fold(Numbers::rough, reason -> UNDEFINED + ": " + reason);
    }

    private static EObject owner(Finding finding, LifeCycle model) {
        return finding.remark().elements().stream()
                .filter(element -> element instanceof Stage || element instanceof Arc)
                .findFirst()
                .orElse(model);
    }

    private static Quantity<Double> elasticity(Arc arc) {
        LifeCycle model = Elements.modelOf(arc);
        int index = model.getArcs().indexOf(arc);
        return CachedStudy.of(model, ShownScenario.of(model))
                .flatMap(study -> study.matrixAnalysis()
                        .flatMap(analysis ->
                                Elasticities.ofArc(study.model().getArcs().get(index), study.evaluation(), analysis)));
    }

    static List<Finding> findingsAbout(EObject element, String severity, boolean fixable) {
        LifeCycle model = Elements.modelOf(element);
        return CachedStudy.of(model).map(ModelStudy::findings).optional().orElse(List.of()).stream()
                .filter(finding -> finding.severity() == Severity.valueOf(severity)
                        && owner(finding, model) == element
                        && finding.remark().fix().isPresent() == fixable)
                .toList();
    }

    /** Its name over its amount in an {@link Overlay}. One layer's label replaces the other's, so it has both if both are on. */
    public String overlayLabel(Stage stage, String overlay) {
        String name = String.join("\n", Drawing.nameLines(stage)) + "\n";
        boolean both = Sirius.diagramsOf(Elements.modelOf(stage)).stream()
                .anyMatch(diagram ->
                        Sirius.isLayerOn(diagram, "StableStage") && Sirius.isLayerOn(diagram, "ReproductiveValue"));
        if (both) {
            return name + "w " + amount(stage, Overlay.STABLE_STAGE) + "\nv "
                    + amount(stage, Overlay.REPRODUCTIVE_VALUE);
        }
        return name + amount(stage, Overlay.valueOf(overlay));
    }

    private static String amount(Stage stage, Overlay overlay) {
        return decoration(stage, overlay)
                .amountOf(stage)
                .map(value ->
                        overlay == Overlay.STABLE_STAGE ? Numbers.percent(value, 2) : Numbers.significant(value, 3))
                .orElse(UNDEFINED);
    }

    /** The same text as in Perron's own diagram. A scenario shows values, since it may change a parameter and no formula. */
    public String rateLabel(Arc arc) {
        Optional<Scenario> scenario = ShownScenario.of(arc);
        if (scenario.isEmpty()) {
            return Drawing.label(arc);
        }
        LifeCycle model = Elements.modelOf(arc);
        int index = model.getArcs().indexOf(arc);
        Optional<Double> rate = CachedStudy.of(model, scenario)
                .optional()
                .flatMap(
                        study -> study.evaluation().rate(study.model().getArcs().get(index)));
        return rate.map(Numbers::label).orElse(UNDEFINED) + (Drawing.label(arc).endsWith(VARIES) ? VARIES : "");
    }

    /** From 0 to 100, which is the largest of any stage. */
    public int overlayShade(Stage stage, String overlay) {
        Decoration shown = decoration(stage, Overlay.valueOf(overlay));
        return (int) Math.round(shown.amountOf(stage)
                .filter(amount -> amount > 0)
                .map(amount -> 100 * amount / shown.largestAmount())
                .orElse(0.0));
    }

    /** A cell of the scenario table: λ on the model's line, and otherwise what the column gives an arc, parameter or action. */
    public String valueIn(EObject line, EObject column) {
        if (line instanceof LifeCycle model) {
            return ScenarioModel.of(
                            model, Sirius.scenarioOf(column).map(Words::name).orElse(ScenarioModel.BASE), 0)
                    .fold(
                            found -> Numbers.significant(
                                    Structure.of(found.rates().projection()).growthRate(), 5),
                            reason -> UNDEFINED);
        }
        return Sirius.scenarioOf(column)
                .map(scenario ->
                        Overrides.find(scenario, line).map(Rates::asTyped).orElse(""))
                .orElseGet(() -> Rates.formula(Optional.empty(), line));
    }

    private static Decoration decoration(Stage stage, Overlay overlay) {
        LifeCycle model = Elements.modelOf(stage);
        Optional<ModelStudy> study =
                CachedStudy.of(model, ShownScenario.of(model)).optional();
        if (study.isEmpty()) {
            return Decoration.PLAIN;
        }
        List<Stage> studied = study.get().model().getStages();
        return Decoration.of(
                study.get().evaluation(),
                study.get().matrixAnalysis(),
                overlay,
                false,
                each -> model.getStages().get(studied.indexOf(each)));
    }
}
