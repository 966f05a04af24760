package org.loom.facts.check;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The components that the Service-Component headers on a flat class path describe, each made once, on first use. */
final class FlatComponents {
    private static final ClassLoader LOADER = FlatComponents.class.getClassLoader();
    /** Implementation classes, by the service interface that they provide. */
    private static final Map<String, Set<String>> PROVIDERS = describe();
    private static final Map<String, Object> INSTANCES = new HashMap<>();

    private FlatComponents() {
    }

    static synchronized <T> List<T> providing(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (String name : PROVIDERS.getOrDefault(type.getName(), Set.of())) {
            if (!INSTANCES.containsKey(name)) {
                INSTANCES.put(name, create(name));
            }
            found.add(type.cast(INSTANCES.get(name)));
        }
        return found;
    }

    private static Object create(String name) {
        try {
            return LOADER.loadClass(name).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The contribution " + name
                    + " must be a public class with a public constructor that takes no arguments.", e);
        }
    }

    private static Map<String, Set<String>> describe() {
        Map<String, Set<String>> providers = new HashMap<>();
        try {
            for (URL manifest : Collections.list(LOADER.getResources(JarFile.MANIFEST_NAME))) {
                for (String path : descriptionsIn(manifest)) {
                    read(new URL(manifest, "../" + path.strip()), providers);
                }
            }
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException("A component description cannot be read: " + e.getMessage(), e);
        }
        return providers;
    }

    private static List<String> descriptionsIn(URL manifest) throws IOException {
        try (InputStream in = manifest.openStream()) {
            String header = new Manifest(in).getMainAttributes().getValue("Service-Component");
            return header == null ? List.of() : List.of(header.split(","));
        }
    }

    private static void read(URL description, Map<String, Set<String>> providers)
            throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<String> services = new ArrayList<>();
        List<String> implementations = new ArrayList<>();
        try (InputStream in = description.openStream()) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("provide")) {
                    services.add(xml.getAttributeValue(null, "interface"));
                } else if (element.equals("implementation")) {
                    implementations.add(xml.getAttributeValue(null, "class"));
                }
            }
        }
        for (String service : services) {
            providers.computeIfAbsent(service, key -> new LinkedHashSet<>()).addAll(implementations);
        }
    }
}
