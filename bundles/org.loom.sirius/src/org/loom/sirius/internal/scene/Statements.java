package org.loom.sirius.internal.scene;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.loom.diagram.Connection;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.dsl.internal.xtext.LoomResource;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.model.Link;
import org.loom.model.Member;
import org.loom.model.Occurrence;
import org.loom.model.Passage;
import org.loom.model.Relationship;

/**
 * Finds the object that states a line of a diagram. A line knows only its place in the text, and an edited model has no
 * places, so each text is parsed again and walked in step with its model.
 */
final class Statements {
    private record Place(Path file, int offset) {
    }

    private final Map<Place, EObject> objects = new HashMap<>();

    Statements(List<LoomResource> files) {
        for (LoomResource file : files) {
            Path path = file.path().orElseThrow();
            Source source = new Source(path.toString(), file.text());
            Iterator<EObject> parsed = Parsing.world(source).world().eAllContents();
            file.world().eAllContents().forEachRemaining(live -> {
                EObject twin = parsed.next();
                if (live instanceof Link || live instanceof Passage || live instanceof Relationship) {
                    objects.put(new Place(path, Origins.of(source, twin).offset()), live);
                }
            });
        }
    }

    Optional<EObject> of(Connection connection, Origin origin, OpenWorld world) {
        return switch (connection.kind()) {
            case CONDITION -> inside(world, connection.target(),
                    part -> part instanceof Occurrence term && connection.source().equals(term.getSubject().getName()));
            case MEMBER -> inside(world, connection.source(), part -> part instanceof Member member
                    && connection.target().equals(member.getParticipant().getName()));
            default -> Optional.ofNullable(
                    objects.get(new Place(Path.of(origin.file()).toAbsolutePath().normalize(), origin.offset())));
        };
    }

    private static Optional<EObject> inside(OpenWorld world, String name, Predicate<EObject> wanted) {
        return world.node(name)
                .flatMap(node -> EcoreUtil2.eAllContentsAsList(node).stream().filter(wanted).findFirst());
    }
}
