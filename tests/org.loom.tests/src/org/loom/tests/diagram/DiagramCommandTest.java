package org.loom.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.diagram.Positions;
import org.loom.diagram.internal.content.Look;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;
import org.w3c.dom.Document;

class DiagramCommandTest {
    private static final Path MACBETH = Worlds.example("macbeth");

    @TempDir
    private Path folder;

    private String svg(Path world, String... options) throws IOException {
        Path out = folder.resolve("out.svg");
        Cli run = Cli.run(Stream.concat(Stream.of("diagram", world, "--out", out), Stream.of(options)).toArray());
        assertEquals(0, run.exit(), run.err());
        return Files.readString(out);
    }

    private Path world(String text) throws IOException {
        return Files.writeString(folder.resolve("w.loom"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = { "causal", "social", "spatial", "timeline" })
    void anAuthorsTextStaysText(String kind) throws Exception {
        String label = "\"<script>&\\u0001]]>\"";
        svg(world("world " + label + " location P " + label + " \"\" entity A " + label + " choice E " + label),
                "--kind", kind);
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(folder.resolve("out.svg").toFile());
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertEquals("<script>& ]]>", svg.getElementsByTagName("text").item(0).getTextContent());
    }

    @Test
    void aPngHasTheReportedSizeAndSomethingOnIt() throws IOException {
        Path out = folder.resolve("out.PNG");
        JsonObject result = Cli.run("diagram", MACBETH, "--kind", "spatial", "--out", out, "--scale", 2, "--json")
                .json();
        BufferedImage image = ImageIO.read(out.toFile());
        assertEquals(2 * result.get("width").getAsInt(), image.getWidth());
        assertTrue(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .anyMatch(pixel -> (pixel & 0xFFFFFF) == Look.PLACE.fill()));
    }

    @Test
    void theLegendNamesOnlyWhatIsMarked() throws IOException {
        List<String> marks = List.of(">falls in the branch<", ">only in the branch<", ">still to come<");
        assertTrue(marks.stream().noneMatch(svg(MACBETH)::contains));
        assertTrue(marks.stream().allMatch(svg(MACBETH, "--do", "DuncanMurder=false", "--at", "BodyFound")::contains));
        Path ghost = world("entity Bram { dead }  choice Walks { by Bram }");
        assertFalse(svg(ghost).contains(">warning<"));
        assertTrue(svg(ghost, "--findings").contains(">warning<"));
    }

    @Test
    void theSideFileIsObeyedUnlessItIsDeclined() throws IOException {
        Path world = world("choice A");
        Files.writeString(Positions.fileOf(world), "loom-layout 1\n[causal]\nA 4321 1234\n");
        assertTrue(svg(world).contains("<rect x=\"4321\" y=\"1234\""));
        assertFalse(svg(world, "--automatic").contains("4321"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out.gif | --hops=1        | ends in .svg or .png
            out.svg | --focus=Macbet  | Did you mean Macbeth
            out.svg | --hops=-1       | cannot be negative
            out.png | --scale=0       | must be above 0
            out.png | --scale=100     | too large for a PNG
            """)
    void aWrongCallWritesNothing(String name, String option, String message) {
        Cli run = Cli.run("diagram", MACBETH, "--out", folder.resolve(name), option);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains(message), run.err());
        assertFalse(Files.exists(folder.resolve(name)));
    }
}
