package org.loom.llm.internal;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

import org.loom.facts.Numbers;
import org.loom.llm.ModelException;
import org.loom.llm.Monitor;
import org.loom.llm.Settings;
import org.loom.llm.Settings.Limit;

/** One address, called with patience: a few requests at a time, and retries that back off. */
final class Server {
    private static final Duration LONGEST_BACKOFF = Duration.ofMinutes(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    /** Shared, so that the bound holds over all the work of a workbench or an MCP server. */
    private static final Map<String, Semaphore> SLOTS = new ConcurrentHashMap<>();

    private final String address;
    private final Settings settings;
    private final Monitor monitor;
    private final Semaphore slots;
    /** A rate limit that one request meets holds back the others too. */
    private final AtomicLong quietUntil = new AtomicLong(System.nanoTime());

    Server(String address, Settings settings, Monitor monitor) {
        this.address = address;
        this.settings = settings;
        this.monitor = monitor;
        int concurrency = (int) settings.number(Limit.CONCURRENCY);
        slots = SLOTS.computeIfAbsent(concurrency + " " + address, key -> new Semaphore(concurrency, true));
    }

    /** @throws ModelException once a {@link Fault} is final */
    <T> T call(Supplier<T> request) {
        int retries = (int) settings.number(Limit.RETRIES);
        for (int attempt = 0;; attempt++) {
            try {
                return inTurn(request);
            } catch (Fault fault) {
                String what = "The server at " + address + " " + fault.getMessage() + ".";
                if (!fault.mayPass()) {
                    throw new ModelException(ModelException.Kind.REJECTED, what);
                } else if (fault.retryAfter().compareTo(LONGEST_WAIT) > 0) {
                    throw new ModelException(ModelException.Kind.UNAVAILABLE,
                            what + " It asks for a wait of " + fault.retryAfter().toMinutes() + " minutes.");
                } else if (attempt == retries) {
                    throw new ModelException(ModelException.Kind.UNAVAILABLE,
                            what + (retries == 0 ? "" : " Tried " + (retries + 1) + " times."));
                }
                pause(what, fault, attempt);
            }
        }
    }

    private <T> T inTurn(Supplier<T> request) {
        Waiting.until(monitor, () -> slots.tryAcquire(Waiting.TURN_MILLIS, TimeUnit.MILLISECONDS));
        try {
            Waiting.sleep(monitor, quietUntil.get());
            return request.get();
        } finally {
            slots.release();
        }
    }

    private void pause(String what, Fault fault, int attempt) {
        long backoff = Math.min(settings.seconds(Limit.BACKOFF).toMillis() << attempt, LONGEST_BACKOFF.toMillis());
        // The jitter keeps requests that failed together from coming back together.
        long millis = Math.max(fault.retryAfter().toMillis(),
                backoff + ThreadLocalRandom.current().nextLong(backoff / 4 + 1));
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        if (fault.status() == 429) {
            quietUntil.accumulateAndGet(deadline, (old, given) -> given - old > 0 ? given : old);
        }
        monitor.note(what + " Trying again in " + Numbers.text(millis / 1000.0, 1) + " s.");
        Waiting.sleep(monitor, deadline);
    }
}
