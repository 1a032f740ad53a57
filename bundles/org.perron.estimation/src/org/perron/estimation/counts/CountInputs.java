package org.perron.estimation.counts;

import java.util.List;
import java.util.Optional;
import org.perron.estimation.table.ColumnRole;
import org.perron.estimation.table.TableInputs;
import org.perron.model.build.BuilderDraft;
import org.perron.model.input.Input;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;

/** The inputs of an estimate from a series of counts. A column is named by its heading or number. */
public final class CountInputs {
    public static final Input<String> TABLE = Input.text(
                    "counts",
                    "Counts",
                    "A table with a column of years or dates and a column of total counts."
                            + " The years may also be the column headings.",
                    "year,count\n2011,212\n2012,231\n2013,198\n2014,187\n2015,205\n2017,176\n2018,190\n2019,161\n2020,149\n2021,166\n2022,152")
            .as(Input.Style.TABLE);

    static final ColumnRole YEAR = ColumnRole.one("year", "Year or date", "The column of years, dates or other times.");
    static final ColumnRole COUNT = ColumnRole.several(
            "count", "Count", "The column of counts. Several are added up, unless their headings are years.");
    static final ColumnRole SITE = ColumnRole.several(
            "site", "Site or species", "The columns that identify each series, if the table has several.");
    static final Input<String> SERIES = Input.text(
                    "series", "Series", "The site or species to use, if the table has several.", "")
            .withValueName("NAME");
    static final Input<Optional<Double>> FROM = RecipeInputs.optionalNumber(
                    "from", "First year", "Earlier counts are left out.", Limit.RATE)
            .withValueName("YEAR");
    static final Input<Optional<Double>> TO = RecipeInputs.optionalNumber(
                    "to", "Last year", "Later counts are left out.", Limit.RATE)
            .withValueName("YEAR");
    static final Input<Boolean> SKIP_ZEROS = Input.onOff(
            "skip-zeros",
            "Leave out counts of 0",
            "Use this if 0 means that the population was missed or not counted.");
    static final Input<String> UNIT = Input.choice(
            "unit",
            "Unit",
            "The unit of the times, which is also the time step of the model."
                    + " With auto, the unit comes from the column heading, or is a year if the heading gives none.",
            List.of("auto", "year", "month", "week", "day", "hour"));

    static final List<Input<?>> READING = List.of(SERIES, FROM, TO, SKIP_ZEROS, UNIT);

    static final List<Input<?>> ALL = List.of(
            TABLE,
            BuilderDraft.NAME,
            YEAR.input(),
            COUNT.input(),
            SITE.input(),
            TableInputs.IGNORE,
            SERIES,
            FROM,
            TO,
            SKIP_ZEROS,
            UNIT);

    private CountInputs() {}
}
