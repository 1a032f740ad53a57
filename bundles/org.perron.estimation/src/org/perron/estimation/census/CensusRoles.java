package org.perron.estimation.census;

import java.util.List;
import org.perron.estimation.table.ColumnRole;

/** The column roles of census records. A flag names a column by heading or number; Size selects both Size2014 and Size2015. */
final class CensusRoles {
    static final ColumnRole ID = ColumnRole.several(
            "id", "Individual", "The column that identifies each individual, or several columns that do so together.");
    static final ColumnRole PLOT = ColumnRole.several(
            "plot",
            "Plot",
            "The column of plots or transects. Individuals in a plot that was not visited are not"
                    + " counted as dead, and those in a new plot are not counted as recruits.");
    static final ColumnRole SITE = ColumnRole.one(
            "site",
            "Site, as scenarios",
            "The column of sites. With it, the model has one scenario per site instead of one per year.");
    static final ColumnRole CENSUS = ColumnRole.several(
            "year",
            "Census",
            "The column with the year, date, month or season of the census."
                    + " Year and season may be in two columns.");
    static final ColumnRole STAGE = ColumnRole.one(
            "stage",
            "Stage or size",
            "The column with the stage or a measured size."
                    + " Several size columns for one census are added together.");
    static final ColumnRole FATE = ColumnRole.one(
            "fate",
            "Next stage or size",
            "The column with the stage or size at the next census, if each row covers two censuses.");
    static final ColumnRole SURVIVAL = ColumnRole.several(
            "survived",
            "Survival or status",
            "The column that shows whether an individual is alive."
                    + " It may contain 1 and 0, words, or a flag under a heading such as Dead or Dormant.");
    static final ColumnRole RECRUIT = ColumnRole.one(
            "recruit",
            "Recruit flag",
            "The column that marks recruits. New individuals without this mark are not counted as offspring.");
    static final ColumnRole OFFSPRING = ColumnRole.several(
            "offspring",
            "Offspring",
            "The column with each parent’s number of offspring at the next census."
                    + " Several columns are added together.");
    static final ColumnRole SHARE = ColumnRole.one(
            "recruits-by",
            "Fruits or flowers",
            "A column that measures reproduction, such as fruits, if offspring were not counted."
                    + " The recruits at the next census are divided among parents in proportion to it.");
    static final ColumnRole COUNT = ColumnRole.one(
            "count",
            "Count",
            "The column with the number of individuals that each row represents,"
                    + " if each row has a stage and a next stage.");
    static final ColumnRole PRIOR = ColumnRole.one(
            "prior-shares", "Prior probability", "The column with the prior probability of each row’s fate.");

    static final List<ColumnRole> ALL =
            List.of(ID, PLOT, SITE, CENSUS, STAGE, FATE, SURVIVAL, RECRUIT, OFFSPRING, SHARE, COUNT, PRIOR);

    private CensusRoles() {}
}
