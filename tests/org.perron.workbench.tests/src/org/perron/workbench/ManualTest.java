package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertContains;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.perron.model.text.Words;
import org.perron.testing.Samples;
import org.perron.ui.ManualTopic;
import org.perron.ui.ScrolledPage;
import org.perron.workbench.manual.Manual;

/** The manual as its files are, and as Help shows it. */
@WorkbenchTests
class ManualTest {
    private static final Path DOCS = Samples.checkout().resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s:]+)\\)");

    /** A page in a plugin.xml, a Java string or a comment, such as "guides/ltre.md" or docs/install.md#settings. */
    private static final Pattern REFERENCE =
            Pattern.compile("(?:\"|such as |\\bdocs/)((?:[a-z]+/)?[a-z][a-z-]*\\.md(?:#[\\w-]+)?)");

    private static final Set<String> BUILD_OUTPUT = Set.of("target", "bin", "src-gen", "docs");
    private static final String WORKBENCH_PAGE = "The workbench – Perron Manual";

    @Test
    void everyLinkLeadsSomewhereAndEveryFileIsLinked() throws IOException {
        Set<Path> reached = new HashSet<>(Set.of(DOCS.resolve("index.md")));
        for (Path page : files(".md")) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                reached.add(resolve(page, link.group(1)));
            }
        }
        assertEquals(
                List.of(),
                files("").stream().filter(file -> !reached.contains(file)).toList());
    }

    @Test
    void everyReferenceInTheProjectLeadsToAPageAndHeading() throws IOException {
        int references = 0;
        for (Path source : sources()) {
            String text = Files.readString(source, StandardCharsets.ISO_8859_1);
            for (MatchResult reference : REFERENCE.matcher(text).results().toList()) {
                resolve(DOCS.resolve(source.getFileName()), reference.group(1));
                references++;
            }
        }
        assertTrue(references > 20, "only " + references + " references were found");
    }

    @Test
    void pagesOfEarlierReleasesAreStillFound() throws IOException {
        assertEquals("guides/growth.md#theory", Manual.locate("results.md#theory"));
        assertEquals("guides/ltre.md", Manual.locate("outlook.md#scenario-comparison"));
        assertEquals("install.md#settings", Manual.locate("install.md#settings"));
        assertEquals("index.md", Manual.locate("no such page.md"));
        assertEquals("index.md", Manual.locate("pictures/matrix.png"));
        Properties moved = new Properties();
        try (InputStream in = Manual.class.getResourceAsStream("moved-pages.properties")) {
            moved.load(in);
        }
        for (String old : moved.stringPropertyNames()) {
            resolve(DOCS.resolve("index.md"), moved.getProperty(old));
        }
    }

    @Test
    void everyViewAndAnalysisHasItsPlace() throws IOException {
        Ui.open(Samples.example("seals"));
        resolveTopicOfActivePart();
        for (String view : List.of("Properties", "Validation", "Matrix", "Parameters", "Scenarios")) {
            Ui.view(view);
            resolveTopicOfActivePart();
        }
        Ui.menu("View", "All Analyses");
        for (Canvas row : Ui.all(Ui.view("Results"), Canvas.class).toList()) {
            Ui.key(row, SWT.CR, 0);
            resolveTopicOfActivePart();
        }
    }

    @Test
    void helpOpensAtTheActiveViewAndShowsEveryPageInItsGroup() throws IOException {
        Ui.open(Samples.example("seals"));
        Ui.view("Matrix");
        Ui.menu("Help", "Help on This View");
        Shell manual = window(WORKBENCH_PAGE);
        try {
            assertTrue(Ui.first(manual, ScrolledPage.class).getOrigin().y > 0);
            Tree contents = Ui.first(manual, Tree.class);
            assertEquals("The workbench", contents.getSelection()[0].getText());
            assertEquals(List.of("Tutorials", "Guides", "Reference"), titles(contents.getItems()));
            Set<String> titles = new HashSet<>();
            for (TreeItem group : contents.getItems()) {
                for (TreeItem page : group.getItems()) {
                    String link = (String) page.getData();
                    assertTrue(!link.contains("/") || link.startsWith(Words.anchor(group.getText())), link);
                    contents.setSelection(page);
                    Ui.send(contents, SWT.Selection);
                    titles.add(Ui.first(manual, StyledText.class).getText());
                }
            }
            assertEquals(files(".md").size() - 1, titles.size(), "every page but the index");
        } finally {
            manual.close();
        }
    }

    @Test
    void theHelpMenuHasTheSameGroups() {
        Ui.menu("Help", "Tutorials", "Your first model");
        Ui.menu("Help", "Guides", "LTRE");
        Ui.menu("Help", "Reference", "Limits");
        window("Limits – Perron Manual").close();
    }

    @Test
    void searchLeadsToTheSection() {
        Ui.menu("Help", "Search the Manual…");
        Shell manual = window("Perron Manual");
        try {
            assertEquals("Stochastic simulation: Catastrophes", search(manual, "Catastrophe"));
            assertEquals("Stochastic simulation – Perron Manual", manual.getText());
            assertInView(manual, "Catastrophes");
            assertEquals("LTRE: Introduction", search(manual, "ltre"));
            assertEquals(
                    "Population viability analysis: Introduction", search(manual, "what is population viability?"));
            assertEquals("JSON and CSV output: traits", search(manual, "entropyDScaled"));
            // One of the last rows of a table that is longer than the window.
            assertEquals("Command-line options: Census data", search(manual, "--prior-weight"));
            assertInView(manual, "--prior-weight 50%");

            Tree results = Ui.first(manual, Tree.class);
            Text field = Ui.first(manual, Text.class);
            field.setText("zebra (");
            Ui.key(field, SWT.CR, 0);
            assertEquals(0, results.getItemCount());
            assertContains(Ui.texts(manual), "Nothing was found");
            Ui.key(field, SWT.ESC, 0);
            assertEquals(List.of("Command-line options"), titles(results.getSelection()));
        } finally {
            manual.close();
        }
    }

    /** Types the words, presses Enter, and returns the page and section that are then selected. */
    private static String search(Shell manual, String words) {
        Text field = Ui.first(manual, Text.class);
        field.setText(words);
        Ui.key(field, SWT.CR, 0);
        TreeItem section = Ui.first(manual, Tree.class).getSelection()[0];
        return section.getParentItem().getText() + ": " + section.getText();
    }

    private static void assertInView(Shell manual, String words) {
        ScrolledPage page = Ui.first(manual, ScrolledPage.class);
        StyledText text = Ui.all(page, StyledText.class)
                .filter(candidate -> candidate.getText().equals(words))
                .findFirst()
                .orElseThrow();
        int top = 0;
        for (Control part = text; part != page; part = part.getParent()) {
            top += part.getLocation().y;
        }
        assertTrue(top >= 0 && top < page.getClientArea().height, words + " is at " + top);
    }

    private static List<String> titles(TreeItem[] items) {
        return Stream.of(items).map(TreeItem::getText).toList();
    }

    @Test
    void theManualIsReadByKeyboard() {
        Ui.open(Samples.example("seals"));
        Ui.view("Matrix");
        Ui.menu("Help", "Help on This View");
        Shell manual = window(WORKBENCH_PAGE);
        try {
            ScrolledPage page = Ui.first(manual, ScrolledPage.class);
            StyledText title = Ui.first(manual, StyledText.class);
            Ui.key(title, SWT.HOME, 0);
            assertEquals(0, page.getOrigin().y);
            Ui.key(title, SWT.PAGE_DOWN, 0);
            assertTrue(page.getOrigin().y > page.getClientArea().height / 2);

            title.traverse(SWT.TRAVERSE_TAB_NEXT, new Event());
            StyledText linking = Ui.all(manual, StyledText.class)
                    .filter(text -> text.getSelectionCount() > 0)
                    .findFirst()
                    .orElseThrow();
            assertTrue(linking.getStyleRangeAtOffset(linking.getSelection().x).underline);
            linking.traverse(SWT.TRAVERSE_RETURN, new Event());
            Ui.until("the linked page", title::isDisposed);
        } finally {
            manual.close();
        }
    }

    private static Shell window(String title) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst()
                .orElseThrow();
    }

    private static void resolveTopicOfActivePart() throws IOException {
        resolve(
                DOCS.resolve("index.md"),
                Adapters.adapt(Ui.page().getActivePart(), ManualTopic.class).link());
    }

    private static Path resolve(Path page, String link) throws IOException {
        String[] parts = link.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
        assertTrue(Files.exists(target), page + " links to " + link);
        if (parts.length > 1) {
            List<String> anchors = Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(line -> Words.anchor(line.replaceFirst("#+ ", "")))
                    .toList();
            assertTrue(anchors.contains(parts[1]), page + " links to " + link);
        }
        return target;
    }

    /** The files outside the manual that can name its pages. Java tests use names such as r.md for reports. */
    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String folder : List.of("bundles", "examples", "features", "releng")) {
            addSources(Samples.checkout().resolve(folder), sources);
        }
        for (Path folder : List.of(Samples.checkout(), Samples.checkout().resolve("tests"))) {
            try (Stream<Path> top = Files.list(folder)) {
                top.filter(Files::isRegularFile).forEach(sources::add);
            }
        }
        return sources;
    }

    private static void addSources(Path place, List<Path> sources) throws IOException {
        if (Files.isRegularFile(place)) {
            sources.add(place);
        } else if (!BUILD_OUTPUT.contains(place.getFileName().toString())) {
            try (Stream<Path> children = Files.list(place)) {
                for (Path child : children.toList()) {
                    addSources(child, sources);
                }
            }
        }
    }

    private static List<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(DOCS)) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList();
        }
    }
}
