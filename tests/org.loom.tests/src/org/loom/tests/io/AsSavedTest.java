package org.loom.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.api.World;
import org.loom.api.operations.Format;
import org.loom.api.operations.WorldFiles;
import org.loom.facts.EntityFact;
import org.loom.facts.io.TextFiles;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;
import org.loom.tests.dsl.Samples;

/** A world gives the same answers through the commands however its file was saved. */
class AsSavedTest {

    static final String LOOM = """
            // Le p\u00E9age
            location Caf\u00E9 "Zo\u00EB's room" { ambient danger 0.5 }
            entity Zo\u00EB "Zo\u00EB, clerk" {
                at Caf\u00E9
                trait fiert\u00E9 0.25 inertia 0.5
                toward Ivan affinity -0.4
            }
            entity Ivan { at Caf\u00E9 }
            choice Signs "It is signed" time 1000 {
                by Zo\u00EB  on Ivan
                then Zo\u00EB.fiert\u00E9 += 0.5
                then Zo\u00EB believes Ivan "He is lying" confidence 0.9
            }
            """;

    @TempDir
    private Path folder;

    static Stream<Named<Function<String, byte[]>>> savings() {
        return Stream.of(encoded("UTF-8", "\uFEFF"), encoded("UTF-16LE", "\uFEFF"), encoded("UTF-16BE", ""),
                encoded("windows-1252", ""), typed("CRLF", text -> text.replace("\n", "\r\n")),
                typed("CR", text -> text.replace("\n", "\r")), typed("tabs", text -> text.replace("  ", "\t")),
                typed("no-break spaces", text -> text.replace("  ", "\u00A0\u202F")),
                typed("direction marks", text -> text.replace("  ", " \u200F")), quoted("\u201C", "\u201D"),
                quoted("\u201E", "\u201C"), quoted("\u201E", "\u201D"), quoted("\u201D", "\u201D"),
                quoted("\u00AB", "\u00BB"), quoted("\u00AB\u00A0", "\u00A0\u00BB"),
                typed("some accents apart", text -> text.replaceFirst("Caf\u00E9", apart("Caf\u00E9"))
                        .replaceFirst("fiert\u00E9", apart("fiert\u00E9"))));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void bothFormatsReadAsAClean(Function<String, byte[]> saved) throws IOException {
        for (Format format : Format.values()) {
            String text = format == Format.LOOM ? LOOM : WorldFiles.text(Worlds.world(LOOM).facts(), format);
            Path clean = Files.writeString(folder.resolve("clean." + format.name().toLowerCase(Locale.ROOT)), text);
            Path odd = Files.write(folder.resolve("@a b #%20 [1] & 'c'." + format.name()), saved.apply(text));

            Cli expected = Cli.run("whatif", clean, "--do", "Signs=false", "--json");
            assertEquals(0, expected.exit(), expected.err());
            assertEquals(expected, Cli.run("whatif", odd, "--do", "Signs=false", "--json"));
            String key = "Zo\u00EB.fiert\u00E9=0";
            assertEquals(Cli.run("whatif", clean, "--do", key), Cli.run("whatif", odd, "--do", apart(key)));
            assertEquals(Cli.run("state", clean, "Zo\u00EB"), Cli.run("state", odd, apart("Zo\u00EB")));
        }
    }

    @ParameterizedTest
    @MethodSource("savings")
    void formattingKeepsTheMeaning(Function<String, byte[]> saved) throws IOException {
        Path file = Files.write(folder.resolve("a.loom"), saved.apply(LOOM.replace("time 1000", "time   1000")));

        assertEquals(0, Cli.run("format", file).exit());
        assertFalse(TextFiles.read(file).text().contains("time  "));
        assertEquals(Samples.meaning(Worlds.world(LOOM).facts()), Samples.meaning(World.open(file).facts()));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void aHistorySeesTheTagAfterTheTitle(Function<String, byte[]> saved) throws IOException {
        Path file = Files.write(folder.resolve("a.loom"), saved.apply("world \"Toll\" shadow\n" + LOOM));

        assertEquals("shadow", Cli.run("history", "save", file, "--json").out()
                .replaceFirst("(?s).*?\"world_id\": \"(\\w+)\".*", "$1"));
    }

    @Test
    void aTextKeepsItsAccentsAsTheyWereStored() {
        String label = apart("Zo\u00EB");
        EntityFact entity = Worlds.world("entity `" + label + "` \"" + label + "\"").facts().entities().get(0);

        assertEquals(List.of("Zo\u00EB", label), List.of(entity.id(), entity.label()));
    }

    @ParameterizedTest
    @ValueSource(strings = { "tr-TR", "de-DE", "ar-EG", "th-TH-u-nu-thai" })
    void theLocaleChangesNoAnswer(String tag) throws IOException {
        Path file = Files.writeString(folder.resolve("I.LOOM"), LOOM + "outcome Ill { by Ivan  then Ivan is ill }");
        Supplier<List<Cli>> answers = () -> List.of(Cli.run("check", file), Cli.run("score", file),
                Cli.run("score", file, "--csv"), Cli.run("whatif", file, "--do", "Ivan.status=injured", "--all"),
                Cli.run("whatif", file, "--do", "Signs=false", "--json"), Cli.run("knows", file),
                Cli.run("why", file, "Ill"), Cli.run("direct", file, "--at", 1, "--target", "irony=0.5"),
                Cli.run("convert", file, folder.resolve("I.JSON")), Cli.run("state", folder.resolve("I.JSON"), "Ivan"));
        List<Cli> expected = answers.get();
        assertEquals(List.of(0), expected.stream().map(Cli::exit).distinct().toList(), expected.toString());
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertEquals(expected, answers.get());
        } finally {
            Locale.setDefault(usual);
        }
    }

    private static String apart(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }

    private static Named<Function<String, byte[]>> encoded(String charset, String mark) {
        return Named.of(charset, text -> (mark + text).getBytes(Charset.forName(charset)));
    }

    private static Named<Function<String, byte[]>> quoted(String open, String close) {
        return typed(open + "quotes" + close, text -> text.replaceAll("\"([^\"]*)\"", open + "$1" + close));
    }

    private static Named<Function<String, byte[]>> typed(String name, UnaryOperator<String> change) {
        return Named.of(name, text -> change.apply(text).getBytes(StandardCharsets.UTF_8));
    }
}
