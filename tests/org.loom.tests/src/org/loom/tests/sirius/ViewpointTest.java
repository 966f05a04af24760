package org.loom.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Layer;
import org.loom.diagram.internal.content.Look;
import org.loom.edit.Palette;
import org.loom.model.LoomPackage;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Checks the {@code .odesign} with no Sirius at hand: all that it names must exist. */
class ViewpointTest {
    private static final Path BUNDLES = Path.of(System.getProperty("loom.root"), "bundles");
    private static final Pattern CALL = Pattern.compile("\\.(\\w+)\\(([^()]*(?:\\([^()]*\\))?)\\)");
    private static final Set<String> BUILT_IN = Set.of("oclIsKindOf/1", "oclAsType/1");
    private static List<Element> elements;

    @BeforeAll
    static void read() throws IOException, SAXException, ParserConfigurationException {
        elements = under(DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                .parse(BUNDLES.resolve("org.loom.sirius/description/loom.odesign").toFile()).getDocumentElement());
    }

    @Test
    void everyClassIsInTheMetamodel() {
        Set<String> names = matches(elements, "model::(\\w+)");
        assertTrue(names.contains("Event"));
        names.forEach(name -> assertNotNull(LoomPackage.eINSTANCE.getEClassifier(name), name));
        assertEquals(Set.of(LoomPackage.eNS_URI), matches(elements, "^(urn:.*)#/$"));
    }

    @Test
    void everyFeatureIsInTheMetamodel() {
        Set<String> known = LoomPackage.eINSTANCE.getEClassifiers().stream().filter(EClass.class::isInstance)
                .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream()).map(EStructuralFeature::getName)
                .collect(Collectors.toSet());
        Set<String> named = matches(elements, "(?:^feature:|^aql:.*?\\.)([a-z]\\w*+)(?!\\()");
        assertFalse(named.isEmpty());
        named.forEach(name -> assertTrue(known.contains(name), name));
    }

    @Test
    void theServicesThatAreCalledAreThoseThatExist() throws ClassNotFoundException {
        Set<String> offered = new TreeSet<>(BUILT_IN);
        for (Element element : elements) {
            if (element.hasAttribute("qualifiedClassName")) {
                Stream.of(Class.forName(element.getAttribute("qualifiedClassName")).getMethods())
                        .filter(method -> method.getDeclaringClass() != Object.class)
                        .forEach(method -> offered.add(method.getName() + "/" + (method.getParameterCount() - 1)));
            }
        }
        assertEquals(offered, values(elements).filter(value -> value.startsWith("aql:"))
                .flatMap(value -> CALL.matcher(value).results())
                .map(call -> call.group(1) + "/" + (call.group(2).isEmpty() ? 0 : call.group(2).split(",").length))
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void everyIconExists() {
        Set<String> icons = matches(elements, "^/(org\\.loom.*)");
        assertFalse(icons.isEmpty());
        icons.forEach(icon -> assertTrue(Files.exists(BUNDLES.resolve(icon)), icon));
    }

    @Test
    void eachDiagramHasTheSharedPaletteAndLayers() {
        for (DiagramKind kind : DiagramKind.values()) {
            List<Element> diagram = under(elements.stream().filter(one -> "ownedRepresentations".equals(
                    one.getTagName()) && kind.word().equals(one.getAttribute("name"))).findFirst().orElseThrow());
            assertEquals(names(Palette.nodes(kind)), matches(diagram, "\\.create\\('(\\w+)'"));
            assertEquals(names(Palette.connections(kind)), matches(diagram, "\\.(?:connect|attach)\\('(\\w+)'"));
            assertTrue(diagram.stream().filter(one -> "additionalLayers".equals(one.getTagName()))
                    .map(one -> one.getAttribute("name")).toList()
                    .containsAll(Layer.of(kind).stream().map(Layer::word).toList()), kind.word());
        }
    }

    @Test
    void coloursAreThoseOfTheSharedLooks() {
        Map<String, Integer> colours = elements.stream().filter(one -> one.hasAttribute("red")).collect(
                Collectors.toMap(one -> one.getAttribute("name"), one -> Stream.of("red", "green", "blue")
                        .mapToInt(part -> Integer.parseInt(one.getAttribute(part))).reduce(0, (a, b) -> a << 8 | b)));
        for (Look look : Look.values()) {
            assertEquals(look.ink(), colours.get(look.name()), look.name());
            assertEquals(look.isLine() ? null : Integer.valueOf(look.fill()), colours.get(look + "_FILL"), look.name());
        }
    }

    private static Set<String> names(List<? extends Enum<?>> constants) {
        return constants.stream().map(Enum::name).collect(Collectors.toSet());
    }

    private static List<Element> under(Element parent) {
        NodeList all = parent.getElementsByTagName("*");
        return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
    }

    private static Stream<String> values(List<Element> within) {
        return within.stream().flatMap(element -> {
            NamedNodeMap all = element.getAttributes();
            return IntStream.range(0, all.getLength()).mapToObj(i -> all.item(i).getNodeValue());
        });
    }

    private static Set<String> matches(List<Element> within, String regex) {
        Pattern pattern = Pattern.compile(regex);
        return values(within).flatMap(value -> pattern.matcher(value).results()).map(found -> found.group(1))
                .collect(Collectors.toSet());
    }
}
