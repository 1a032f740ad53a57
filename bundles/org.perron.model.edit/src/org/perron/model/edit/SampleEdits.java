package org.perron.model.edit;

import java.util.List;
import java.util.Optional;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** Edits of the sample sizes that the user types. */
public final class SampleEdits {
    private SampleEdits() {}

    /** In a scenario or in the model itself. A size of 0 removes the sample; any other discards its recorded outcomes. */
    public static void setSize(Stage stage, Optional<Scenario> scenario, double size) {
        List<Sample> samples = scenario.map(Scenario::getSamples)
                .orElse(Elements.modelOf(stage).getSamples());
        samples.removeIf(sample -> sample.getStage() == stage);
        if (size > 0) {
            samples.add(sample(stage, size));
        }
    }

    public static Sample sample(Stage stage, double size) {
        Sample sample = LifeCycleFactory.eINSTANCE.createSample();
        sample.setStage(stage);
        sample.setSize(size);
        return sample;
    }

    /** A blank is 0. */
    public static double size(String typed) {
        double size = typed.isBlank() ? 0 : TypedInput.wholeNumber(typed).orElse(-1.0);
        if (size < 0 || size > 1e9) {
            throw new InvalidInputException(Words.quoted(typed) + " is not a whole number of individuals");
        }
        return size;
    }
}
