package org.loom.ui.tests;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.UnaryOperator;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import org.loom.api.operations.ResultJson;
import org.loom.facts.check.Contributions;
import org.loom.llm.SettingsSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A loopback server with scripted replies. While it is open, it hides every other setting, and is the provider. */
public final class LoopbackModel implements AutoCloseable {
    private final HttpServer server;
    private final ServiceRegistration<SettingsSource> settings;
    private volatile Map<String, String> variables = Map.of();
    private volatile String key;

    /** No provider is set until there is a script. */
    public LoopbackModel() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.start();
        settings = FrameworkUtil.getBundle(Contributions.class).getBundleContext()
                .registerService(SettingsSource.class, others -> variables, null);
    }

    /** @param script from the body of a request to the text of the reply */
    public void answer(UnaryOperator<String> script) {
        server.createContext("/", exchange -> {
            key = exchange.getRequestHeaders().getFirst("Authorization");
            reply(exchange, script);
        });
        variables = Map.of("LOOM_PROVIDER", "openai", "LOOM_MODEL", "scripted", "LOOM_API_KEY", "scripted",
                "LOOM_BASE_URL", address());
    }

    /**
     * Answers each task with the same JSON every time, and any other with an empty object.
     *
     * @param replies by task, with single quotes for double ones
     */
    public void answer(Map<String, String> replies) {
        answer(request -> replies.keySet().stream().filter(task -> request.contains("Task: " + task)).findFirst()
                .map(replies::get).orElse("{}").replace('\'', '"'));
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/v1";
    }

    /** The Authorization header of the latest request, or null. */
    public String key() {
        return key;
    }

    private static void reply(HttpExchange exchange, UnaryOperator<String> script) throws IOException {
        try (exchange) {
            String text = script.apply(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            byte[] body = ("{\"choices\": [{\"index\": 0, \"finish_reason\": \"stop\", \"message\": {\"role\": "
                    + "\"assistant\", \"content\": " + ResultJson.oneLine(text) + "}}]}")
                    .getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        settings.unregister();
        server.stop(0);
    }
}
