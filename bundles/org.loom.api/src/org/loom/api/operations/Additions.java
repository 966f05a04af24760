package org.loom.api.operations;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.loom.api.World;
import org.loom.dsl.LoomFiles;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Source;
import org.loom.ingest.Addition;

/** Merges what a passage adds into the text of a world. Lines are only added, and no file is written. */
public final class Additions {

    /**
     * A world with a passage in it.
     *
     * @param text the new text of the root file, in that file's format
     * @param world what that text reads as; a passage can contradict a {@code when}, so it may have faults
     */
    public record Merged(String text, World world) {
    }

    private Additions() {
    }

    /**
     * The declarations go just after the event that the passage follows. They go at the end if there is none, if it is
     * in an included file, or if they would move an event that takes its time from the one before it.
     */
    public static Merged merge(World world, Addition addition) {
        Source root = world.reading().sources().get(0);
        if (addition.isEmpty()) {
            return new Merged(root.text(), world);
        } else if (Format.of(root.file()) == Format.JSON) {
            World merged = merge(World.of("world.loom", WorldFiles.text(world.facts(), Format.LOOM)), addition).world();
            String json = WorldFiles.text(merged.facts(), Format.JSON);
            return new Merged(json, World.of(root.file(), json));
        }
        return world.story().find(addition.after()).map(event -> event.meta().origin())
                .filter(origin -> origin.file().equals(root.file()))
                .map(origin -> insert(world, addition, endOfLine(root.text(), origin.offset() + origin.length())))
                .filter(merged -> keepsTimes(world.facts(), merged.world().facts(), addition))
                .orElseGet(() -> insert(world, addition, root.text().length()));
    }

    private static Merged insert(World world, Addition addition, int offset) {
        List<Source> sources = world.reading().sources();
        String old = sources.get(0).text();
        String newline = old.contains("\r\n") ? "\r\n" : "\n";
        String before = old.substring(0, offset);
        String after = old.substring(offset);
        String text = before + (before.isEmpty() || before.endsWith("\n") ? "" : newline) + newline
                + addition.text().replace("\n", newline)
                + (after.isEmpty() || after.startsWith(newline) ? "" : newline) + after;
        return new Merged(text, World.of(LoomFiles.read(sources.get(0).file(), text, path -> sources.stream().skip(1)
                .filter(source -> Path.of(source.file()).toAbsolutePath().normalize().equals(path)).findFirst()
                .map(Source::text))));
    }

    /** A comment on an event's last line stays with that event. */
    private static int endOfLine(String text, int offset) {
        Matcher rest = Pattern.compile("[ \\t]*(//[^\\r\\n]*)?(\\r?\\n|\\z)").matcher(text)
                .region(offset, text.length());
        return rest.lookingAt() ? rest.end() : offset;
    }

    private static boolean keepsTimes(Facts before, Facts after, Addition addition) {
        Map<String, Long> times = after.events().stream()
                .collect(Collectors.toMap(EventFact::id, EventFact::time, (first, second) -> first));
        return addition.events().stream().allMatch(event -> times.containsKey(event.event())) && before.events()
                .stream().allMatch(event -> Objects.equals(times.get(event.id()), event.time()));
    }
}
