package org.perron.estimation.census;

import java.util.List;
import java.util.Optional;
import org.perron.model.build.BuilderDraft;
import org.perron.model.input.Input;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;

/** The inputs of an estimate from census records. A column is named by its heading or number. */
public final class CensusInputs {
    public static final Input<String> RECORDS = Input.text(
                    "records",
                    "Records",
                    "One row for each individual and year; one column for each year; stage and fate pairs; or counts of those.",
                    "stage,fate,offspring,count\nyoung,adult,0,14\nyoung,dead,0,26\nadult,adult,1,21\nadult,dead,0,9")
            .as(Input.Style.TABLE);
    static final Input<List<String>> ID = RecipeInputs.names(
            "id",
            "Individual",
            "The column that tells individuals apart, or several with commas between. Empty means by its heading.",
            "");
    static final Input<List<String>> YEAR =
            RecipeInputs.names("year", "Year", "The column of the year, or other census.", "");
    static final Input<List<String>> STAGE =
            RecipeInputs.names("stage", "Stage or size", "The column of the stage, or of a measured size.", "");
    static final Input<List<String>> FATE = RecipeInputs.names(
            "fate", "Fate", "The column of the stage or size at the next census, if each row has both.", "");
    static final Input<List<String>> OFFSPRING = RecipeInputs.names(
            "offspring", "Offspring", "The column of each parent’s offspring that the next census counts.", "");
    static final Input<List<String>> RECRUITS_BY = RecipeInputs.names(
                    "recruits-by",
                    "Share recruits by",
                    "In place of that: a column such as fruits, in proportion to which the next year’s recruits are shared among parents.",
                    "")
            .onlyIf(OFFSPRING, "");
    static final Input<List<String>> COUNT =
            RecipeInputs.names("count", "Count", "The column that says how many individuals a row stands for.", "");
    static final Input<List<String>> SITE =
            RecipeInputs.names("site", "Site", "A column, to get a scenario for each site and not for each year.", "");
    static final Input<List<String>> STAGES =
            RecipeInputs.names("stages", "Stages", "Their names, in order, with commas between.", "");
    public static final Input<String> CLASSES = Input.text(
            "classes",
            "Class limits",
            "For a measured size: the limits between classes, such as 5, 10, 20. A limit belongs to the class above it.",
            "");
    static final Input<String> RECRUITS_ENTER =
            Input.text("recruits-enter", "Offspring enter", "Their stage. Empty means the first.", "");
    static final Input<String> DEAD =
            Input.text("dead", "Dead is written", "A word or code for it, if that is not dead or died.", "");
    static final Input<Boolean> UNSEEN_DIED =
            Input.onOff("unseen-died", "Those never seen again died", "Otherwise they are left out, and counted.");
    static final Input<String> PRIOR = Input.choice(
            "prior",
            "Prior",
            "For thin data: all fates alike, or the shares in a column named prior.",
            List.of("none", "uniform", "column"));
    static final Input<Double> PRIOR_WEIGHT = RecipeInputs.number(
                    "prior-weight",
                    "Prior weight",
                    "How many individuals the prior counts for in each stage, or a share of the stage’s own, such as 50%.",
                    "1",
                    Limit.POSITIVE)
            .onlyIf(PRIOR, "uniform", "column");
    static final Input<Optional<Double>> PRIOR_FERTILITY = RecipeInputs.optionalNumber(
            "prior-fertility",
            "Prior fertility",
            "The prior mean for each stage that had offspring. Empty leaves their mean as it is.",
            Limit.RATE);
    /** What messages call the records. It has no flag or field. */
    public static final Input<String> FILE_NAME = Input.text("records-name", "", "", "The table");

    static final List<Input<?>> ALL = List.of(
            RECORDS,
            BuilderDraft.NAME,
            STAGES,
            CLASSES,
            OFFSPRING,
            RECRUITS_BY,
            RECRUITS_ENTER,
            UNSEEN_DIED,
            ID,
            YEAR,
            STAGE,
            FATE,
            COUNT,
            SITE,
            DEAD,
            PRIOR,
            PRIOR_WEIGHT,
            PRIOR_FERTILITY,
            BuilderDraft.UNIT);

    private CensusInputs() {}
}
