package org.loom.mcp.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import reactor.core.publisher.Mono;

/**
 * The stdio transport: one message a line. The SDK's own ends at the first line that is no message, drops the answers
 * that are due when its input ends, and knows no cancellation.
 *
 * <p>Tools and resources are served one at a time, in order, so that a call sees what those before it wrote.
 */
@NonNullByDefault({})
public final class Lines implements McpServerTransportProvider, McpServerTransport {
    private static final Set<String> SLOW = Set.of(McpSchema.METHOD_TOOLS_CALL, McpSchema.METHOD_RESOURCES_READ);

    private final McpJsonMapper mapper = new JacksonMcpJsonMapper(new ObjectMapper());
    private final PrintWriter out;
    /** For each request that waits or runs, whether it is cancelled. */
    private final Map<Object, AtomicBoolean> open = new ConcurrentHashMap<>();
    private volatile AtomicBoolean running = new AtomicBoolean();
    private McpServerSession session;

    public Lines(PrintWriter out) {
        this.out = out;
    }

    public McpJsonMapper mapper() {
        return mapper;
    }

    /** Says, from any thread, whether the client has cancelled the request that is being served now. */
    public AtomicBoolean cancellation() {
        return running;
    }

    /** Returns when the input has ended and all that it asked is answered. */
    public void serve(BufferedReader in) {
        ExecutorService queue = Executors.newSingleThreadExecutor();
        try {
            in.lines().filter(line -> !line.isBlank()).forEach(line -> parse(line).ifPresent(one -> take(one, queue)));
        } finally {
            CompletableFuture.runAsync(out::flush, queue).join();
            queue.shutdown();
        }
    }

    private Optional<McpSchema.JSONRPCMessage> parse(String line) {
        try {
            if (mapper.readValue(line, Object.class) instanceof Map) {
                return Optional.of(McpSchema.deserializeJsonRpcMessage(mapper, line));
            }
            refuse(McpSchema.ErrorCodes.INVALID_REQUEST, "A message is one JSON object.");
        } catch (IOException noJson) {
            refuse(McpSchema.ErrorCodes.PARSE_ERROR, "That line is not JSON.");
        } catch (IllegalArgumentException noMessage) {
            refuse(McpSchema.ErrorCodes.INVALID_REQUEST, "That line is not a JSON-RPC message.");
        }
        return Optional.empty();
    }

    private void take(McpSchema.JSONRPCMessage message, ExecutorService queue) {
        if (message instanceof McpSchema.JSONRPCRequest request && SLOW.contains(request.method())) {
            AtomicBoolean cancelled = new AtomicBoolean();
            open.put(request.id(), cancelled);
            queue.execute(() -> {
                running = cancelled;
                if (!cancelled.get()) {
                    handle(request);
                }
                open.remove(request.id(), cancelled);
            });
        } else if (message instanceof McpSchema.JSONRPCNotification note
                && "notifications/cancelled".equals(note.method())) {
            if (note.params() instanceof Map<?, ?> params) {
                Optional.ofNullable(params.get("requestId")).map(open::get).ifPresent(flag -> flag.set(true));
            }
        } else {
            handle(message);
        }
    }

    private void handle(McpSchema.JSONRPCMessage message) {
        session.handle(message).onErrorComplete().subscribe();
    }

    private void refuse(int code, String why) {
        write("{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":" + code + ",\"message\":\"" + why + "\"}}");
    }

    private synchronized void write(String line) {
        out.print(line + "\n");
        out.flush();
    }

    @Override
    public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
        return Mono.fromCallable(() -> {
            if (!(message instanceof McpSchema.JSONRPCResponse response
                    && open.getOrDefault(response.id(), new AtomicBoolean()).get())) {
                write(mapper.writeValueAsString(message));
            }
            return message;
        }).then();
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory factory) {
        session = factory.create(this);
    }

    @Override
    public Mono<Void> notifyClients(String method, Object params) {
        return session.sendNotification(method, params);
    }

    @Override
    public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
        return mapper.convertValue(data, type);
    }

    @Override
    public List<String> protocolVersions() {
        return McpServerTransportProvider.super.protocolVersions();
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.fromRunnable(out::flush);
    }

    @Override
    public void close() {
        out.flush();
    }
}
