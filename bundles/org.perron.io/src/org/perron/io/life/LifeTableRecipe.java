package org.perron.io.life;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.perron.io.table.NamedColumns;
import org.perron.model.FileProblem;
import org.perron.model.build.AgeClasses;
import org.perron.model.build.BuilderDraft;
import org.perron.model.build.Timing;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.recipe.Answers;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Refusal;
import org.perron.model.text.TypedInput;

/**
 * Builds a Leslie model from a life table.
 *
 * @param tableName what messages call the table; likewise {@code fertilityName}
 */
public record LifeTableRecipe(String tableName, String fertilityName) implements Recipe {
    private static final String AT_AGE = "at-age";
    private static final String AFTER_AGE = "after-age";

    public static final Question TABLE = Question.lines(
            "table",
            "Life table",
            "age\tlx\tmx\n0\t1\t0\n1\t0.8\t0\n2\t0.5\t2\n3\t0.1\t6\n4\t0\t3",
            "Columns for age; for lx, survivors, px or qx; and for mx, the daughters of a female.");
    public static final Question FERTILITY = Question.lines(
            "fertility", "Fertility table", "", "Columns for age and for mx or ASFR, if the life table has no births.");
    public static final Question CENSUS = Question.choice(
            "census",
            "Census",
            List.of("pre-breeding", "post-breeding", "flow", "fraction"),
            "Just before or just after a pulse of births, with births all through the step, or a fraction of a step after the pulse.");
    public static final Question FRACTION = Question.line(
                    "fraction", "Fraction", "0.5", "For that census: how much of a step has passed since the births.")
            .onlyIf(CENSUS, "fraction");
    private static final Question AVERAGE = Question.choice(
                    "average",
                    "Flow survival",
                    List.of("survivorship", "geometric", "arithmetic"),
                    "For birth flow: the ratio of mean survivorships, or a mean of the two survival rates.")
            .onlyIf(CENSUS, "flow");
    private static final Question INTERPOLATION = Question.choice(
                    "interpolation",
                    "Between ages",
                    List.of("linear", "geometric"),
                    "How survivorship runs within a class.")
            .onlyIf(CENSUS, "flow", "fraction");
    private static final Question OPEN =
            Question.yesOrNo("open", "The last class is open", "The last survival and maternity go on for life.");
    private static final Question WIDTH = Question.line(
            "width", "Class width", "", "Empty means that of the table’s rows. A multiple takes rows together.");
    private static final Question BIRTHS = Question.choice(
            "births",
            "Births come",
            List.of("auto", AT_AGE, AFTER_AGE),
            "At a row’s age, or in the time after it. Auto means after, if ages are ranges, age 0 breeds, or the births are an ASFR or in a table of their own.");
    private static final Question PER_UNIT = Question.yesOrNo(
            "per-unit",
            "Births are per unit of time",
            "As an ASFR always is. Otherwise they are the total for the row.");
    private static final Question DAUGHTERS = Question.line(
            "daughters", "Share of daughters", "1", "Below 1 if the births are of both sexes; 0.488 for people.");
    public static final Question YEAR = Question.line(
            "year", "Year", "", "For a file of several tables: the year or name of one. Empty means the last year.");

    record Reading(BirthSchedule schedule, boolean open, List<String> notes) {}

    @Override
    public String id() {
        return "lifetable";
    }

    @Override
    public String title() {
        return "From a Life Table";
    }

    @Override
    public String summary() {
        return "A Leslie model whose parameters are the table’s own survival and maternity.";
    }

