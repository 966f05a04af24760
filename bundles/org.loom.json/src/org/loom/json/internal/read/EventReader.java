package org.loom.json.internal.read;

import java.util.List;

import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;
import org.loom.model.EventKind;
import org.loom.model.Truth;

/** Reads the list of events. */
final class EventReader {
    private long lastTold;
    private long spareIndex;

    private EventReader(long highestTold) {
        spareIndex = highestTold;
    }

    static List<EventFact> events(Field list) {
        // The first pass reports to nobody: the second meets the same faults.
        Field quiet = new Field(list.context().quiet(), list.key(), list.value());
        long highest = quiet.items(item -> item.object(Shape.EVENT, json -> json).filter(EventReader::occurs)
                .flatMap(json -> json.peek("syuzhet_index").whole())).stream().max(Long::compare).orElse(0L);
        return list.objects(Shape.EVENT, new EventReader(highest)::event);
    }

    private static boolean occurs(Fields json) {
        return json.optional("occurs").flag().orElse(true);
    }

    private EventFact event(Fields json) {
        String id = json.named(json.required("id").name().orElse(""), NodeKind.EVENT);
        boolean occurs = occurs(json);
        if (occurs) {
            lastTold = json.required("syuzhet_index").whole().orElse(0L);
        } else {
            // A possible event is not told. Its index is kept only if export would give it another.
            spareIndex++;
            if (json.optional("syuzhet_index").whole().orElse(spareIndex) != spareIndex) {
                json.keep("syuzhet_index");
            }
        }
        long told = occurs ? lastTold : json.optional(Keys.AFTER_TOLD).whole().orElse(lastTold);
        return new EventFact(id, json.expected("description").text().orElseGet(() -> Names.words(id)),
                json.required("event_type").word(EventKind.VALUES).orElse(EventKind.OUTCOME), !occurs,
                json.required("fabula_time").whole().orElse(0L), told,
                json.optional("intensity").number().orElse(1.0), json.optional("actor_ids").names(),
                json.optional("target_ids").names(), json.id("at_location_id"), speech(json),
                json.id("when") == null ? null : json.optional("when").formula().orElse(null),
                Parts.waivers(json), json.meta());
    }

    private static EventFact.Speech speech(Fields json) {
        return new EventFact.Speech(json.id("speaker_id"), json.optional("addressee_ids").names(),
                json.id("via_channel_id"), json.optional("content").text().orElse(null),
                json.optional("truth_value").word(Truth.VALUES).orElse(null));
    }
}
