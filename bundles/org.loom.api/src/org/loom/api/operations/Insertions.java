package org.loom.api.operations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

import org.loom.api.World;
import org.loom.causal.Intervention;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.printer.LoomPrinter;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;
import org.loom.story.Story;

/**
 * A story with the events and characters that a what-if adds. New events are possible ones in it, so canon stays as it
 * was.
 *
 * @param implied the interventions that the additions stand for
 * @param keys the {@code --do} keys that add nothing
 */
public record Insertions(Subject subject, List<Intervention> implied, List<String> keys) {
    private static final String FILE = "--insert";
    private static final Pattern EVENT = Pattern.compile("(?m)^\\s*(?=(choice|outcome|revelation|utterance)\\s)");

    public static Insertions into(World world, List<String> declarations, List<String> keys) {
        Story canon = world.story();
        Facts facts = declarations.isEmpty() ? world.facts() : declared(world, declarations);
        List<Intervention> implied = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (String key : keys) {
            if (Spawns.isSpawn(key)) {
                facts = Spawns.spawn(key, facts, canon);
            } else if (Spawns.isRewiring(key)) {
                facts = Spawns.rewire(DoKey.of(key, canon), facts, canon, implied::add);
            } else {
                rest.add(key);
            }
        }
        if (facts == world.facts()) {
            return new Insertions(world.subject(), implied, rest);
        }
        facts = facts.withPlot(facts.events().stream()
                .map(event -> canon.find(event.id()).isPresent() ? event : inPlace(event, canon)).toList(),
                facts.edges());
        // A new event's condition may well hold in canon: that is what lets it happen.
        refuseFaults(Validation.ofForm(facts).stream().filter(fault -> !"contradicts-canon".equals(fault.code()))
                .toList());
        facts.events().stream().filter(event -> canon.find(event.id()).isEmpty() && event.when() == null)
                .forEach(event -> implied.add(new Intervention.Attempt(event.id())));
        return new Insertions(new Subject(facts), implied, rest);
    }

    /** The declarations are read as a last chapter, so that they can name, and step from, all that the world has. */
    private static Facts declared(World world, List<String> declarations) {
        Source root = world.reading().sources().get(0);
        String text = Format.of(root.file()) == Format.LOOM ? root.text() : LoomPrinter.print(world.facts());
        String added = EVENT.matcher(String.join("\n", declarations)).replaceAll("$0possible ");
        Reading reading = LoomFiles.read(root.file(), text + "\ninclude \"" + FILE + "\"\n",
                path -> path.endsWith(FILE) ? Optional.of(added) : world.reading().sources().stream()
                        .filter(source -> Path.of(source.file()).toAbsolutePath().normalize().equals(path)).findFirst()
                        .map(Source::text));
        refuseFaults(reading.findings());
        return reading.facts();
    }

    /** A new event is told right after the last one that happens before it. */
    private static EventFact inPlace(EventFact event, Story canon) {
        return event.occurring(false, event.when()).toldAt(canon.canon().stream()
                .filter(other -> other.time() <= event.time()).reduce((earlier, later) -> later).map(EventFact::told)
                .orElse(canon.told().isEmpty() ? 0 : canon.told().get(0).told() - 1));
    }

    static void refuseFaults(List<Finding> findings) {
        findings.stream().filter(Finding::isError).findFirst().ifPresent(fault -> {
            throw new BadInputException("This cannot be inserted: " + fault.message());
        });
    }
}
