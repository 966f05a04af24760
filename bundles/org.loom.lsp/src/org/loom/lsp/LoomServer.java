package org.loom.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

import com.google.common.util.concurrent.Futures;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.loom.dsl.internal.Language;
import org.loom.lsp.internal.Server;
import org.loom.lsp.internal.Workspace;

/** Serves the language to other editors, by the Language Server Protocol. */
public final class LoomServer {

    /** Ends the session, and leaves the process to its owner. */
    private static final class Ending implements ILanguageServerShutdownAndExitHandler {

        private final CompletableFuture<Boolean> orderly = new CompletableFuture<>();
        private volatile boolean shutDown;

        @Override
        public void shutdown() {
            shutDown = true;
        }

        @Override
        public void exit() {
            orderly.complete(shutDown);
        }
    }

    private LoomServer() {
    }

    /** Answers one client until it says exit or its stream ends. True if it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        Ending ending = new Ending();
        ExecutorService threads = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "Loom language server");
            thread.setDaemon(true);
            return thread;
        });
        ResourceServiceProviderRegistryImpl languages = new ResourceServiceProviderRegistryImpl();
        languages.getExtensionToFactoryMap().put("loom", Language.get(IResourceServiceProvider.class));
        Server server = Guice.createInjector(Modules.override(new ServerModule()).with(binder -> {
            binder.bind(ExecutorService.class).toInstance(threads);
            binder.bind(IResourceServiceProvider.Registry.class).toInstance(languages);
            binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(ending);
            binder.bind(WorkspaceManager.class).to(Workspace.class);
            binder.bind(LanguageServer.class).to(Server.class);
        })).getInstance(Server.class);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, threads,
                Function.identity());
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture.supplyAsync(() -> Futures.getUnchecked(listening), threads)
                .whenComplete((nothing, failure) -> ending.exit());
        try {
            return ending.orderly.join();
        } finally {
            server.getRequestManager().shutdown();
            threads.shutdown();
        }
    }
}
