package org.perron.estimation.recapture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.perron.estimation.recapture.data.CaptureData;
import org.perron.estimation.recapture.data.FitRemarks;
import org.perron.estimation.recapture.data.HistoryColumns;
import org.perron.estimation.recapture.data.HistoryInputs;
import org.perron.estimation.recapture.fit.Comparison;
import org.perron.estimation.recapture.fit.Factor;
import org.perron.estimation.recapture.fit.Rate;
import org.perron.estimation.recapture.fit.RecaptureModel;
import org.perron.estimation.recapture.fit.ReleaseCohort;
import org.perron.estimation.recapture.fit.StudyDesign;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.TableInputs;
import org.perron.model.FileProblem;
import org.perron.model.build.BuilderDraft;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.Estimation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.RecaptureFit;
import org.perron.model.query.Elements;
import org.perron.model.recipe.Recipe;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Fits the transitions of a life cycle to capture histories. An empty model gets a stage for each state. */
public final class RecaptureRecipe implements Recipe {
    public static final String ID = "recapture";

    @Override
    public List<Input<?>> inputs() {
        HistoryColumns columns = new HistoryColumns();
        List<Input<?>> inputs = new ArrayList<>(List.of(
                HistoryInputs.HISTORIES,
                RecaptureInputs.FERTILITY,
                RecaptureInputs.SURVIVAL_BY,
                RecaptureInputs.DETECTION_BY,
                RecaptureInputs.STATES,
                RecaptureInputs.YEARS,
                RecaptureInputs.INTERVALS,
                BuilderDraft.NAME,
                BuilderDraft.UNIT,
                RecaptureInputs.ADD_MOVES));
        columns.roles().forEach(role -> inputs.add(role.input()));
        inputs.add(TableInputs.IGNORE);
        inputs.addAll(columns.readingInputs());
        return inputs;
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        if (CountedGrowth.in(model).optional().isPresent()) {
            throw new InvalidInputException(
                    "the model was estimated from total counts, so its growth rate already includes survival");
        }
        FitRemarks remarks = new FitRemarks();
        try {
            ColumnMapping mapping = new HistoryColumns().map(values);
            String drawing = model.getStages().isEmpty() ? "" : " --model MODEL";
            List<String> notes = fit(HistoryColumns.read(mapping, remarks), model, values, remarks);
            Estimation estimation = mapping.toEstimation(ID, inputs());
            estimation.setCommand(estimation.getCommand() + drawing);
            estimation.getWarnings().addAll(remarks.warnings());
            model.setEstimation(estimation);
            return notes;
        } catch (FileProblem problem) {
            throw new InvalidInputException(problem);
        }
    }

    private static List<String> fit(CaptureData data, LifeCycle model, InputValues values, FitRemarks remarks) {
        Occasions occasions = Occasions.of(data, values, remarks);
        boolean isNew = model.getStages().isEmpty();
        if (isNew) {
            new BuilderDraft(model, values, "Capture histories").markIfDefault(HistoryInputs.HISTORIES);
            model.setDescription("Survival was estimated from the capture histories of "
                    + Numbers.readable(data.animals()) + " animals.");
        }
        FittedGraph graph =
                new FittedGraph(model, data, StateCodes.stages(data.states(), model, values, remarks), isNew);
        graph.explain(remarks);
        List<ReleaseCohort> cohorts = graph.cohorts(data);
        Comparison comparison = compare(graph.design(data.groups(), occasions), cohorts, values, remarks);

        RecaptureFit record = FitRecord.of(data, cohorts, comparison);
        List<String> notes = new LifeCycleWriter(model, graph, comparison.chosen(), values).write(record, remarks);
        new FitCautions(comparison.chosen(), record, values, remarks).add(cohorts, occasions);
        record.getNotes().addAll(remarks.notes());

        if (Elements.awaitsFertility(model)) {
            notes.add("To get λ, give the fertilities with " + RecaptureInputs.FERTILITY.nameIn(values)
                    + ", or add them to the diagram later.");
        }
        return notes;
    }

    private static Comparison compare(
            StudyDesign design, List<ReleaseCohort> cohorts, InputValues values, FitRemarks remarks) {
        noteIdleFactors(RecaptureInputs.SURVIVAL_BY, design::forSurvival, values, remarks);
        noteIdleFactors(RecaptureInputs.DETECTION_BY, design::forDetection, values, remarks);
        List<RecaptureModel> all = Comparison.models(
                design, cohorts, RecaptureInputs.SURVIVAL_BY.in(values), RecaptureInputs.DETECTION_BY.in(values));
        List<RecaptureModel> models = all.stream()
                .filter(model -> !Comparison.isTooLarge(model, cohorts))
                .toList();
        if (models.isEmpty()) {
            throw new InvalidInputException("the model has too many parameters for Perron."
                    + " Let survival and detection depend on fewer factors, or use MARK");
        }
        Comparison comparison = Comparison.of(
                models, cohorts, fit -> NeededRates.inseparable(fit).isEmpty());
        if (comparison.fits().size() < all.size()) {
            remarks.note((all.size() - comparison.fits().size())
                    + " of the usual models had too many parameters, and could not be fitted.");
        }
        List<Rate> inseparable = NeededRates.inseparable(comparison.chosen());
        if (!inseparable.isEmpty()) {
            throw new InvalidInputException(
                    "with " + comparison.chosen().model().name() + ", the data cannot separate "
                            + Words.list(inseparable.stream().map(Rate::name).toList())
                            + " from other rates. Let survival and detection depend on fewer factors, or use fewer transitions"
                            + FitCautions.deadEnds(comparison.chosen(), cohorts)
                                    .map(". "::concat)
                                    .orElse(""));
        }
        return comparison;
    }

    private static void noteIdleFactors(
            Input<Optional<Set<Factor>>> input,
            UnaryOperator<Set<Factor>> applicable,
            InputValues values,
            FitRemarks remarks) {
        for (Factor factor : input.in(values).orElse(Set.of())) {
            if (applicable.apply(Set.of(factor)).isEmpty()) {
                remarks.note(Words.capitalised(input.nameIn(values, factor.word()))
                        + " has no effect, because that rate has only one " + factor.word() + ".");
            }
        }
    }
}
