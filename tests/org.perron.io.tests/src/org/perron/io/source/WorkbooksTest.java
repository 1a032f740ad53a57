package org.perron.io.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.perron.testing.Checks.assertContains;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perron.model.FileProblem;

class WorkbooksTest {
    @TempDir
    Path folder;

    /** A workbook with 0.25 in cell A1 of the sheet S, and one replacement made in its XML. */
    private byte[] workbook(String text, String replacement) throws IOException {
        ByteArrayOutputStream clean = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(clean, "Test", null)) {
            workbook.newWorksheet("S").value(0, 0, 0.25);
        }
        Path file = Files.write(folder.resolve("clean.xlsx"), clean.toByteArray());
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(changed)) {
            for (ZipEntry entry : in.stream().toList()) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(xml.replace(text, replacement).getBytes(StandardCharsets.UTF_8));
            }
        }
        return changed.toByteArray();
    }

    @Test
    void aSheetIsReadAsText() throws IOException, FileProblem {
        assertEquals(Map.of("S", "0.5\n"), Workbooks.read(workbook("0.25", "0.5"), "m.xlsx"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r="A1"       | r="1A"
            <row r="1"   | <row r="one"
            </sheetData> | </other>
            name="S"     | title="S"
            """)
    void badContentIsReportedAsDamage(String text, String replacement) throws IOException {
        byte[] damaged = workbook(text, replacement);
        FileProblem problem = assertThrows(FileProblem.class, () -> Workbooks.read(damaged, "m.xlsx"));
        assertContains(problem.getMessage(), "m.xlsx is damaged");
    }

    @Test
    void aFaultInPerronIsNotReportedAsDamage() throws IOException {
        byte[] sound = workbook("0.25", "0.5");
        IllegalStateException fault = new IllegalStateException();
        Executable read = () -> Workbooks.read(sound, "m.xlsx", cell -> {
            throw fault;
        });
        assertSame(fault, assertThrows(IllegalStateException.class, read));
    }
}
