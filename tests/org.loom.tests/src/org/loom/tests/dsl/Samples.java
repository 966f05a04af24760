package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.loom.dsl.LoomFiles;
import org.loom.dsl.internal.syntax.Vocabulary;
import org.loom.facts.Facts;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.io.TextFiles;

/** Texts and shorthands that the tests of the language share. */
public final class Samples {

    /** A small world that uses most of the everyday language. */
    public static final String TOLL_HOUSE = """
            world "The Toll House"

            location TollHouse "One room above the river stairs"
            location Ferry "A flat boat with a false floor" { ambient concealment 0.8 }
            path TollHouse <-> Ferry

            /** Shown on hover. */
            entity Oda "Oda, toll clerk" {
                at TollHouse
                trait trust 0.8 inertia 0.4
                trait guilt 0.1 inertia 0.2
                toward Bram affinity 0.4
            }
            entity Bram "Bram, ferryman" { at Ferry  trait desperation 0.7 strong }
            entity Ilse "Ilse, inspector" { at Ferry }
            object Ledger "Toll ledger" { at TollHouse  affords certify }
            channel Tube "Speaking tube" { between Bram, Oda, Ilse intelligibility 0.2 }

            // Events stand in the order they are told; `time` is when they happen.
            utterance BramLies "Bram declares an empty boat" time 20 {
                from Bram to Oda via Tube
                says "Nothing aboard tonight." false
                because SaltHidden force 7 psychological
                then Oda believes Ferry "The ferry is empty" confidence 0.9
            }
            choice OdaSigns "Oda signs without looking" time 30 {
                by Oda  needs Ledger
                when BramLies and Oda.trust > 0.5
            }
            possible choice OdaInspects "Oda goes down to look" time 31 {
                by Oda
                when not OdaSigns
                then Oda at Ferry
            }
            outcome SaltFound "Ilse lifts the floor" time 40 {
                by Ilse  on Oda  at Ferry
                because SaltHidden force 9 physical
                then Oda.guilt = 0.7 force 8 psychological
            }
            choice SaltHidden "Bram stows the salt" time 10 { by Bram }

            // Tests for the story: the builder runs them on every save.
            whatif WaryClerk { do Oda.trust = 0.2  expect not OdaSigns  expect OdaInspects }
            expect mystery > 0.3 at OdaSigns
            """;

    private static final List<String> PIECES = List.of("{", "}", "\"", "`", "(", ")", ",", ".", "\n", " ", "/*", "//",
            "\\", "-", "1e", "9", "#", "[", "\u0000", "\u201C", "=", " not ", " change ", " keep ", " then ");
    private static final Path ROOT = Path.of(System.getProperty("loom.root"));

    private Samples() {
    }

    static String reference() {
        return TextFiles.read(ROOT.resolve("docs/language.md")).text();
    }

    public static List<Source> ofTheReference() {
        String page = reference();
        return Pattern.compile("```loom\n(.*?)```", Pattern.DOTALL).matcher(page).results()
                .map(sample -> new Source("line " + new Source("", page).line(sample.start()), sample.group(1)))
                .toList();
    }

    /** The samples of the language reference, and every file of the example worlds. */
    public static List<Source> all() {
        try (Stream<Path> files = Files.walk(ROOT.resolve("example-worlds"))) {
            return Stream.concat(ofTheReference().stream(),
                    files.filter(file -> file.toString().endsWith(".loom")).sorted().map(TextFiles::read)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text with one slip, of a kind and at a place chosen at random. */
    public static String spoilt(String text, Random random) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(12));
        String other = Vocabulary.KEYWORDS.get(random.nextInt(Vocabulary.KEYWORDS.size()));
        return text.substring(0, at) + switch (random.nextInt(6)) {
            case 0 -> text.substring(at + 1);
            case 1 -> text.substring(end);
            case 2 -> PIECES.get(random.nextInt(PIECES.size())) + text.substring(at);
            case 3 -> " " + other + " " + text.substring(at);
            case 4 -> text.substring(at, end) + text.substring(at);
            default -> random.nextBoolean() ? "" : text.substring(at).replaceFirst("\\w+", other);
        };
    }

    /** All that the facts say, without where they say it. */
    public static String meaning(Facts facts) {
        return facts.toString().replaceAll("origin=.*?:\\d+:\\d+", "");
    }

    public static Reading read(String text) {
        return LoomFiles.read("test.loom", text);
    }

    /** The facts of a text in which the reader finds nothing wrong. */
    public static Facts facts(String text) {
        Reading reading = read(text);
        assertEquals(List.of(), reading.findings());
        assertTrue(reading.whole());
        return reading.facts();
    }

    /** The one thing that the reader finds wrong. */
    public static Finding fault(String text) {
        List<Finding> findings = read(text).findings();
        assertEquals(1, findings.size(), findings.toString());
        return findings.get(0);
    }

    public static String text(Origin origin) {
        return origin.source().text().substring(origin.offset(), origin.offset() + origin.length());
    }
}
