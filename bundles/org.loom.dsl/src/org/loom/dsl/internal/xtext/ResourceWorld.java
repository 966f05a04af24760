package org.loom.dsl.internal.xtext;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.loom.dsl.internal.load.IncludePaths;
import org.loom.dsl.internal.load.LoadedWorld;
import org.loom.dsl.internal.load.Roots;
import org.loom.dsl.internal.load.WorldLoader;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.Source;
import org.loom.facts.io.TextFiles;
import org.loom.model.Element;
import org.loom.model.Include;

/** The world that a resource belongs to. Models that are in its resource set count, and not their files. */
final class ResourceWorld {

    private final LoomResource resource;
    private final Map<Path, LoomResource> loaded = new HashMap<>();

    ResourceWorld(LoomResource resource) {
        this.resource = resource;
        if (resource.getResourceSet() != null) {
            for (Resource other : resource.getResourceSet().getResources()) {
                if (other instanceof LoomResource file && file.isLoaded()) {
                    file.path().ifPresent(path -> loaded.put(path, file));
                }
            }
        }
        resource.path().ifPresent(path -> loaded.put(path, resource));
    }

    /** Every file of the world as a model. */
    LoadedWorld load() {
        Function<Source, ParsedFile> parser = source -> Optional.ofNullable(loaded.get(Path.of(source.file())))
                .map(LoomResource::parsed).orElseGet(() -> Parsing.world(source));
        ParsedFile root = root().map(path -> loaded.containsKey(path) ? loaded.get(path).parsed()
                : Parsing.world(TextFiles.read(path))).orElseGet(resource::parsed);
        LoadedWorld world = new WorldLoader(this::text, parser).load(root);
        // A syntax error in the root may hide the include of this very file.
        return world.files().stream().anyMatch(file -> file.source().file().equals(resource.source().file())) ? world
                : new WorldLoader(this::text, parser).load(resource.parsed());
    }

    /** Every file of the world as a resource. Those that the resource set lacks are loaded into it. */
    List<LoomResource> resources() {
        Set<LoomResource> all = new LinkedHashSet<>(List.of(resource));
        root().flatMap(this::resourceAt).ifPresent(all::add);
        Deque<LoomResource> pending = new ArrayDeque<>(all);
        while (!pending.isEmpty()) {
            LoomResource next = pending.remove();
            for (Element element : next.world().getElements()) {
                if (element instanceof Include include && include.getPath() != null) {
                    IncludePaths.resolve(next.source().file(), include.getPath()).flatMap(this::resourceAt)
                            .filter(all::add).ifPresent(pending::add);
                }
            }
        }
        return List.copyOf(all);
    }

    private Optional<Path> root() {
        return resource.path().map(path -> Roots.of(path, this::text));
    }

    private Optional<String> text(Path file) {
        return Optional.ofNullable(loaded.get(file)).map(other -> other.source().text());
    }

    private Optional<LoomResource> resourceAt(Path path) {
        if (!loaded.containsKey(path) && resource.getResourceSet() != null && Files.isRegularFile(path)) {
            // By a URI of the same kind as ours, as a workspace would otherwise hold the file twice.
            URI own = URI.createFileURI(resource.source().file());
            URI uri = URI.createFileURI(path.toString()).deresolve(own, true, true, false).resolve(resource.getURI());
            try {
                Resource known = resource.getResourceSet().getResource(uri, false);
                if ((known == null ? resource.getResourceSet().createResource(uri) : known)
                        instanceof LoomResource other) {
                    other.loadUnlinked(resource.getResourceSet().getLoadOptions());
                    loaded.put(path, other);
                }
            } catch (IOException e) {
                // The validator reports an include that cannot be read.
                return Optional.empty();
            }
        }
        return Optional.ofNullable(loaded.get(path));
    }
}
