package org.loom.ui.diagram.internal.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.text.IDocument;
import org.loom.api.operations.Edits;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Positions;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Layouts;
import org.loom.diagram.internal.layout.Picture;
import org.loom.dsl.ide.TextEdit;
import org.loom.edit.Change;
import org.loom.edit.Edit;
import org.loom.edit.Editing;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.workspace.Locations;

/** Carries out what the author asks of a diagram, each as one step of undo, or says why not. */
public final class Author {
    private final Session session;

    public Author(Session session) {
        this.session = session;
    }

    /** The text as it is now. */
    public Editing editing() {
        return Edits.open(session.root(), session.documents().texts());
    }

    /** False, and the author is told, while the picture is not that of the text. */
    public boolean mayEdit() {
        boolean sound = session.scene().fault().isEmpty() && session.picture().isPresent();
        if (!sound) {
            session.say("Nothing can be edited here until the text is mended.", true);
        }
        return sound;
    }

    /** Empty if it was refused; the session's message then says why. */
    public Optional<Change> perform(Edit edit) {
        return perform(edit, Optional.empty());
    }

    /** @param corner where a new node is to stand; all others then stay where they are */
    public Optional<Change> perform(Edit edit, Optional<Spot> corner) {
        if (!mayEdit()) {
            return Optional.empty();
        }
        try {
            if ((edit instanceof Edit.Delete || edit instanceof Edit.Reconnect)
                    && !session.scene().isCurrent(session.documents().texts())) {
                throw new BadInputException("The diagram is still catching up with the text. Try again.");
            }
            Change change = editing().plan(edit);
            if (!change.edits().isEmpty()) {
                apply(change, corner);
            }
            session.say(change.subject() == null ? "Deleted, with every clause that referred to it." : "", false);
            return Optional.of(change);
        } catch (BadInputException refused) {
            session.say(refused.getMessage(), true);
            return Optional.empty();
        }
    }

    private void apply(Change change, Optional<Spot> corner) {
        Map<IDocument, List<TextEdit>> edits = new LinkedHashMap<>();
        change.edits().forEach(edit -> edits.computeIfAbsent(
                session.documents().writable(Locations.of(edit.place().source())), unseen -> new ArrayList<>())
                .add(edit));
        edits.forEach((document, own) -> {
            if (!document.get().equals(own.get(0).place().source().text())) {
                throw new BadInputException(own.get(0).place().file() + " has changed meanwhile, so nothing was done.");
            }
        });
        Positions positions = session.placings().get();
        Target subject = change.subject();
        String former = change.formerName();
        DiagramQuery query = session.query();
        if (subject instanceof Target.Named node) {
            if (former != null) {
                positions = positions.renamed(former, node.name());
            } else if (corner.isPresent() && obstacle().isEmpty()) {
                positions = session.placings().pinned(picture(), Map.of(node.name(), corner.get()));
            }
            if (!query.focus().isEmpty()) {
                query = query.around(Stream.concat(query.focus().stream(), Stream.of(node.name())).distinct().toList(),
                        query.hops());
            }
        }
        step(change.label(), edits, positions);
        session.select(subject == null ? List.of() : List.of(subject));
        session.show(query);
    }

    /** Moves boxes. From then on the diagram is the author's to arrange. */
    public void move(Collection<String> ids, double dx, double dy) {
        if (mayEdit()) {
            session.say(obstacle(), !obstacle().isEmpty());
            if (obstacle().isEmpty()) {
                step("Move", Map.of(), session.placings().pinned(picture(), ids.stream()
                        .collect(Collectors.toMap(id -> id, id -> picture().box(id).corner().plus(dx, dy)))));
            }
        }
    }

    /** Gives the diagram back to the automatic layout. */
    public void arrange() {
        DiagramKind kind = session.query().kind();
        if (!session.placings().get().of(kind).isEmpty()) {
            step("Arrange", Map.of(), session.placings().get().with(kind, Map.of()));
        }
    }

    /** Why nothing can be placed; empty if it can. */
    private String obstacle() {
        return Layouts.isPlaceable(picture().diagram().query()) ? session.placings().damage()
                : "A focused diagram arranges itself. Turn Focus off to place things.";
    }

    private Picture picture() {
        return session.picture().orElseThrow();
    }

    private void step(String label, Map<IDocument, List<TextEdit>> edits, Positions after) {
        Positions before = session.placings().get();
        new Step(label, edits, session.documents().hold(session.root()), done -> {
            if (!before.equals(after)) {
                session.place(done ? after : before);
            }
        }).perform();
    }
}
