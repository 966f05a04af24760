package org.loom.api.operations;

import java.util.Locale;
import java.util.regex.Pattern;

import org.loom.facts.Names;

/** The world that a new file begins with. */
final class Starter {
    private static final String BODY = """

            // A small story to start from. Replace it with your own, a piece at a time.
            // Run "loom check" on this file to find plot holes and to run the tests at its end.

            // Places, and the ways between them.
            location Cottage "The last house before the moor"
            location Market "A square with one stall"
            path Cottage <-> Market

            // Characters, as they are before the story. Traits run from 0 to 1, affinity from -1 to 1.
            entity Wren "Wren, a weaver" {
                at Cottage
                trait trust 0.8
                toward Tam affinity 0.7
            }

            entity Tam "Tam, her brother" {
                at Market
                trait guilt 0.1
            }

            object Ring "Their mother's ring" {
                owner Tam
            }

            // Events stand in the order they are told. Their time says when they happen.
            utterance TamLies "Tam says that he lost the ring" time 20 {
                from Tam
                to Wren
                at Cottage
                says "It slipped off by the river." false
                because TamSells
                then Tam at Cottage
                then Wren believes Ring "It lies in the river"
            }

            // "when" states what an event depends on.
            choice WrenSearches "Wren searches, and asks at the market" time 30 {
                by Wren
                when TamLies and Wren.trust > 0.5
                then Wren at Market
            }

            // A possible event is a road not taken. A what-if can make it happen.
            possible choice WrenAccuses "Wren calls him a liar" time 31 {
                by Wren
                on Tam
                when TamLies and not WrenSearches
                then Tam.guilt += 0.5
            }

            // "because" names a cause, and "then" a consequence.
            revelation RingFound "Wren sees the ring on the stall" time 40 {
                by Wren
                at Market
                because WrenSearches
                because TamSells
                then Wren believes Ring "Tam sold it" instead
                then Wren.trust = 0.2
                then Wren.affinity toward Tam -= 0.6
            }

            // A flashback: told last, but it happens first.
            choice TamSells "Tam sells the ring" time 10 {
                by Tam
                at Market
                then Tam drops Ring
                then Tam.guilt = 0.4
            }

            // Tests of the story. To ask a question of your own: loom whatif FILE --do TamSells=false
            whatif WarySister "What if Wren did not trust him?" {
                do Wren.trust = 0.3
                expect WrenAccuses
                expect not RingFound
            }

            expect Wren.trust < 0.5 and Tam.guilt > 0.3
            """;

    private Starter() {
    }

    /** With a title made from the file's name: "the-salt-road" becomes "The Salt Road". */
    static String text(String stem) {
        String title = Pattern.compile("(?<![^ ])\\p{Ll}").matcher(Names.words(stem.replace('-', '_')))
                .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
        return "world " + Names.string(title) + "\n" + BODY;
    }
}
