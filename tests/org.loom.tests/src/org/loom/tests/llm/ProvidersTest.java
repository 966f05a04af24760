package org.loom.tests.llm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

import com.google.common.util.concurrent.Uninterruptibles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.llm.ModelException;
import org.loom.llm.ModelException.Kind;
import org.loom.llm.Models;
import org.loom.llm.Monitor;
import org.loom.llm.Prompt;
import org.loom.llm.Role;
import org.loom.llm.Usage;
import org.loom.tests.Cli;

/** Both protocols over real HTTP, with scripted replies and faults. */
class ProvidersTest {
    static final Prompt PROMPT = Prompt.of(Models.class, "connection-test").with("passage", "Grüße, 王");
    private static final String TASK = PROMPT.task();

    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final Monitor listening = new Monitor() {
        @Override
        public void note(String text) {
            notes.add(text);
        }
    };

    private String ask() {
        return Models.open(listening).text(Role.WRITING, PROMPT);
    }

    private ModelException failure(Kind kind) {
        ModelException failure = assertThrows(ModelException.class, this::ask);
        assertEquals(kind, failure.kind(), failure.getMessage());
        return failure;
    }

    @ParameterizedTest
    @CsvSource({ "openai, /v1/chat/completions, Authorization", "anthropic, /v1/messages, x-api-key" })
    void speaksTheProtocol(String provider, String path, String header) {
        try (ScriptedServer server = ScriptedServer.start(provider).on(TASK, Scripted.say(" Süß 王 "))
                .set("LOOM_MODEL_WRITING", "bard")) {
            Models models = Models.open(Monitor.NONE);
            assertEquals("Süß 王", models.text(Role.WRITING, PROMPT));
            models.text(Role.AUDIT, PROMPT);
            Asked asked = server.requests().get(0);
            assertEquals(path, asked.path());
            assertTrue(asked.headers().get(header).endsWith(ScriptedServer.KEY));
            assertEquals("Grüße, 王", asked.data("passage"));
            assertEquals(0.7, asked.body().get("temperature").getAsDouble());
            assertEquals(8192, asked.body().get("max_tokens").getAsInt());
            assertEquals(List.of("bard", "scripted"), server.requests().stream().map(Asked::model).toList());
            assertEquals(new Usage(2, 200, 40, 0), models.usage());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = { "openai", "anthropic" })
    void getsPastEveryPassingFault(String provider) {
        try (ScriptedServer server = ScriptedServer.start(provider).set("LOOM_RETRIES", "6").on(TASK,
                Scripted.error(529, "Overloaded"), Scripted.drop(), Scripted.raw(200, "<html>"),
                Scripted.raw(200, "{}"), Scripted.cutOff("Once upon"), Scripted.refusal(), Scripted.say(" "),
                Scripted.say("<think>Hm.</think>Whole."))) {
            assertEquals("Whole.", ask());
            assertEquals(8, server.requests().size());
            assertTrue(server.requests().get(5).data("objections").contains("cut off"));
            assertTrue(server.requests().get(6).data("objections").contains("refusal"));
        }
    }

    @Test
    void waitsAsLongAsARateLimitAsks() {
        try (ScriptedServer server = ScriptedServer.start().on(TASK, Scripted.rateLimit(1), Scripted.say("Yes"),
                Scripted.rateLimit(3600))) {
            assertEquals("Yes", ask());
            assertTrue(notes.get(0).endsWith("Trying again in 1 s."), notes.toString());
            assertTrue(failure(Kind.UNAVAILABLE).getMessage().contains("a wait of 60 minutes"));
            assertEquals(3, server.requests().size());
        }
    }

    @Test
    void givesUpOnASilentServer() {
        try (ScriptedServer server = ScriptedServer.start().set("LOOM_TIMEOUT", "0.1").on(TASK, Scripted.hang())) {
            assertEquals("The server at " + server.url() + "/v1 did not answer within 0.1 s (LOOM_TIMEOUT). "
                    + "Tried 3 times.", failure(Kind.UNAVAILABLE).getMessage());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = { 401, 403, 404, 307 })
    void neitherRetriesARejectionNorRepeatsTheKey(int status) {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on(TASK, Scripted.error(status, "Bad key " + ScriptedServer.KEY)
                    .withHeader("Location", server.url() + "/elsewhere"));
            String message = failure(Kind.REJECTED).getMessage();
            assertTrue(message.contains("HTTP " + status) && !message.contains("sk-"), message);
            assertEquals(1, server.requests().size());
        }
    }

    @Test
    void hidesAKeyThatAReplyEchoes() {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on(TASK, Scripted.say("It is " + ScriptedServer.KEY));
            assertEquals("It is [key]", ask());
        }
    }

