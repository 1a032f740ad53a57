package org.perron.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.Census;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.SpreadDistribution;
import org.perron.model.lifecycle.YearlyVariation;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.scenario.Distributions;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.report.summary.ManagementWords;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.ParameterResult;
import org.perron.study.perturbation.PerturbationTarget;

/** What the results of a report assume: the parts of the model that its matrix does not show. */
final class Assumptions {
    /** A brief report names this many items of one kind, and counts the rest. */
    private static final int MAX_BRIEF_ITEMS = 12;

    private static final int MAX_BRIEF_PARAMETERS = 24;

    private final ModelStudy study;
    private final LifeCycle model;
    private final int maxItems;
    private final List<Block.Assumption> rows = new ArrayList<>();

    private Assumptions(ModelStudy study, int maxItems) {
        this.study = study;
        this.maxItems = maxItems;
        model = study.model();
    }

    /** Without the parameters, which have a section of their own. */
    static List<Block> full(ModelStudy study, List<Block.Assumption> ofAnalyses) {
        return new Assumptions(study, Integer.MAX_VALUE).tables(ofAnalyses);
    }

    static List<Block> brief(ModelStudy study, List<Block.Assumption> ofAnalyses) {
        List<Block> blocks = new Assumptions(study, MAX_BRIEF_ITEMS).tables(ofAnalyses);
        List<ParameterResult> parameters = study.parameters();
        int shown = Math.min(MAX_BRIEF_PARAMETERS, parameters.size());
        if (shown > 0) {
            blocks.add(Tables.parameters(parameters.subList(0, shown)));
        }
        if (shown < parameters.size()) {
            blocks.add(new Block.Paragraph("The full report lists all " + parameters.size() + " parameters."));
        }
        return blocks;
    }

    private List<Block> tables(List<Block.Assumption> ofAnalyses) {
        addManagement();
        addPopulation();
        addVariation();
        rows.addAll(ofAnalyses);
        TableContent table = new TableContent().textColumns("Item", "Assumption");
        rows.stream().distinct().forEach(row -> table.row().text(row.label()).text(row.text()));
        List<Block> blocks =
                new ArrayList<>(List.of(table.toBlock("Assumptions", "The assumptions behind the results")));
        formulas().ifPresent(blocks::add);
        return blocks;
    }

    private Optional<Block> formulas() {
        List<Arc> arcs = model.getArcs().stream()
                .filter(arc -> !Formula.isNumber(arc.getRate()))
                .toList();
        if (arcs.isEmpty()) {
            return Optional.empty();
        }
        TableContent table = new TableContent().textColumns("Rate", "Formula");
        arcs.stream()
                .limit(maxItems)
                .forEach(arc -> table.row()
                        .text(PerturbationTarget.OfArc.of(arc).label())
                        .text(arc.getRate()));
        String caption = "The rates that are calculated from a formula"
                + (arcs.size() > maxItems ? " (the first " + maxItems + " of " + arcs.size() + ")" : "");
        boolean usesTotal = arcs.stream()
                .flatMap(arc -> Formula.tryParse(arc.getRate()).stream())
                .flatMap(formula -> formula.references().stream())
                .anyMatch(reference -> reference.symbol().text().equals("N"));
        return Optional.of(table.toBlock("Formulas", caption + (usesTotal ? ". N is the total population" : "")));
    }

    private void addManagement() {
        study.adjustments()
                .scenario()
                .ifPresent(chosen -> add("Scenario", "The results are for " + Words.quoted(chosen)));
        addList("Overrides", study.origin().overrides());
        LifeCycle base = study.base();
        ManagementWords words = new ManagementWords(base, study.timescale());
        List<Scenario> plans = ScenarioRoles.with(ScenarioRole.PLAN, base);
        if (Elements.isManaged(base) || !plans.isEmpty()) {
            add(ManagementWords.CURRENT, words.describe(Optional.empty()));
        }
        for (Scenario plan : plans) {
            add(ManagementWords.label(Optional.of(plan)), words.describe(Optional.of(plan)));
        }
    }

    private void addPopulation() {
        Timescale time = study.timescale();
        String step = time.isKnown() ? Words.amount(Numbers.readable(time.step()), time.noun()) : "Not stated";
        String census = ", with a " + model.getCensus().getLiteral() + " census";
        add("Time step", step + (model.getCensus() == Census.UNSPECIFIED ? "" : census));
        if (Elements.hasStartingNumbers(model)) {
            addList(
                    "Starting numbers",
                    model.getStages().stream()
                            .map(stage -> Words.quoted(stage) + ": " + Numbers.readable(stage.getInitialAbundance()))
                            .toList());
        } else {
            add("Starting numbers", "Not set, so each stage starts with 1 individual");
        }
        String unlimited = study.evaluation().dependsOnDensity()
                ? "No ceiling, but some rates depend on density"
                : "None, and no rate depends on density";
        add("Carrying capacity", Elements.hasCeiling(model) ? model.getCeiling() : unlimited);
    }

    private void addVariation() {
        addList(
                "Yearly variation",
                Variations.varied(model).stream().map(Assumptions::variation).toList());
        addList(
                "Correlations",
                model.getCorrelations().stream()
                        .map(pair -> Words.names(List.of(pair.getFirst(), pair.getSecond())) + ": "
                                + Numbers.readable(pair.getCoefficient()))
                        .toList());
        addList(
                "Catastrophes",
                model.getCatastrophes().stream().map(this::catastrophe).toList());
        addList(
                "Parameter uncertainty",
                Distributions.uncertain(model).stream()
                        .map(parameter -> Words.quoted(parameter) + ": " + uncertainty(parameter))
                        .toList());
    }

    private static String uncertainty(Parameter parameter) {
        return parameter.getDistribution() instanceof SpreadDistribution spread
                ? spread.getFamily().getLiteral() + ", SD " + Numbers.readable(spread.getStandardDeviation())
                : Distributions.text(parameter);
    }

    private static String variation(Parameter parameter) {
        YearlyVariation variation = parameter.getVariation();
        String family = Variations.isAboutMedian(parameter)
                ? "log-normal around the median, log-scale"
                : variation.getFamily().getLiteral() + ",";
        double autocorrelation = variation.getAutocorrelation();
        return Words.quoted(parameter) + ": " + family + " SD " + Numbers.readable(variation.getStandardDeviation())
                + (autocorrelation == 0 ? "" : ", autocorrelation " + Numbers.readable(autocorrelation));
    }

    private String catastrophe(Catastrophe catastrophe) {
        String steps = study.timescale().stepNoun() + "s";
        String name = catastrophe.getName().isBlank() ? "A catastrophe" : Words.quoted(catastrophe);
        return name + " occurs in " + Numbers.percent(catastrophe.getProbability(), 3) + " of " + steps + " ("
                + Catastrophes.effects(catastrophe) + ")";
    }

    /** No row if there is no item. */
    private void addList(String label, List<String> items) {
        if (items.size() > maxItems) {
            String rest = "; and " + (items.size() - maxItems) + " more in the full report";
            add(label, String.join("; ", items.subList(0, maxItems)) + rest);
        } else if (!items.isEmpty()) {
            add(label, String.join("; ", items));
        }
    }

    private void add(String label, String text) {
        rows.add(new Block.Assumption(label, text));
    }
}
