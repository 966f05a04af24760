package org.loom.llm.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

import dev.langchain4j.http.client.HttpClient;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.http.client.HttpRequest;
import dev.langchain4j.http.client.SuccessfulHttpResponse;
import dev.langchain4j.http.client.sse.ServerSentEventListener;
import dev.langchain4j.http.client.sse.ServerSentEventParser;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Carries LangChain4j's request over {@link Http}. Its own client hides Retry-After and cannot be cancelled. */
@NonNullByDefault({})
final class Relay implements HttpClient, HttpClientBuilder {
    private final Http http;
    private String body = "";

    Relay(Http http) {
        this.http = http;
    }

    /** The body of the answer, for what LangChain4j does not pass on. */
    String body() {
        return body;
    }

    @Override
    public SuccessfulHttpResponse execute(HttpRequest request) {
        Map<String, String> headers = new HashMap<>();
        request.headers().forEach((name, values) -> headers.put(name, String.join(", ", values)));
        body = http.post(request.url(), headers, request.body());
        return SuccessfulHttpResponse.builder().statusCode(200).headers(Map.of()).body(body).build();
    }

    @Override
    public void execute(HttpRequest request, ServerSentEventParser parser, ServerSentEventListener listener) {
        throw new UnsupportedOperationException("Replies are checked whole, so none is streamed.");
    }

    @Override
    public Duration connectTimeout() {
        return null;
    }

    @Override
    public HttpClientBuilder connectTimeout(Duration ignored) {
        return this;
    }

    @Override
    public Duration readTimeout() {
        return null;
    }

    @Override
    public HttpClientBuilder readTimeout(Duration ignored) {
        return this;
    }

    @Override
    public HttpClient build() {
        return this;
    }
}
