package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.facts.check.Contributions;
import org.loom.facts.check.Output;
import org.loom.facts.check.Subject;
import org.loom.facts.io.TextFiles;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

class ReportTest {
    private static final Pattern IMAGE = Pattern.compile("src=\"data:image/png;base64,([^\"]+)\"");
    private static final String HOSTILE = """
            world "<script>alert(1)</script> 100%s"
            location Hall
            entity Ann "<b>Ann</b> \\" onload=\\"x" { at Hall  trait `<i>fear` 0.2 }
            entity Bob "鮑伯"
            choice Theft "<img src=x> & more" { by Bob  on Ann  then Ann.`<i>fear` = 0.9  then Bob is dead }
            utterance Lie { from Bob to Ann about Theft says "<u>no" false  then Ann believes Theft "<u>none" }
            """;

    @TempDir
    private Path folder;

    private Cli report(String loom, String out) {
        TextFiles.write(folder.resolve("world.loom"), loom);
        return Cli.run("report", folder.resolve("world.loom"), "--out", folder.resolve(out));
    }

    private String page(String loom) throws IOException {
        assertEquals("", report(loom, "page.html").err());
        return Files.readString(folder.resolve("page.html"));
    }

    @Test
    void hasFindingsCurvesArcsAndKnowledge() throws IOException {
        String page = page(HOSTILE);
        for (String part : List.of("[dead-actor]", "world.loom:6", "<h3>Mystery", "<h3>Dramatic irony", "<h3>Suspense",
                "<h3>Surprise", "fear 0.2 → 0.9", "took part", "on the word of 鮑伯")) {
            assertTrue(page.contains(part), part);
        }
        assertFalse(page.contains(folder.toString()));
    }

    @Test
    void storyTextStaysTextAndNothingIsFetched() throws IOException {
        String page = page(HOSTILE);
        for (String markup : List.of("<script", "<b>", "<i>fear", "<u>", "<img src=x", "\" onload", "://")) {
            assertFalse(page.contains(markup), markup);
        }
        assertTrue(page.contains("&lt;script&gt;alert(1)&lt;/script&gt; 100%s"));
    }

    @Test
    void holdsTheFourDiagramsWithTheirTextEscaped() throws IOException {
        List<String> diagrams = Pattern.compile("data:image/svg\\+xml;base64,([^\"]+)").matcher(page(HOSTILE)).results()
                .map(found -> new String(Base64.getDecoder().decode(found.group(1)), StandardCharsets.UTF_8)).toList();
        assertEquals(4, diagrams.size());
        assertTrue(diagrams.get(0).contains("&lt;img src=x&gt;"));
    }

    @Test
    void aChartDrawsItsCurve() throws IOException {
        Matcher images = IMAGE.matcher(page("""
                entity Ann  outcome Body time 2 { on Ann  because Stab }  outcome Stab time 1
                """));
        assertTrue(images.find());
        BufferedImage mystery = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(images.group(1))));
        // Mystery falls from 1 to 0, so its line runs from the top left corner to the bottom right.
        int width = mystery.getWidth();
        int height = mystery.getHeight();
        assertEquals(0x0072B2, mystery.getRGB(width / 4, height / 4) & 0xFFFFFF);
        assertNotEquals(0x0072B2, mystery.getRGB(width / 4, 3 * height / 4) & 0xFFFFFF);
    }

    @ParameterizedTest
    @ValueSource(strings = { "", "outcome Alone", "entity Ann  outcome Far told 999999999999999 { on Ann }" })
    void theBarestWorldsHaveAReport(String loom) throws IOException {
        assertTrue(page(loom).strip().endsWith("</html>"));
    }

    @Test
    void aFailedExpectationIsReportedAndFails() throws IOException {
        assertEquals(1, report("outcome Rain  expect not Rain", "page.html").exit());
        assertTrue(Files.readString(folder.resolve("page.html")).contains("[failed-expectation]"));
    }

    @Test
    void aReportNeverOverwritesAWorld() throws IOException {
        assertEquals(2, report("outcome Rain", "world.loom").exit());
        assertEquals("outcome Rain", Files.readString(folder.resolve("world.loom")));
    }

    @Test
    void theBuilderGetsScoresAndAReport() {
        Subject subject = Worlds.world(HOSTILE).subject();
        Map<String, String> outputs = Contributions.of(Output.class).stream()
                .collect(Collectors.toMap(Output::fileName, output -> output.render(subject)));
        assertEquals(3, outputs.get("scores.csv").lines().count());
        assertTrue(outputs.get("report.html").contains("[dead-actor]"));
    }
}
