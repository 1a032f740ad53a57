package org.perron.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
    @Test
    void quotesKeepSpacesAndBackslashesStayInPaths() {
        assertEquals(
                List.of("analyze", "C:\\My models\\żółw 海亀.csv", "--set=s 1=$0.5", "D:\\out\\", "", "a \"b\""),
                WindowsArguments.split(
                        " analyze  \"C:\\My models\\żółw 海亀.csv\" --set=\"s 1\"=$0.5 \"D:\\out\\\" \"\" \"a \"\"b\"\"\" "));
    }

    @Test
    void singleQuotesWorkAsInTheManualAndApostrophesStay() {
        assertEquals(
                List.of("--scenario", "wet year", "Cory's.csv", "Audouin's.csv", "'88.csv"),
                WindowsArguments.split("--scenario 'wet year' Cory's.csv Audouin's.csv '88.csv"));
    }

    /** PowerShell removes the quotes, and cmd keeps them. */
    @Test
    void everySheetIsAStarHoweverItIsQuoted() {
        assertEquals(
                List.of("--sheet", "*", "*", "*", "--sheet=*"),
                WindowsArguments.split("--sheet * '*' \"*\" --sheet=*"));
    }

    @Test
    void aPatternGivesItsFilesInOrderUnlessItIsQuotedOrMatchesNone(@TempDir Path folder) throws IOException {
        for (String name : List.of("site2.CSV", "site1.csv", "site1.csv.bak", "site1xcsv")) {
            Files.createFile(folder.resolve(name));
        }
        String in = folder + File.separator;
        assertEquals(List.of(in + "site1.csv", in + "site2.CSV"), WindowsArguments.split(in + "*.csv"));
        assertEquals(List.of(in + "site1.csv", in + "site2.CSV"), WindowsArguments.split(in + "site?.csv"));
        assertEquals(List.of(in + "*.csv"), WindowsArguments.split("\"" + in + "*.csv\""));
        assertEquals(List.of(in + "*.xlsx", "s=0.5*2/3"), WindowsArguments.split(in + "*.xlsx s=0.5*2/3"));
    }
}
