package org.perron.estimation.recapture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.io.importing.Importers;
import org.perron.io.source.Source;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.FitTest;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.RecaptureFit;
import org.perron.model.lifecycle.ReleaseRow;

class CaptureFilesTest {
    /** The same 13 animals in each form. One of them was not released. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/* Three\noccasions */\n111 2;\r/* tag 7 */ 110 -1; 101 3;\r\n011 3 ;\n100 4; /* end */",
                "proc chmatrix occasions=3 groups=1;\n111 2;\n110 -1;\n101 3;\n011 3;\n100 4;",
                "ch\tfreq\n111\t2\n110\t-1\n101\t3\n011\t3\n100\t4",
                "\"\",\"ch\",\"Freq\"\n\"1\",\"111\",2\n\"2\",\"110\",-1\n\"3\",\"101\",3\n\"4\",\"011\",3\n\"5\",\"100\",4",
                "AAA 2\nAA0 -1\nA0A 3\n0AA 3\nA00 4",
                "1;1;1;2\n1;1;0;-1\n1;0;1;3\n0;1;1;3\n1;0;0;4",
                "H: H: H: S:\n/* a comment */\n1 1 1 2\n1 1 0 -1\n1 0 1 3\n0 1 1 3\n1 0 0 4",
                "y2001,y2002,y2003,n,fate,mass\nx,x,x,2,ok,1\nx,x,,1,dead,0\nx,,x,3,ok,1\n,x,x,3,ok,0\nx,,,4,ok,1"
            })
    void everyFormGivesTheSameReleases(String text) {
        RecaptureFit fit = Fits.constant(text).getRecapture();
        assertEquals(13, fit.getAnimals());
        assertEquals(1, fit.getLostOnCapture());
        assertEquals(
                List.of(10.0, 5.0),
                fit.getReleases().stream().map(ReleaseRow::getReleased).toList());
        assertEquals(List.of(3.0, 3.0), fit.getReleases().get(0).getRecaptures());
    }

    @Test
    void groupsAreNamedByCommentsOrAColumn() {
        String records = "111 2 1;\n110 3 0;\n011 1 4;\n100 5 5;";
        assertEquals(
                List.of("Males", "Females"),
                groups(Fits.constant("/* 2 groups\nGroup 1=Males Group 2=Females */\n" + records)));
        assertEquals(List.of("a", "b"), groups(Fits.constant(records, "groups", "a,b")));
        assertEquals(
                List.of("Female", "Male"),
                groups(Fits.constant("0111 Female\n1110 Male\n1010 male\n1100 Female\n1000 Male")));
    }

    @Test
    void numbersThatMayBeCovariatesAreAskedAbout() {
        String records = "111 1 95;\n110 1 88;\n011 1 91;\n100 1 90;\n101 1 93;";
        Fits.assertRefused("or a covariate", () -> Fits.constant(records));
        Fits.assertRefused("or a covariate", () -> Fits.constant("ch,birds\n111,5\n110,8\n101,2"));
        assertEquals(5, Fits.constant(records, "groups", "all").getRecapture().getAnimals());
        assertEquals(5, Fits.constant(records, "count", "2").getRecapture().getAnimals());
        Fits.assertRefused("or a covariate", () -> Fits.constant("1,1,1,95\n1,1,1,88\n1,1,0,91\n1,1,0,90\n0,1,1,93"));
    }

    @Test
    void sightingsAreJoinedByAnimalAndYear() {
        String sightings =
                "ring,date,stage,status\na,3.5.2001,J,ok\na,9.5.2001,J,ok\na,1.5.2002,A,ok\na,2.5.2004,A,ok\nb,2001-05-03,J,ok\nb,2002-05-03,A,D\n"
                        + "c,3.5.2001,A,ok\nc,3.5.2004,A,ok\nd,3.5.2002,J,ok\n,3.5.2002,J,ok";
        LifeCycle model = Fits.constant(sightings);
        RecaptureFit fit = model.getRecapture();
        assertEquals(List.of("2001", "2002", "2004"), fit.getOccasions());
        assertEquals(List.of(2.0, 1.0), fit.getReleases().get(0).getRecaptures());
        assertEquals(2, fit.getReleases().get(1).getReleased());
        Fits.assertSays("left out: row 11", model.getEstimation().getWarnings());
        Fits.assertSays(
                "probabilities are estimated per interval",
                model.getEstimation().getWarnings());
        Fits.assertRefused("row 12: the animal is seen again", () -> Fits.constant(sightings + "\nb,1.5.2004,A,ok"));
    }

    @Test
    void rowsForAnimalsThatWereMissedAreNoSightings() {
        String rows = "id,year,seen\na,1,1\na,2,0\na,3,1\nb,1,1\nb,2,1\nb,3,0\nc,1,1\nc,2,1\nc,3,1";
        assertEquals(
                List.of(2.0, 1.0),
                Fits.constant(rows).getRecapture().getReleases().get(0).getRecaptures());
    }

    @Test
    void otherKindsOfDataAreRefusedByName() {
        Fits.assertRefused("dead recoveries", () -> Fits.of("110000 5;\n101100 2;\n100000 9;\n001001 1;\n000010 3;"));
        Fits.assertRefused("dead recoveries", () -> Fits.of("BD0000 5;\nB0RD00 2;\nB00000 9;\n00B0R0 1;"));
        Fits.assertRefused("robust design", () -> Fits.of("/* Robust design */\n1101 1;\n0110 2;"));
        Fits.assertRefused("nest survival", () -> Fits.of("Nest survival group=1;\n1 9 9 0 1;"));
        Fits.assertRefused("occupancy", () -> Fits.of("011.. 1;\n1.100 2;"));
        String withZeros = "111 5;\n000 2;\n101 2;\n110 6;";
        Fits.assertRefused("occupancy", () -> Fits.of(withZeros));
        assertEquals(13, Fits.constant(withZeros, "live", "true").getRecapture().getAnimals());
    }

    @Test
    void badRecordsAreNamedByTheirPlace() {
        Fits.assertRefused("line 3: “x” is not a count", () -> Fits.of("/* one\ntwo */ 111 1;\n110 x;"));
        Fits.assertRefused("line 2: the record has 3 numbers", () -> Fits.of("111 1;\n110 1\n101 1;"));
        Fits.assertRefused("row 3: the history has 3 occasions", () -> Fits.of("ch\n1101\n110\n11"));
    }

    @Test
    void importingHistoriesPointsToTheFit() throws FileProblem {
        for (String text : List.of(
                SimulatedStudy.YOUNG_AND_ADULTS.histories(1),
                "0,1,1,0\n1,0,1,1\n".repeat(10),
                "ch,sex\n" + "0110,F\n1011,M\n".repeat(5))) {
            FileProblem refusal = assertThrows(FileProblem.class, () -> Importers.read(Source.of("data.txt", text)));
            Fits.assertSays("perron recapture", List.of(refusal.getMessage()));
        }
        String zerosAndOnes = "0,0,0,0,0,1\n1,0,0,0,0,0\n0,1,0,0,0,0\n0,0,1,0,0,0\n0,0,0,1,0,0\n0,0,0,0,1,0";
        assertEquals(
                6,
                Importers.read(Source.of("matrix.csv", zerosAndOnes))
                        .model()
                        .getStages()
                        .size());
    }

    private static List<String> groups(LifeCycle model) {
        return model.getRecapture().getTests().stream()
                .map(FitTest::getGroup)
                .distinct()
                .toList();
    }
}
