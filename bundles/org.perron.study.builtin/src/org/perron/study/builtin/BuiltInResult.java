package org.perron.study.builtin;

import java.util.List;
import java.util.Optional;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.study.engine.JsonRecord;

/** The result of one of Perron's own analyses. */
public interface BuiltInResult {
    List<Block> blocks(Medium medium);

    JsonRecord json();

    /** What the summary of a report says of it, as sentences, with intervals where it has them. */
    default List<String> conclusions() {
        return List.of();
    }

    /** What could change those conclusions, as sentences. Every output has them beside the main number. */
    default List<String> warnings() {
        return List.of();
    }

    default List<Block> warningBlocks() {
        return warnings().stream().<Block>map(Block.Warning::new).toList();
    }

    /** What a report and the window lead with, in place of λ. */
    default Optional<Block.Headline> headline() {
        return Optional.empty();
    }

    default boolean isAboutRisk() {
        return false;
    }

    /** What a brief report shows of it, beyond the conclusions. */
    default List<Block> evidence() {
        return List.of();
    }
}
