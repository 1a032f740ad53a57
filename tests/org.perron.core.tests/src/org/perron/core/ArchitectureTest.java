package org.perron.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.perron.testing.Samples;

class ArchitectureTest {
    /** A bundle may use only those before it. */
    private static final List<String> LAYERS = Stream.of(
                    "analysis",
                    "core",
                    "model",
                    "model.edit",
                    "validation",
                    "diagram",
                    "io",
                    "study",
                    "report",
                    "study.builtin",
                    "cli",
                    "ui",
                    "editor",
                    "views",
                    "wizards",
                    "workbench",
                    "sirius",
                    "gef.compat")
            .map(name -> "org.perron." + name)
            .toList();

    private static final Set<String> API = Set.of(
            "org.perron.analysis",
            "org.perron.model",
            "org.perron.model.lifecycle",
            "org.perron.validation",
            "org.perron.io",
            "org.perron.study",
            "org.perron.report");

    private static List<SourceFile> sources() throws IOException {
        return SourceFile.under(Samples.checkout().resolve("bundles"));
    }

    private static List<String> violations(List<SourceFile> files, BiPredicate<SourceFile, String> forbidden) {
        assertFalse(files.isEmpty());
        return files.stream()
                .flatMap(file -> file.imports().stream()
                        .filter(type -> forbidden.test(file, type))
                        .map(type -> file.name() + " imports " + type))
                .toList();
    }

    /** The files that are left when those that use none of the rest have been taken away, again and again. */
    private static Set<String> inOrAboveCycles(List<SourceFile> files) {
        Map<String, List<String>> left = new TreeMap<>();
        files.forEach(file -> left.put(file.qualifiedName(), file.uses().toList()));
        int before;
        do {
            before = left.size();
            left.values().removeIf(uses -> uses.stream().noneMatch(left::containsKey));
        } while (left.size() < before);
        return left.keySet();
    }

    @Test
    void dependenciesRunOneWay() throws IOException {
        List<SourceFile> files = sources();
        assertEquals(Set.copyOf(LAYERS), files.stream().map(SourceFile::bundle).collect(Collectors.toSet()));
        Map<String, String> bundles =
                files.stream().collect(Collectors.toMap(SourceFile::qualifiedName, SourceFile::bundle));
        assertEquals(
                List.of(),
                violations(
                        files,
                        (file, type) -> bundles.containsKey(type)
                                && LAYERS.indexOf(bundles.get(type)) > LAYERS.indexOf(file.bundle())));
    }

    @Test
    void noFilesUseEachOther() throws IOException {
        assertEquals(Set.of(), inOrAboveCycles(sources()));
        assertEquals(
                Set.of("p.A", "p.B", "q.C"),
                inOrAboveCycles(List.of(
                        SourceFile.of("", "A", "package p; class A { B b; }"),
                        SourceFile.of("", "B", "package p; import q.C; class B { D d; }"),
                        SourceFile.of("", "C", "package q; import p.A; class C {}"),
                        SourceFile.of("", "D", "package p; class D { String s = \"A\"; }"))));
    }

    @Test
    void mathematicsKnowsNoModelAndNothingBelowTheWorkbenchKnowsTheUi() throws IOException {
        assertEquals(
                List.of(),
                violations(
                        sources(),
                        (file, type) -> file.bundle().equals("org.perron.analysis") && type.startsWith("org.eclipse")
                                || LAYERS.indexOf(file.bundle()) < LAYERS.indexOf("org.perron.ui")
                                        && type.matches("org\\.eclipse\\.(swt|jface|ui|gef|draw2d)\\..*")));
    }

    @Test
    void builtInAnalysesAreReachedOnlyThroughTheExtensionPoint() throws IOException {
        assertEquals(
                List.of(),
                violations(
                        sources(),
                        (file, type) -> type.startsWith("org.perron.study.builtin.")
                                && !file.bundle().equals("org.perron.study.builtin")));
    }

    @Test
    void onlyTheApiIsExportedToEveryone() throws IOException {
        Set<String> open = new HashSet<>();
        for (String bundle : LAYERS) {
            try (InputStream in = Files.newInputStream(
                    Samples.checkout().resolve("bundles/" + bundle + "/" + JarFile.MANIFEST_NAME))) {
                Stream.ofNullable(new Manifest(in).getMainAttributes().getValue("Export-Package"))
                        .flatMap(exports ->
                                Stream.of(exports.replaceAll("\"[^\"]*\"", "").split(",")))
                        .filter(export -> !export.contains("x-friends") && !export.contains("x-internal"))
                        .forEach(export -> open.add(export.split(";")[0].strip()));
            }
        }
        assertEquals(API, open);
    }

    @Test
    void theSamplesUseOnlyTheApi() throws IOException {
        assertEquals(
                List.of(),
                violations(
                        SourceFile.under(Samples.checkout().resolve("examples")),
                        (file, type) -> type.startsWith("org.perron")
                                && !API.contains(type.substring(0, type.lastIndexOf('.')))));
    }
}
