package org.perron.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perron.core.Contribution;
import org.perron.core.ContributionFault;
import org.perron.model.query.Elements;
import org.perron.study.InvalidSettingException;
import org.perron.study.Medium;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.RegisteredAnalysis;

/** Runs analyses for a section or a page. One that fails, or has no result, says so and leaves the others alone. */
public final class AnalysisBlocks {
    private AnalysisBlocks() {}

    /** A report leaves out those that do not apply; a page says what they need. */
    public static List<Block> of(
            List<RegisteredAnalysis> analyses,
            ModelStudy study,
            Settings settings,
            Medium medium,
            AnalysisListener listener) {
        List<Block> blocks = new ArrayList<>();
        for (RegisteredAnalysis analysis : analyses) {
            List<Block> own = of(analysis, study, settings, medium, listener);
            // Analyses that share settings often share their reason for having no result.
            if (own.size() != 1 || !blocks.containsAll(own)) {
                blocks.addAll(own);
            }
        }
        return blocks;
    }

    /** A result can matter more than λ only if the model has a threshold. */
    public static boolean mayHaveHeadline(ModelStudy study) {
        return !study.hasErrors() && Elements.simulationOf(study.model()).isSetThreshold();
    }

    /** The conclusions of the first analysis that has a headline, with the settings that the model holds. */
    public static Optional<Block.Conclusions> headline(ModelStudy study, AnalysisListener listener) {
        List<RegisteredAnalysis> leading = RegisteredAnalysis.all().stream()
                .filter(analysis -> analysis.declaration().isSet("headline"))
                .toList();
        for (Block block : of(leading, study, Settings.DEFAULTS, Medium.BRIEF, listener)) {
            if (block instanceof Block.Conclusions found && found.headline().isPresent()) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    private static List<Block> of(
            RegisteredAnalysis analysis,
            ModelStudy study,
            Settings settings,
            Medium medium,
            AnalysisListener listener) {
        try {
            if (!analysis.appliesTo(study, settings)) {
                if (medium != Medium.PAGE) {
                    return List.of();
                }
                Optional<Block> requirement = requirementOf(analysis);
                if (requirement.isPresent()) {
                    return List.of(requirement.get());
                }
            }
            return study.run(analysis, settings, listener::progress)
                    .fold(
                            found -> BlockPresentation.of(found, study, medium),
                            reason -> List.of(new Block.Paragraph("There is no result, because " + reason + ".")));
        } catch (ContributionFault fault) {
            listener.failed(fault);
            return List.of(new Block.Note(fault.getMessage()));
        } catch (InvalidSettingException refusal) {
            return List.of(new Block.Note(listener.refused(analysis.settings(), refusal)));
        }
    }

    private static Optional<Block> requirementOf(RegisteredAnalysis analysis) {
        Contribution<?> declared = analysis.declaration();
        String hint = declared.attribute("hint", "");
        return hint.isEmpty()
                ? Optional.empty()
                : Optional.of(new Block.Requirement(
                        hint, declared.attribute("button", ""), declared.attribute("command", "")));
    }
}
