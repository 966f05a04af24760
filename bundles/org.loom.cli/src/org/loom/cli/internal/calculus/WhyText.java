package org.loom.cli.internal.calculus;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.loom.api.operations.Causes;
import org.loom.causal.calculus.ActualCauses;
import org.loom.causal.calculus.Witness;
import org.loom.cli.internal.Page;
import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.model.Necessity;
import org.loom.story.Phrases;
import org.loom.story.Story;

/** The causes of an event, for people: the nearest of each kind, so that they fit on a screen. */
record WhyText(Causes.Why why, Story story, boolean all) {
    private static final int ROWS = 8;
    private static final int SENTENCES = 2;

    static String fact(EventFact event, Story story) {
        return Phrases.event(event.id(), story) + (event.possible() ? " does not happen" : " happens");
    }

    String write() {
        EventFact event = story.event(why.event());
        if (event.possible() == why.occurs()) {
            return new Page().line("There is nothing to explain: in the story, " + fact(event, story) + ".").toString();
        }
        Page page = new Page().line("Why " + fact(event, story) + " (time " + event.time() + ").");
        List<Witness> single = why.witnesses().stream().filter(witness -> witness.changed().size() == 1).toList();
        List<Witness> butFor = single.stream().filter(witness -> witness.held().isEmpty()).toList();
        if (!butFor.isEmpty()) {
            page.line(butFor.get(0).sentence());
        }
        page.section(butFor.size() == 1 ? "It hangs on this" : "It hangs on each of these, the latest first",
                more(Page.columns(first(butFor, ROWS).map(this::row).toList()), butFor, ROWS));
        page.section("Causes that show only while something else stays as it was",
                sentences(single.stream().filter(witness -> !witness.held().isEmpty()).toList()));
        page.section("Causes only together, as one can stand in for another",
                sentences(why.witnesses().stream().filter(witness -> witness.changed().size() > 1).toList()));
        if (why.witnesses().isEmpty() && why.complete()) {
            page.line("No event is a cause of that: " + noCause(event));
        }
        page.section("The state of things just then", why.circumstances());
        page.section("Note", Stream.concat(shortfall().stream(), why.notes().stream()).toList());
        return page.toString();
    }

    private List<String> row(Witness witness) {
        EventFact cause = story.event(witness.cause().get(0));
        return List.of(Long.toString(cause.time()), cause.id(),
                cause.possible() ? "that " + fact(cause, story) : story.name(cause.id()));
    }

    private List<String> sentences(List<Witness> witnesses) {
        return more(first(witnesses, SENTENCES).map(Witness::sentence).toList(), witnesses, SENTENCES);
    }

    private Stream<Witness> first(List<Witness> witnesses, int most) {
        return witnesses.stream().limit(all || witnesses.size() == most + 1 ? witnesses.size() : most);
    }

    private List<String> more(List<String> lines, List<Witness> witnesses, int most) {
        return lines.size() == witnesses.size() ? lines : Stream.concat(lines.stream(),
                Stream.of("... and " + (witnesses.size() - most) + " more; --all lists them")).toList();
    }

    private String noCause(EventFact event) {
        List<String> helpers = story.edgesInto(event.id()).stream()
                .filter(edge -> edge.necessity() == Necessity.CONTRIBUTORY && story.is(edge.source(), NodeKind.EVENT))
                .map(edge -> Phrases.event(edge.source(), story)).distinct().toList();
        if (event.when() == null && event.possible()) {
            return "it has no 'when', so only a what-if can make it happen.";
        }
        return "it would come out the same however the others went."
                + (helpers.isEmpty() ? "" : " What is only contributory does not count: " + Names.list(helpers, "and")
                        + ".");
    }

    private Optional<String> shortfall() {
        return why.complete() ? Optional.empty() : Optional.of("The search ran out of its budget of "
                + Page.count(why.budget(), "trial") + ". Each cause that it found is exact, but there may be more"
                + (why.coverage() == ActualCauses.Coverage.ALL_SINGLE ? " of two or more events" : "")
                + ". --budget raises the limit.");
    }
}
