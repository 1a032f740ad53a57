package org.perron.estimation.census;

import java.util.List;
import org.perron.model.FileProblem;
import org.perron.model.build.BuilderDraft;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Sample;
import org.perron.model.recipe.Recipe;
import org.perron.model.text.Words;

/** Estimates a model from census records. */
public final class CensusRecipe implements Recipe {
    public static final String ID = "estimate";

    @Override
    public List<Input<?>> inputs() {
        return CensusInputs.ALL;
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        Remarks remarks = new Remarks();
        try {
            RecordTable table = new RecordTable(values);
            CensusRecords records = new RecordReader(table, values, remarks).read();
            StageClasses classes = StageClasses.of(records.observations(), values, remarks, table);
            if (classes.names().isEmpty() || records.observations().isEmpty()) {
                throw table.problem("has no records of live individuals");
            }
            new BuilderDraft(model, values, "Census records").markIfDefault(CensusInputs.RECORDS);
            model.setTimeStep(records.years().step());
            new CensusEstimate(records, classes, values, remarks).writeInto(model);
        } catch (FileProblem problem) {
            throw new InvalidInputException(problem);
        }
        long fates = Math.round(
                model.getSamples().stream().mapToDouble(Sample::getSize).sum());
        model.setDescription("Estimated from " + Words.count(fates, "fate") + " of marked individuals.");
        remarks.say("The method assumes that every survivor is found. If some are missed, survival and λ are too low.");
        return remarks.sentences();
    }
}
