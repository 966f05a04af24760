package org.loom.continuity.internal.checks;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.SnapshotFact;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Subject;
import org.loom.model.Status;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** A character acts, speaks or is needed after their death. */
@Component(service = Check.class)
public final class DeadActorCheck implements Check {
    private static final String CODE = "dead-actor";

    @Override
    public void check(Subject subject, Consumer<Finding> findings) {
        Story story = Story.of(subject);
        Spells deaths = new Spells(story, Status.DEAD);
        for (EventFact event : story.canon()) {
            Set<String> living = new LinkedHashSet<>(Scenes.actors(event, story));
            Scenes.needs(event, NodeKind.ENTITY, story).forEach(gate -> living.add(gate.source()));
            for (String character : living) {
                deaths.around(character, event).ifPresent(death -> findings.accept(finding(character, event, death)));
            }
        }
    }

    private static Finding finding(String character, EventFact event, Spells.Spell death) {
        SnapshotFact onset = death.onset();
        boolean speaks = character.equals(event.speech().speaker());
        String deed = speaks ? " speaks in " : event.actors().contains(character) ? " acts in " : " is needed for ";
        String hint = speaks && event.speech().channel() != null
                ? " If these are words left behind, make the letter an object and let it speak." : "";
        return Finding.warning(CODE, character + deed + Scenes.dated(event) + ", but "
                + (onset == null ? "is dead from the start" : "died " + Scenes.when(onset)) + "." + hint,
                Scenes.mention(event, character), Scenes.nodes(event.id(), character, death.trigger()));
    }
}
