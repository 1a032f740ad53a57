package org.perron.estimation.census;

import java.util.List;
import java.util.Optional;
import org.perron.estimation.table.ColumnMapping;
import org.perron.model.FileProblem;
import org.perron.model.build.BuilderDraft;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Sample;
import org.perron.model.recipe.Recipe;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Estimates a model from census records. */
public final class CensusRecipe implements Recipe {
    public static final String ID = "estimate";

    @Override
    public List<Input<?>> inputs() {
        return CensusInputs.all();
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        try {
            return estimate(model, new CensusColumns().map(values));
        } catch (FileProblem problem) {
            throw new InvalidInputException(problem);
        }
    }

    private List<String> estimate(LifeCycle model, ColumnMapping mapping) throws FileProblem {
        InputValues values = mapping.values();
        Remarks remarks = new Remarks();
        CensusReading reading = CensusReading.of(mapping, remarks);
        CensusRecords records = reading.records();

        new BuilderDraft(model, values.with(CensusInputs.STEP.key(), 1), "Census records")
                .markIfDefault(CensusInputs.RECORDS);
        setTimeStep(model, records.calendar(), values, remarks);
        reading.estimate().writeInto(model);
        model.setEstimation(mapping.toEstimation(ID, inputs()));
        model.getEstimation().getCensuses().addAll(CensusAccounts.of(records, reading.parentage()));
        new RecordChecks(records, reading.classes(), mapping, remarks)
                .check(model, reading.estimate().pooled(), reading.parentage());

        long fates = Math.round(
                model.getSamples().stream().mapToDouble(Sample::getSize).sum());
        model.setDescription("Estimated from " + Words.count(fates, "observed fate") + " of marked individuals.");
        model.getEstimation().getWarnings().addAll(remarks.warnings(fates));
        remarks.note("The method assumes that every survivor is found."
                + " If some are missed, survival and λ are underestimated.");
        return remarks.notes(fates);
    }

    /** Dates give the unit too, unless the user has given the step. */
    private static void setTimeStep(LifeCycle model, CensusCalendar calendar, InputValues values, Remarks remarks) {
        Optional<Double> given = CensusInputs.STEP.in(values);
        model.setTimeStep(given.orElse(calendar.step()));
        if (given.isPresent()) {
            return;
        }
        calendar.unit().ifPresent(model::setTimeUnit);
        if (calendar.unit().isEmpty()
                && !calendar.name(0).matches("[12][0-9]{3}.*")
                && BuilderDraft.UNIT.isDefaultIn(values)) {
            remarks.note("The censuses are not dates or four-digit years, so the time step was assumed to be "
                    + Words.amount(Numbers.readable(calendar.step()), "year") + ". To change it, use "
                    + CensusInputs.STEP.nameIn(values) + " and " + BuilderDraft.UNIT.nameIn(values) + ".");
        }
    }
}
