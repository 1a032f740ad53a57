package org.perron.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of docs/development.md, checked on the compiled bundles. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("perron.root"));

    /** A bundle may use only those before it. */
    private static final List<String> LAYERS = prefixed(
            "analysis core model model.edit validation diagram io io.script study report estimation study.builtin cli ui editor views wizards workbench sirius gef.compat");

    private static final List<String> API =
            prefixed("analysis model model.input model.lifecycle model.recipe validation io study report");

    /** They lead from an API package to the internal ones, which use that package's interfaces. */
    private static final List<String> FACADES = prefixed("study.Studies report.Reports");

    private static final JavaClasses BUNDLES = new ClassFileImporter()
            .withImportOption(ArchitectureTest::isHandWritten)
            .importPaths(LAYERS.stream().map(ArchitectureTest::classesOf).toList());

    @Test
    void everyBundleWithCodeHasALayer() throws IOException {
        try (Stream<Path> bundles = Files.list(ROOT.resolve("bundles"))) {
            Set<String> withCode = bundles.filter(bundle -> Files.isDirectory(bundle.resolve("src")))
                    .map(bundle -> bundle.getFileName().toString())
                    .collect(Collectors.toSet());
            assertEquals(Set.copyOf(LAYERS), withCode);
        }
    }

    @Test
    void dependenciesRunOneWay() {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that(inBundles(LAYERS.subList(layer, layer + 1)))
                    .should()
                    .dependOnClassesThat(inBundles(LAYERS.subList(layer + 1, LAYERS.size())))
                    .check(BUNDLES);
        }
    }

    @Test
    void noPackagesUseEachOther() {
        freeOfCycles(type -> FACADES.contains(fileOf(type)) ? "" : type.getPackageName())
                .check(BUNDLES);
    }

    @Test
    void noFilesUseEachOther() {
        freeOfCycles(ArchitectureTest::fileOf).check(BUNDLES);
    }

    /** Without their exemption the facades are in cycles, so the rule above can fail. */
    @Test
    void aCycleIsFound() {
        assertThrows(
                AssertionError.class,
                () -> freeOfCycles(JavaClass::getPackageName).check(BUNDLES));
    }

    @Test
    void mathematicsKnowsNoModel() {
        noClasses()
                .that(inBundles(prefixed("analysis")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..")
                .check(BUNDLES);
    }

    @Test
    void nothingBelowTheWorkbenchKnowsTheUi() {
        String[] toolkits = Stream.of("swt", "jface", "ui", "gef", "draw2d")
                .map(name -> "org.eclipse." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that(inBundles(LAYERS.subList(0, LAYERS.indexOf("org.perron.ui"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(toolkits)
                .check(BUNDLES);
    }

    @Test
    void builtInContributionsAreReachedOnlyThroughTheirExtensionPoints() {
        for (String bundle : prefixed("study.builtin io.script")) {
            DescribedPredicate<JavaClass> inside = inBundles(List.of(bundle));
            classes().that(inside).should().onlyHaveDependentClassesThat(inside).check(BUNDLES);
        }
    }

    @Test
    void onlyTheApiIsExportedToEveryone() throws IOException {
        Set<String> open = new HashSet<>();
        for (String bundle : LAYERS) {
            for (String export : exportsOf(bundle)) {
                if (!export.contains("x-friends") && !export.contains("x-internal")) {
                    open.add(export.split(";")[0].strip());
                }
            }
        }
        assertEquals(Set.copyOf(API), open);
    }

    @Test
    void theSamplesUseOnlyTheApi(@TempDir Path program) throws IOException {
        Path source = ROOT.resolve("examples/program/src/org/example/program/Recovery.java");
        String[] arguments = {
            "-proc:none", "-encoding", "UTF-8", "-cp", productJars(), "-d", program.toString(), source.toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        JavaClasses samples = new ClassFileImporter()
                .importPaths(program, ROOT.resolve("examples/org.example.source/target/classes"));
        DescribedPredicate<JavaClass> internal = resideInAnyPackage("org.perron..")
                .and(DescribedPredicate.not(resideInAnyPackage(API.toArray(String[]::new))));
        noClasses().should().dependOnClassesThat(internal).check(samples);
    }

    /** @param group empty for a class that is left out */
    private static ArchRule freeOfCycles(Function<JavaClass, String> group) {
        SliceAssignment groups = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = group.apply(type);
                return name.isEmpty() ? SliceIdentifier.ignore() : SliceIdentifier.of(name);
            }

            @Override
            public String getDescription() {
                return "hand-written code";
            }
        };
        return slices().assignedFrom(groups).should().beFreeOfCycles();
    }

    /** Generated classes have no file under src, nor have those that an earlier build left behind. */
    private static boolean isHandWritten(Location classFile) {
        String path = Path.of(classFile.asURI()).toString().replace(File.separatorChar, '/');
        return Files.exists(
                Path.of(path.replace("/target/classes/", "/src/").replaceFirst("(\\$[^/]*)?\\.class$", ".java")));
    }

    private static String fileOf(JavaClass type) {
        return type.getName().replaceFirst("\\$.*", "");
    }

    private static DescribedPredicate<JavaClass> inBundles(List<String> bundles) {
        List<String> folders = bundles.stream()
                .map(bundle -> "/bundles/" + bundle + "/target/")
                .toList();
        return DescribedPredicate.describe("are in " + bundles, type -> {
            String place =
                    type.getSource().map(source -> source.getUri().toString()).orElse("");
            return folders.stream().anyMatch(place::contains);
        });
    }

    /** The clauses of its Export-Package, without their quoted values. */
    private static List<String> exportsOf(String bundle) throws IOException {
        try (InputStream in = Files.newInputStream(ROOT.resolve("bundles/" + bundle + "/" + JarFile.MANIFEST_NAME))) {
            String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
            return exports == null
                    ? List.of()
                    : List.of(exports.replaceAll("\"[^\"]*\"", "").split(","));
        }
    }

    private static String productJars() throws IOException {
        try (Stream<Path> jars = Files.list(ROOT.resolve("releng/org.perron.product/target/repository/plugins"))) {
            return jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        }
    }

    private static Path classesOf(String bundle) {
        return ROOT.resolve("bundles/" + bundle + "/target/classes");
    }

    private static List<String> prefixed(String names) {
        return Stream.of(names.split(" ")).map(name -> "org.perron." + name).toList();
    }
}
