package org.loom.mcp.internal;

import java.util.concurrent.atomic.AtomicBoolean;

import io.modelcontextprotocol.server.McpSyncServerExchange;
import io.modelcontextprotocol.spec.McpSchema;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.llm.Monitor;

/** Tells a client that asked for it how a long call is getting on, and stops the work when the client cancels. */
public final class Progress implements Monitor {
    private final McpSyncServerExchange client;
    private final @Nullable Object token;
    private final AtomicBoolean cancellation;
    private int steps;

    public Progress(McpSyncServerExchange client, @Nullable Object token, AtomicBoolean cancellation) {
        this.client = client;
        this.token = token;
        this.cancellation = cancellation;
    }

    @Override
    public boolean cancelled() {
        return cancellation.get();
    }

    @Override
    public void progress(String stage, int done, int total) {
        note(stage + ": " + done + " of " + total);
    }

    /** The protocol wants a number that only grows, and the stages have no common total. */
    @Override
    public synchronized void note(String text) {
        if (token != null && !cancelled()) {
            client.progressNotification(McpSchema.ProgressNotification.builder(token, ++steps).message(text).build());
        }
    }
}
