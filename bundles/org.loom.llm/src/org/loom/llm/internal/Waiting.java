package org.loom.llm.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

import org.loom.llm.Monitor;

/** Waits in short turns, so that cancelling is prompt. */
final class Waiting {
    static final long TURN_MILLIS = 50;

    /** One turn of waiting. */
    interface Turn {
        boolean over() throws InterruptedException;
    }

    private Waiting() {
    }

    static void until(Monitor monitor, Turn turn) {
        try {
            do {
                stopIfCancelled(monitor);
            } while (!turn.over());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cancelled();
        }
    }

    /** @param deadline on the clock of {@link System#nanoTime()} */
    static void sleep(Monitor monitor, long deadline) {
        until(monitor, () -> {
            TimeUnit.NANOSECONDS.sleep(Math.min(deadline - System.nanoTime(),
                    TimeUnit.MILLISECONDS.toNanos(TURN_MILLIS)));
            return deadline - System.nanoTime() <= 0;
        });
    }

    static void stopIfCancelled(Monitor monitor) {
        if (monitor.cancelled() || Thread.currentThread().isInterrupted()) {
            throw cancelled();
        }
    }

    private static CancellationException cancelled() {
        return new CancellationException("Cancelled.");
    }
}
