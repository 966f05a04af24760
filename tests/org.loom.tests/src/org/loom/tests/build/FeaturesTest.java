package org.loom.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

/** A bundle that no feature lists is built and tested, but reaches neither the command line nor the workbench. */
class FeaturesTest {
    private static final Path ROOT = Path.of(System.getProperty("loom.root"));
    private static final Pattern PLUGIN = Pattern.compile("<plugin\\s+id=\"(org\\.loom[^\"]*)\"");

    @Test
    void everyBundleIsInAFeature() throws IOException {
        Set<String> missing = new TreeSet<>();
        for (Path bundle : foldersWith("bundles", "META-INF/MANIFEST.MF")) {
            missing.add(bundle.getFileName().toString());
        }
        for (Path feature : foldersWith("features", "feature.xml")) {
            PLUGIN.matcher(Files.readString(feature.resolve("feature.xml"))).results()
                    .forEach(plugin -> missing.remove(plugin.group(1)));
        }
        assertEquals(Set.of(), missing, "Bundles that no feature.xml lists");
    }

    private static List<Path> foldersWith(String parent, String file) throws IOException {
        try (Stream<Path> folders = Files.list(ROOT.resolve(parent))) {
            return folders.filter(folder -> Files.exists(folder.resolve(file))).toList();
        }
    }
}
