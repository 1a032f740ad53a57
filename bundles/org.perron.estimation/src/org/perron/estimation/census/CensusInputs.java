package org.perron.estimation.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perron.estimation.table.TableInputs;
import org.perron.model.build.BuilderDraft;
import org.perron.model.input.Input;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;

/** The inputs of an estimate from census records, besides the roles of its columns. */
public final class CensusInputs {
    public static final Input<String> RECORDS = Input.text(
                    "records",
                    "Records",
                    "A table with one row per individual and year, one column per year,"
                            + " or pairs of stage and fate (with or without counts).",
                    "stage,fate,offspring,count\nyoung,adult,0,14\nyoung,dead,0,26\nadult,adult,1,21\nadult,dead,0,9")
            .as(Input.Style.TABLE);

    static final Input<List<String>> DEAD = codes(
            "dead",
            "Codes for dead",
            "Extra codes that mean dead, separated by commas."
                    + " Perron already recognises dead, died, and 0 under a heading such as Survived.");
    static final Input<List<String>> MISSING = codes(
            "missing",
            "Codes for missing",
            "Extra codes for a missing value or a missing individual, separated by commas."
                    + " Perron already recognises NA, missing, not found and -999.");
    static final Input<List<String>> RECRUIT_CODES = codes(
            "recruit-code",
            "Codes for recruit",
            "Extra codes that mark a recruit in the recruit flag column, separated by commas."
                    + " Perron already recognises 1, yes, true, new and seedling.");
    static final Input<String> SURVIVAL_MEANS = Input.choice(
            "survived-at",
            "Survival refers to",
            "Whether the survival column means “alive at this census” (this) or “survives to the next"
                    + " census” (next). With auto, Perron decides from the records.",
            List.of("auto", "this", "next"));
    static final Input<String> MISSING_OFFSPRING = Input.choice(
            "missing-offspring",
            "Missing offspring",
            "How to read a blank or NA in a column of offspring or fruits."
                    + " With auto, a blank is 0, and NA is unknown for offspring and 0 for fruits.",
            List.of("auto", "zero", "unknown"));
    static final Input<String> DATE_ORDER = Input.choice(
            "date-order",
            "Date order",
            "How to read a date such as 05/06/2019.",
            List.of("auto", "day-first", "month-first"));
    static final Input<Boolean> UNSEEN_DIED = Input.onOff(
            "unseen-died",
            "Count individuals never seen again as dead",
            "Without this option, they are left out of the estimate and their number is reported.");
    static final Input<Boolean> DORMANT = Input.onOff(
            "dormant",
            "Add a dormant stage",
            "This stage contains plants that are marked dormant, and plants that reappear after an absence.");
    static final Input<Boolean> ALL_PLOTS_VISITED = Input.onOff(
            "all-plots-visited",
            "Every plot was searched at every census",
            "Without this option, a plot with no records at a census is assumed not to have been visited.");

    static final Input<Boolean> FIRST_OF_DUPLICATES = Input.onOff(
            "first-of-duplicates",
            "Keep the first of conflicting records",
            "Without this option, two different records of one individual at one census are an error.");

    static final Input<String> CLASSES = Input.text(
            "classes",
            "Class limits",
            "The boundaries between size classes, such as 5, 10, 20."
                    + " A size equal to a boundary belongs to the larger class.",
            "");
    static final Input<List<String>> STAGES =
            RecipeInputs.names("stages", "Stages", "The names of the stages in order, separated by commas.", "");
    static final Input<String> RECRUITS_ENTER = Input.text(
            "recruits-enter",
            "Stage of recruits",
            "The stage that all offspring enter. By default, each recruit enters the stage in which it"
                    + " was found, or the first stage if that is unknown.",
            "");
    static final Input<List<String>> PARENTS = RecipeInputs.names(
            "parents",
            "Parent stages",
            "The stages that reproduce, or all. If there is no column of offspring,"
                    + " the recruits are divided among these stages.",
            "");
    static final Input<Optional<Double>> ESTABLISHMENT = RecipeInputs.optionalNumber(
            "establishment",
            "Recruits per fruit",
            "The number of recruits that each fruit or flower produces by the next census."
                    + " Use it if the records have no recruits.",
            Limit.RATE);

    static final Input<Boolean> LOST_PARENTS = Input.onOff(
            "lost-parents",
            "Assign recruits to lost parents too",
            "Without this option, all recruits are assigned to parents whose fate is known,"
                    + " which raises the fertilities.");

    static final Input<String> PRIOR = Input.choice(
            "prior",
            "Prior",
            "A Bayesian prior for small samples. With uniform, all fates are equally likely."
                    + " With column, the probabilities come from a column named prior.",
            List.of("none", "uniform", "column"));
    static final Input<Double> PRIOR_WEIGHT = RecipeInputs.number(
                    "prior-weight",
                    "Prior weight",
                    "The weight of the prior in each stage, as a number of individuals or as a percentage of"
                            + " the stage’s sample size, such as 50%.",
                    "1",
                    Limit.POSITIVE)
            .onlyIf(PRIOR, "uniform", "column");
    static final Input<Optional<Double>> PRIOR_FERTILITY = RecipeInputs.optionalNumber(
            "prior-fertility",
            "Prior fertility",
            "The prior mean fertility of each stage that had offspring."
                    + " By default, the observed mean is not adjusted.",
            Limit.RATE);
    static final Input<Optional<Double>> STEP = RecipeInputs.optionalNumber(
            "step",
            "Time step",
            "The time from one census to the next. By default, it is the usual interval in the records.",
            Limit.POSITIVE);

    /** Those that say how cells are read. */
    static final List<Input<?>> READING = List.of(
            TableInputs.ONLY,
            DEAD,
            MISSING,
            UNSEEN_DIED,
            DORMANT,
            ALL_PLOTS_VISITED,
            FIRST_OF_DUPLICATES,
            SURVIVAL_MEANS,
            MISSING_OFFSPRING,
            RECRUIT_CODES,
            DATE_ORDER);
    /** Those that make the stages. */
    static final List<Input<?>> CLASSIFYING =
            List.of(CLASSES, STAGES, RECRUITS_ENTER, PARENTS, ESTABLISHMENT, LOST_PARENTS);

    private CensusInputs() {}

    static List<Input<?>> all() {
        List<Input<?>> all = new ArrayList<>(List.of(RECORDS));
        CensusRoles.ALL.forEach(role -> all.add(role.input()));
        all.add(TableInputs.IGNORE);
        all.addAll(READING);
        all.addAll(CLASSIFYING);
        all.addAll(List.of(BuilderDraft.NAME, STEP, BuilderDraft.UNIT, PRIOR, PRIOR_WEIGHT, PRIOR_FERTILITY));
        return all;
    }

    private static Input<List<String>> codes(String key, String label, String help) {
        return RecipeInputs.names(key, label, help, "").withValueName("CODES");
    }
}
