package org.loom.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.loom.dsl.ide.TextEdit;
import org.loom.edit.Edit;
import org.loom.facts.BadInputException;
import org.loom.facts.Origin;
import org.loom.model.Event;

/** Moves an event's declaration. Events that would thereby get another time by default state the one that they have. */
final class Retelling {
    private Retelling() {
    }

    static void run(Patch patch, Edit.Retell edit) {
        WorldText text = patch.text();
        List<Event> old = text.all(Event.class);
        Event moved = text.event(edit.event());
        String after = edit.after();
        Event anchor = after == null ? null : text.event(after);
        if (old.stream().anyMatch(Event::isSetTold)) {
            throw new BadInputException("This world numbers its telling. Set the event's \"told\" instead.");
        } else if (anchor == moved) {
            throw new BadInputException("An event cannot be told after itself.");
        }
        List<Event> order = new ArrayList<>(old);
        order.remove(moved);
        order.add(anchor == null ? 0 : order.indexOf(anchor) + 1, moved);
        if (order.equals(old)) {
            return;
        }
        List<TextEdit> own = new ArrayList<>();
        Map<String, Long> times = text.times();
        long before = 0;
        for (Event event : order) {
            long time = times.get(event.getName());
            if (!event.isSetTime() && time != before + 1) {
                Origin head = text.tokens(event).headEnd();
                if (event == moved) {
                    own.add(new TextEdit(Spans.after(head), " time " + time));
                } else {
                    patch.append(head, "time " + time);
                }
            }
            before = time;
        }
        Origin span = text.tokens(moved).documented();
        span = Spans.of(span.source(), span.offset(), Spans.pastComment(span));
        String declaration = Connecting.rewritten(span, own);
        patch.remove(moved.eContainer(), span);
        if (anchor == null) {
            Declarations.addBefore(patch, old.get(0), declaration);
        } else {
            Origin place = text.span(anchor);
            boolean crowded = !Spans.endsLine(place.source().text(), Spans.pastComment(place));
            Declarations.addAfter(patch, anchor, Declarations.Section.PLOT, declaration + (crowded ? "\n" : ""));
        }
    }
}
