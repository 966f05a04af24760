package org.loom.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.loom.diagram.ConnectionKind;
import org.loom.edit.Edit;
import org.loom.edit.NodeType;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.check.Contributions;
import org.loom.model.Event;
import org.loom.model.Location;
import org.loom.model.Node;
import org.loom.sirius.internal.scene.OpenWorld;
import org.loom.sirius.internal.scene.Scenes;

/**
 * The tools. Each turns a gesture into one of the shared edits, and returns the object that Sirius goes on with. An
 * edit that is refused or cancelled changes nothing.
 */
public class EditServices {
    private final Supplier<Author> author;

    public EditServices() {
        author = EditServices::contributed;
    }

    public EditServices(Author author) {
        this.author = () -> author;
    }

    static Author contributed() {
        return Contributions.of(Author.class).get(0);
    }

    /**
     * @param clicked the world; or an event that the new one is to follow; or the place that it is in
     * @param type the name of a {@link NodeType}
     */
    public EObject create(EObject clicked, String type) {
        NodeType wanted = NodeType.valueOf(type);
        return edit(clicked, world -> ask("New " + wanted.noun(), "Its name, or a label to make the name from:", "")
                .map(title -> new Edit.Create(wanted, title, clicked instanceof Event event ? event.getName() : null,
                        clicked instanceof Location place ? "at " + Names.quoted(place.getName()) : "")));
    }

    /** @param connection the name of a {@link ConnectionKind} */
    public EObject connect(Node source, String connection, Node target) {
        return edit(source, world -> questions(world, connection).between(source, target));
    }

    /** For a connection with an end that has no box in the diagram, and is asked for. */
    public EObject attach(EObject clicked, String connection) {
        return edit(clicked, world -> questions(world, connection).at(clicked));
    }

    public EObject reconnect(EObject line, String kind, Node oldEnd, Node newEnd) {
        return edit(line, world -> Scenes.of(line, kind).flatMap(scene -> scene.connection(line))
                .map(old -> old.source().equals(oldEnd.getName())
                        ? new Edit.Reconnect(old, newEnd.getName(), old.target())
                        : new Edit.Reconnect(old, old.source(), newEnd.getName())));
    }

    /** @param place a location, or the world for none */
    public EObject moveTo(Node occupant, EObject place) {
        return edit(occupant, world -> Optional.of(new Edit.SetField(Target.of(occupant.getName()), "at",
                place instanceof Location location ? location.getName() : "")));
    }

    public EObject tellAfter(Event event, Event before) {
        return edit(event, world -> Optional.of(new Edit.Retell(event.getName(), before.getName())));
    }

    public EObject rename(Node node) {
        return edit(node, world -> ask("Rename", "The new name, here and wherever it is used:", node.getName())
                .map(name -> new Edit.Rename(node.getName(), name)));
    }

    public EObject addClause(Node node) {
        return edit(node, world -> ask("Add a clause", "A clause for " + node.getName() + ", as in the text:", "")
                .map(clause -> new Edit.AddClause(node.getName(), clause)));
    }

    /** Asks which property, and then for its value. */
    public EObject setProperty(EObject object, String kind) {
        return edit(object, world -> target(object, kind)
                .flatMap(target -> new FieldQuestions(author.get(), world.editing(), target).any()));
    }

    /** What a direct edit starts from: the title of a node, or the chief property of a connection. */
    public String typed(EObject object, String kind) {
        return OpenWorld.of(object).filter(world -> world.problem().isEmpty()).flatMap(world -> target(object, kind)
                .map(target -> object instanceof Node node ? world.world().story().name(node.getName())
                        : new FieldQuestions(author.get(), world.editing(), target).chief())).orElse("");
    }

    public EObject retype(EObject object, String kind, String text) {
        return edit(object, world -> target(object, kind).filter(target -> !text.equals(typed(object, kind)))
                .map(target -> object instanceof Node node ? new Edit.Retitle(node.getName(), text)
                        : new FieldQuestions(author.get(), world.editing(), target).read(text)));
    }

    public EObject erase(EObject object, String kind) {
        EObject world = EcoreUtil.getRootContainer(object);
        edit(object, open -> target(object, kind).map(Edit.Delete::of));
        return world;
    }

    private EObject edit(EObject context, Function<OpenWorld, Optional<? extends Edit>> gesture) {
        try {
            OpenWorld.of(context).ifPresent(world -> world.problem().ifPresentOrElse(author.get()::refuse,
                    () -> gesture.apply(world).ifPresent(world::apply)));
        } catch (BadInputException refused) {
            author.get().refuse(refused.getMessage());
        }
        return context;
    }

    private Optional<String> ask(String title, String question, String suggestion) {
        return author.get().ask(title, question, suggestion.isEmpty() ? List.of() : List.of(suggestion));
    }

    private ConnectionQuestions questions(OpenWorld world, String connection) {
        return new ConnectionQuestions(author.get(), world.world().story(), ConnectionKind.valueOf(connection));
    }

    private static Optional<Target> target(EObject object, String kind) {
        return object instanceof Node node ? Optional.of(Target.of(node.getName()))
                : Scenes.of(object, kind).flatMap(scene -> scene.connection(object)).map(Target::of);
    }
}
