package org.loom.llm.internal;

import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;

import org.loom.facts.Numbers;
import org.loom.llm.Monitor;
import org.loom.llm.Settings;

/** The one place where anything leaves this machine: a POST that is bounded in time and size, and can be cancelled. */
final class Http {
    private static final int MAX_MEGABYTES = 16;
    /** A shorter key is a placeholder for a local server, and may be a word of the story. */
    private static final int SHORTEST_SECRET = 12;
    // Some local servers hang on the offer of HTTP/2.
    private static final HttpClient CLIENT = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER).build();

    private final Duration timeout;
    private final String key;
    private final Monitor monitor;

    Http(Duration timeout, String key, Monitor monitor) {
        this.timeout = timeout;
        this.key = key;
        this.monitor = monitor;
    }

    /**
     * The body of a successful answer. A server that echoes the key cannot get it into a message or a file.
     *
     * @throws Fault for any other outcome
     */
    String post(String url, Map<String, String> headers, String json) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .POST(HttpRequest.BodyPublishers.ofString(json));
        headers.forEach(request::setHeader);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> call = CLIENT.sendAsync(
                request.setHeader("Content-Type", "application/json").build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes::writeBytes)));
        try {
            await(call, bytes);
            HttpResponse<Void> response = call.join();
            String body = hidden(bytes.toString(StandardCharsets.UTF_8));
            if (response.statusCode() / 100 != 2) {
                throw Faults.of(response.statusCode(), response.headers(), body);
            }
            return body;
        } catch (CompletionException failed) {
            throw new Fault(failed.getCause() instanceof ConnectException ? "cannot be reached"
                    : failed.getCause() instanceof SSLException ? "could not make a secure connection"
                    : "broke off the connection");
        } finally {
            call.cancel(true);
        }
    }

    private void await(CompletableFuture<?> call, ByteArrayOutputStream bytes) {
        long deadline = System.nanoTime() + timeout.toNanos();
        CountDownLatch done = new CountDownLatch(1);
        call.whenComplete((response, failure) -> done.countDown());
        Waiting.until(monitor, () -> {
            boolean over = done.await(Waiting.TURN_MILLIS, TimeUnit.MILLISECONDS);
            if (bytes.size() > MAX_MEGABYTES << 20) {
                throw new Fault("sent more than " + MAX_MEGABYTES + " MB");
            } else if (!over && System.nanoTime() - deadline > 0) {
                throw new Fault("did not answer within " + Numbers.text(timeout.toMillis() / 1000.0) + " s ("
                        + Settings.Limit.TIMEOUT.variable() + ")");
            }
            return over;
        });
    }

    private String hidden(String text) {
        return key.length() < SHORTEST_SECRET ? text
                : text.replace(key, "[key]").replace(key.replace("/", "\\/"), "[key]");
    }
}
