package org.loom.dsl.ide.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import com.google.common.base.Suppliers;
import org.eclipse.xtext.EcoreUtil2;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.internal.load.IncludePaths;
import org.loom.dsl.internal.load.LoadedWorld;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.load.WorldLoader;
import org.loom.dsl.internal.lower.Lowering;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.Facts;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.io.TextFiles;
import org.loom.model.Include;

/** A world, the file of it that is being edited, and every name in it. */
public final class Index {

    private final LoadedWorld world;
    private final ParsedFile file;
    private final List<Mention> mentions;
    private final Map<String, Mention> nodes = new LinkedHashMap<>();
    private final Supplier<Facts> facts;

    private Index(LoadedWorld world, ParsedFile file) {
        this.world = world;
        this.file = file;
        mentions = world.files().stream().flatMap(parsed -> Mention.in(parsed).stream()).toList();
        mentions.stream().filter(mention -> mention.role() == Mention.Role.DECLARATION)
                .forEach(mention -> nodes.putIfAbsent(mention.name(), mention));
        facts = Suppliers.memoize(() -> Lowering.of(world).facts());
    }

    public static Index of(Path root, Path file, LoomFiles.Texts texts) {
        String text = texts.unsaved(root.toAbsolutePath().normalize()).orElseGet(() -> TextFiles.read(root).text());
        LoadedWorld world = new WorldLoader(texts).load(Parsing.world(new Source(root.toString(), text)));
        return find(world, file).map(parsed -> new Index(world, parsed)).orElseGet(() -> of(file, file, texts));
    }

    private static Optional<ParsedFile> find(LoadedWorld world, Path file) {
        Path identity = IncludePaths.identity(file);
        return world.files().stream()
                .filter(parsed -> identity.equals(IncludePaths.identity(Path.of(parsed.source().file())))).findFirst();
    }

    LoadedWorld world() {
        return world;
    }

    ParsedFile file() {
        return file;
    }

    Facts facts() {
        return facts.get();
    }

    /** Our own reading of a file, if its text is the same. */
    Optional<ParsedFile> fileOf(Source source) {
        return IncludePaths.of(source.file()).flatMap(path -> find(world, path))
                .filter(parsed -> parsed.source().text().equals(source.text()));
    }

    /** The first declaration of each node. */
    public Map<String, Mention> nodes() {
        return Collections.unmodifiableMap(nodes);
    }

    public Optional<Mention> node(String name) {
        return Optional.ofNullable(nodes.get(name));
    }

    Stream<Mention> mentions() {
        return mentions.stream();
    }

    public Optional<Mention> mentionAt(int offset) {
        return mentions().filter(mention -> mention.place().source() == file.source() && mention.covers(offset))
                .findFirst();
    }

    public Stream<Mention> sameAs(Mention mention) {
        return mentions().filter(mention::isSameAs);
    }

    public Optional<Mention> declaration(Mention mention) {
        return mention.role() == Mention.Role.WHAT_IF ? Optional.of(mention) : node(mention.name());
    }

    /** The file that is included at an offset. */
    public Optional<Source> includedAt(int offset) {
        return EcoreUtil2.typeSelect(file.world().getElements(), Include.class).stream().filter(include -> {
            Origin place = Origins.of(file.source(), include);
            return place.offset() <= offset && offset <= place.offset() + place.length();
        }).flatMap(include -> IncludePaths.resolve(file.source().file(), include.getPath()).stream())
                .flatMap(path -> find(world, path).stream()).map(ParsedFile::source).findFirst();
    }
}
