package org.loom.tests.llm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;

/**
 * A loopback server that speaks the OpenAI, Anthropic and Tavily protocols with scripted replies. While it is open it
 * is the provider of every command and operation. A task with no script gets HTTP 404.
 */
public final class ScriptedServer implements AutoCloseable {
    public static final String KEY = "sk-scripted-0123456789abcdef";

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, Function<Asked, Scripted>> scripts = new ConcurrentHashMap<>();
    private final List<Asked> requests = new CopyOnWriteArrayList<>();
    private final CountDownLatch closed = new CountDownLatch(1);

    /** @param provider "openai" or "anthropic" */
    public ScriptedServer(String provider) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
        set("LOOM_PROVIDER", provider).set("LOOM_BASE_URL", url() + "/v1").set("LOOM_API_KEY", KEY)
                .set("LOOM_MODEL", "scripted").set("LOOM_BACKOFF", "0.001").set("LOOM_RETRIES", "2")
                .set("LOOM_SEARCH_URL", url()).set("TAVILY_API_KEY", KEY);
    }

    public ScriptedServer() {
        this("openai");
    }

    /** For a chain of calls, which the compiler would take for a leak after {@code new}. */
    public static ScriptedServer start(String provider) {
        return new ScriptedServer(provider);
    }

    public static ScriptedServer start() {
        return new ScriptedServer();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Changes a setting until the server closes; "" takes it away. */
    public ScriptedServer set(String variable, String value) {
        ScriptedSettings.VARIABLES.put(variable, value);
        return this;
    }

    /** Answers the requests of a task with these in turn, and then with the last again. */
    public ScriptedServer on(String task, Scripted... replies) {
        AtomicInteger turn = new AtomicInteger();
        return on(task, asked -> replies[Math.min(turn.getAndIncrement(), replies.length - 1)]);
    }

    public ScriptedServer on(String task, Function<Asked, Scripted> script) {
        scripts.put(task, script);
        return this;
    }

    public List<Asked> requests() {
        return List.copyOf(requests);
    }

    public List<Asked> requests(String task) {
        return requests.stream().filter(asked -> asked.task().equals(task)).toList();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name, values.get(0)));
            Asked asked = new Asked(exchange.getRequestURI().getPath(), headers, JsonParser.parseString(
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)).getAsJsonObject());
            requests.add(asked);
            Scripted reply = scripts.getOrDefault(asked.task(),
                    other -> Scripted.error(404, "No script for " + other.task())).apply(asked);
            if (reply.kind() == Scripted.Kind.HANG) {
                closed.await();
            } else if (reply.kind() != Scripted.Kind.DROP) {
                byte[] body = reply.body(asked).getBytes(StandardCharsets.UTF_8);
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                reply.headers().forEach(exchange.getResponseHeaders()::add);
                exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
                exchange.getResponseBody().write(body);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        ScriptedSettings.VARIABLES.clear();
        closed.countDown();
        server.stop(0);
        threads.shutdownNow();
    }
}
