package org.loom.lsp.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.inject.Singleton;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.xtext.ide.server.BuildManager;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.loom.facts.Source;
import org.loom.facts.io.TextFiles;

/**
 * The open documents. Xtext's own workspace builds file by file, over every file in the client's folders. A world is
 * checked as a whole, from its root and wherever it lies, so here a build checks the worlds of the open documents.
 */
@Singleton
public class Workspace extends WorkspaceManager {

    private final Map<Path, URI> documents = new ConcurrentHashMap<>();
    private final Map<Path, String> clientUris = new ConcurrentHashMap<>();
    private final Problems problems = new Problems(this);

    /** The file of a URI. A document that has no file gets a name in a folder that does not exist. */
    static Path path(String uri) {
        URI parsed = URI.createURI(uri, true);
        if (parsed.isFile()) {
            // EMF recognises a drive only by a colon that is not escaped.
            String file = URI.createURI(uri.replaceFirst("(?i)^(file:/+[a-z])%3A", "$1:"), true).toFileString();
            return Path.of(file).toAbsolutePath().normalize();
        }
        return Path.of("/unsaved documents", uri.replaceAll("\\W", "_")).toAbsolutePath();
    }

    /** The URI of a file, spelt as the client spelt it. */
    String uri(String file) {
        Path path = Path.of(file).toAbsolutePath().normalize();
        return clientUris.getOrDefault(path, path.toUri().toString());
    }

    void opened(String clientUri, URI document) {
        documents.put(path(clientUri), document);
        clientUris.put(path(clientUri), clientUri);
    }

    Set<Path> openFiles() {
        return documents.keySet().stream().filter(file -> unsaved(file).isPresent())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Optional<String> unsaved(Path file) {
        return Optional.ofNullable(documents.get(file)).map(getOpenDocuments()::get).map(Document::getContents);
    }

    Source source(Path file) {
        return unsaved(file).map(text -> new Source(file.toString(), text)).orElseGet(() -> TextFiles.read(file));
    }

    Problems problems() {
        return problems;
    }

    @Override
    public void initialize(URI folder, Procedure2<? super URI, ? super Iterable<Issue>> issues,
            CancelIndicator cancel) {
        // A client that has opened a single file names no folder.
    }

    @Override
    protected void refreshWorkspaceConfig(CancelIndicator cancel) {
        // There are no projects to find.
    }

    @Override
    protected boolean exists(URI uri) {
        return true;
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams change, CancelIndicator cancel) {
        // A world does not depend on the client's folders.
    }

    @Override
    public BuildManager.Buildable didChangeFiles(List<URI> changed, List<URI> deleted) {
        Stream.concat(changed.stream(), deleted.stream()).forEach(uri -> problems.changed(documents.entrySet().stream()
                .filter(open -> open.getValue().equals(uri)).map(Map.Entry::getKey).findFirst()
                .orElseGet(() -> path(uri.toString()))));
        return cancel -> {
            problems.update(cancel);
            return List.of();
        };
    }
}
