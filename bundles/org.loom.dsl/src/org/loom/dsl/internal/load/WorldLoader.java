package org.loom.dsl.internal.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

import org.loom.dsl.LoomFiles;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.facts.io.Fence;
import org.loom.facts.io.TextFiles;
import org.loom.model.Element;
import org.loom.model.Include;

/** Follows the includes of one root file. */
public final class WorldLoader {

    /** Far above the series, book, part and chapter of a real work. */
    public static final int MAX_DEPTH = 32;

    private final LoomFiles.Texts texts;
    private final Function<Source, ParsedFile> parser;
    private final List<ParsedFile> files = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Path, Origin> includedAt = new HashMap<>();
    private final Map<Path, String> open = new LinkedHashMap<>();
    private boolean whole = true;

    public WorldLoader(LoomFiles.Texts texts) {
        this(texts, Parsing::world);
    }

    public WorldLoader(LoomFiles.Texts texts, Function<Source, ParsedFile> parser) {
        this.texts = texts;
        this.parser = parser;
    }

    public LoadedWorld load(ParsedFile root) {
        add(root, IncludePaths.of(root.source().file()).map(IncludePaths::identity).orElse(null));
        return new LoadedWorld(List.copyOf(files), List.copyOf(elements), List.copyOf(findings), whole);
    }

    private void add(ParsedFile file, Path identity) {
        files.add(file);
        findings.addAll(file.findings());
        whole &= file.whole();
        checkTitle(file);
        open.put(identity, file.source().file());
        for (Element element : file.world().getElements()) {
            if (element instanceof Include include) {
                include(Objects.toString(include.getPath(), ""), Origins.of(file.source(), include));
            } else {
                elements.add(element);
            }
        }
        open.remove(identity);
    }

    private void checkTitle(ParsedFile file) {
        if (files.size() > 1 && file.world().getTitle() != null && !file.world().isSetBranch()) {
            findings.add(Finding.warning("misplaced-clause", "Only the title of the root file counts, and this file "
                    + "is included.", Origins.of(file.source(), file.world()).near("world")));
        }
    }

    private void include(String written, Origin origin) {
        Path path = IncludePaths.resolve(origin.file(), written).orElse(null);
        if (path == null) {
            fail("missing-include", Names.string(written) + " is not the name of a file.", origin);
            return;
        } else if (!Fence.allows(path)) {
            fail("missing-include", Fence.refusal(written), origin);
            return;
        }
        Path identity = IncludePaths.identity(path);
        if (open.containsKey(identity)) {
            List<String> ring = open.entrySet().stream().dropWhile(entry -> !identity.equals(entry.getKey()))
                    .map(Map.Entry::getValue).toList();
            findings.add(Finding.error("include-cycle", "A file cannot include itself: "
                    + String.join(" includes ", ring) + " includes " + ring.get(0) + ".", origin));
        } else if (includedAt.containsKey(identity)) {
            findings.add(Finding.error("duplicate-include", Names.string(written) + " is already included, at "
                    + includedAt.get(identity) + ". A file stands once in the telling.", origin));
        } else if (open.size() > MAX_DEPTH) {
            fail("include-depth", "Includes can be nested at most " + MAX_DEPTH + " deep.", origin);
        } else {
            includedAt.put(identity, origin);
            text(path, written, origin).ifPresent(text -> add(parser.apply(new Source(path.toString(), text)),
                    identity));
        }
    }

    private Optional<String> text(Path path, String written, Origin origin) {
        Optional<String> unsaved = texts.unsaved(path.toAbsolutePath().normalize());
        if (unsaved.isPresent()) {
            return unsaved;
        } else if (Files.isDirectory(path.toAbsolutePath())) {
            fail("missing-include", Names.string(written) + " is a folder. Include each of its files.", origin);
            return Optional.empty();
        } else if (!Files.exists(path)) {
            fail("missing-include", "There is no file " + Names.string(written) + " to include."
                    + IncludePaths.suggestion(path), origin);
            return Optional.empty();
        }
        try {
            return Optional.of(TextFiles.read(path).text());
        } catch (BadInputException e) {
            fail("missing-include", e.getMessage(), origin);
            return Optional.empty();
        }
    }

    private void fail(String code, String message, Origin origin) {
        findings.add(Finding.error(code, message, origin));
        whole = false;
    }
}
