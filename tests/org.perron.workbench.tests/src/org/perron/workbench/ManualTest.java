package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.perron.model.text.Words;
import org.perron.testing.Samples;
import org.perron.ui.ManualTopic;
import org.perron.ui.ScrolledPage;

/** The manual as its files are, and as Help shows it. */
@WorkbenchTests
class ManualTest {
    private static final Path DOCS = Samples.checkout().resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s:]+)\\)");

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
    void helpOpensAtTheActiveViewAndShowsEveryPage() throws IOException {
        Ui.open(Samples.example("seals"));
        Ui.view("Matrix");
        Ui.menu("Help", "Help on This View");
        Shell manual = window("Workbench – Perron Manual");
        try {
            assertTrue(Ui.first(manual, ScrolledPage.class).getOrigin().y > 0);
            Table contents = Ui.first(manual, Table.class);
            assertEquals(files(".md").size(), contents.getItemCount());
            Set<String> titles = new HashSet<>();
            for (int page = 0; page < contents.getItemCount(); page++) {
                contents.setSelection(page);
                Ui.send(contents, SWT.Selection);
                titles.add(Ui.first(manual, StyledText.class).getText());
            }
            assertEquals(contents.getItemCount(), titles.size());
        } finally {
            manual.close();
        }
    }

    @Test
    void theManualIsReadByKeyboard() {
        Ui.open(Samples.example("seals"));
        Ui.view("Matrix");
        Ui.menu("Help", "Help on This View");
        Shell manual = window("Workbench – Perron Manual");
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

    private static List<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(DOCS)) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList();
        }
    }
}
