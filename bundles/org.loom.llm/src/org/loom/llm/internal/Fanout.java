package org.loom.llm.internal;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import org.loom.llm.Monitor;

/** Runs tasks side by side. Each call has its own threads, so tasks can fan out again without deadlock. */
final class Fanout {
    private Fanout() {
    }

    static <T> List<T> all(List<Supplier<T>> tasks, int width, Monitor monitor) {
        ExecutorService threads = Executors.newFixedThreadPool(width,
                new ThreadFactoryBuilder().setDaemon(true).setNameFormat("Loom model call %d").build());
        try {
            CompletionService<T> finished = new ExecutorCompletionService<>(threads);
            List<Future<T>> futures = tasks.stream().map(task -> finished.submit(task::get)).toList();
            futures.forEach(each -> Waiting.until(monitor, () -> succeeded(finished)));
            return futures.stream().map(Futures::getUnchecked).toList();
        } finally {
            // Nothing is still sending, or writing to a cache, once this returns.
            threads.shutdownNow();
            Uninterruptibles.awaitTerminationUninterruptibly(threads);
        }
    }

    private static boolean succeeded(CompletionService<?> finished) throws InterruptedException {
        Future<?> next = finished.poll(Waiting.TURN_MILLIS, TimeUnit.MILLISECONDS);
        try {
            if (next != null) {
                next.get();
            }
            return next != null;
        } catch (ExecutionException failed) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(failed.getCause()));
            throw new IllegalStateException(failed);
        }
    }
}
