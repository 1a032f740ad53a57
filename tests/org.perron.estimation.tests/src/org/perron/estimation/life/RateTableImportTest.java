package org.perron.estimation.life;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.lifehistory.Cohort;
import org.perron.io.importing.Imported;
import org.perron.io.importing.Importers;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.testing.Checks;
import org.perron.testing.Opened;
import org.perron.testing.Samples;

class RateTableImportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,S,b¶0,800,0¶1,400,1¶2,200,3                                           |
            x,lx,mx,lxmx¶0,1,0,0¶1,.5,1,.5¶2,.25,3,.75¶,,sum,1.25                     |
            age,nx,px,mx¶0,48,.5,0¶1,41,.5,1¶2,19,0,3                                 |
            age,n,px,mx¶0,200,1,0¶1,100,.5,1¶2,50,.25,3                               |
            x,ax,lx,Fx¶0,800,1,0¶1,400,.5,400¶2,200,.25,600                           |
            x,nx,Fx,mx¶0,800,0,0¶1,400,400,1¶2,200,600,3                              |
            age,lx,mx¶1,.5,1¶2,.25,3                                                  |
            age (x),those left (S),daughters (bx),share (lx)¶0,8,0,¶1,4,1,¶2,2,3,     |
            age,lx,mx¶0,1,0¶1,.5,1¶2,.25,3¶,,¶age,1,2¶0,200,200¶1,0,100               |
            jahr,tiere,junge¶0,800,0¶1,400,1¶2,200,3                                  | age=jahr, lx=Tiere, mx=3
            0,800,0¶1,400,1¶2,200,3                                                   | age=1,survivors=2,mx=3
            x,nx,Fx¶0,800,0¶1,400,400¶2,200,600                                       | total=Fx
            age,lx,mx,girls¶0,1,0,0¶1,.5,2,1¶2,.25,6,3                                | mx=girls
            """)
    void everyWayOfWritingALifeTableGivesOneMatrix(String table, String columns) throws FileProblem {
        Opened.assertMatrix(
                ".5 1.5; .5 0",
                Opened.text("t.csv", table, Samples.values("columns=" + Objects.toString(columns, ""))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,age,lx,mx¶wet,0,1,0¶dry,0,1,0¶wet,1,.5,1¶dry,1,.25,2¶wet,2,.25,3",
                        ",wet,,,dry,¶age,lx,mx,,lx,mx¶0,1,0,,1,0¶1,.5,1,,.25,2¶2,.25,3,,0,0",
                "age,lx_wet,mx_wet,lx_dry,mx_dry¶0,1,0,1,0¶1,.5,1,.25,2¶2,.25,3,0,0",
                        "wet,,¶age,lx,mx¶0,1,0¶1,.5,1¶2,.25,3¶sum,1.75,4¶dry,,¶age,lx,mx¶0,1,0¶1,.25,2"
            })
    void severalLifeTablesBecomeScenarios(String table) throws FileProblem {
        Opened.assertScenarios(Opened.text("t.csv", table), "wet = .5 1.5; .5 0", "dry = .5 0; 0 0");
    }

    /** Each R0 is the table's own Σ l m or Σ L m. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,lx,mx¶0,1,.1¶1,.5,1¶2,.25,3                                           | 1.35
            age,lx,mx¶0-1,1,.2¶1-2,.8,2¶2-3,.5,6¶3-4,.1,3                             | 3.43
            age,lx,Lx,mx¶0,1000,4700,0¶5,900,4400,.1¶10,850,4000,.2¶15,700,2000,.05   | 1.34
            age,5Lx,mx¶0,470000,0¶5,440000,.1¶10,400000,.2¶15,200000,.05              | 1.34
            age,px,mx¶0-1,.5,0¶1-2,.5,2¶2 and over,.5,4                               | 2.25
            """)
    void noCensusLosesBirths(String table, double expected) throws FileProblem {
        for (String census : List.of("pre", "post", "flow")) {
            InputValues options = Samples.values("census=" + census);
            assertEquals(
                    expected,
                    Opened.netReproductiveRate(Importers.read(Source.of("t.csv", table.replace('¶', '\n')), options)
                            .model()),
                    1e-12,
                    census);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pre", "post"})
    void theAgesAreThoseOfTheTable(String census) throws FileProblem {
        InputValues options = Samples.values("census=" + census);
        MatrixAnalysis analysis =
                Samples.analysis(Importers.read(Source.of("t.csv", "age,lx,mx\n0,1,0\n1,.5,0\n2,.4,2\n3,.2,3"), options)
                        .model());
        assertEquals(
                (2 * 0.8 + 3 * 0.6) / 1.4,
                analysis.lifeHistory().meanAgeOfParents().orElseThrow(),
                1e-12);
        assertEquals(
                2,
                Cohort.of(analysis.rates())
                        .flatMap(Cohort::ageAtFirstReproduction)
                        .orElseThrow(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,mx,lx¶0,.105,1000¶1,.22,900¶2,.67,720¶3,2,360                         | death rate
            x,nx,Fx¶0,800,0¶1,400,400¶2,200,600                                       | --columns total=3
            age,lx,mx¶0,1,0¶0.5,.5,0¶1.5,.3,2¶2.5,.1,2                                | uneven
            stage,s,g,m¶egg,.5,,0¶cub,.6,.3,0¶old,.8,,3                               | row 2, column 3
            """)
    void anAmbiguousTableIsRejected(String table, String message) {
        Checks.assertContains(Opened.refusal("t.csv", table), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stage,survival,growth,fecundity¶young,.5,.4,0¶old,.8,,3                   | .3 3; .2 .8
            stage,P,G,F¶young,.3,.2,0¶old,.8,0,3                                      | .3 3; .2 .8
            no,name,years,survival,fecundity¶1,young,1,.5,0¶2,old,15,.8,3             | 0 3; .5 .8
            class,min age,surv,fecund¶young,0,.5,¶old,1,.8,3                          | 0 3; .5 .8
            """)
    void ratesByStageGoToTheBuilders(String table, String matrix) throws FileProblem {
        Imported read = Opened.text("t.csv", table);
        Opened.assertMatrix(matrix, read);
        assertEquals(List.of("young", "old"), Opened.stages(read));
    }
}
