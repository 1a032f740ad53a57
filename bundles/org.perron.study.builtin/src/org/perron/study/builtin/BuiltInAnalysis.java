package org.perron.study.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.report.content.Block;
import org.perron.report.content.BlockPresentation;
import org.perron.report.content.Medium;
import org.perron.study.Analysis;
import org.perron.study.Presentation;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.study.engine.JsonPresentation;
import org.perron.study.engine.ModelStudy;

/** An analysis whose charts and released JSON go beyond what the API can present. */
public abstract class BuiltInAnalysis implements Analysis<BuiltInResult> {
    protected abstract Quantity<BuiltInResult> compute(ModelStudy study, Settings settings, DoubleConsumer progress);

    protected abstract boolean appliesTo(ModelStudy study, Settings settings);

    /** For the methods of a report. */
    protected List<Block.Method> methods() {
        return List.of();
    }

    @Override
    public final boolean appliesTo(Study study, Settings settings) {
        return appliesTo(ModelStudy.of(study), settings);
    }

    @Override
    public final Quantity<BuiltInResult> compute(Study study, Settings settings, DoubleConsumer progress) {
        return compute(ModelStudy.of(study), settings, progress);
    }

    protected Map<String, String> unusedSettings(ModelStudy study, Settings settings) {
        return Map.of();
    }

    @Override
    public final Map<String, String> unusedSettings(Study study, Settings settings) {
        return unusedSettings(ModelStudy.of(study), settings);
    }

    @Override
    public final void present(BuiltInResult result, Presentation out) {
        if (out instanceof BlockPresentation blocks) {
            blocks.addAll(blocks(result, blocks.medium()));
        } else {
            ((JsonPresentation) out).set(result.json(), result.warnings());
        }
    }

    private List<Block> blocks(BuiltInResult result, Medium medium) {
        List<Block> blocks = new ArrayList<>(
                switch (medium) {
                    case HEADLINE -> List.of();
                    case BRIEF -> result.evidence();
                    default -> result.blocks(medium);
                });
        if (medium == Medium.HEADLINE || medium == Medium.BRIEF || medium == Medium.REPORT) {
            blocks.add(new Block.Conclusions(
                    result.headline(), result.conclusions(), result.warnings(), result.isAboutRisk()));
            blocks.addAll(methods());
        }
        return blocks;
    }
}
