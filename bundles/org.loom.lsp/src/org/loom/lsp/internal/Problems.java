package org.loom.lsp.internal;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.util.CancelIndicator;
import org.loom.dsl.LoomFiles;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;

/** Keeps the findings of the open worlds, and tells the client of those that change. */
final class Problems {

    private record Checked(Set<Path> files, boolean whole, List<Finding> findings) {
    }

    private final Workspace workspace;
    private final Map<Path, Checked> byRoot = new HashMap<>();
    private final Map<Path, List<Diagnostic>> published = new HashMap<>();
    private final Set<Path> changed = new HashSet<>();
    private LanguageClient client;

    Problems(Workspace workspace) {
        this.workspace = workspace;
    }

    synchronized void connect(LanguageClient listener) {
        client = listener;
    }

    /** A world that could not be read whole may have been waiting for this very file. */
    synchronized void changed(Path file) {
        changed.add(file);
        byRoot.values().removeIf(world -> !world.whole() || world.files().contains(file));
    }

    /** If it is cancelled, the next call takes up what is left. */
    synchronized void update(CancelIndicator cancel) {
        Set<Path> roots = new HashSet<>();
        for (Path file : workspace.openFiles()) {
            if (cancel.isCanceled()) {
                return;
            }
            Path root = LoomFiles.rootOf(file, workspace::unsaved);
            root = byRoot.computeIfAbsent(root, this::check).files().contains(file) ? root : file;
            byRoot.computeIfAbsent(root, this::check);
            roots.add(root);
        }
        byRoot.keySet().retainAll(roots);
        Set<Path> files = new TreeSet<>(changed);
        files.addAll(published.keySet());
        byRoot.values().forEach(world -> files.addAll(world.files()));
        for (Path file : files) {
            List<Diagnostic> now = in(file).stream().map(Problems::diagnostic).toList();
            if (changed.remove(file) || !now.equals(published.getOrDefault(file, List.of()))) {
                published.put(file, now);
                client.publishDiagnostics(new PublishDiagnosticsParams(workspace.uri(file.toString()), now));
            }
        }
    }

    synchronized List<Finding> in(Path file) {
        return byRoot.values().stream().filter(world -> world.files().contains(file)).findFirst().stream()
                .flatMap(world -> world.findings().stream())
                .filter(finding -> finding.origin().file().equals(file.toString())).toList();
    }

    static Diagnostic diagnostic(Finding finding) {
        return new Diagnostic(Positions.range(finding.origin()), finding.message(), switch (finding.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFO -> DiagnosticSeverity.Information;
        }, "loom", finding.code());
    }

    private Checked check(Path root) {
        Reading reading = LoomFiles.read(root.toString(), workspace.source(root).text(), workspace::unsaved);
        return new Checked(reading.sources().stream().map(source -> Path.of(source.file())).collect(Collectors.toSet()),
                reading.whole(),
                Validation.run(reading, new Subject(reading.facts()), EnumSet.allOf(Check.Stage.class)));
    }
}
