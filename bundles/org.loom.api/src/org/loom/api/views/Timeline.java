package org.loom.api.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.loom.api.operations.Cursor;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.story.Story;

/**
 * The order of events against the order of telling, with a lane for each character who takes part.
 *
 * @param strip the events around the cursor, as they happen
 * @param telling those of them that are told, as places in the strip, in the order of telling
 * @param told how many of those the reader has been told at the cursor
 * @param displaced the fewest of those places without which the rest are told as they happen
 * @param total the number of events in the whole story
 */
public record Timeline(Strip strip, List<Integer> telling, int told, Set<Integer> displaced, List<Lane> lanes,
        int total) {
    private static final int PAGE = 80;

    /**
     * One character.
     *
     * @param death the place in the strip from which they are dead for good; its length if there is none
     */
    public record Lane(String character, String name, List<Mark> marks, int death) {
    }

    /** A character acts in the event at a place in the strip, or else is acted on or spoken to. */
    public record Mark(int place, boolean acts) {
    }

    /** The story is a branch of canon, or canon itself. */
    public static Timeline of(Story canon, Story story, Cursor cursor) {
        Strip whole = Strip.asTheyHappen(canon, story, cursor);
        Strip strip = whole.page(PAGE);
        List<Strip.Stop> stops = strip.stops();
        List<Integer> telling = IntStream.range(0, stops.size())
                .filter(i -> stops.get(i).fate() != Strip.Fate.PREVENTED).boxed()
                .sorted(Comparator.comparingLong(i -> stops.get(i).event().told())).toList();
        long reached = cursor.point(story).told();
        Map<String, List<Mark>> marks = new HashMap<>();
        for (int i = 0; i < stops.size(); i++) {
            EventFact event = stops.get(i).event();
            Set<String> present = new LinkedHashSet<>(event.agents());
            present.addAll(event.targets());
            present.addAll(event.speech().addressees());
            for (String id : present) {
                marks.computeIfAbsent(id, unseen -> new ArrayList<>()).add(new Mark(i, event.agents().contains(id)));
            }
        }
        List<Lane> lanes = story.facts().entities().stream().map(EntityFact::id).filter(marks::containsKey)
                .map(id -> new Lane(id, story.name(id), marks.getOrDefault(id, List.of()), death(story, id, stops)))
                .toList();
        return new Timeline(strip, telling,
                (int) telling.stream().filter(i -> stops.get(i).event().told() <= reached).count(),
                displaced(telling), lanes, whole.stops().size());
    }

    /** What a longest rising run of the telling leaves out. It is quadratic, over one page. */
    private static Set<Integer> displaced(List<Integer> telling) {
        int[] lengths = new int[telling.size()];
        for (int i = 0; i < lengths.length; i++) {
            int place = telling.get(i);
            lengths[i] = 1 + IntStream.range(0, i).filter(j -> telling.get(j) < place).map(j -> lengths[j]).max()
                    .orElse(0);
        }
        Set<Integer> displaced = new HashSet<>(telling);
        int wanted = Arrays.stream(lengths).max().orElse(0);
        int below = Integer.MAX_VALUE;
        for (int i = lengths.length - 1; i >= 0; i--) {
            if (lengths[i] == wanted && telling.get(i) < below) {
                below = telling.get(i);
                displaced.remove(below);
                wanted--;
            }
        }
        return Set.copyOf(displaced);
    }

    private static int death(Story story, String character, List<Strip.Stop> stops) {
        int place = stops.size();
        while (place > 0
                && !story.at(Cursor.after(stops.get(place - 1).event()).moment(story)).entity(character).alive()) {
            place--;
        }
        return place;
    }
}
