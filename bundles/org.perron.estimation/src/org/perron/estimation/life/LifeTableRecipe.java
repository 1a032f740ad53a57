package org.perron.estimation.life;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.io.importing.CellSelection;
import org.perron.io.input.ImportInputs;
import org.perron.io.input.Notes;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.build.AgeClasses;
import org.perron.model.build.BuilderDraft;
import org.perron.model.build.Timing;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.TypedInput;

/** Builds a Leslie model from a life table. */
public final class LifeTableRecipe implements Recipe {
    public static final String ID = "lifetable";

    private static final String AT_AGE = "at-age";
    private static final String AFTER_AGE = "after-age";

    public static final Input<String> TABLE = Input.text(
                    "table",
                    "Life table",
                    "A table with columns for age, survival (lx, survivors, px or qx) and daughters per female (mx).",
                    "age\tlx\tmx\n0\t1\t0\n1\t0.8\t0\n2\t0.5\t2\n3\t0.1\t6\n4\t0\t3")
            .as(Input.Style.TABLE);
    public static final Input<String> FERTILITY = Input.text(
                    "fertility",
                    "Fertility table",
                    "A table with columns for age and births (mx, or the age-specific fertility rate ASFR)."
                            + " Use it if the life table has no births.",
                    "")
            .as(Input.Style.TABLE);
    public static final Input<String> CENSUS = Input.choice(
            "census",
            "Census",
            "When the population is counted: just before breeding (pre-breeding),"
                    + " just after it (post-breeding), with continuous births (flow),"
                    + " or part of a time step after breeding (fraction).",
            List.of("pre-breeding", "post-breeding", "flow", "fraction"));
    public static final Input<Double> FRACTION = RecipeInputs.number(
                    "fraction",
                    "Fraction",
                    "The fraction of a time step between the births and the census.",
                    "0.5",
                    Limit.PROBABILITY)
            .onlyIf(CENSUS, "fraction");
    private static final Input<String> AVERAGE = Input.choice(
                    "average",
                    "Birth-flow survival",
                    "How survival is calculated with continuous births: as the ratio of mean survivorships,"
                            + " or as the geometric or arithmetic mean of two successive survival rates.",
                    List.of("survivorship", "geometric", "arithmetic"))
            .onlyIf(CENSUS, "flow");
    private static final Input<String> INTERPOLATION = Input.choice(
                    "interpolation",
                    "Interpolation",
                    "How survivorship is interpolated between the ages in the table.",
                    List.of("linear", "geometric"))
            .onlyIf(CENSUS, "flow", "fraction");
    private static final Input<Boolean> OPEN = Input.onOff(
            "open",
            "The last class is open-ended",
            "Survivors stay in the last class, and keep its survival and maternity for life.");
    private static final Input<Optional<Double>> WIDTH = RecipeInputs.optionalNumber(
            "width",
            "Class width",
            "The width of each age class. By default, it is the interval between the table’s rows."
                    + " A multiple of that interval combines rows.",
            Limit.POSITIVE);
    private static final Input<String> BIRTHS = Input.choice(
            "births",
            "Timing of births",
            "Whether births occur at each row’s age (at-age) or during the interval that follows it"
                    + " (after-age). Auto chooses after-age if the ages are ranges, if age 0 has births,"
                    + " or if the births are an ASFR or in a separate table.",
            List.of("auto", AT_AGE, AFTER_AGE));
    private static final Input<Boolean> PER_UNIT = Input.onOff(
            "per-unit",
            "Births are per unit of time",
            "Without this option, births are the total for each row’s age interval."
                    + " An ASFR is always read per unit of time.");
    private static final Input<Double> DAUGHTERS = RecipeInputs.number(
            "daughters",
            "Proportion female",
            "The proportion of births that are female."
                    + " Use a value below 1 if the births include both sexes, such as 0.488 for humans.",
            "1",
            Limit.PROBABILITY);
    public static final Input<String> YEAR = Input.text(
            "year",
            "Year",
            "The year or name of the table to use, if the file has several. By default, the last year is used.",
            "");

    /** What messages call the two tables. They have no flag or field. */
    public static final Input<String> TABLE_NAME = Input.text("table-name", "", "", "The life table");

    public static final Input<String> FERTILITY_NAME = Input.text("fertility-name", "", "", "The fertility table");

    record Reading(BirthSchedule schedule, boolean open, List<String> notes) {}

