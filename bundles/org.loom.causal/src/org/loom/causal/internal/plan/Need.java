package org.loom.causal.internal.plan;

import java.util.List;

import org.loom.causal.EventChange;
import org.loom.causal.Slot;
import org.loom.facts.Formula;
import org.loom.facts.PassageFact;
import org.loom.model.Status;
import org.loom.story.Conditions;
import org.loom.story.ObjectState;
import org.loom.story.Phrases;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Something that must be so, just before an event, for it to occur. */
public sealed interface Need {

    boolean isMet(Story story, StoryState state);

    /** What is the case, as a clause. */
    String describe(Story story, StoryState state);

    /** The variables that it may read, in canon or in a branch. */
    List<Slot> reads(Story story);

    EventChange.Reason reason();

    /** An actor or speaker is alive and conscious. */
    record Able(String entity) implements Need {
        @Override
        public boolean isMet(Story story, StoryState state) {
            Status status = state.entity(entity).status();
            return status != Status.DEAD && status != Status.UNCONSCIOUS;
        }

        @Override
        public String describe(Story story, StoryState state) {
            return Phrases.name(entity, story) + " is "
                    + (isMet(story, state) ? "able to act" : state.entity(entity).status().getLiteral());
        }

        @Override
        public List<Slot> reads(Story story) {
            return List.of(Slot.of(entity, Slot.Aspect.STATUS));
        }

        @Override
        public EventChange.Reason reason() {
            return EventChange.Reason.ACTOR;
        }
    }

    /** A gating character is alive, a gating world trait is in force, or a channel is open. */
    record Holds(Formula term, EventChange.Reason reason) implements Need {
        @Override
        public boolean isMet(Story story, StoryState state) {
            return Conditions.hold(term, story, state);
        }

        @Override
        public String describe(Story story, StoryState state) {
            return Phrases.fact(term, story, state);
        }

        @Override
        public List<Slot> reads(Story story) {
            return Reads.of(term, story);
        }
    }

    /** An actor can get to the event's place. One whose place is not known can. */
    record Reach(String entity, String place) implements Need {
        @Override
        public boolean isMet(Story story, StoryState state) {
            String from = state.entity(entity).location();
            return from == null || from.equals(place) || story.routes().canReach(from, place, entity, state);
        }

        @Override
        public String describe(Story story, StoryState state) {
            String from = state.entity(entity).location();
            if (from == null || isMet(story, state)) {
                return Phrases.name(entity, story) + " can reach " + Phrases.name(place, story);
            }
            return Phrases.name(entity, story) + " cannot reach " + Phrases.name(place, story)
                    + " from " + Phrases.name(from, story)
                    + story.routes().lockBetween(from, place, entity, state).map(lock -> lock(lock, story)).orElse("");
        }

        private static String lock(PassageFact passage, Story story) {
            String barrier = passage.barrier();
            return ": the way between " + Phrases.name(passage.source(), story) + " and "
                    + Phrases.name(passage.target(), story) + " is locked"
                    + (barrier == null ? "" : " (" + Phrases.name(barrier, story) + ")");
        }

        @Override
        public List<Slot> reads(Story story) {
            return Reads.route(entity, story);
        }

        @Override
        public EventChange.Reason reason() {
            return EventChange.Reason.PLACE;
        }
    }

    /** A gating object lies at the event's place, or is owned by someone who is there or who comes there to act. */
    record AtHand(String object, String place, List<String> agents) implements Need {
        @Override
        public boolean isMet(Story story, StoryState state) {
            ObjectState thing = state.object(object);
            return place.equals(thing.location()) || agents.stream().anyMatch(agent -> agent.equals(thing.owner()))
                    || Conditions.placeOf(object, story, state).filter(place::equals).isPresent();
        }

        @Override
        public String describe(Story story, StoryState state) {
            return Phrases.name(object, story)
                    + (isMet(story, state) ? " is at hand" : " is not at " + Phrases.name(place, story));
        }

        @Override
        public List<Slot> reads(Story story) {
            return Reads.of(new Formula.IsAt(object, place), story);
        }

        @Override
        public EventChange.Reason reason() {
            return EventChange.Reason.AFFORDANCE;
        }
    }
}
