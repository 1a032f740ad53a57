package org.perron.study.builtin.lifehistory;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.StageVitalRates;
import org.perron.analysis.lifehistory.LifetimeReproduction;
import org.perron.analysis.lifehistory.Traits;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.Literature;
import org.perron.study.InvalidSettingException;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.builtin.BuiltInAnalysis;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.builtin.SharedSettings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.setting.RepeatedSetting;

/** The life table of a matrix, its life-history traits, and the vital rates behind it. */
public final class TraitsAnalysis extends BuiltInAnalysis {
    private static final Setting<List<String>> START = new RepeatedSetting<>(
            "start",
            "Cohort starts in",
            "A stage, or a mix such as seed=9, small=1. By default the first stage that receives offspring.",
            RepeatedSetting.commas(part -> part));
    private static final Setting<Double> CUTOFF = Setting.number(
            "cutoff",
            "Cutoff",
            "The survivorship at which the life table, its entropies and its shapes end.",
            Traits.USUAL_CUTOFF,
            1e-12,
            0.5);

    @Override
    public List<Setting<?>> settings() {
        return List.of(START, CUTOFF, SharedSettings.BIRTHS);
    }

    @Override
    protected boolean appliesTo(ModelStudy study, Settings settings) {
        return study.whyNotDense().isEmpty();
    }

    @Override
    protected Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress) {
        String births = SharedSettings.BIRTHS.in(settings, study.model()).orElseThrow();
        return study.matrixAnalysis()
                .map(analysis -> new TraitsResult(
                        study,
                        CUTOFF.in(settings),
                        births,
                        Traits.of(
                                analysis.rates(),
                                start(study, START.in(settings)),
                                CUTOFF.in(settings),
                                LifetimeReproduction.Births.valueOf(births.toUpperCase(Locale.ROOT))),
                        StageVitalRates.of(analysis).orElseThrow()));
    }

    private static Optional<StageVector> start(ModelStudy study, List<String> parts) {
        double[] weights = new double[study.stageNames().size()];
        for (String part : parts) {
            String[] sides = part.split("=", 2);
            Stage stage = Elements.findStage(sides[0].strip(), study.model())
                    .orElseThrow(() -> new InvalidSettingException(
                            START.key(),
                            Words.lacks("stage", sides[0].strip(), study.model().getStages())));
            weights[study.evaluation().numberOf(stage)] += sides.length == 1
                    ? 1
                    : TypedInput.number(sides[1].strip())
                            .filter(VitalRates::isPositiveRate)
                            .orElseThrow(() -> new InvalidSettingException(
                                    START.key(), Words.quoted(sides[1]) + " is not a number above 0"));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(StageVector.shares(weights));
    }

    @Override
    protected List<Block.Method> methods() {
        return List.of(new Block.Method(
                "Traits follow a cohort through U, as age is found from stage in Caswell (2001, chapter 5).",
                Literature.CASWELL_2001));
    }
}
