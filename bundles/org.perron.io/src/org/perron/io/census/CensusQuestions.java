package org.perron.io.census;

import java.util.List;
import org.perron.model.build.BuilderDraft;
import org.perron.model.recipe.Question;

/** What is asked about a file of census records. A column goes by its heading or number. */
public final class CensusQuestions {
    public static final Question RECORDS = Question.lines(
            "records",
            "Records",
            "stage,fate,offspring,count\nyoung,adult,0,14\nyoung,dead,0,26\nadult,adult,1,21\nadult,dead,0,9",
            "One row for each individual and year; one column for each year; stage and fate pairs; or counts of those.");
    static final Question ID = Question.line(
            "id",
            "Individual",
            "",
            "The column that tells individuals apart, or several with commas between. Empty means by its heading.");
    static final Question YEAR = Question.line("year", "Year", "", "The column of the year, or other census.");
    static final Question STAGE =
            Question.line("stage", "Stage or size", "", "The column of the stage, or of a measured size.");
    static final Question FATE = Question.line(
            "fate", "Fate", "", "The column of the stage or size at the next census, if each row has both.");
    static final Question OFFSPRING = Question.line(
            "offspring", "Offspring", "", "The column of each parent’s offspring that the next census counts.");
    static final Question RECRUITS_BY = Question.line(
                    "recruits-by",
                    "Share recruits by",
                    "",
                    "In place of that: a column such as fruits, in proportion to which the next year’s recruits are shared among parents.")
            .onlyIf(OFFSPRING, "");
    static final Question COUNT =
            Question.line("count", "Count", "", "The column that says how many individuals a row stands for.");
    static final Question SITE =
            Question.line("site", "Site", "", "A column, to get a scenario for each site and not for each year.");
    static final Question STAGES = Question.line("stages", "Stages", "", "Their names, in order, with commas between.");
    public static final Question CLASSES = Question.line(
            "classes",
            "Class limits",
            "",
            "For a measured size: the limits between classes, such as 5, 10, 20. A limit belongs to the class above it.");
    static final Question RECRUITS_ENTER =
            Question.line("recruits-enter", "Offspring enter", "", "Their stage. Empty means the first.");
    static final Question DEAD =
            Question.line("dead", "Dead is written", "", "A word or code for it, if that is not dead or died.");
    static final Question UNSEEN_DIED =
            Question.yesOrNo("unseen-died", "Those never seen again died", "Otherwise they are left out, and counted.");
    static final Question PRIOR = Question.choice(
            "prior",
            "Prior",
            List.of("none", "uniform", "column"),
            "For thin data: all fates alike, or the shares in a column named prior.");
    static final Question PRIOR_WEIGHT = Question.line(
                    "prior-weight",
                    "Prior weight",
                    "1",
                    "How many individuals the prior counts for in each stage, or a share of the stage’s own, such as 50%.")
            .onlyIf(PRIOR, "uniform", "column");
    static final Question PRIOR_FERTILITY = Question.line(
            "prior-fertility",
            "Prior fertility",
            "",
            "The prior mean for each stage that had offspring. Empty leaves their mean as it is.");
    static final List<Question> ALL = List.of(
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

    private CensusQuestions() {}
}
