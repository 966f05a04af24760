package org.loom.tests.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import org.loom.facts.Names;
import org.loom.facts.io.TextFiles;

/** Prints the tables of docs/performance.md. {@code releng/benchmark/run} starts it. */
public final class Benchmark {
    private static final List<Integer> SIZES = List.of(100, 1_000, 10_000);
    private static final List<String> PARTS = List.of("process", "check", "keystroke", "whatif", "curves", "ranking",
            "scale", "graph");

    private final Programs programs;
    private final Path scratch;
    private final List<Jobs> worlds = SIZES.stream().map(Jobs::new).toList();

    private Benchmark(Path root) {
        programs = new Programs(root);
        scratch = root.resolve("target/benchmark");
    }

    /** The arguments name the parts to run; with none, all run. The property loom.root is the checkout. */
    public static void main(String[] arguments) throws IOException {
        if (!PARTS.containsAll(List.of(arguments))) {
            System.err.println("The parts of the benchmark are " + Names.list(PARTS, "and") + ".");
            System.exit(2);
        }
        Benchmark benchmark = new Benchmark(Path.of(System.getProperty("loom.root")));
        Files.createDirectories(benchmark.scratch);
        System.out.println("Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors()
                + " cores, a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB, " + load() + "\n");
        System.out.println("| job | 100 events | 1,000 events | 10,000 events |\n| --- | --- | --- | --- |");
        (arguments.length == 0 ? PARTS : List.of(arguments)).forEach(benchmark::run);
        System.out.println("\nAt the end, " + load());
    }

    private static String load() {
        return String.format(Locale.ROOT, "load %.2f", ManagementFactory.getOperatingSystemMXBean()
                .getSystemLoadAverage());
    }

    private void run(String part) {
        switch (part) {
            case "process" -> processes();
            case "check" -> time("parse, link and check, warm", jobs -> Timing.warm(jobs::check));
            case "keystroke" -> {
                time("keystroke to findings", jobs -> Timing.warm(jobs::keystroke));
                time("the same with a syntax error", jobs -> Timing.warm(jobs::brokenKeystroke));
            }
            case "whatif" -> {
                time("a what-if", jobs -> Timing.warm(jobs::whatIfs) / Jobs.WHAT_IFS);
                time("a what-if that prevents every event", jobs -> Timing.warm(jobs::worstWhatIf));
            }
            case "curves" -> time("four curves at every anchor", jobs -> Timing.warm(jobs::curves));
            case "ranking" -> time("ranking 100 candidates", jobs -> Timing.warm(jobs::rank));
            case "scale" -> scale();
            default -> graphs();
        }
    }

    private void processes() {
        row("whatif on Macbeth, whole process", List.of(number(Timing.cold(() -> programs.loom("whatif",
                "example-worlds/macbeth.loom", "--do", "DuncanMurder=false"))) + " ms", "", ""));
        time("check, whole process", jobs -> {
            Path file = write("synthetic.loom", jobs.text());
            return Timing.cold(() -> programs.loom("check", file.toString()));
        });
    }

    private void scale() {
        time("check, 20 what-ifs and the curves", jobs -> Timing.warm(jobs::session));
        ratios("the heap that they hold", " MB",
                worlds.stream().map(jobs -> Timing.megabytesHeldBy(jobs::session)).toList());
    }

    /** Each figure, and how many times the one before it that is. */
    private static void ratios(String job, String unit, List<Double> values) {
        row(job, IntStream.range(0, values.size()).mapToObj(size -> number(values.get(size)) + unit
                + (size == 0 ? "" : " (x " + number(values.get(size) / values.get(size - 1)) + ")")).toList());
    }

    private void graphs() {
        List<String> shapes = new ArrayList<>();
        List<String> ancestors = new ArrayList<>();
        List<String> separations = new ArrayList<>();
        for (Jobs jobs : worlds) {
            GraphQueries queries = new GraphQueries(jobs.world());
            Optional<JsonObject> theirs = programs.networkx(write("graph.json", queries.json()));
            shapes.add(queries.describe());
            ancestors.add(beside(queries::ancestors, theirs.map(all -> all.getAsJsonObject("ancestors"))));
            separations.add(beside(queries::separations, theirs.map(all -> all.getAsJsonObject("separations"))));
        }
        row("the causal diagram", shapes);
        row("ancestors", ancestors);
        row("d-separation", separations);
    }

    private static String beside(Supplier<List<?>> job, Optional<JsonObject> networkx) {
        double ours = Timing.warm(job) / GraphQueries.COUNT;
        return number(ours) + " ms" + networkx.map(theirs -> {
            Jobs.require(new Gson().toJsonTree(job.get()).equals(theirs.get("answers")), "NetworkX answers otherwise");
            double time = theirs.get("milliseconds").getAsDouble() / GraphQueries.COUNT;
            return "; NetworkX " + number(time) + " ms (x " + number(time / ours) + ")";
        }).orElse("; NetworkX did not run");
    }

    private Path write(String name, String text) {
        Path file = scratch.resolve(name);
        TextFiles.write(file, text);
        return file;
    }

    private void time(String job, Function<Jobs, Double> milliseconds) {
        ratios(job, " ms", worlds.stream().map(milliseconds).toList());
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    private static void row(String job, List<String> cells) {
        System.out.println("| " + job + " | " + String.join(" | ", cells) + " |");
    }
}
