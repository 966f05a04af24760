package org.loom.tests.writing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small world with a secret, a lie, a death, a locked way and a closed channel. */
final class Tolls {
    static final String WORLD = """
            // The author's own comment.
            world "The Toll House"
            style { form short_story  words 20 to 60  voice "Third person, past tense" }
            location House "the toll house"
            location Ferry "the ferry"
            location Island "the island"
            path House <-> Ferry
            entity Oda { at House  trait guilt 0.1  trait fear 0.2  toward Bram affinity 0.4 }
            entity Bram "Bram, secretly a smuggler" {
                at Ferry  always "smuggler"  believes Ferry "Contraband lies below"
            }
            entity Ilse { at Ferry }
            entity Wim { at House }
            object Lamp "the lamp" { at House }
            object Sword "the sword" { at Island }
            channel Tube "the tube" { between Bram, Oda }
            outcome WimDies "Wim dies of fever" time 5 { on Wim  at House  then Wim dead }
            outcome Fog "Fog covers the river" time 15 { at Ferry }
            utterance BramLies "Bram declares an empty boat" time 20 {
                from Bram to Oda via Tube  about SaltHidden  says "Nothing aboard tonight." false
                because SaltHidden force 7
                then Oda believes Ferry "The ferry is empty"
            }
            choice OdaSigns "Oda signs without looking" time 30 {
                by Oda  at House  when BramLies  because Fog contributory
            }
            possible choice OdaInspects "Oda goes down to look" time 31 { by Oda  when not OdaSigns  then Oda at Ferry }
            outcome SaltFound "Ilse lifts the floor" time 40 {
                by Ilse  on Oda  at Ferry  because SaltHidden force 9  then Oda.guilt = 0.7
            }
            utterance Confession "Bram confesses" time 50 {
                from Bram to Ilse  says "I have run salt past her for seven years." true  because SaltFound
            }
            choice SaltHidden "Bram stows the salt" time 10 { by Bram  at Ferry }
            """;

    static final String SIGNS = "Oda signed the page without a glance";
    static final String SCENE = SIGNS + ", and blotted it twice. The river ran high under the stairs, and the night "
            + "was long, and her tea had gone cold.";

    private Tolls() {
    }

    static Path in(Path folder) throws IOException {
        return Files.writeString(folder.resolve("tolls.loom"), WORLD);
    }

    /** The claims of {@link #SCENE}. */
    static Claiming faithful() {
        return new Claiming(SCENE).shows(SIGNS, "OdaSigns", "Oda");
    }
}
