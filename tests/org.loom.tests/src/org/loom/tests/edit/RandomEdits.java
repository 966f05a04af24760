package org.loom.tests.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.internal.content.Contents;
import org.loom.edit.Edit;
import org.loom.edit.Editing;
import org.loom.edit.Field;
import org.loom.edit.NodeType;
import org.loom.edit.Palette;
import org.loom.edit.Target;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.story.Story;

/** Makes up edits that an author might try on a story. */
final class RandomEdits {
    private static final List<String> TITLES = List.of("Oda signs", "The \"old\" mill", "Jean-Luc", "fear", "time",
            "Élodie", "a // b", "not", "3 witches", "x } y");

    private final Random random;
    private final Story story;
    private final Editing editing;

    RandomEdits(Random random, Story story, Editing editing) {
        this.random = random;
        this.story = story;
        this.editing = editing;
    }

    static List<Connection> connections(Story story) {
        return Arrays.stream(DiagramKind.values())
                .flatMap(kind -> Contents.of(story, DiagramQuery.of(kind)).edges().stream())
                .flatMap(edge -> Stream.<Connection>ofNullable(edge.connection())).toList();
    }

    Edit next() {
        Edit create = Edit.Create.of(any(List.of(NodeType.values())), any(TITLES));
        if (story.facts().nodes().size() < 2 || connections(story).isEmpty() || story.events().isEmpty()) {
            return create;
        }
        String node = any(story.facts().nodes()).id();
        Connection line = any(connections(story));
        return switch (random.nextInt(11)) {
            case 0 -> create;
            case 1, 2 -> connect();
            case 3 -> random.nextBoolean()
                    ? new Edit.Reconnect(line, node(Palette.sources(line.kind())).id(), line.target())
                    : new Edit.Reconnect(line, line.source(), node(Palette.targets(line.kind())).id());
            case 4 -> random.nextBoolean() ? new Edit.Rename(node, any(TITLES)) : new Edit.Retitle(node, any(TITLES));
            case 5, 6 -> set(Target.of(node));
            case 7 -> set(Target.of(line));
            case 8 -> new Edit.Retell(any(story.events()).id(), random.nextInt(5) == 0 ? null
                    : any(story.events()).id());
            case 9 -> Edit.Delete.of(Target.of(line));
            default -> Edit.Delete.of(Target.of(node));
        };
    }

    private Edit connect() {
        ConnectionKind kind = any(List.of(ConnectionKind.values()));
        NodeFact target = node(Palette.targets(kind));
        List<String> words = Palette.words(kind, target, story.facts());
        return new Edit.Connect(kind, node(Palette.sources(kind)).id(), target.id(), words.isEmpty() ? "" : any(words));
    }

    private Edit set(Target target) {
        Field field = any(editing.fields(target));
        String value;
        if (!field.value().isEmpty() && !Set.of("clause", "name").contains(field.key()) && random.nextInt(3) == 0) {
            value = "";
        } else if (!field.choices().isEmpty()) {
            value = any(field.choices());
        } else {
            value = switch (field.key()) {
                case "name", "label", "description", "says", "medium", "category" -> any(TITLES);
                case "by", "on", "to" -> Names.quoted(node(Set.of(NodeKind.ENTITY)).id());
                case "when" -> Names.quoted(any(story.events()).id());
                case "clause" -> field.value();
                default -> "1";
            };
        }
        return new Edit.SetField(target, field.key(), value);
    }

    private NodeFact node(Set<NodeKind> families) {
        List<NodeFact> fitting = story.facts().nodes().stream().filter(node -> families.contains(node.family()))
                .toList();
        return any(fitting.isEmpty() ? story.facts().nodes() : fitting);
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
