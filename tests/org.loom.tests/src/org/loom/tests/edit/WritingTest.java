package org.loom.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.loom.diagram.ConnectionKind.CAUSE;
import static org.loom.diagram.ConnectionKind.CONDITION;
import static org.loom.diagram.ConnectionKind.CONSEQUENCE;
import static org.loom.diagram.ConnectionKind.MEMBER;
import static org.loom.diagram.ConnectionKind.NEED;
import static org.loom.diagram.ConnectionKind.PATH;
import static org.loom.diagram.ConnectionKind.RELATIONSHIP;
import static org.loom.diagram.ConnectionKind.SHIFT;
import static org.loom.diagram.ConnectionKind.SWAY;
import static org.loom.tests.edit.Script.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.operations.Edits;
import org.loom.diagram.Connection;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Positions;
import org.loom.diagram.Spot;
import org.loom.edit.Edit;
import org.loom.edit.NodeType;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;

class WritingTest {
    @Test
    void aWorldThatIsDrawnFromNothingReadsAsIfItWereTyped() {
        new Script("").create(NodeType.CHOICE, "Bram stows the salt").create(NodeType.OUTCOME, "SaltFound")
                .create(NodeType.POSSIBLE_EVENT, "Oda's second look").create(NodeType.CHARACTER, "Oda, toll clerk")
                .create(NodeType.CHARACTER, "Bram").create(NodeType.LOCATION, "Toll House")
                .create(NodeType.LOCATION, "The ferry").create(NodeType.OBJECT, "Salt")
                .create(NodeType.CHANNEL, "Tube").create(NodeType.WORLD_TRAIT, "Salt Tax")
                .connect(PATH, "TollHouse", "Ferry", "").connect(CONSEQUENCE, "SaltFound", "Oda", "guilt = 0.7")
                .connect(CAUSE, "BramStowsSalt", "SaltFound", "").connect(NEED, "Salt", "BramStowsSalt", "")
                .connect(CONDITION, "SaltFound", "OdaSecondLook", "= false")
                .connect(SHIFT, "SaltFound", "Oda", ".fear toward Bram += 0.2").connect(RELATIONSHIP, "Oda", "Bram", "")
                .connect(MEMBER, "Tube", "Oda", "").connect(MEMBER, "Tube", "Bram", "")
                .connect(SWAY, "SaltTax", "Oda", ".guilt 0.2").set("SaltFound", "by", "Oda,Bram")
                .set("SaltFound", "time", "40").set("Bram", "at", "Ferry").set("Bram", "trait greed", ".6").gives("""
                        location TollHouse
                        location Ferry "The ferry"
                        path TollHouse <-> Ferry

                        entity Oda "Oda, toll clerk" { toward Bram affinity 0.5 }
                        entity Bram { at Ferry  trait greed 0.6 }

                        object Salt

                        channel Tube { between Oda, Bram }

                        world trait SaltTax

                        link SaltTax sways Oda.guilt 0.2

                        choice BramStowsSalt "Bram stows the salt" {
                            needs Salt
                        }
                        outcome SaltFound time 40 {
                            by Oda, Bram
                            because BramStowsSalt
                            then Oda.guilt = 0.7
                            then Oda.fear toward Bram += 0.2
                        }
                        possible choice OdaSecondLook "Oda's second look" {
                            when SaltFound = false
                        }
                        """);
    }

