package org.perron.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perron.model.FileProblem;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.rates.ArcKind;
import org.perron.testing.Samples;

class ModelFilesTest {
    @TempDir
    Path folder;

    private static Path frozenSample() {
        return Samples.checkout().resolve("tests/org.perron.model.tests/data/format-3.lifecycle");
    }

    /** Their environments show that both scenarios are years. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aModelOfAnEarlierFormatIsMigratedWhole(int format) throws FileProblem, IOException {
        Path old = frozenSample().resolveSibling("format-" + format + ".lifecycle");
        String expected = Files.readString(old)
                .replace("urn:perron:lifecycle:" + format, "urn:perron:lifecycle:3")
                .replaceAll("(<scenarios .*?)(/?>)", "$1 role=\"year\"$2");
        assertEquals(expected, text(ModelFiles.load(old)));
    }

    private static String text(LifeCycle model) throws FileProblem {
        return new String(ModelFiles.bytes(model), StandardCharsets.UTF_8);
    }

    @Test
    void theFrozenSamplesOfFormatThreeOpenWhole() throws FileProblem, IOException {
        Set<EClass> classes = new HashSet<>(Set.of(LifeCyclePackage.Literals.LIFE_CYCLE));
        for (Path sample : List.of(frozenSample(), frozenSample().resolveSibling("format-3-estimates.lifecycle"))) {
            LifeCycle model = ModelFiles.load(sample);
            model.eAllContents().forEachRemaining(element -> classes.add(element.eClass()));
            assertEquals(Files.readString(sample), text(model));
        }
        assertEquals(
                LifeCyclePackage.eINSTANCE.getEClassifiers().stream()
                        .filter(type -> type instanceof EClass concrete && !concrete.isAbstract())
                        .collect(Collectors.toSet()),
                classes);
    }

    @Test
    void randomModelsComeBackAsTheyWereSaved() throws FileProblem {
        Path file = folder.resolve("random.lifecycle");
        for (int seed = 0; seed < 40; seed++) {
            LifeCycle model = ModelFiles.load(frozenSample());
            Random random = new Random(seed);
            IntStream.range(0, random.nextInt(6))
                    .forEach(i -> Edits.addArc(
                            ArcKind.values()[random.nextInt(3)],
                            Edits.addStage(model, ""),
                            model.getStages().get(random.nextInt(2)),
                            ""));
            model.eAllContents().forEachRemaining(element -> scramble(element, random));
            ModelFiles.save(model, file);
            LifeCycle loaded = ModelFiles.load(file);
            assertTrue(EcoreUtil.equals(model, loaded), "seed " + seed);
            assertEquals(text(model), text(loaded));
        }
    }

    private static void scramble(EObject element, Random random) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            Object value = element.eGet(attribute);
            if (value instanceof String) {
                element.eSet(
                        attribute,
                        Samples.HOSTILE_NAMES.get(random.nextInt(Samples.HOSTILE_NAMES.size()))
                                + " \t\r\n🦭".substring(random.nextInt(5)));
            } else if (value instanceof Double) {
                element.eSet(attribute, Math.exp(40 * random.nextGaussian()));
            } else if (value instanceof Integer) {
                element.eSet(attribute, random.nextInt());
            }
        }
    }

    @Test
    void addingAStageAddsOneLine() throws FileProblem {
        LifeCycle model = Samples.example("teasel");
        List<String> before = text(model).lines().toList();
        model.getStages().move(0, Edits.addStage(model, "egg"));
        List<String> after = new ArrayList<>(text(model).lines().toList());
        assertContains(after.remove(2), "egg");
        assertEquals(before, after);
    }

    @Test
    void aStageThatIsPutBackKeepsItsId() throws FileProblem {
        LifeCycle model = Samples.example("seals");
        String before = text(model);
        model.getStages().add(1, model.getStages().remove(1));
        assertEquals(before, text(model));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lifecycle:3                | lifecycle:4                   | saved by a newer version of Perron
            urn:perron:lifecycle:3     | urn:other                     | is not a Perron life cycle
            </lifecycle:LifeCycle>     | </lifecycle:Life              | is damaged at line
            name="pup"                 | colour="red"                  | line 3: this version of Perron does not recognise “colour”
            initialAbundance="100.0"   | initialAbundance="many"       | line 3: “many” is not a valid initialAbundance
            target="stage2"            | target="stage9"               | it refers to “stage9”, which is not in the file
            target="stage2"            | target="arc2"                 | is damaged
            target="stage2"            | target="other.lifecycle#s"    | is damaged
            source="stage1"            | description="x"               | source of entry 1 of its arcs is missing
            xmi:id="stage2"            | xmi:id="stage1"               | two elements have the id “stage1”
            lifecycle:Fertility        | lifecycle:Migration           | a type that this version of Perron does not recognise
            <lifecycle:LifeCycle       | <!DOCTYPE a><lifecycle:LifeCycle | must not have a DOCTYPE
            """)
    void aDamagedOrNewerFileIsExplainedAndNeverOverwritten(String good, String bad, String message) throws IOException {
        String content = Files.readString(Samples.exampleFile("seals")).replace(good, bad);
        Path file = Files.writeString(folder.resolve("bad.lifecycle"), content);
        assertContains(
                assertThrows(FileProblem.class, () -> ModelFiles.load(file)).getMessage(), file.toString(), message);
        assertContains(
                assertThrows(FileProblem.class, () -> ModelFiles.save(Samples.example("seals"), file))
                        .getMessage(),
                "will not overwrite");
        assertEquals(content, Files.readString(file));
    }

    @Test
    void aSaveThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.copy(Samples.exampleFile("seals"), folder.resolve("seals.lifecycle"));
        LifeCycle model = Samples.example("seals");
        model.getArcs().get(4).setDescription("\u0001");
        assertThrows(FileProblem.class, () -> ModelFiles.save(model, file));
        assertEquals(-1, Files.mismatch(file, Samples.exampleFile("seals")));
        assertArrayEquals(new String[] {"seals.lifecycle"}, folder.toFile().list());
        assertContains(
                assertThrows(FileProblem.class, () -> AtomicFiles.write(folder.resolve("no/file"), new byte[1]))
                        .getMessage(),
                "its folder does not exist");
    }

    @Test
    void aFileIsReplacedInOneStepThroughALinkWithItsPermissions() throws IOException, FileProblem {
        Assumptions.assumeTrue(
                folder.getFileSystem().supportedFileAttributeViews().contains("posix"),
                "The file system has no POSIX permissions");
        Path real = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        try (InputStream reader = Files.newInputStream(real)) {
            AtomicFiles.write(link, "new".getBytes(StandardCharsets.UTF_8));
            // Had the file been written in place, this would see the new content.
            assertEquals("old", new String(reader.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertEquals("new", Files.readString(real));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    }

    @Test
    void aModelThatAnEditorSavedAsUtf16OpensAndALegacyEncodingIsNamed() throws FileProblem {
        String text = new String(ModelFiles.bytes(Samples.model("é")), StandardCharsets.UTF_8);
        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            LifeCycle read = ModelFiles.read(("\uFEFF" + text).getBytes(charset), "m");
            assertEquals("é", read.getStages().get(0).getName());
        }
        byte[] legacy = text.getBytes(StandardCharsets.ISO_8859_1);
        assertContains(
                assertThrows(FileProblem.class, () -> ModelFiles.read(legacy, "m"))
                        .getMessage(),
                "m is not UTF-8 text");
    }
}
