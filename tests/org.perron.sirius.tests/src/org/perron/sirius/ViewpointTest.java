package org.perron.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.perron.diagram.content.Overlay;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.rates.ArcKind;
import org.perron.validation.Severity;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Everything that the viewpoint names exists. Sirius would only log a name that does not, once a user came upon it. */
class ViewpointTest {
    private static final Pattern CALL = Pattern.compile("\\.(?!oclAsType|eContainer)(\\w+)\\(([^)]*)\\)");
    private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='([^']*)'\\]|\\.(\\d+))?");
    private static final Bundle BUNDLE = FrameworkUtil.getBundle(Registration.class);

    private static Element root;

    @BeforeAll
    static void read() throws IOException, SAXException, ParserConfigurationException {
        try (InputStream in = BUNDLE.getEntry(Registration.VIEWPOINT_FILE).openStream()) {
            root = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        }
    }

    private static Stream<Element> elements(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(found::item).map(Element.class::cast);
    }

    /** The values of the attributes whose names match; there must be some. */
    private static List<Attr> attributes(String name, String valueStart) {
        List<Attr> found = elements(root, "*")
                .map(Element::getAttributes)
                .flatMap(all -> IntStream.range(0, all.getLength()).mapToObj(all::item))
                .map(Attr.class::cast)
                .filter(each -> each.getName().matches(name) && each.getValue().startsWith(valueStart))
                .toList();
        assertFalse(found.isEmpty(), name);
        return found;
    }

    private static EClass classOf(String name) {
        return assertInstanceOf(
                EClass.class, LifeCyclePackage.eINSTANCE.getEClassifier(name.replace("lifecycle::", "")), name);
    }

    /** That of the nearest mapping around an element. */
    private static EClass domainAround(Node node) {
        return node instanceof Element element && element.hasAttribute("domainClass")
                ? classOf(element.getAttribute("domainClass"))
                : domainAround(node.getParentNode());
    }

    @Test
    void classesAndTheirFeaturesExist() {
        attributes("domainClass", "").forEach(name -> classOf(name.getValue()));
        attributes(".*", "aql:")
                .forEach(use -> Pattern.compile("lifecycle::\\w+")
                        .matcher(use.getValue())
                        .results()
                        .forEach(name -> classOf(name.group())));
        attributes("href", "").forEach(uri -> assertEquals(LifeCyclePackage.eNS_URI + "#/", uri.getValue()));
        for (Attr use : attributes(".*Expression", "feature:")) {
            EClass owner = switch (use.getName()) {
                case "semanticCandidatesExpression" -> classOf("LifeCycle");
                case "inputLabelExpression" -> classOf("Stage");
                default -> domainAround(use.getOwnerElement());
            };
            assertNotNull(owner.getEStructuralFeature(use.getValue().substring("feature:".length())), use.getValue());
        }
        attributes("featureName", "").stream()
                .map(Attr::getValue)
                .filter(name -> !name.equals("*"))
                .forEach(name -> assertNotNull(classOf("Parameter").getEStructuralFeature(name), name));
        attributes(".*", "aql:")
                .forEach(use -> Pattern.compile("element\\.(\\w+)\\b(?!\\()")
                        .matcher(use.getValue())
                        .results()
                        .forEach(feature ->
                                assertNotNull(classOf("Arc").getEStructuralFeature(feature.group(1)), use.getValue())));
    }

    @Test
    void theServicesThatAreCalledAreThoseThatExist() throws ReflectiveOperationException {
        Set<String> offered = new TreeSet<>();
        for (Attr name : attributes("qualifiedClassName", "")) {
            Stream.of(BUNDLE.loadClass(name.getValue())
                            .getConstructor()
                            .newInstance()
                            .getClass()
                            .getDeclaredMethods())
                    .filter(method -> Modifier.isPublic(method.getModifiers()))
                    .forEach(method -> offered.add(method.getName() + "/" + method.getParameterCount()));
        }
        Set<String> called = attributes(".*", "aql:").stream()
                .flatMap(use -> CALL.matcher(use.getValue()).results())
                .map(call -> call.group(1) + "/"
                        + (1 + (call.group(2).isEmpty() ? 0 : call.group(2).split(",").length)))
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(offered, called);
    }

    @Test
    void everyKindOfArcSeverityAndStageOverlayIsNamedAndNothingElse() {
        assertEquals(
                Stream.of(ArcKind.values(), Severity.values(), new Overlay[] {
                            Overlay.STABLE_STAGE, Overlay.REPRODUCTIVE_VALUE
                        })
                        .flatMap(Stream::of)
                        .map(Object::toString)
                        .collect(Collectors.toSet()),
                attributes(".*", "aql:").stream()
                        .flatMap(use -> Pattern.compile("'(\\w+)'")
                                .matcher(use.getValue())
                                .results())
                        .map(word -> word.group(1))
                        .collect(Collectors.toSet()));
    }

    @Test
    void referencesAndIconsResolve() {
        attributes(".*", "//@").stream()
                .flatMap(paths -> Stream.of(paths.getValue().split(" ")))
                .forEach(path -> {
                    Element reached = root;
                    for (MatchResult step : STEP.matcher(path).results().toList()) {
                        Element parent = reached;
                        String name = step.group(2);
                        reached = elements(parent, step.group(1))
                                .filter(child -> child.getParentNode() == parent)
                                .filter(child -> name == null || name.equals(child.getAttribute("name")))
                                .skip(step.group(3) == null ? 0 : Integer.parseInt(step.group(3)))
                                .findFirst()
                                .orElseThrow(() -> new AssertionError(path));
                    }
                });
        attributes("iconPath", "").stream()
                .map(path -> path.getValue().split("/", 3))
                .forEach(parts -> assertNotNull(Platform.getBundle(parts[1]).getEntry(parts[2]), parts[2]));
    }

    @Test
    void everyMenuItemOfATableHasALabel() {
        Stream.of("delete", "ownedCreateLine", "createColumn")
                .flatMap(tag -> elements(root, tag))
                .forEach(tool -> assertTrue(tool.hasAttribute("label"), tool.getAttribute("name")));
    }

    @Test
    void theScenarioTableHasALineForAllThatAScenarioCanChange() {
        Set<String> lines = elements(root, "ownedLineMappings")
                .map(line -> line.getAttribute("domainClass"))
                .collect(Collectors.toSet());
        assertEquals(
                Set.of("lifecycle::LifeCycle", "lifecycle::Parameter", "lifecycle::Arc", "lifecycle::ManagementAction"),
                lines);
    }
}