    @Test
    void newLinesFollowTheFilesLineEndsIndentAndComments() {
        new Script("// Head\r\nchoice A // first\r\n\r\nchoice B { // why\r\n\tbecause A // sure\r\n}")
                .create(NodeType.CHARACTER, "Oda").set("B", "by", "Oda").connect(CONSEQUENCE, "B", "Oda", "is ill")
                .create(NodeType.OUTCOME, "C").gives("// Head\r\nentity Oda\r\n\r\nchoice A // first\r\n\r\n"
                        + "choice B { // why\r\n\tby Oda\r\n\tbecause A // sure\r\n\tthen Oda is ill\r\n}\r\n\r\n"
                        + "outcome C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Oda signs the ledger at last | choice OdaSignsLedger "Oda signs the ledger at last"
            A                            | choice A2 "A"
            1914                         | choice Event1914 "1914"
            ?"!                          | choice Event "?\\"!"
            not                          | choice Not "not"
            ロミオ                        | choice ロミオ
            """)
    void aTitleGivesAFreeName(String title, String declaration) {
        new Script("choice A").create(NodeType.CHOICE, title).gives("choice A\n" + declaration);
    }

    @Test
    void retitlingRenamesOnlyWhatHasNoLabel() {
        new Script("entity Oda  entity B \"Bram\"  location P  choice A { by Oda, B }")
                .apply(new Edit.Retitle("Oda", "Odile")).apply(new Edit.Retitle("B", "Bran"))
                .apply(new Edit.Retitle("P", "the quay")).apply(new Edit.Retitle("A", "They meet"))
                .gives("entity Odile  entity B \"Bran\"  location P \"the quay\" \"\"  "
                        + "choice A \"They meet\" { by Odile, B }");
    }

    @Test
    void aConditionGrowsWithTheBracketsThatItNeeds() {
        new Script("choice A choice B choice C choice D choice E { when A or B }").connect(CONDITION, "C", "E", "")
                .connect(CONDITION, "D", "E", "")
                .gives("choice A choice B choice C choice D choice E { when (A or B) and C and D }");
    }

    @Test
    void reconnectingKeepsTheRestOfTheClause() {
        Script script = new Script("choice A\nchoice B\nchoice C { because A force 8 /* sic */ strong }\nchoice D\n");
        script.apply(new Edit.Reconnect(Connection.of(CAUSE, "A", "C"), "B", "C"))
                .apply(new Edit.Reconnect(Connection.of(CAUSE, "B", "C"), "A", "D"))
                .gives("choice A\nchoice B\nchoice C\nchoice D {\n    because A force 8 /* sic */ strong\n}\n");
    }

    @Test
    void theFieldsOfLinesAreSetAndCleared() {
        Target cause = line(CAUSE, "A", "B");
        new Script("choice A choice B { because A mechanism fate force 2 }").set(cause, "force", "")
                .set(cause, "mechanism", "social").set(cause, "necessity", "sufficient")
                .gives("choice A choice B { because A social sufficient }");
        Target path = line(PATH, "P", "Q");
        new Script("location P location Q path P <-> Q until 4").set(path, "one-way", "yes").set(path, "locked", "yes")
                .set(path, "until", "").gives("location P location Q path P -> Q locked");
        Target stance = line(RELATIONSHIP, "A", "B");
        new Script("entity A { toward B affinity 0.4 inertia 0.1 } entity B").set(stance, "fear", "0.2")
                .set(stance, "affinity", "-1")
                .gives("entity A { toward B affinity -1 inertia 0.1  fear 0.2 } entity B");
    }

    @Test
    void retellingKeepsEveryTime() {
        new Script("choice A\n/** Doc. */\nchoice B // b\nchoice C\n").apply(new Edit.Retell("B", "C"))
                .gives("choice A\nchoice C time 3\n/** Doc. */\nchoice B time 2 // b\n");
        new Script("choice A time 1\nchoice B time 5\n").apply(new Edit.Retell("B", null))
                .gives("choice B time 5\nchoice A time 1\n");
    }

    @Test
    void whatWouldHarmTheWorldIsRefused() {
        Script script = new Script("entity Oda  choice A  choice B { because A }");
        script.refuses(new Edit.Connect(CAUSE, "B", "A", ""), "That would give the world a fault");
        script.refuses(new Edit.Connect(CAUSE, "A", "B", ""), "already a cause from A to B");
        script.refuses(new Edit.Connect(CAUSE, "Oda", "B", ""), "Oda is a character, and this takes an event");
        script.refuses(new Edit.SetField(Target.of("A"), "by", "Odo"), "Did you mean Oda?");
        script.refuses(new Edit.SetField(Target.of("A"), "time", "1 choice X"), "is a whole number");
        script.refuses(new Edit.AddClause("A", "by Oda } choice X {"), "goes beyond");
        script.refuses(new Edit.AddClause("A", "by Oda } //"), "goes beyond");
        script.refuses(new Edit.Rename("A", "B"), "already a name");
        new Script("choice A {\nchoice B").refuses(Edit.Create.of(NodeType.CHOICE, "C"), "until the text is mended");
    }

    @Test
    void filesAreWrittenOnlyIfEveryEditIsAccepted(@TempDir Path folder) throws IOException {
        Path root = Files.writeString(folder.resolve("w.loom"), "entity Oda\ninclude \"one.loom\"\n");
        Path chapter = Files.writeString(folder.resolve("one.loom"), "choice A { by Oda }\n");
        Files.writeString(Positions.fileOf(root), "loom-layout 1\n[social]\nOda 1 2\n");
        Edit rename = new Edit.Rename("Oda", "Ida");
        assertThrows(BadInputException.class, () -> Edits.apply(root, List.of(rename, rename)));
        assertEquals("choice A { by Oda }\n", Files.readString(chapter));
        Edits.apply(root, List.of(rename, Edit.Create.of(NodeType.OUTCOME, "B")));
        assertEquals("entity Ida\ninclude \"one.loom\"\n", Files.readString(root));
        assertEquals("choice A { by Ida }\noutcome B\n", Files.readString(chapter));
        assertEquals(Map.of("Ida", new Spot(1, 2)), Positions.read(root).of(DiagramKind.SOCIAL));
    }
}
