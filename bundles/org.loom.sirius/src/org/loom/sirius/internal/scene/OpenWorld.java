package org.loom.sirius.internal.scene;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.loom.api.World;
import org.loom.api.operations.Edits;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.internal.content.Contents;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.dsl.internal.xtext.LoomResource;
import org.loom.edit.Change;
import org.loom.edit.Edit;
import org.loom.edit.Editing;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.model.Node;

/** The world that a session's models state at one moment. It is kept on their resources until one of them changes. */
public final class OpenWorld extends AdapterImpl {
    private final List<LoomResource> files;
    private final List<Object> versions;
    private final Map<Path, String> unsaved = new HashMap<>();
    private final Path root;
    private final World world;
    private final Optional<String> problem;
    private final Supplier<List<Finding>> findings;
    private final Supplier<Statements> statements;
    private final Map<DiagramQuery, Scene> scenes = new HashMap<>();
    private final Map<Fork, Fork.Outcome> forks = new HashMap<>();

    private OpenWorld(LoomResource file) {
        files = file.worldResources();
        files.forEach(one -> unsaved.put(path(one), text(one)));
        versions = versions();
        LoomFiles.Texts current = path -> Optional.ofNullable(unsaved.get(path));
        root = LoomFiles.rootOf(path(file), current);
        world = World.of(LoomFiles.read(root.toString(), unsaved.getOrDefault(root, ""), current));
        findings = Suppliers.memoize(world::check);
        statements = Suppliers.memoize(() -> new Statements(files));
        problem = files.stream().flatMap(one -> unstatable(one).stream()).findFirst()
                .or(() -> world.check(Set.of(Check.Stage.FORM)).stream().filter(Finding::isError).findFirst()
                        .map(fault -> "Mend line " + fault.origin().line() + " of "
                                + Path.of(fault.origin().file()).getFileName() + " first: " + fault.message()));
    }

    /** Empty for an object that has been deleted, or is in no {@code .loom} file on the disk. */
    public static Optional<OpenWorld> of(EObject object) {
        if (object == null || !(object.eResource() instanceof LoomResource file)) {
            return Optional.empty();
        }
        if (EcoreUtil.getAdapter(file.eAdapters(), OpenWorld.class) instanceof OpenWorld kept
                && kept.versions.equals(kept.versions())) {
            return Optional.of(kept);
        } else if (!file.isLoaded() || file.path().isEmpty()) {
            return Optional.empty();
        }
        OpenWorld open = new OpenWorld(file);
        for (LoomResource one : open.files) {
            one.eAdapters().removeIf(OpenWorld.class::isInstance);
            one.eAdapters().add(open);
        }
        return Optional.of(open);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == OpenWorld.class;
    }

    /** Why it can be neither drawn nor edited, if it cannot. */
    public Optional<String> problem() {
        return problem;
    }

    public World world() {
        return world;
    }

    public List<Finding> findings() {
        return findings.get();
    }

    public Optional<Node> node(String name) {
        return files.stream().map(file -> file.nodes().get(name)).filter(Objects::nonNull).findFirst();
    }

    /** Empty while it has a problem. */
    public Optional<Scene> scene(DiagramQuery query) {
        return problem.isPresent() ? Optional.empty() : Optional.of(scenes.computeIfAbsent(query,
                unseen -> new Scene(this, Contents.of(world.story(), query), statements.get())));
    }

    public Fork.Outcome outcome(Fork fork) {
        return forks.computeIfAbsent(fork, unseen -> fork.replay(world));
    }

    /** @throws BadInputException while it has a problem */
    public Editing editing() {
        if (problem.isPresent()) {
            throw new BadInputException(problem.get());
        }
        return Edits.open(root, unsaved);
    }

    /**
     * Makes the edit in the text, and brings the models into line with that text. No file is written until a save.
     *
     * @throws BadInputException if it is refused, and then nothing has changed
     */
    public Change apply(Edit edit) {
        Change change = editing().plan(edit);
        Map<Path, String> changed = change.texts();
        if (change.formerName() != null && change.subject() instanceof Target.Named renamed) {
            node(change.formerName()).orElseThrow().setName(renamed.name());
        }
        List<LoomResource> touched = files.stream().filter(file -> changed.containsKey(path(file))).toList();
        Merge merge = new Merge();
        touched.forEach(file -> merge.update(file.world(),
                Parsing.world(new Source(path(file).toString(), changed.get(path(file)))).world()));
        merge.link(files);
        touched.forEach(file -> file.draft(changed.get(path(file))));
        return change;
    }

    /** The model of the root file, which also stands for the place of all that has none. */
    public EObject top() {
        return files.stream().filter(file -> path(file).equals(root)).findFirst().orElse(files.get(0)).world();
    }

    /** Xtext empties the cache of a resource at every change, so each has a new object here after one. */
    private List<Object> versions() {
        return files.stream().map(file -> file.getCache().<Object>get(OpenWorld.class, file, Object::new)).toList();
    }

    private static String text(LoomResource file) {
        return unstatable(file).isPresent() ? file.source().text() : file.text();
    }

    /** The Properties view can give a model that no text could state. */
    private static Optional<String> unstatable(LoomResource file) {
        try {
            file.text();
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of("Undo the last change: the language has no words for it.");
        }
    }

    private static Path path(LoomResource file) {
        return file.path().orElseThrow();
    }
}
