package org.loom.json.internal.write;

import java.util.List;

import com.google.gson.JsonObject;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;

/** Writes the events of a world, in the order of their list. */
final class EventWriter {
    private final Export export;
    private long lastTold;
    private long spareIndex;

    EventWriter(Export export, List<EventFact> events) {
        this.export = export;
        spareIndex = events.stream().filter(event -> !event.possible()).mapToLong(EventFact::told).max().orElse(0);
    }

    JsonObject next(EventFact event) {
        // The format wants an index of every event, so those that are never told take the ones after the last.
        if (event.possible()) {
            spareIndex++;
        } else {
            lastTold = event.told();
        }
        Formula when = event.when();
        EventFact.Speech speech = event.speech();
        JsonObject json = new PartWriter(export).end(event, export.entry(Shape.EVENT).text("id", export.ids().of(event))
                .text("description", event.label()).word("event_type", event.kind())
                .number("fabula_time", event.time())
                .number("syuzhet_index", event.possible() ? spareIndex : event.told())
                .ids("actor_ids", event.actors()).ids("target_ids", event.targets())
                .id("at_location_id", event.place()).number("intensity", event.intensity())
                .text("content", speech.content()).id("speaker_id", speech.speaker())
                .ids("addressee_ids", speech.addressees()).id("via_channel_id", speech.channel())
                .word("truth_value", speech.truth()).flag("occurs", !event.possible())
                .text("when", when == null ? null : export.text(when))
                .when(event.told() != lastTold, more -> more.number(Keys.AFTER_TOLD, event.told())));
        if (!event.possible()) {
            // An index that was kept from when the event was only possible no longer holds.
            json.addProperty("syuzhet_index", event.told());
        }
        return json;
    }
}