    @Override
    public List<Input<?>> inputs() {
        return List.of(
                TABLE,
                FERTILITY,
                BuilderDraft.NAME,
                CENSUS,
                FRACTION,
                AVERAGE,
                INTERPOLATION,
                OPEN,
                WIDTH,
                BuilderDraft.UNIT,
                BIRTHS,
                PER_UNIT,
                DAUGHTERS,
                YEAR,
                ImportInputs.CELLS,
                ImportInputs.COLUMNS);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        Reading reading = read(values);
        Timing timing = timing(values);
        new BuilderDraft(model, values, "Life table").markIfDefault(TABLE);
        AgeClasses.build(model, reading.schedule().under(timing), timing, reading.open());
        model.setDescription("Age classes from a life table: " + timing.title() + ".");
        return reading.notes();
    }

    /** On a command line the census may be the fraction itself, and a fraction alone chooses that census. */
    public static InputValues withCensusSpeltOut(InputValues given) {
        Optional<String> census = given.last(CENSUS.key());
        if (census.isEmpty()) {
            return given.last(FRACTION.key()).isPresent() ? given.with(CENSUS.key(), "fraction") : given;
        }
        if (TypedInput.number(census.get()).isPresent()) {
            return given.with(FRACTION.key(), census.get()).with(CENSUS.key(), "fraction");
        }
        return given.with(CENSUS.key(), census.get().replaceFirst("(?i)^birth-?", ""));
    }

    public static Timing timing(InputValues values) {
        return switch (CENSUS.in(values)) {
            case "pre-breeding" -> Timing.PRE_BREEDING;
            case "post-breeding" -> Timing.POST_BREEDING;
            case "flow" -> flow(values);
            default -> new Timing.Pulse(FRACTION.in(values), interpolation(values));
        };
    }

    /** The three usual timings, and the chosen one if it is another. */
    public static List<Timing> timingsToCompare(InputValues values) {
        return Stream.of(Timing.PRE_BREEDING, Timing.POST_BREEDING, flow(values), timing(values))
                .distinct()
                .toList();
    }

    static Reading read(InputValues values) {
        Set<String> sentences = new LinkedHashSet<>();
        Notes notes = new Notes(values, sentences::add);
        try {
            Optional<Double> givenWidth = WIDTH.in(values);
            String name = TABLE_NAME.in(values);
            String table = CellSelection.apply(TABLE.in(values), values, name);
            AgeRows lives = rows(values.with(TABLE.key(), table), TABLE, name, givenWidth.orElse(1.0), notes);
            double width = givenWidth.or(lives::usualWidth).orElse(1.0);
            Survivorship survivorship = Survivorship.of(lives, notes);
            List<Double> survival = survivorship.byClass(width, lives.table());
            AgeRows births = FERTILITY.textIn(values).isEmpty()
                    ? lives
                    : rows(values, FERTILITY, FERTILITY_NAME.in(values), width, notes);
            boolean endsAlive = !survival.contains(0.0);
            boolean open = OPEN.in(values) || lives.open() && endsAlive;
            Optional<Boolean> afterAge = BIRTHS.isDefaultIn(values)
                    ? Optional.empty()
                    : Optional.of(BIRTHS.in(values).equals(AFTER_AGE));
            Optional<Double> daughters =
                    DAUGHTERS.isDefaultIn(values) ? Optional.empty() : Optional.of(DAUGHTERS.in(values));
            if (open && survival.isEmpty()) {
                throw OPEN.invalid("the table gives no survival for the last class");
            }
            BirthReading reading =
                    new BirthReading(lives, survivorship, births, afterAge, PER_UNIT.in(values), daughters);
            BirthSchedule schedule = reading.schedule(width, survival, open, notes);
            if (endsAlive && !open) {
                notes.accept(
                        "Some individuals are still alive at the end of the table, and were assumed to die at that age."
                                + " If they live longer, make the last class open-ended.");
            }
            return new Reading(schedule, open, List.copyOf(sentences));
        } catch (FileProblem problem) {
            throw new InvalidInputException(problem);
        }
    }

    private static AgeRows rows(InputValues values, Input<String> input, String name, double width, Notes notes)
            throws FileProblem {
        Map<String, NamedColumns> tables = LifeTables.in(input.in(values), name, notes);
        if (tables.isEmpty()) {
            throw new FileProblem(name + " has no headings that Perron recognises. Expected: " + input.help());
        }
        return AgeRows.of(LifeTables.choose(tables, YEAR.in(values), notes), width, notes);
    }

    private static Timing flow(InputValues values) {
        return new Timing.Flow(
                Timing.Average.valueOf(AVERAGE.in(values).toUpperCase(Locale.ROOT)), interpolation(values));
    }

    private static Timing.Interpolation interpolation(InputValues values) {
        return Timing.Interpolation.valueOf(INTERPOLATION.in(values).toUpperCase(Locale.ROOT));
    }
}
