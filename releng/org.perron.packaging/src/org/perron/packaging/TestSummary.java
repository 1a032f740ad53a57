package org.perron.packaging;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Counts what passed, failed and was skipped, and exits with 1 if anything failed. The arguments are the record that
 * checks.sh keeps, and then Surefire's reports.
 */
public final class TestSummary {
    /** @param name that of a check, or of the class of a Java test */
    private record Result(String outcome, String name, String detail) {}

    private TestSummary() {}

    public static void main(String[] arguments) throws Exception {
        List<Result> results = new ArrayList<>();
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            // The shell passes on a pattern that matches no file.
            if (new File(name).isFile()) {
                results.addAll(javaTests(new File(name)));
            }
        }
        int javaTests = results.size();
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            String[] fields = line.split("\t", -1);
            results.add(new Result(fields[0], fields[1], fields[2]));
        }
        System.out.println("\nJava tests: " + javaTests + ". Other checks: " + (results.size() - javaTests) + ".");
        List<Result> skipped = withOutcome("skipped", results);
        List<Result> failed = withOutcome("failed", results);
        printByReason(skipped);
        failed.forEach(result -> System.out.println(("Failed: " + result.name() + " " + result.detail()).strip()));
        int passed = withOutcome("passed", results).size();
        System.out.println(passed + " passed, " + failed.size() + " failed, " + skipped.size() + " skipped");
        System.exit(failed.isEmpty() ? 0 : 1);
    }

    private static List<Result> javaTests(File report) throws Exception {
        NodeList cases = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report)
                .getElementsByTagName("testcase");
        List<Result> results = new ArrayList<>();
        for (int i = 0; i < cases.getLength(); i++) {
            Element test = (Element) cases.item(i);
            String type = test.getAttribute("classname").replaceFirst(".*\\.", "");
            if (test.getElementsByTagName("failure").getLength()
                            + test.getElementsByTagName("error").getLength()
                    > 0) {
                results.add(new Result("failed", type, test.getAttribute("name")));
            } else if (test.getElementsByTagName("skipped").item(0) instanceof Element skip) {
                results.add(new Result("skipped", type, reason(skip)));
            } else {
                results.add(new Result("passed", type, ""));
            }
        }
        return results;
    }

    /** JUnit puts its own words before the reason that the test gives. */
    private static String reason(Element skip) {
        String said = skip.hasAttribute("message") ? skip.getAttribute("message") : skip.getTextContent();
        return said.lines().findFirst().orElse("No reason is given").replaceFirst(".*(Assumption failed:|==>) ", "");
    }

    private static void printByReason(List<Result> skipped) {
        Map<String, Map<String, Integer>> reasons = new LinkedHashMap<>();
        for (Result result : skipped) {
            reasons.computeIfAbsent(result.detail(), reason -> new LinkedHashMap<>())
                    .merge(result.name(), 1, Integer::sum);
        }
        reasons.forEach((reason, counts) -> {
            String names = counts.entrySet().stream()
                    .map(count -> count.getKey() + (count.getValue() > 1 ? " (" + count.getValue() + ")" : ""))
                    .collect(Collectors.joining("; "));
            System.out.println("Skipped. " + reason + ":\n  " + names);
        });
    }

    private static List<Result> withOutcome(String outcome, List<Result> results) {
        return results.stream()
                .filter(result -> result.outcome().equals(outcome))
                .toList();
    }
}
