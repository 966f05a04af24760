package org.loom.api.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.api.operations.Cursor;
import org.loom.api.operations.Fork;
import org.loom.causal.Block;
import org.loom.causal.Differences;
import org.loom.causal.EventChange;
import org.loom.causal.Physics;
import org.loom.causal.Shadow;
import org.loom.causal.Trace;
import org.loom.causal.Wording;
import org.loom.facts.AxisKey;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.history.Notes;
import org.loom.story.Phrases;
import org.loom.story.Story;

/** A what-if, answered with what falls and what follows, how the end differs, the blocks and the trace. */
public record WhatIfQuestion(WhatIfRequest request) implements Question {
    /**
     * @param named a {@code whatif} block of the world to start from, or null
     * @param keys the {@link Lever.Setting}s' keys
     * @param from whose fabula time state is pinned from
     * @param hindsight nodes; how the characters among them, or in them, turn out in canon is taken as evidence
     */
    public static WhatIfQuestion of(Story story, @Nullable String named, List<String> keys, Cursor from,
            List<String> hindsight) {
        List<String> evidence = hindsight.stream().flatMap(id -> story.find(id).orElse(null) instanceof EventFact event
                ? Stream.concat(event.agents().stream(), event.targets().stream()) : Stream.of(id))
                .filter(id -> story.is(id, NodeKind.ENTITY)).distinct().toList();
        String at = from.equals(Cursor.START) ? null
                : Long.toString(Math.min(from.moment(story).time(), story.chronology().end()));
        return new WhatIfQuestion(new WhatIfRequest(named, keys, List.of(), at, evidence, Physics.DEFAULT, null));
    }

    @Override
    public Answer ask(World world) {
        WhatIfRun run = WhatIfRun.of(world, request);
        Shadow shadow = run.shadow();
        Story story = shadow.canon();
        Trace trace = shadow.trace();
        Differences end = shadow.differences();
        String title = Wording.question(run.query(), story);
        Sheet sheet = Sheet.titled(title).saying(summary(shadow))
                .with("Who lives and who dies", end.statuses().stream().map(fate -> Line.naming(story, fate.entity(),
                        fate.canon().getLiteral() + " → " + fate.branch().getLiteral())))
                .with("Happens instead", events(story, trace, true))
                .with("No longer happens", events(story, trace, false))
                .with("At the end (as written → as it would be)", ending(story, end))
                .with("Blocked", trace.blocked().stream().map(block -> block(story, block)))
                .with("New pushes", pushes(story, trace))
                .with("What hindsight carries back", trace.hiddenDeltas().entrySet().stream()
                        .flatMap(node -> node.getValue().entrySet().stream().map(delta -> Line.naming(story,
                                node.getKey(), delta.getKey() + " " + Words.number(delta.getValue())))))
                .with("Notes", trace.notes().stream().map(Line::of));
        return new Answer(sheet, Optional.of(Fork.of(title, request)), Notes.of("whatif", "").withQuery(title),
                List.of());
    }

    private static String summary(Shadow shadow) {
        if (shadow.trace().events().isEmpty()) {
            return "The same things happen" + (shadow.differences().isEmpty() ? ", and it ends the same." : ".");
        }
        return "The story loses " + shadow.prevented().size() + " of its " + shadow.canon().canon().size()
                + " events, and gains " + shadow.enabled().size() + ".";
    }

    private static Stream<Line> events(Story story, Trace trace, boolean occurs) {
        return trace.events().stream().filter(change -> change.occurs() == occurs)
                .map(change -> Line.naming(story, change.event(), change.reason() == EventChange.Reason.INTERVENTION
                        ? "your what-if" : "as " + change.because()).in(occurs ? Line.Tone.GAINED : Line.Tone.LOST));
    }

    private static Stream<Line> ending(Story story, Differences end) {
        return Stream.of(
                end.levels().stream().map(level -> Line.of(story.name(level.node()) + "'s " + level.trait(),
                        Words.shift(level.canon(), level.branch()), level.node())),
                end.relationships().stream().map(stance -> Line.of(
                        Phrases.axis(new AxisKey(stance.source(), stance.target(), stance.axis()), story),
                        Words.shift(stance.canon(), stance.branch()), stance.source())),
                end.owners().stream().map(swap -> swap(story, swap, "owner")),
                end.locations().stream().map(swap -> swap(story, swap, "place")),
                end.beliefs().stream().map(mind -> Line.naming(story, mind.entity(), (mind.heldInBranch()
                        ? "believes " : "does not believe ") + Words.quoted(mind.belief().perceivedState()))))
                .flatMap(lines -> lines);
    }

    private static Line swap(Story story, Differences.Swap swap, String what) {
        return Line.of("The " + what + " of " + story.name(swap.node()),
                Words.name(story, swap.canon(), "none") + " → " + Words.name(story, swap.branch(), "none"),
                swap.node());
    }

    private static Line block(Story story, Block block) {
        return Line.of(story.name(block.nodeId()) + (story.is(block.nodeId(), NodeKind.EVENT) ? ""
                : ": " + block.trait()), block.because() + " (" + Words.plain(block.reason()) + ")", block.nodeId());
    }

    private static Stream<Line> pushes(Story story, Trace trace) {
        return Stream.concat(
                trace.mutations().stream().map(push -> Line.of(story.name(push.nodeId()) + "'s " + push.trait() + " "
                        + Words.shift(push.oldValue(), push.newValue()),
                        physics(story.name(push.triggeredBy()), push.impact(), push.inertia()), push.triggeredBy())),
                trace.socialMutations().stream().map(push -> Line.of(
                        Phrases.axis(new AxisKey(push.sourceEntityId(), push.targetEntityId(), push.metric()), story)
                                + " " + Words.shift(push.oldValue(), push.newValue()),
                        physics(story.name(push.triggeredBy()), push.impact(), push.inertia()), push.triggeredBy())));
    }

    private static String physics(String source, double impact, double inertia) {
        return "by " + Words.quoted(source) + "; impact " + Words.number(impact) + " against inertia "
                + Words.number(inertia);
    }
}
