package org.perron.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FaultsTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFirstFaultCreatesTheHomeFolderForItsOwnerOnly(@TempDir Path folder) throws IOException {
        Path home = folder.resolve("home");
        String before = System.setProperty("perron.home", home.toString());
        try {
            String message = Faults.report(new IllegalStateException("on purpose"));
            assertTrue(message.contains("The stack trace is in " + home.resolve("faults")), message);
        } finally {
            System.getProperties().compute("perron.home", (key, value) -> before);
        }
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(home)));
    }
}
