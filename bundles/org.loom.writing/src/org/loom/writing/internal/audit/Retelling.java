package org.loom.writing.internal.audit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.directive.Brief;
import org.loom.facts.BeliefFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.LevelFact;
import org.loom.facts.Origin;
import org.loom.facts.SnapshotFact;
import org.loom.model.Evidence;
import org.loom.story.EntityState;
import org.loom.story.Story;
import org.loom.writing.Claims;

/** The story with its scene as the prose has it, and not as the brief does, for the scorers to read. */
final class Retelling {

    private Retelling() {
    }

    /**
     * What the prose leaves out is not told, what it leaks or wrongly shows is, and its characters feel and know what
     * it says that they do.
     */
    static Story of(Hearing hearing, Claims claims) {
        Story story = hearing.story();
        Set<String> told = claims.events().stream().filter(EventRule::tells).flatMap(claim -> claim.event().stream())
                .collect(Collectors.toSet());
        Set<String> leaked = new SecretRule(hearing).leaks(claims).keySet();
        Brief.Window window = hearing.excerpt().window();
        List<EventFact> events = story.facts().events().stream().map(event -> {
            if (hearing.isInScene(event) && !told.contains(event.id())) {
                return event.toldAt(window.to() + 1);
            } else if (leaked.contains(event.id()) || event.possible() && told.contains(event.id())) {
                return event.occurring(true, null).toldAt(window.from() - 1);
            }
            return event;
        }).toList();
        long time = Story.of(story.facts().withPlot(events, List.of())).told().stream()
                .filter(event -> event.told() <= window.to()).reduce((earlier, later) -> later).map(EventFact::time)
                .orElse(hearing.excerpt().close().time());
        Facts facts = story.facts();
        return Story.of(new Facts(facts.title(), facts.branch(), facts.locations(), facts.objects(),
                facts.entities().stream().map(entity -> asWritten(entity, claims, time, hearing)).toList(), events,
                facts.worldTraits(), facts.channels(), facts.edges(), facts.passages(), facts.relationships(),
                facts.style(), List.of(), List.of(), facts.missing(), ""));
    }

    private static EntityFact asWritten(EntityFact entity, Claims claims, long time, Hearing hearing) {
        EntityState state = hearing.story().at(time).entity(entity.id());
        Map<String, LevelFact> traits = new LinkedHashMap<>();
        // Scores are read at the end of the scene, so the last showing of a trait stands.
        claims.traits().stream().filter(claim -> claim.character().equals(entity.id()))
                .sorted(Comparator.comparingInt(claim -> hearing.prose().find(claim.quote()).orElseThrow().start()))
                .forEach(claim -> traits.put(claim.trait(), state.level(claim.trait())
                        .orElse(LevelFact.of(0, LevelFact.TRAIT_INERTIA)).at(claim.value())));
        List<BeliefFact> beliefs = claims.knowledge().stream().filter(claim -> claim.character().equals(entity.id())
                && !hearing.knowledge().ofCharacter(entity.id(), claim.event(), hearing.end()).knows())
                .map(claim -> new BeliefFact(claim.event(), claim.quote(), 1, 0, time, null, null, Evidence.STRONG,
                        false, null, "", Origin.NONE)).toList();
        if (traits.isEmpty() && beliefs.isEmpty()) {
            return entity;
        }
        SnapshotFact written = new SnapshotFact(time, null, null,
                new SnapshotFact.OfEntity(traits, null, List.of(), beliefs, List.of()), SnapshotFact.OfObject.NONE,
                SnapshotFact.OfWorldTrait.NONE, entity.meta());
        return new EntityFact(entity.id(), entity.label(), entity.location(), entity.status(), entity.traits(),
                entity.beliefs(), entity.constants(),
                Stream.concat(entity.timeline().stream(), Stream.of(written)).toList(), entity.waivers(),
                entity.meta());
    }
}
