package org.loom.api.views;

import java.util.Optional;

import org.loom.api.operations.Cursor;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.NodeFact;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.model.Status;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Every node of a story, by family, with a word on how it stands at the cursor. */
public final class Catalogue {
    private Catalogue() {
    }

    /** The dead, and events that have not happened, have the tone {@link Line.Tone#LOST}. */
    public static Sheet of(Story story, Cursor cursor) {
        Moment now = cursor.moment(story);
        StoryState state = story.at(now);
        Facts facts = story.facts();
        return Sheet.titled(cursor.words(story))
                .with("Characters", facts.entities().stream().map(each -> character(story, each.id(), state)))
                .with("Events", story.canon().stream().map(event -> Line.naming(story, event.id(), "")
                        .in(story.chronology().after(event).compareTo(now) > 0 ? Line.Tone.LOST : Line.Tone.PLAIN)))
                .with("Roads not taken", story.events().stream().filter(EventFact::possible)
                        .map(event -> Line.naming(story, event.id(), "").in(Line.Tone.LOST)))
                .with("Places", facts.locations().stream().map(place -> Line.naming(story, place.id(), "")))
                .with("Objects", facts.objects().stream().map(object -> Line.naming(story, object.id(),
                        Words.name(story, state.object(object.id()).owner(), ""))))
                .with("Channels", facts.channels().stream()
                        .map(channel -> Line.naming(story, channel.id(), state.isOpen(channel.id()) ? "" : "closed")))
                .with("World traits", facts.worldTraits().stream().map(trait -> Line.naming(story, trait.id(),
                        Words.number(state.worldTrait(trait.id()).magnitude().value()))));
    }

    private static Line character(Story story, String id, StoryState state) {
        EntityState now = state.entity(id);
        return Line.naming(story, id, now.status() == Status.HEALTHY ? Words.name(story, now.location(), "")
                : now.status().getLiteral()).in(now.alive() ? Line.Tone.PLAIN : Line.Tone.LOST);
    }

    /** The node whose declaration covers an offset of a file's text. */
    public static Optional<NodeFact> declaredAt(Facts facts, Source source, int offset) {
        return facts.nodes().stream().filter(node -> {
            Origin place = node.meta().origin();
            return place.offset() <= offset && offset <= place.offset() + place.length()
                    && place.file().equals(source.file());
        }).findFirst();
    }
}
