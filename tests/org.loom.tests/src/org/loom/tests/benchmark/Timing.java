package org.loom.tests.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * The median of some runs of a job, in milliseconds.
 *
 * @param cpu the mean over the runs, for all threads of this process, its compiler and collector included
 */
record Timing(double wall, double cpu) {
    private static final double NANOS = 1e6;
    private static final int FEWEST_RUNS = 5;
    private static final long WARM_UP = Long.getLong("benchmark.warmUpMillis", 3000) * (long) NANOS;
    private static final long MEASURING = WARM_UP / 2;

    /** Keeps each result reachable, so that the compiler cannot leave its job out. */
    private static final AtomicReference<Object> SINK = new AtomicReference<>();

    /** Runs the job until it is warm, and then measures it. */
    static Timing warm(Supplier<?> job) {
        repeat(job, 2, WARM_UP);
        return repeat(job, FEWEST_RUNS, MEASURING);
    }

    /** For a job that starts a process of its own. The first run fills the disk's cache. */
    static Timing cold(Supplier<?> job) {
        job.get();
        return new Timing(repeat(job, FEWEST_RUNS, 0).wall(), Double.NaN);
    }

    private static Timing repeat(Supplier<?> job, int fewest, long nanos) {
        List<Double> times = new ArrayList<>();
        long cpu = cpuNanos();
        for (long start = System.nanoTime(); times.size() < fewest || System.nanoTime() - start < nanos;) {
            SINK.set(null);
            long before = System.nanoTime();
            SINK.set(job.get());
            times.add((System.nanoTime() - before) / NANOS);
        }
        SINK.set(null);
        Collections.sort(times);
        return new Timing(times.get(times.size() / 2), (cpuNanos() - cpu) / NANOS / times.size());
    }

    private static long cpuNanos() {
        return ProcessHandle.current().info().totalCpuDuration().map(duration -> duration.toNanos()).orElse(0L);
    }

    Timing per(int count) {
        return new Timing(wall / count, cpu / count);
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
