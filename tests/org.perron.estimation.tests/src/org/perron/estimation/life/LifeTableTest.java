package org.perron.estimation.life;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.model.build.LifeTable;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.testing.Samples;

class LifeTableTest {
    private static final RegisteredRecipe RECIPE = RegisteredRecipe.withId(LifeTableRecipe.ID);

    /** In the layout of the Human Mortality Database, with made-up numbers. */
    private static final String STACKED = """
            Utopia, Life tables (period 5x1), Females\tLast modified: 01 Jan 2020;  Methods Protocol: v6 (2017)

              Year          Age         mx       qx    ax      lx      dx      Lx       Tx     ex
              1999            0          .        .     .       .       .       .        .      .
              1999          1-4          .        .     .       .       .       .        .      .
              2000            0    0.10000  0.10000  0.10  100000   10000   91000   991000   9.91
              2000          1-4    0.02941  0.11111  2.00   90000   10000  340000   900000  10.00
              2000          5-9    0.05714  0.25000  2.50   80000   20000  350000   560000   7.00
              2000        10-14    0.40000  1.00000  2.50   60000   60000  150000   150000   2.50
              2000          15+    0.50000  1.00000  2.00       0       0       0        0   2.00
            """;

    private static InputValues values(String table, String... more) {
        return Samples.values(Stream.concat(
                        Stream.of("table-name=t.csv", "fertility-name=f.csv", "table=" + table.replace('~', '\n')),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private static LifeCycle model(String table, String... more) {
        LifeCycle model = Samples.model("");
        RECIPE.follow(model, values(table, more));
        return model;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,lx,mx~0,1.0,0~1,0.8,0~2,0.5,2~3,0.1,6~4,0,3",
                "Age,Survivors,Daughters per female~0,1000,~1,800,0~2,500,2~3,100,6~4,0,3",
                "age,px,mx~0,0.8,0~1,0.625,0~2,0.2,2~3,0,6",
                "Table 2. Voles~~Âge (ans);m(x);q(x)~0;;20%~1;0;0,375~2;2;0,8~3;6;1~~Source: our own",
                "AGE\tLX\tMX~0\t1\tNA~1\t0.8\t0~2\t0.5\t2~3\t0.1\t6",
                "\"age\" \"lx\" \"mx\"~\"1\" 0 1 0~\"2\" 1 0.8 0~\"3\" 2 0.5 2~\"4\" 3 0.1 6",
                "survival,fecundity~1,0~.8,0~.5,2~.1,6",
                "age,px,mx~0,0.8,0~1,0.625,0~2,0.2,2~3,NA,6"
            })
    void everyWayOfWritingItGivesOneLambda(String table) {
        assertClose(1.2211966862, Samples.lambda(model(table, "census=pre")), 1e-10);
        assertClose(1.2211966862, Samples.lambda(model(table, "census=post")), 1e-10);
    }

    @Test
    void classesMayHaveAnyWidth() {
        LifeCycle quarterly = model("age,lx,mx~0,1,0~0.25,0.8,0~0.5,0.5,2~0.75+,0.1,6");
        assertEquals(0.25, quarterly.getTimeStep());
        assertEquals(
                List.of("age 0.25", "age 0.5", "age 0.75+"),
                quarterly.getStages().stream().map(Stage::getName).toList());
        assertEquals(
                new LifeTable(2, List.of(0.5, 0.0), List.of(2.0, 9.0)),
                Censuses.of(values("x,lx,mx~0,1,0~1,0.8,0~2,0.5,2~3,0.1,6~4,0,3", "width=2"))
                        .table());
    }

    @Test
    void theHumanMortalityDatabaseTakesItsBirthsFromAnotherTable() {
        assertContains(
                assertThrows(InvalidInputException.class, () -> model(STACKED)).getMessage(),
                "its column mx is a death rate");
        String births = "fertility=Year Age ASFR\n2000 8- 0.1\n2000 9 0.3\n2000 10 0.2\n2000 11+ 0.4";
        Censuses reading = Censuses.of(values(STACKED, births, "daughters=0.5"));
        assertEquals(5, reading.table().width());
        assertClose(
                Samples.numbers("0.8 0.75 0"),
                reading.table().survival().stream()
                        .mapToDouble(chance -> chance)
                        .toArray(),
                1e-15);
        // Σ L m: 0.7 of the newborns live each year from 5 to 9, and 0.3 each from 10 to 14.
        reading.rates()
                .values()
                .forEach(rates -> assertEquals(
                        0.5 * (0.7 * (0.1 + 0.3) + 0.3 * (0.2 + 0.4)),
                        MatrixAnalysis.of(rates.orElseThrow())
                                .lifeHistory()
                                .netReproductiveRate()
                                .orElseThrow(),
                        1e-12));
        assertContains(
                assertThrows(InvalidInputException.class, () -> model(STACKED, births, "year=1999"))
                        .getMessage(),
                "row 4, column 6",
                "gives no survival");
        assertContains(
                assertThrows(InvalidInputException.class, () -> model(STACKED, births, "year=1850"))
                        .getMessage(),
                "has no year 1850");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,lx,mx~0,1,0~1,0.5,1~2,0.6,1   | t.csv, row 4, column 2: “0.6” is more than the number alive
            age,lx,mx~0,1,0~1,,1~2,0.2,1      | row 3, column 2: the empty cell gives no survival
            age,lx,mx~0,1,0~1,0.5,NA~2,0.2,1  | row 3, column 3: “NA” is a missing value
            age,px,mx~0,1.5,0~1,0,1           | “1.5” is not a probability
            age,lx,mx~2,1,0~3,0.5,1           | must start at birth
            age,lx,mx~0,1,0~2,.5,1~1,.7,1     | is not greater than the age in the previous row
            age,lx,mx~0,1,0~1,.7,1~2,.5,1~5,.1,1 | has no row for age 3
            age,lx~0,1~1,0.5                  | no column of births
            age,mx~0,0~1,0.5                  | no column of survival
            1,2~3,4                           | no headings
            """)
    void aFaultNamesItsPlace(String table, String message) {
        assertContains(
                assertThrows(InvalidInputException.class, () -> model(table)).describe(InputValues.EMPTY_FORM),
                message);
    }
}