    @Override
    public List<Question> questions() {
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
                YEAR);
    }

    @Override
    public List<String> apply(LifeCycle model, Answers answers) {
        Reading reading = read(answers);
        Timing timing = timing(answers);
        new BuilderDraft(model, answers, "Life table").markIfUsual(TABLE);
        AgeClasses.build(model, reading.schedule().under(timing), timing, reading.open());
        model.setDescription("Age classes from a life table: " + timing.title() + ".");
        return reading.notes();
    }

    /** On a command line the census may be the fraction itself, and a fraction alone chooses that census. */
    public static Answers loosely(Map<String, String> given) {
        Map<String, String> typed = new HashMap<>(given);
        if (TypedInput.number(typed.getOrDefault(CENSUS.key(), "")).isPresent()) {
            typed.put(FRACTION.key(), typed.remove(CENSUS.key()));
        }
        if (typed.containsKey(FRACTION.key())) {
            typed.putIfAbsent(CENSUS.key(), "fraction");
        }
        typed.computeIfPresent(CENSUS.key(), (key, value) -> value.replaceFirst("(?i)^birth-?", ""));
        return new Answers(typed);
    }

    public static Timing timing(Answers answers) {
        return switch (answers.choice(CENSUS)) {
            case "pre-breeding" -> Timing.PRE_BREEDING;
            case "post-breeding" -> Timing.POST_BREEDING;
            case "flow" -> flow(answers);
            default -> new Timing.Pulse(answers.number(FRACTION, Answers.Limit.PROBABILITY), interpolation(answers));
        };
    }

    /** The three usual timings, and the chosen one if it is another. */
    public static List<Timing> timingsToCompare(Answers answers) {
        return Stream.of(Timing.PRE_BREEDING, Timing.POST_BREEDING, flow(answers), timing(answers))
                .distinct()
                .toList();
    }

    Reading read(Answers answers) {
        Set<String> notes = new LinkedHashSet<>();
        try {
            double given = answers.text(WIDTH).isEmpty() ? 0 : answers.number(WIDTH, Answers.Limit.POSITIVE);
            AgeRows lives = rows(answers, TABLE, tableName, given, notes::add);
            double width = given > 0 ? given : lives.usualWidth().orElse(1.0);
            Survivorship survivorship = Survivorship.of(lives, notes::add);
            List<Double> survival = survivorship.byClass(width, lives.table());
            AgeRows births = answers.text(FERTILITY).isEmpty()
                    ? lives
                    : rows(answers, FERTILITY, fertilityName, width, notes::add);
            boolean endsAlive = !survival.contains(0.0);
            boolean open = answers.yes(OPEN) || lives.open() && endsAlive;
            BirthReading reading = new BirthReading(
                    lives,
                    survivorship,
                    births,
                    answers.isDefault(BIRTHS)
                            ? Optional.empty()
                            : Optional.of(answers.choice(BIRTHS).equals(AFTER_AGE)),
                    answers.yes(PER_UNIT),
                    answers.isDefault(DAUGHTERS)
                            ? Optional.empty()
                            : Optional.of(answers.number(DAUGHTERS, Answers.Limit.PROBABILITY)));
            BirthSchedule schedule = reading.schedule(width, survival, open, notes::add);
            if (endsAlive && !open) {
                notes.add(
                        "Some are still alive where the table ends, and were taken to die there. If they live on, make the last class open.");
            }
            return new Reading(schedule, open, List.copyOf(notes));
        } catch (FileProblem problem) {
            throw Refusal.of(problem);
        }
    }

    private static AgeRows rows(Answers answers, Question question, String name, double width, Consumer<String> notes)
            throws FileProblem {
        Map<String, NamedColumns> tables =
                LifeTables.in(answers.typed().getOrDefault(question.key(), question.defaultText()), name, notes);
        if (tables.isEmpty()) {
            throw new FileProblem(name + " has no headings that Perron knows. " + question.help());
        }
        return AgeRows.of(LifeTables.choose(tables, answers.text(YEAR), notes), width > 0 ? width : 1, notes);
    }

    private static Timing flow(Answers answers) {
        return new Timing.Flow(
                Timing.Average.valueOf(answers.choice(AVERAGE).toUpperCase(Locale.ROOT)), interpolation(answers));
    }

    private static Timing.Interpolation interpolation(Answers answers) {
        return Timing.Interpolation.valueOf(answers.choice(INTERPOLATION).toUpperCase(Locale.ROOT));
    }
}
