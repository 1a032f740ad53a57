package org.perron.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.perron.model.FileProblem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.scenario.DrawnYears;

class MigrationTest {
    private static LifeCycle read(int format, String elements) throws FileProblem {
        String text = """
                <lifecycle:LifeCycle xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:lifecycle="urn:perron:lifecycle:FORMAT">
                  <stages xmi:id="a" name="a"/>
                  <arcs xsi:type="lifecycle:Transition" xmi:id="stay" source="a" target="a" rate="0.5"/>
                  ELEMENTS
                </lifecycle:LifeCycle>
                """.replace("FORMAT", Integer.toString(format)).replace("ELEMENTS", elements);
        return ModelFiles.read(text.getBytes(StandardCharsets.UTF_8), "old");
    }

    private static String roles(LifeCycle model) {
        return model.getScenarios().stream()
                .map(scenario -> scenario.getRole().getLiteral())
                .collect(Collectors.joining(" "));
    }

    @Test
    void rolesAreSetWhereTheyAreEvident() throws FileProblem {
        String scenarios = """
                <scenarios xmi:id="wet" name="wet"/>
                <scenarios name="1987"/>
                <scenarios name="fence"/>
                <scenarios name="north"><samples stage="a" size="5"/></scenarios>
                <scenarios name="2030"><overrides xsi:type="lifecycle:ActionOverride" action="hunt" value="3"/></scenarios>
                <scenarios name="harvest 2000"/>
                <actions xmi:id="hunt" stage="a"/>
                """;
        String environment =
                "<environments xsi:type=\"lifecycle:IndependentDraws\"><draws scenario=\"wet\"/></environments>";
        assertEquals("unspecified year unspecified unspecified plan unspecified", roles(read(2, scenarios)));
        assertEquals("year year plan unspecified plan plan", roles(read(2, scenarios + environment)));
        assertEquals("unspecified unspecified", roles(read(3, "<scenarios name=\"1987\"/><scenarios name=\"1988\"/>")));
    }

    @Test
    void onlyTheZerosOfAnUnobservedStageAreDropped() throws FileProblem {
        String year =
                "<scenarios name=\"2001\"><overrides xsi:type=\"lifecycle:ArcOverride\" arc=\"stay\" value=\"RATE\"/><samples stage=\"a\" size=\"SIZE\"/></scenarios>";
        assertEquals(0, overrides(year.replace("RATE", "0").replace("SIZE", "0")));
        assertEquals(1, overrides(year.replace("RATE", "0").replace("SIZE", "4")));
        assertEquals(1, overrides(year.replace("RATE", "0.3").replace("SIZE", "0")));
    }

    private static int overrides(String scenario) throws FileProblem {
        return read(2, scenario).getScenarios().get(0).getOverrides().size();
    }

    @Test
    void yearsThatYearlyVariationHadReplacedAreStillNotDrawn() throws FileProblem {
        String years = "<scenarios name=\"1987\"/><scenarios name=\"1988\"/>";
        String varied = "<parameters name=\"s\" value=\"0.5\"><variation standardDeviation=\"0.1\"/></parameters>";
        assertEquals(
                List.of("1987", "1988"),
                DrawnYears.of(read(2, years)).orElseThrow().schedule().names());
        assertEquals(
                List.of(),
                DrawnYears.of(read(2, varied + years)).orElseThrow().schedule().names());
    }
}
