package org.perron.study.builtin.sensitivity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.model.text.Numbers;
import org.perron.model.text.Span;
import org.perron.study.Analysis;
import org.perron.study.InvalidSettingException;
import org.perron.study.Presentation;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.builtin.SharedSettings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.study.perturbation.Sweep;
import org.perron.study.setting.RangeSetting;

/** λ over a range of one value, or of two. */
public final class SweepAnalysis implements Analysis<SweepResult> {
    private static final int MAX_POINTS = 250_000;
    private static final RangeSetting RANGES = new RangeSetting();
    private static final Setting<Integer> POINTS = Setting.wholeNumber(
            "points", "Points", "The number of points on each axis.", Sweep.DEFAULT_POINTS, 2, MAX_POINTS);

    @Override
    public List<Setting<?>> settings() {
        return List.of(SharedSettings.TARGETS, RANGES, SharedSettings.LAMBDA, POINTS);
    }

    @Override
    public boolean appliesTo(Study study, Settings settings) {
        return SharedSettings.hasTargets(ModelStudy.of(study), settings);
    }

    @Override
    public Quantity<SweepResult> compute(Study given, Settings settings, DoubleConsumer progress) {
        ModelStudy study = ModelStudy.of(given);
        return SharedSettings.targets(study, settings).flatMap(targets -> sweep(study, targets, settings));
    }

    private static Quantity<SweepResult> sweep(ModelStudy study, List<PerturbationTarget> targets, Settings settings) {
        List<Optional<Span>> ranges = RANGES.in(settings);
        if (ranges.size() > SharedSettings.TARGETS.in(settings).size()) {
            throw new InvalidSettingException(
                    RANGES.key(), "give at most one range for each parameter, rate or set of rates that you change");
        }
        if (Math.pow(POINTS.in(settings), targets.size()) > MAX_POINTS) {
            throw new InvalidSettingException(
                    POINTS.key(), "the grid can have at most " + Numbers.whole(MAX_POINTS) + " points");
        }
        Map<PerturbationTarget, Span> spans = new HashMap<>();
        for (int i = 0; i < ranges.size(); i++) {
            PerturbationTarget target = targets.get(i);
            ranges.get(i).ifPresent(span -> spans.put(target, span));
        }
        double lambda = SharedSettings.LAMBDA.in(settings);
        return Sweep.of(study, targets, spans, POINTS.in(settings), lambda)
                .map(sweep -> new SweepResult(sweep, lambda));
    }

    @Override
    public void present(SweepResult result, Presentation out) {
        result.present(out);
    }
}
