package org.loom.tests.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Measures jobs. A time is the median of their runs, in milliseconds on the clock. */
final class Timing {
    private static final double NANOS = 1e6;
    private static final int FEWEST_RUNS = 5;
    private static final long WARM_UP = 2_000_000_000L;
    private static final long MEASURING = WARM_UP / 2;

    /** Keeps each result reachable, so that the compiler cannot leave its job out. */
    private static final AtomicReference<Object> SINK = new AtomicReference<>();

    private Timing() {
    }

    /** Runs the job until it is warm, and then measures it. */
    static double warm(Supplier<?> job) {
        repeat(job, 2, WARM_UP);
        return repeat(job, FEWEST_RUNS, MEASURING);
    }

    /** For a job that starts a process of its own. The first run fills the disk's cache. */
    static double cold(Supplier<?> job) {
        job.get();
        return repeat(job, FEWEST_RUNS, 0);
    }

    private static double repeat(Supplier<?> job, int fewest, long nanos) {
        List<Double> times = new ArrayList<>();
        for (long start = System.nanoTime(); times.size() < fewest || System.nanoTime() - start < nanos;) {
            SINK.set(null);
            long before = System.nanoTime();
            SINK.set(job.get());
            times.add((System.nanoTime() - before) / NANOS);
        }
        SINK.set(null);
        Collections.sort(times);
        return times.get(times.size() / 2);
    }

    /** How many megabytes of the heap a job's result keeps in use. */
    static double megabytesHeldBy(Supplier<?> job) {
        long before = used();
        SINK.set(job.get());
        long after = used();
        SINK.set(null);
        return (after - before) / (double) (1 << 20);
    }

    private static long used() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
