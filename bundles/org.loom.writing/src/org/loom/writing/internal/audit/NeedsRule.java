package org.loom.writing.internal.audit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.facts.ChannelFact;
import org.loom.facts.NodeKind;
import org.loom.model.Status;
import org.loom.story.Conditions;
import org.loom.story.EntityState;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.loom.writing.Claims;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;

/** What the prose adds, however small, must be possible: its actors able, its objects at hand, its channel open. */
record NeedsRule(Hearing hearing) {

    void judge(Claims.Event claim) {
        Story story = hearing.story();
        List<String> actors = claim.actors().stream().filter(id -> story.is(id, NodeKind.ENTITY)).toList();
        // A ghost that the world itself puts in the scene may also nod and point.
        Set<String> licensed = hearing.excerpt().events().stream().flatMap(event -> event.agents().stream())
                .collect(Collectors.toSet());
        for (String actor : actors) {
            if (!licensed.contains(actor) && !hearing.ever(state -> canAct(state.entity(actor)))) {
                hearing.report(Type.MIRACLE_STEP, Severity.CRITICAL, claim.quote(), hearing.name(actor) + " is "
                        + hearing.states().get(0).entity(actor).status().getLiteral() + ", and cannot act.",
                        hearing.name(actor) + " takes no part in this scene.");
            } else if (!licensed.contains(actor)) {
                claim.place().ifPresent(place -> new StateRule(hearing).place(claim.quote(), actor, place));
            }
        }
        claim.objects().stream().filter(object -> !actors.isEmpty()
                && !hearing.ever(state -> actors.stream().anyMatch(actor -> atHand(object, actor, claim, state))))
                .forEach(object -> hearing.report(Type.MIRACLE_STEP, Severity.MAJOR, claim.quote(),
                        hearing.name(actors.get(0)) + " cannot lay hands on " + hearing.name(object) + " here.",
                        "Leave " + hearing.name(object) + " out of this."));
        claim.channel().ifPresent(channel -> channel(claim, story.channel(channel)));
    }

    private static boolean canAct(EntityState state) {
        return state.alive() && state.status() != Status.UNCONSCIOUS;
    }

    /** An object that the world puts nowhere may be anywhere. */
    private boolean atHand(String object, String actor, Claims.Event claim, StoryState state) {
        Optional<String> where = Conditions.placeOf(object, hearing.story(), state);
        return actor.equals(state.object(object).owner()) || where.isEmpty() || where.equals(claim.place())
                || where.get().equals(state.entity(actor).location()) || hearing.excerpt().events().stream()
                        .anyMatch(event -> hearing.story().placeOf(event).equals(where));
    }

    private void channel(Claims.Event claim, ChannelFact channel) {
        String name = hearing.name(channel.id());
        Stream<String> faults = Stream.concat(claim.actors().stream(), claim.targets().stream())
                .filter(id -> hearing.story().is(id, NodeKind.ENTITY))
                .flatMap(id -> !channel.participants().contains(id)
                        ? Stream.of(hearing.name(id) + " has no part in " + name + ".")
                        : channel.intelligibilityFor(id) < ChannelFact.UNDERSTOOD
                                ? Stream.of(hearing.name(id) + " cannot understand " + name + ".") : Stream.empty());
        (hearing.ever(state -> state.isOpen(channel.id())) ? faults : Stream.of(name + " is not open at this time."))
                .forEach(fault -> hearing.report(Type.CHANNEL_INTELLIGIBILITY_VIOLATION, Severity.MAJOR, claim.quote(),
                        fault, "No word can pass this way. Take it out."));
    }
}
