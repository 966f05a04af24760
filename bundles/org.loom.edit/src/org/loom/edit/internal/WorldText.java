package org.loom.edit.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import com.google.common.base.Suppliers;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.ide.WorldEditor;
import org.loom.dsl.internal.load.LoadedWorld;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.load.WorldLoader;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.io.TextFiles;
import org.loom.model.Channel;
import org.loom.model.Entity;
import org.loom.model.Event;
import org.loom.model.Location;
import org.loom.model.Node;
import org.loom.model.Participant;
import org.loom.model.World;

/** A world as it is written: its model, and where each part of that stands. */
public final class WorldText {
    private final Path root;
    private final LoadedWorld world;
    private final Map<EObject, Source> sources = new IdentityHashMap<>();
    private final Map<Path, Source> files = new HashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Supplier<Reading> reading = Suppliers.memoize(this::read);

    public WorldText(Path root, LoomFiles.Texts unsaved) {
        this.root = root;
        String text = unsaved.unsaved(key(root.toString())).orElseGet(() -> TextFiles.read(root).text());
        world = new WorldLoader(unsaved).load(Parsing.world(new Source(root.toString(), text)));
        for (ParsedFile file : world.files()) {
            sources.put(file.world(), file.source());
            files.put(key(file.source().file()), file.source());
        }
        all(Node.class).forEach(node -> nodes.putIfAbsent(node.getName(), node));
    }

    public static Path key(String file) {
        return Path.of(file).toAbsolutePath().normalize();
    }

    public Optional<String> textOf(Path file) {
        return Optional.ofNullable(files.get(file)).map(Source::text);
    }

    /** The same stretch in this reading of its file. */
    Origin own(Origin other) {
        return new Origin(Objects.requireNonNull(files.get(key(other.file()))), other.offset(), other.length());
    }

    public Reading reading() {
        return reading.get();
    }

    private Reading read() {
        return LoomFiles.read(root.toString(), source(world.root()).text(), this::textOf);
    }

    public void requireWhole() {
        if (!world.whole()) {
            Finding fault = world.findings().stream().filter(Finding::isError).findFirst().orElseThrow();
            throw new BadInputException("Nothing can be edited until the text is mended, at " + fault.origin() + ": "
                    + fault.message());
        }
    }

    WorldEditor editor() {
        return WorldEditor.open(root, root, this::textOf);
    }

    World root() {
        return world.root();
    }

    /** The declarations of a type in all files, in the order of the telling. */
    <T> List<T> all(Class<T> type) {
        return world.elements().stream().filter(type::isInstance).map(type::cast).toList();
    }

    Set<String> names() {
        return nodes.keySet();
    }

    Node node(String name) {
        Node node = nodes.get(name);
        if (node == null) {
            throw new BadInputException("Nothing is called " + Names.quoted(name) + "."
                    + Names.suggestion(name, names()));
        }
        return node;
    }

    Node node(String name, Set<NodeKind> families) {
        Node node = node(name);
        if (!families.contains(family(node))) {
            throw new BadInputException(Names.quoted(name) + " is " + family(node).withArticle() + ", and this takes "
                    + Names.list(families.stream().sorted().map(NodeKind::withArticle).toList(), "or") + ".");
        }
        return node;
    }

    Event event(String name) {
        return (Event) node(name, Set.of(NodeKind.EVENT));
    }

    /** Each event's fabula time, stated or not. */
    Map<String, Long> times() {
        return reading().facts().events().stream()
                .collect(Collectors.toMap(EventFact::id, EventFact::time, (first, second) -> first));
    }

    static NodeKind family(Node node) {
        if (node instanceof Event) {
            return NodeKind.EVENT;
        } else if (node instanceof Participant) {
            return node instanceof Entity ? NodeKind.ENTITY : NodeKind.OBJECT;
        }
        return node instanceof Location ? NodeKind.LOCATION
                : node instanceof Channel ? NodeKind.CHANNEL : NodeKind.WORLD_TRAIT;
    }

    Source source(EObject part) {
        return Objects.requireNonNull(sources.get(EcoreUtil.getRootContainer(part)));
    }

    Origin span(EObject part) {
        return Origins.of(source(part), part);
    }

    /** Where each value of a feature is written. */
    List<Origin> spans(EObject part, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(part, feature).stream().map(node -> Origins.of(source(part), node))
                .toList();
    }

    List<Origin> spans(EObject part, String feature) {
        return spans(part, part.eClass().getEStructuralFeature(feature));
    }

    Tokens tokens(EObject part) {
        return new Tokens(source(part), NodeModelUtils.getNode(part));
    }
}