    @Test
    void dropsATemperatureThatTheModelTurnsDown() {
        try (ScriptedServer server = ScriptedServer.start().on(TASK, asked -> asked.body().has("temperature")
                ? Scripted.error(400, "Unsupported: temperature") : Scripted.say("Yes"))) {
            Models models = Models.open(Monitor.NONE);
            assertEquals("YesYes", models.text(Role.WRITING, PROMPT) + models.text(Role.WRITING, PROMPT));
            assertEquals(3, server.requests().size());
        }
    }

    @Test
    void cancelsARequestInFlight() {
        try (ScriptedServer server = ScriptedServer.start().on(TASK, Scripted.hang())) {
            Models models = Models.open(new Monitor() {
                @Override
                public boolean cancelled() {
                    return !server.requests().isEmpty();
                }
            });
            assertThrows(CancellationException.class,
                    () -> models.all(List.<Supplier<String>>of(() -> models.text(Role.WRITING, PROMPT))));
            assertEquals(1, server.requests().size());
        }
    }

    @Test
    void boundsRequestsInFlightEvenWhenTasksFanOutAgain() {
        AtomicInteger now = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        try (ScriptedServer server = ScriptedServer.start().set("LOOM_CONCURRENCY", "2")) {
            server.on(TASK, asked -> {
                most.accumulateAndGet(now.incrementAndGet(), Math::max);
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(30));
                now.decrementAndGet();
                return Scripted.say(asked.data("n"));
            });
            Models models = Models.open(Monitor.NONE);
            Supplier<List<String>> three = () -> models.all(Stream.of("a", "b", "c")
                    .<Supplier<String>>map(n -> () -> models.text(Role.QUERY, PROMPT.with("n", n))).toList());
            assertEquals(Collections.nCopies(3, List.of("a", "b", "c")), models.all(Collections.nCopies(3, three)));
            assertTrue(most.get() <= 2, most + " at once");
        }
    }

    @ParameterizedTest
    @CsvSource({ "LOOM_PROVIDER, Set LOOM_PROVIDER", "LOOM_MODEL, Set LOOM_MODEL" })
    void sendsNothingUntilItIsSet(String variable, String advice) {
        try (ScriptedServer server = ScriptedServer.start().set(variable, "")) {
            assertTrue(failure(Kind.NOT_SET).getMessage().contains(advice));
            assertEquals(2, Cli.run("models", "--test").exit());
            assertEquals(List.of(), server.requests());
        }
    }

    @Test
    void theCommandTestsEachModelOnceAndShowsNoKey() {
        try (ScriptedServer server = ScriptedServer.start().set("LOOM_MODEL_AUDIT", "gone").on(TASK, asked ->
                "gone".equals(asked.model()) ? Scripted.error(404, "No model") : Scripted.say("{\"ready\": true}"))) {
            Cli run = Cli.run("models", "--test");
            assertEquals(1, run.exit());
            assertTrue(run.out().contains("scripted: answers.") && run.out().contains("gone: The server"), run.out());
            assertFalse((run.out() + Cli.run("models", "--json").out()).contains(ScriptedServer.KEY));
            assertEquals(2, server.requests().size());
        }
    }
}
