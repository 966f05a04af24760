package org.loom.dsl.internal.xtext;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.loom.dsl.internal.load.IncludePaths;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.dsl.internal.syntax.Repeats;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.facts.io.TextFiles;
import org.loom.model.LoomFactory;
import org.loom.model.Node;
import org.loom.model.World;

/** A {@code .loom} file as an EMF resource. It never writes a model over a text that holds more than that model. */
public class LoomResource extends LazyLinkingResource {

    private Source source;
    private List<Finding> findings = List.of();
    private boolean whole = true;
    private Drafts drafts;
    private final Map<EObject, String> unloading = new HashMap<>();

    /** The text that was last parsed, under the name of its file. */
    public Source source() {
        if (source == null) {
            source = new Source(path().map(Path::toString).orElse(String.valueOf(getURI())), "");
        }
        return source;
    }

    /** Where it lies on the disk, if it does. */
    public Optional<Path> path() {
        URI local = getURI() == null ? null : CommonPlugin.resolve(getURIConverter().normalize(getURI()));
        return local == null || !local.isFile() ? Optional.empty()
                : IncludePaths.of(local.toFileString()).map(path -> path.toAbsolutePath().normalize());
    }

    public World world() {
        return !getContents().isEmpty() && getContents().get(0) instanceof World world ? world
                : LoomFactory.eINSTANCE.createWorld();
    }

    ParsedFile parsed() {
        return new ParsedFile(source(), whole ? world() : LoomFactory.eINSTANCE.createWorld(), findings, whole);
    }

    /** The first node of each name in this file. */
    public Map<String, Node> nodes() {
        return getCache().get("nodes", this, () -> {
            Map<String, Node> nodes = new LinkedHashMap<>();
            EcoreUtil2.typeSelect(world().getElements(), Node.class)
                    .forEach(node -> nodes.putIfAbsent(node.getName(), node));
            return nodes;
        });
    }

    /** The files of its world, itself first. */
    public List<LoomResource> worldResources() {
        return getCache().get("world", this, () -> new ResourceWorld(this).resources());
    }

    /**
     * The text that a save would write, or the text as it was read if that has errors.
     *
     * @throws BadInputException if the language cannot state the model
     */
    public String text() {
        return getCache().get("text", this, () -> {
            try {
                return whole && findings.isEmpty() ? text(Map.of()) : source().text();
            } catch (IOException e) {
                throw new BadInputException(e.getMessage(), e);
            }
        });
    }

    /** Keeps a text that the model has just been made to match. It is saved as it stands for as long as they match. */
    public void draft(String text) {
        drafts().add(Meaning.of(world()), text);
        clearCache();
    }

    private Drafts drafts() {
        if (drafts == null) {
            drafts = new Drafts();
            drafts.add(Meaning.of(Parsing.world(source()).world()), source().text());
        }
        return drafts;
    }

    /** Links at once: a node that is renamed before a reference to it is followed would never be found. */
    @Override
    public void load(Map<?, ?> options) throws IOException {
        if (!isLoaded()) {
            loadUnlinked(options);
            worldResources().forEach(file -> file.resolveLazyCrossReferences(CancelIndicator.NullImpl));
        }
    }

    /** EMF empties a resource before it asks for the proxies' fragments, and they would then go by position. */
    @Override
    protected void doUnload() {
        for (Node node : nodes().values()) {
            EcoreUtil2.eAllContents(node).forEach(part -> unloading.put(part, super.getURIFragment(part)));
        }
        super.doUnload();
        unloading.clear();
    }

    @Override
    public String getURIFragment(EObject object) {
        return unloading.containsKey(object) ? unloading.get(object) : super.getURIFragment(object);
    }

    void loadUnlinked(Map<?, ?> options) throws IOException {
        super.load(options);
    }

    @Override
    protected Reader createReader(InputStream input) throws IOException {
        try {
            return input instanceof LazyStringInputStream ? super.createReader(input)
                    : new StringReader(TextFiles.decode(source().file(), input.readAllBytes()).text());
        } catch (BadInputException e) {
            whole = false;
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    protected void addSyntaxErrors() {
        source = null;
        drafts = null;
        ICompositeNode tree = getParseResult().getRootNode();
        source = new Source(source().file(), tree.getText());
        if (Parsing.isSuspect(getParseResult())) {
            ParsedFile file = Parsing.world(source);
            findings = file.findings();
            whole = file.whole();
        } else {
            findings = Repeats.in(source, tree);
            whole = true;
        }
        findings.forEach(finding -> getErrors().add(new TextDiagnostic(finding)));
    }

    /** Whether the resource has reported this finding among its own errors. */
    boolean reports(Finding finding) {
        return findings.contains(finding);
    }

    /** Writes nothing, and does not open the file, until the whole text is known to be good. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        String text = text(options);
        try {
            if (getURI().isFile()) {
                TextFiles.write(path().orElseThrow(), text);
            } else {
                byte[] bytes = path().map(file -> TextFiles.encodeLike(file, text))
                        .orElseGet(() -> text.getBytes(StandardCharsets.UTF_8));
                try (OutputStream out = getURIConverter().createOutputStream(getURI(), options)) {
                    out.write(bytes);
                }
            }
        } catch (BadInputException e) {
            throw new IOException(e.getMessage(), e);
        }
        if (getURIConverter().getAttributes(getURI(), Map.of(URIConverter.OPTION_REQUESTED_ATTRIBUTES,
                Set.of(URIConverter.ATTRIBUTE_TIME_STAMP))).get(URIConverter.ATTRIBUTE_TIME_STAMP) instanceof Long at) {
            setTimeStamp(at);
        }
        setModified(false);
    }

    @Override
    public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(text(options).getBytes(StandardCharsets.UTF_8));
    }

    private String text(Map<?, ?> options) throws IOException {
        if (!whole || !findings.isEmpty()) {
            throw new IOException(source().file() + " was not saved, because a part of its text would be lost. "
                    + findings.stream().findFirst().map(first -> "Mend line " + first.origin().line() + " first: "
                            + first.message()).orElse("It could not be read."));
        }
        SaveOptions how = SaveOptions.getOptions(options);
        Optional<String> draft = how.isFormatting() ? Optional.empty() : drafts().find(Meaning.of(world()));
        return draft.isPresent() ? draft.get() : Saving.text(this, how);
    }
}
