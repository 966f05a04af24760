package org.loom.ui.diagram.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.ListenerList;
import org.loom.diagram.Connection;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Overlay;
import org.loom.diagram.Positions;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.layout.Picture;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Finding;
import org.loom.story.Story;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.views.focus.Focus;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.world.CurrentWorld;

/** What one diagram editor shows and has selected. It follows the text, the time cursor and the branch. UI thread. */
public final class Session {
    private static final long TYPING_PAUSE_MILLIS = 250;

    /** What can change. */
    public enum Aspect {
        PICTURE, SELECTION, MESSAGE
    }

    private final Path root;
    private final Documents documents = new Documents(this::textChanged);
    private final Placings placings;
    private final SceneJob job = new SceneJob(this::receive);
    private final ListenerList<Consumer<Aspect>> listeners = new ListenerList<>();
    private final SharedFocus.Listener follower = this::follow;
    private DiagramQuery query = DiagramQuery.of(DiagramKind.CAUSAL);
    private Scene scene = Scene.NONE;
    private Optional<Picture> picture = Optional.empty();
    private List<Finding> findings = List.of();
    private List<Target> selection = List.of();
    private Message message = Message.NONE;
    /** The texts that the message is about. It goes when they change. */
    private Map<Path, String> announced = Map.of();
    private boolean changePending;
    private boolean closed;

    /** A line for the author: a hint, or why something was refused. */
    public record Message(String text, boolean refusal) {
        static final Message NONE = new Message("", false);
    }

    /** @throws BadInputException if the root cannot be opened */
    public Session(Path root) {
        this.root = root;
        placings = new Placings(root);
        documents.hold(root);
        SharedFocus.addListener(follower);
        refresh(0);
    }

    public void close() {
        closed = true;
        job.cancel();
        listeners.clear();
        SharedFocus.removeListener(follower);
        documents.release();
    }

    public void listen(Consumer<Aspect> listener) {
        listeners.add(listener);
    }

    public Path root() {
        return root;
    }

    public Documents documents() {
        return documents;
    }

    public Placings placings() {
        return placings;
    }

    public Scene scene() {
        return scene;
    }

    public Optional<Story> story() {
        return scene.drawn().map(drawn -> drawn.world().story());
    }

    public Optional<Picture> picture() {
        return picture;
    }

    public Overlay overlay() {
        return scene.drawn().map(Scene.Drawn::branch).orElse(Overlay.NONE).marking(findings);
    }

    /** Whether the views show a branch of this world. */
    public boolean isBranched() {
        return focus().flatMap(Focus::fork).isPresent();
    }

    public DiagramQuery query() {
        return query;
    }

    public void show(DiagramQuery next) {
        query = next;
        refresh(0);
    }

    public List<Target> selection() {
        return selection;
    }

    /** The selected nodes, and the ends of the selected lines. */
    public List<String> selectedNames() {
        return selection.stream().flatMap(target -> target instanceof Target.Line line
                ? Stream.of(line.connection().source(), line.connection().target())
                : Stream.of(((Target.Named) target).name())).distinct().toList();
    }

    public void select(List<Target> targets) {
        if (!selection.equals(targets)) {
            selection = List.copyOf(targets);
            announce(Aspect.SELECTION);
            if (targets.size() == 1 && targets.get(0) instanceof Target.Named node && focus().isPresent()) {
                SharedFocus.select(node.name());
            }
        }
    }

    public Message message() {
        return message;
    }

    public void say(String text, boolean refusal) {
        message = new Message(text, refusal);
        announced = text.isEmpty() ? Map.of() : documents.texts();
        announce(Aspect.MESSAGE);
    }

    /** Writes the side file, if it would change. */
    public void savePositions() {
        placings.save(id -> !scene.isCurrent(documents.texts()) || story().flatMap(all -> all.find(id)).isPresent());
    }

    void place(Positions positions) {
        if (!closed) {
            placings.set(positions);
            picture = scene.drawn().map(drawn -> placings.apply(drawn.automatic()));
            announce(Aspect.PICTURE);
        }
    }

    /** One edit changes a document many times, and a reload may come from another thread. */
    private void textChanged() {
        if (!changePending) {
            changePending = true;
            LoomUi.later(() -> {
                if (changePending) {
                    refresh(TYPING_PAUSE_MILLIS);
                }
            });
        }
    }

    /** Looks at the text and the side file again. */
    public void refresh(long pauseMillis) {
        changePending = false;
        if (!closed) {
            Map<Path, String> texts = documents.texts();
            DiagramQuery wanted = query;
            Optional<Focus> focus = focus();
            job.ask(old -> old.next(root, texts, wanted, focus), pauseMillis);
        }
    }

    private Optional<Focus> focus() {
        return SharedFocus.get().filter(focus -> focus.root().equals(root));
    }

    private void follow(SharedFocus.Aspect aspect) {
        if (aspect != SharedFocus.Aspect.NODE) {
            refresh(0);
            return;
        }
        focus().flatMap(Focus::node).filter(id -> !selection.equals(List.of(Target.of(id)))).ifPresent(id -> {
            select(List.of(Target.of(id)));
            if (!query.focus().isEmpty()) {
                show(query.around(List.of(id), query.hops()));
            }
        });
    }

    private void receive(Scene next) {
        if (closed) {
            return;
        }
        if (!next.texts().equals(scene.texts()) && !announced.entrySet().containsAll(next.texts().entrySet())) {
            say("", false);
        }
        scene = next;
        try {
            next.texts().keySet().forEach(documents::hold);
        } catch (BadInputException gone) {
            say(gone.getMessage(), true);
        }
        CurrentWorld.get().filter(state -> state.root().equals(root) && !state.isStale())
                .ifPresent(state -> findings = state.findings());
        placings.load();
        place(placings.get());
        Set<Connection> lines = picture.stream().flatMap(shown -> shown.diagram().edges().stream())
                .map(DiagramEdge::connection).collect(Collectors.toSet());
        select(selection.stream().filter(target -> target instanceof Target.Line line
                ? lines.contains(line.connection())
                : story().flatMap(all -> all.find(((Target.Named) target).name())).isPresent()).toList());
    }

    private void announce(Aspect aspect) {
        listeners.forEach(listener -> listener.accept(aspect));
    }
}
