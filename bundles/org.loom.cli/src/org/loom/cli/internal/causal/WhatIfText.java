package org.loom.cli.internal.causal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.api.WhatIfRun;
import org.loom.causal.EventChange;
import org.loom.causal.Shadow;
import org.loom.causal.Wording;
import org.loom.causal.calculus.Preflight;
import org.loom.cli.internal.Page;
import org.loom.facts.NodeKind;
import org.loom.story.Phrases;
import org.loom.story.Story;

/** Tells the answer to a what-if in the story's own words, and unless all is asked for, on one screen. */
final class WhatIfText {
    private static final int EVENTS_EXPLAINED = 12;
    private static final int EVENTS_NAMED = 16;
    private static final int LINES_SHOWN = 5;
    private static final int DETAILS_SHOWN = 3;
    private static final int CHANGES_IN_A_ROW = 3;
    private static final int SCREEN = 30;

    private final WhatIfRun run;
    private final Shadow shadow;
    private final Story story;
    private final boolean all;
    private final Page page = new Page();
    private boolean cut;

    WhatIfText(WhatIfRun run, boolean all, boolean prune) {
        this.run = run;
        this.shadow = run.shadow();
        this.story = shadow.canon();
        this.all = all;
        page.line(Wording.question(run.query(), story));
        events();
        EndingLines ending = new EndingLines(story, shadow.differences());
        page.section("Who lives and who dies", ending.fates());
        section("What changes in whom (as written → as it would be)",
                ending.changes(all ? Integer.MAX_VALUE : CHANGES_IN_A_ROW), LINES_SHOWN);
        TraceLines trace = new TraceLines(story, shadow.trace());
        ifThereIsRoom("Blocked", trace.blocks());
        ifThereIsRoom("Beliefs at the end", ending.beliefs());
        ifThereIsRoom("New pushes", trace.mutations());
        run.withoutEvidence().ifPresent(plain -> section("The evidence carries hindsight back. Without it",
                trace.against(shadow, plain), LINES_SHOWN));
        section("Over the samples", trace.distributions(run.distributions(), shadow), LINES_SHOWN);
        page.section("Notes", notes(prune));
        if (cut) {
            page.line("").line("--all shows every reason, change, belief and push.");
        }
    }

    private void events() {
        if (shadow.trace().events().isEmpty()) {
            page.line("").line(shadow.differences().isEmpty() ? "The same things happen, and the story ends the same."
                    : "The same things happen.");
        }
        page.section("No longer happens (" + shadow.prevented().size() + " of "
                + Page.count(story.canon().size(), "event") + ")", rows(false));
        page.section("Happens instead", rows(true));
    }

    /** The first events get a row with their reason. The rest are only named, as a paragraph takes fewer lines. */
    private List<String> rows(boolean occurs) {
        List<EventChange> changes = shadow.trace().events().stream().filter(change -> change.occurs() == occurs)
                .toList();
        int explained = all || changes.size() <= EVENTS_EXPLAINED + 2 ? changes.size() : EVENTS_EXPLAINED;
        List<String> rows = new ArrayList<>(Page.columns(changes.stream().limit(explained)
                .map(change -> List.of(story.name(change.event()), reason(change))).toList()));
        int unnamed = changes.size() - explained - EVENTS_NAMED;
        if (explained < changes.size()) {
            cut = true;
            rows.add("And in turn: " + changes.stream().skip(explained).limit(EVENTS_NAMED)
                    .map(change -> story.name(change.event()).replaceFirst("\\.$", ""))
                    .collect(Collectors.joining("; ")) + (unnamed > 0 ? "; and " + unnamed + " more." : "."));
        }
        return rows;
    }

    private String reason(EventChange change) {
        String cause = change.cause();
        if (change.reason() == EventChange.Reason.INTERVENTION) {
            return "← your what-if";
        } else if (cause != null && story.is(cause, NodeKind.EVENT)) {
            String fallen = Phrases.event(cause, story) + " does not happen";
            if (all ? change.because().equals(fallen) : change.because().startsWith(fallen)) {
                return "without " + Phrases.event(cause, story);
            }
        }
        return "as " + change.because();
    }

    private void ifThereIsRoom(String heading, List<String> lines) {
        if (all || page.toString().lines().count() < SCREEN) {
            section(heading, lines, DETAILS_SHOWN);
        } else {
            cut |= !lines.isEmpty();
        }
    }

    private List<String> notes(boolean prune) {
        List<String> notes = new ArrayList<>(shadow.trace().notes());
        Preflight rules = run.preflight();
        rules.consistent().forEach(given -> notes.add("Canon already has what " + given.slot()
                + " is set to. It is pinned all the same (Rule 1)."));
        rules.redundantEvidence().forEach(id -> notes.add("The evidence of " + story.name(id)
                + " is independent of what is asked, so it says nothing of it (Rule 2)."));
        rules.excluded().forEach(given -> notes.add(given.slot() + " cannot reach any target"
                + (prune ? ", and is left out" : "") + " (Rule 3)."));
        return notes;
    }

    private void section(String heading, List<String> lines, int most) {
        if (all || lines.size() <= most + 1) {
            page.section(heading, lines);
        } else {
            cut = true;
            page.section(heading, Stream.concat(lines.stream().limit(most),
                    Stream.of("… and " + (lines.size() - most) + " more")).toList());
        }
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
