package org.loom.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.api.World;
import org.loom.api.operations.Edits;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Contents;
import org.loom.diagram.internal.layout.Layouts;
import org.loom.dsl.ide.TextEdit;
import org.loom.edit.Change;
import org.loom.edit.Edit;
import org.loom.edit.Editing;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.Meta;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.facts.SnapshotFact;
import org.loom.facts.Source;
import org.loom.story.Story;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

/** Random edits, one after another, on every example world. {@code -Dloom.edits=N} makes the runs longer. */
class NothingIsLostTest {
    private static final int EDITS = Integer.getInteger("loom.edits", 24);
    private static final Pattern NOTE = Pattern.compile("note\\d+");

    static List<Path> examples() {
        return Worlds.examples();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anEditChangesOnlyTheLinesConcerned(Path file) {
        Random random = new Random(file.getFileName().toString().hashCode());
        Map<Path, String> texts = new HashMap<>();
        int[] notes = { 0 };
        String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
        for (Source source : World.open(file).reading().sources()) {
            texts.put(Path.of(source.file()), source.text().lines().map(line -> random.nextInt(6) > 0 ? line
                    : line + "  // note" + notes[0]++).collect(Collectors.joining(lineEnd, "", lineEnd)));
        }
        World world = World.of(Edits.open(file, texts).plan(Edit.Delete.of()).result());
        int made = 0;
        for (int step = 0; step < EDITS; step++) {
            Editing editing = Edits.open(file, texts);
            Edit edit = new RandomEdits(random, world.story(), editing).next();
            Change change;
            try {
                change = editing.plan(edit);
            } catch (BadInputException refused) {
                assertFalse(refused.getMessage().matches("(?s).*(Expected|expected|Cannot use|given twice).*"),
                        () -> edit + " was written badly: " + refused.getMessage());
                continue;
            }
            World after = World.of(change.result());
            assertTrue(after.isSound(), edit::toString);
            assertLinesKept(edit, world, change, texts);
            assertUndone(change, texts);
            texts.putAll(change.texts());
            assertDone(edit, change, world.story(), after.story(), Edits.open(file, texts));
            texts.values().forEach(text -> assertEquals(text.replaceAll("\r?\n", lineEnd), text, edit::toString));
            world = after;
            made++;
        }
        assertTrue(made > EDITS / 3, "most edits are accepted");
    }

    @Test
    void anImportedWorldIsEditedAsSafely(@TempDir Path folder) {
        Path converted = folder.resolve("imported.loom");
        assertEquals(0, Cli.run("convert", Worlds.shared("macbeth.json"), converted).exit());
        anEditChangesOnlyTheLinesConcerned(converted);
    }

    /** Every line stays, to the byte and in order, unless it names or belongs to a node that the edit names. */
    private static void assertLinesKept(Edit edit, World world, Change change, Map<Path, String> texts) {
        List<NodeFact> named = world.facts().nodes().stream().filter(node -> Pattern
                .compile("(?<![\\w])" + Pattern.quote(node.id()) + "(?!\\w)").matcher(edit.toString()).find()).toList();
        change.texts().forEach((file, after) -> {
            Source source = new Source(file.toString(), texts.get(file));
            List<Origin> own = named.stream().flatMap(node -> Stream.concat(Stream.of(node.meta()),
                    node.timeline().stream().map(SnapshotFact::meta))).map(Meta::origin)
                    .filter(origin -> origin.file().equals(source.file())).toList();
            Iterator<String> now = after.lines().iterator();
            List<String> lines = source.text().lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                int number = i + 1;
                boolean concerned = line.isBlank() || line.strip().startsWith("/**") || line.strip().startsWith("*")
                        || own.stream().anyMatch(origin -> origin.line() <= number
                                && number <= source.line(origin.offset() + origin.length()))
                        || named.stream().anyMatch(node -> line.contains(node.id())) || isFrame(edit, line);
                boolean found = concerned;
                while (!found && now.hasNext()) {
                    found = now.next().equals(line);
                }
                assertTrue(found, () -> edit + " lost line " + number + ": " + line);
            }
            Multiset<String> kept = HashMultiset.create(notes(source.text()));
            if (edit instanceof Edit.Delete delete && delete.targets().get(0) instanceof Target.Named) {
                own.forEach(origin -> kept.removeAll(notes(
                        source.text().substring(origin.offset(), origin.offset() + origin.length()))));
            }
            assertTrue(change.texts().values().stream().flatMap(text -> notes(text).stream()).toList()
                    .containsAll(kept), () -> edit + " lost a comment");
        });
    }

    /** A head may be given its time, and braces that are left empty go. */
    private static boolean isFrame(Edit edit, String line) {
        return (edit instanceof Edit.Delete || edit instanceof Edit.Retell)
                && line.matches("(possible |choice |outcome |revelation |utterance |[^/]*\\{ *(//.*)?$| *}).*");
    }

    private static List<String> notes(String text) {
        return NOTE.matcher(text).results().map(found -> found.group()).toList();
    }

    /** The edits, taken back one by one as an undo does, give the old text. */
    private static void assertUndone(Change change, Map<Path, String> texts) {
        change.texts().forEach((file, after) -> {
            StringBuilder text = new StringBuilder(after);
            for (TextEdit edit : change.edits()) {
                Origin place = edit.place();
                if (Path.of(place.file()).equals(file)) {
                    text.replace(place.offset(), place.offset() + edit.text().length(),
                            texts.get(file).substring(place.offset(), place.offset() + place.length()));
                }
            }
            assertEquals(texts.get(file), text.toString());
        });
    }

    private static void assertDone(Edit edit, Change change, Story before, Story after, Editing editing) {
        int more = edit instanceof Edit.Create ? 1
                : edit instanceof Edit.Delete delete && delete.targets().get(0) instanceof Target.Named ? -1 : 0;
        assertEquals(before.facts().nodes().size() + more, after.facts().nodes().size(), edit::toString);
        Target subject = change.subject();
        if (edit instanceof Edit.SetField set && subject != null && !set.value().isEmpty()) {
            if (!"when".equals(set.key()) || subject instanceof Target.Named) {
                assertTrue(editing.fields(subject).stream().anyMatch(field -> field.key().equals(set.key())
                        && List.of(field.value(), Names.quoted(field.value())).contains(set.value())), edit::toString);
            }
        } else if (edit instanceof Edit.Retell) {
            before.events().forEach(event -> assertEquals(event.time(), after.event(event.id()).time()));
        } else if (edit instanceof Edit.Delete) {
            assertTrue(more < 0 || RandomEdits.connections(after).size() < RandomEdits.connections(before).size());
        } else if (!(edit instanceof Edit.SetField) && subject instanceof Target.Line line) {
            assertTrue(RandomEdits.connections(after).contains(line.connection()), edit::toString);
        } else if (!(edit instanceof Edit.SetField) && subject instanceof Target.Named node) {
            assertPositionsKept(before, after, change.formerName(), node.name());
        }
    }

    private static void assertPositionsKept(Story before, Story after, @Nullable String formerName, String name) {
        DiagramQuery query = DiagramQuery.of(after.is(name, NodeKind.EVENT) ? DiagramKind.CAUSAL
                : after.is(name, NodeKind.LOCATION) ? DiagramKind.SPATIAL : DiagramKind.SOCIAL);
        Map<String, Spot> old = Layouts.automatic(Contents.of(before, query)).positions();
        Map<String, Spot> now = Layouts.of(Contents.of(after, query), old).positions();
        old.forEach((id, spot) -> assertEquals(spot, now.get(id.equals(formerName) ? name : id), id));
    }
}
