package org.loom.tests.benchmark;

import java.util.List;
import java.util.stream.IntStream;

import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.directive.Candidate;
import org.loom.directive.Directive;
import org.loom.directive.Director;
import org.loom.directive.Ranking;
import org.loom.directive.Target;
import org.loom.facts.check.Finding;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.Scores;
import org.loom.story.Story;

/** The jobs that the benchmark times on one synthetic world. Each checks that it did the work that it is named for. */
final class Jobs {
    static final int WHAT_IFS = 20;
    static final int CANDIDATES = 100;

    private static final long SEED = 1;
    private static final String FILE = "synthetic.loom";
    private static final ScoreQuery CURVES = ScoreQuery.ALL
            .only(List.of("mystery", "dramatic_irony", "suspense", "surprise"));

    private final int events;
    private final String text;
    private final World world;
    private int keystrokes;

    Jobs(int events) {
        this.events = events;
        text = SyntheticWorld.text(events, SEED);
        world = World.of(FILE, text);
    }

    String text() {
        return text;
    }

    World world() {
        return world;
    }

    /** Parses, links and runs every check. */
    World check() {
        World read = World.of(FILE, text);
        require(read.check().stream().noneMatch(Finding::isError), "the world has an error");
        return read;
    }

    /** What the editor runs after a letter is typed into a label: the whole world is read and checked again. */
    List<Finding> keystroke() {
        int at = text.indexOf(" has dealings", text.length() / 2);
        return typed(at, " " + keystrokes++, false);
    }

    /** The same after a letter that leaves a syntax error, as most do while a clause is being typed. */
    List<Finding> brokenKeystroke() {
        return typed(text.indexOf("    then", text.length() / 2), "    becau\n", true);
    }

    private List<Finding> typed(int at, String letters, boolean broken) {
        List<Finding> findings = World.of(FILE, text.substring(0, at) + letters + text.substring(at)).check();
        require(findings.stream().anyMatch(Finding::isError) == broken, "the markers are wrong");
        return findings;
    }

    /** Prevents events that are spread evenly over the story, one at a time. */
    int whatIfs() {
        return IntStream.range(0, WHAT_IFS).map(query -> prevent((2 * query + 1) * events / (2 * WHAT_IFS))).sum();
    }

    /** Prevents the event on which all others depend. */
    int worstWhatIf() {
        int fallen = prevent(0);
        require(fallen == events, "some events still happen");
        return fallen;
    }

    private int prevent(int event) {
        return WhatIfRun.of(world, WhatIfRequest.of("E" + event + "=false")).shadow().prevented().size();
    }

    ScoreTable curves() {
        ScoreTable table = Scores.of(world.story(), CURVES);
        require(table.rows().size() == events, "some anchors have no row");
        return table;
    }

    /** Each candidate sets a trait, so each has a branch of its own, and none is rejected before it is scored. */
    Ranking rank() {
        Story story = world.story();
        List<String> cast = Scores.defaultCast(story);
        List<Directive.Proposal> proposals = IntStream.range(0, CANDIDATES).mapToObj(number -> new Directive.Proposal(
                "Candidate " + number, WhatIfQuery.of(new Intervention.SetTrait(cast.get(number % cast.size()), "guilt",
                        (double) number / CANDIDATES)))).toList();
        Ranking ranking = Director.of(story, Directive.of(events / 2, new Target("suspense", 0.6, 1))
                .proposing(proposals)
                .within(new Directive.Limits(List.of(), List.of(), List.of(Candidate.Kind.PROPOSAL), null))).rank();
        require(ranking.candidates().size() == CANDIDATES, "some candidates were not scored");
        return ranking;
    }

    /** A fixed number of queries from the text on: one check, the what-ifs, and the curves. */
    List<Object> session() {
        World read = check();
        return List.of(read, IntStream.range(0, WHAT_IFS).map(query -> WhatIfRun.of(read,
                WhatIfRequest.of("E" + query * events / WHAT_IFS + "=false")).shadow().prevented().size()).sum(),
                Scores.of(read.story(), CURVES));
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException("The benchmark is void: " + otherwise + ".");
        }
    }
}
