package org.loom.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.loom.dsl.ide.LoomText;
import org.loom.dsl.ide.OutlineItem;
import org.loom.dsl.ide.TextEdit;
import org.loom.tests.dsl.Samples;

class LoomTextTest {

    @Test
    void aWordIsColouredByThePartThatItPlays() {
        String text = "/** d */ entity time \"T\" { trait fear 0.5 strong  at at } // c\nchoice E { because E social";
        assertEquals("DOC KEYWORD DECLARATION STRING KEYWORD WORD NUMBER VALUE KEYWORD REFERENCE COMMENT "
                + "KEYWORD DECLARATION KEYWORD REFERENCE VALUE", LoomText.of("a", text).highlights().stream()
                        .map(token -> token.kind().name()).collect(Collectors.joining(" ")));
    }

    @Test
    void theOutlineSurvivesAnError() {
        String text = Samples.TOLL_HOUSE.replace("trait trust", "trat trust");
        List<OutlineItem> outline = LoomText.of("a", text).outline();
        assertEquals(15, outline.size());
        assertEquals("path TollHouse <-> Ferry", outline.get(2).name());
        OutlineItem oda = outline.get(3);
        assertEquals("Oda, toll clerk", oda.label());
        assertEquals("Oda", text.substring(oda.nameSpan().offset(), oda.nameSpan().end()));
        assertEquals(List.of("trait guilt 0.1 inertia 0.2", "toward Bram affinity 0.4"),
                oda.children().stream().map(OutlineItem::name).toList());
        assertEquals(OutlineItem.Kind.POSSIBLE_EVENT, outline.get(10).kind());
    }

    @Test
    void bracesAndCommentsOfSeveralLinesFold() {
        String text = "// a\n// b\n\n// c\nentity A { dead }\nentity B {\n    dead // {\n}\n}";
        assertEquals(List.of("// a\n// b", "{\n    dead // {\n}"), LoomText.of("a", text).folds().stream()
                .map(span -> text.substring(span.offset(), span.end())).toList());
    }

    @Test
    void formattingEditsOnlyWhatIsOutOfShape() {
        String text = Samples.TOLL_HOUSE.replace("    at TollHouse", "\tat TollHouse");
        List<TextEdit> edits = LoomText.of("a", text).format();
        assertEquals(1, edits.size());
        assertEquals(Samples.TOLL_HOUSE, TextEdit.apply(text, edits));
    }

    @Test
    void anIncludeIsNotANodeOfThatName() {
        assertEquals(List.of("a.loom"),
                LoomText.of("a", "entity include \"x\" // include \"y\"\ninclude \"a.loom\"").includes());
    }
}
