package org.loom.continuity.internal.checks;

import java.util.Optional;
import java.util.function.Consumer;

import org.loom.continuity.internal.CharacterKnowledge;
import org.loom.continuity.internal.HeldBelief;
import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.story.Story;

/** A rule about each belief that a character holds at some time. */
abstract class BeliefCheck implements Check {

    /**
     * @param clause the rest of a sentence that begins with who believes what
     */
    record Objection(String code, String clause) {
    }

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        CharacterKnowledge knowledge = CharacterKnowledge.of(subject);
        for (EntityFact entity : subject.facts().entities()) {
            for (HeldBelief held : knowledge.beliefs().of(entity.id())) {
                EventFact source = held.source();
                objection(entity.id(), held, subject).ifPresent(objection -> findings.accept(Finding.warning(
                        objection.code(), entity.id() + " believes \"" + held.fact().text() + "\" "
                                + objection.clause(), held.fact().origin(),
                        Scenes.nodes(entity.id(), source == null ? null : source.id(), held.channel(),
                                held.fact().target()))));
            }
        }
    }

    abstract Optional<Objection> objection(String holder, HeldBelief held, Subject subject);

    /** The channel that the belief came over, unless its holder is the one who spoke. */
    static Optional<ChannelFact> heardOver(String holder, HeldBelief held, Story story) {
        EventFact source = held.source();
        return source != null && source.agents().contains(holder) ? Optional.empty()
                : story.find(held.channel()).filter(ChannelFact.class::isInstance).map(ChannelFact.class::cast);
    }
}
