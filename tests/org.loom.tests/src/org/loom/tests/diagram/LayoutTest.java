package org.loom.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.api.World;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Figure;
import org.loom.diagram.Overlay;
import org.loom.diagram.Positions;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Contents;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Layouts;
import org.loom.diagram.internal.layout.Picture;
import org.loom.diagram.internal.layout.Route;
import org.loom.story.Story;
import org.loom.tests.Worlds;

class LayoutTest {
    private static final String CHAIN = """
            choice A time 10
            choice B time 20 { because A }
            choice C time 30 { because B  because A }
            """;

    static List<Path> examples() {
        return Worlds.examples();
    }

    private static Picture picture(Story story, DiagramKind kind, Map<String, Spot> positions) {
        return Layouts.of(Contents.of(story, DiagramQuery.of(kind)), positions);
    }

    private static Picture causal(String text, Map<String, Spot> positions) {
        return picture(Worlds.story(text), DiagramKind.CAUSAL, positions);
    }

    private static void assertNoOverlap(Picture picture) {
        List<DiagramNode> nodes = picture.diagram().nodes();
        boolean nested = picture.diagram().kind() == DiagramKind.SPATIAL;
        for (int i = 0; i < nodes.size(); i++) {
            DiagramNode one = nodes.get(i);
            for (DiagramNode other : nodes.subList(i + 1, nodes.size())) {
                assertEquals(nested && one.id().equals(other.host()),
                        picture.box(one.id()).overlaps(picture.box(other.id())), () -> one.id() + ", " + other.id());
            }
        }
    }

    private static void assertLinesMissBoxes(Picture picture) {
        for (Route route : picture.routes()) {
            for (int i = 1; i < route.points().size(); i++) {
                Box segment = Box.around(route.points().subList(i - 1, i + 1));
                picture.boxes().forEach((id, box) -> assertFalse(box.grown(-2).overlaps(segment),
                        () -> route.edge().connection() + " crosses " + id));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void nothingOverlapsInAnyExample(Path file) {
        Story story = World.open(file).story();
        for (DiagramKind kind : DiagramKind.values()) {
            Picture picture = picture(story, kind, Map.of());
            assertNoOverlap(picture);
            if (kind != DiagramKind.TIMELINE) {
                assertLinesMissBoxes(picture);
            }
            if (kind == DiagramKind.CAUSAL) {
                for (int i = 1; i < story.events().size(); i++) {
                    assertTrue(picture.box(story.events().get(i).id()).centre().y() + 1
                            >= picture.box(story.events().get(i - 1).id()).centre().y(), "time runs downward");
                }
            }
        }
    }

    @Test
    void theSameWorldGivesTheSameImage() {
        for (DiagramKind kind : DiagramKind.values()) {
            assertEquals(Figure.of(World.open(Worlds.example("macbeth")).story(), kind).svg(),
                    Figure.of(World.open(Worlds.example("macbeth")).story(), kind).svg());
        }
    }

    @Test
    void insertingKeepsEveryPositionAndFindsFreeSpace() {
        Map<String, Spot> before = causal(CHAIN, Map.of()).positions();
        Picture after = causal(CHAIN + "choice N time 15 { because A }  link N causes B", before);
        before.forEach((id, spot) -> assertEquals(spot, after.positions().get(id)));
        assertNoOverlap(after);
    }

    @Test
    void aNodeThatIsRenamedInTheTextKeepsItsPosition() {
        Map<String, Spot> set = Map.of("A", new Spot(0, 0), "B", new Spot(700, 90), "C", new Spot(-40, 300));
        assertEquals(new Spot(700, 90), causal(CHAIN.replace("B", "Other"), set).positions().get("Other"));
    }

    @Test
    void aLineGoesRoundABoxThatTheAuthorPutInItsWay() {
        assertLinesMissBoxes(causal(CHAIN, Map.of("A", new Spot(0, 0), "B", new Spot(0, 150), "C", new Spot(0, 300))));
    }

    @Test
    void emptyWorldsAndLoopsAreDrawn() {
        for (DiagramKind kind : DiagramKind.values()) {
            assertTrue(Figure.of(Worlds.story(""), kind).svg().contains("nothing to show"));
        }
        Story loops = Worlds.story("""
                location P  path P -> P
                entity A { trait x 0.1  trait y 0.2  toward A fear 0.3 }
                link A sways A.y 0.1
                """);
        for (DiagramKind kind : List.of(DiagramKind.CAUSAL, DiagramKind.SOCIAL, DiagramKind.SPATIAL)) {
            assertEquals(1, picture(loops, kind, Map.of()).routes().size());
            assertEquals(1, picture(loops, kind, Map.of("A", new Spot(500, 9), "P", new Spot(9, 9))).routes().size());
        }
    }

    @Test
    void aChainOfTenThousandEventsIsLaidOut() {
        Story story = Worlds.story("choice E0\n" + IntStream.range(1, 10_000)
                .mapToObj(i -> "choice E" + i + " { because E" + (i - 1) + "  because E0 contributory }\n")
                .collect(Collectors.joining()));
        Picture picture = picture(story, DiagramKind.CAUSAL, Map.of());
        assertEquals(2 * 9999, picture.routes().size());
        assertTrue(picture.bounds().width() < 2000, "a far cause is a chip, and takes no lane");
        assertEquals(List.of("E4999", "E5000", "E5001"), Figure.of(story, DiagramQuery.of(DiagramKind.CAUSAL)
                .around(List.of("E5000"), 1), Positions.NONE, Overlay.NONE).nodes().subList(1, 4));
    }
}
