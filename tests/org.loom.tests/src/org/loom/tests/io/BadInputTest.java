package org.loom.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.google.gson.Gson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.api.World;
import org.loom.api.operations.Format;
import org.loom.api.operations.WorldFiles;
import org.loom.dsl.internal.syntax.Room;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;
import org.loom.tests.benchmark.SyntheticWorld;

/** What cannot be read gets a few short messages that name the cause and the place. */
class BadInputTest {

    @TempDir
    private Path folder;

    static Stream<Arguments> texts() {
        return Stream.of(Arguments.of("// Cast\u2028entity A", "1:8", "line break, U+2028"),
                Arguments.of("entity Br\u00ADam", "1:10", "invisible character here, U+00AD"),
                Arguments.of("entity A \uFF5B \uFF5D", "1:10", "is not the plain {"),
                Arguments.of("choice A time \uFF11", "1:15", "digits 0 to 9"),
                Arguments.of("choice A time 1\u202F000", "1:17", "write 1000"),
                Arguments.of("entity A \u201CThe \u201Cgood\u201D one\u201D", "1:22", "backslash before its closing"),
                Arguments.of("entity A \u00ABB", "1:10", "closing quote (\u00BB)"),
                Arguments.of("entity A\n<<<<<<< HEAD\nentity B", "2:1", "merge conflict"),
                Arguments.of("```loom\nentity A", "1:1", "Markdown fence"),
                Arguments.of("entity A { trait t 0,5 }\nchoice B { then A.t += 0.1 }", "1:21", "write 0.5"),
                Arguments.of("include \".\"", "1:1", "\".\" is a folder"),
                Arguments.of("choice A { by " + "x".repeat(100_000) + " }", "1:15", "xxx..."));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("texts")
    void oneCauseGivesOneShortError(String text, String place, String cause) {
        List<Finding> errors = errors(text);

        assertEquals(1, errors.size(), errors.toString());
        String shown = errors.get(0).toString();
        assertTrue(shown.startsWith("bad.loom:" + place + ": ") && shown.contains(cause) && shown.length() < 250,
                shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "{\\rtf1 entity A}|rich text", "%PDF-1.4|a PDF" })
    void aDocumentIsNotTakenForText(String text, String kind) throws IOException {
        Cli run = Cli.run("check", Files.writeString(folder.resolve("a.loom"), text));

        assertEquals(2, run.exit());
        assertTrue(run.err().contains(kind), run.err());
    }

    @Test
    void anEmptyRootIsPointedOutAndAnEmptyChapterIsNot() throws IOException {
        Path chapter = Files.writeString(folder.resolve("one.loom"), "\n");
        Path root = Files.writeString(folder.resolve("root.loom"), "include \"one.loom\"");

        assertEquals(List.of("empty-file"), World.open(chapter).check().stream().map(Finding::code).toList());
        assertEquals(List.of(), World.open(root).check());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "entity C0 |entity CO ", "entity C0 |entty C0 ", "entity C1 |entity C0 ",
        "time 10 {|time 1000000 {", "time 10 {|time 10", "trait guilt|trait gilt", "location P0 |entity P0 " })
    void oneTypoInALongWorkGivesAFewErrors(String right, String wrong) {
        String text = SyntheticWorld.text(600, 1).replaceFirst(Pattern.quote(right), wrong);

        int count = errors(text).size();
        assertTrue(count >= 1 && count <= 6, count + " errors");
    }

    @Test
    void aWrongDeclarationIsNotBlamedAtEveryUse() {
        List<Finding> errors = errors("object Ann\n" + IntStream.range(0, 200)
                .mapToObj(event -> "choice E" + event + " { then Ann is ill }\n").collect(Collectors.joining()));

        assertEquals(3, errors.size());
        assertTrue(errors.get(0).message().endsWith("The same holds in 199 more places."), errors.toString());
    }

    @Test
    void aTextThatCannotFitInMemoryIsRefusedByItsWordsAndNotByItsComments() {
        String text = SyntheticWorld.text(1000, 1);
        int heap = 1 << 20;

        Finding refusal = Room.READING.lacking(new Source("a.loom", text), heap).orElseThrow();
        assertTrue(refusal.message().contains("at least 2 MB of memory, and Java may use 1 MB"), refusal.message());
        assertEquals(Optional.empty(), Room.READING.lacking(new Source("a.loom", "/*" + text + "*/"), heap));
    }

    /** Seeded. Each cut of a file of either format is read or explained, and never ends a batch. */
    @Test
    void aFileCutShortAnywhereIsExplained() throws IOException {
        Random random = new Random(3);
        for (Format format : Format.values()) {
            byte[] whole = WorldFiles.text(Worlds.world(AsSavedTest.LOOM).facts(), format)
                    .getBytes(StandardCharsets.UTF_8);
            StringBuilder calls = new StringBuilder();
            for (int cut = 0; cut < 60; cut++) {
                Path file = Files.write(folder.resolve(cut + "." + format),
                        Arrays.copyOf(whole, random.nextInt(whole.length - 2)));
                calls.append(new Gson().toJson(List.of("check", file.toString()))).append('\n');
            }
            List<String> answers = Cli.withInput(calls.toString(), "batch").out().lines().toList();
            assertEquals(60, answers.size());
            answers.forEach(answer -> assertTrue(!answer.contains("bug in Loom")
                    && (answer.contains("\"exit\":0") && format == Format.LOOM || answer.contains("\"line\":")
                            || answer.contains("cut short")), answer));
        }
    }

    private static List<Finding> errors(String text) {
        return World.of("bad.loom", text).check().stream().filter(Finding::isError).toList();
    }
}
