package org.loom.api.operations;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.directive.Brief;
import org.loom.directive.Candidate;
import org.loom.directive.Directive;
import org.loom.directive.Director;
import org.loom.directive.Ranking;
import org.loom.directive.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.story.Story;

/** Ranks the changes that would bring a scene nearer to its targets, and writes the brief for one of them. */
public final class Directing {
    /** A direction, and the chosen candidate's branch as a story of its own. */
    public record Directed(Direction direction, Story branch) {
    }

    private static final Pattern TARGET = Pattern.compile("([^=]+)=([^:]*)(?::(.*))?");

    private Directing() {
    }

    /**
     * @param pick the rank, from 1, of the candidate to write the briefs for; 0 for canon; null for the winner
     */
    public static Directed of(World world, Directive directive, @Nullable Integer pick) {
        Story story = world.story();
        Director director = Director.of(story, directive);
        Ranking ranking = director.rank();
        int count = ranking.candidates().size();
        if (pick != null && (pick < 0 || pick > count)) {
            throw new BadInputException("There is no candidate " + pick + ". Pick 0 for the story as it is"
                    + (count == 0 ? "." : ", or a rank from 1 to " + count + "."));
        }
        Candidate chosen = pick == null ? ranking.winner()
                : pick == 0 ? ranking.canon() : ranking.candidates().get(pick - 1);
        Director.Staging staging = director.stage(chosen);
        return new Directed(new Direction(world.title(), directive.anchor(),
                new Brief.Mention(ranking.scene(), story.name(ranking.scene())), directive.targets(), ranking.cast(),
                ranking.canon(), ranking.candidates(), ranking.rejected(), chosen, staging.renderer(),
                staging.auditor()), staging.branch());
    }

    /** Reads {@code EFFECT=VALUE}, or {@code EFFECT=VALUE:WEIGHT}. */
    public static Target target(String text) {
        Matcher parts = TARGET.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException("A target is a score and a value, such as suspense=0.6, not " + text + ".");
        }
        String weight = parts.group(3);
        return new Target(parts.group(1).strip(), Tuning.decimal(parts.group(2)),
                weight == null ? 1 : Tuning.decimal(weight));
    }

    /** Reads {@code CHARACTER}, or {@code CHARACTER:EVENT}. */
    public static Directive.Ignorance ignorance(Story story, String text) {
        int colon = story.find(text).isPresent() ? -1 : text.indexOf(':');
        return colon < 0 ? new Directive.Ignorance(story.entity(text).id(), null)
                : new Directive.Ignorance(story.entity(text.substring(0, colon)).id(),
                        story.event(text.substring(colon + 1)).id());
    }

    /**
     * Reads {@code --do} keys or names of {@code whatif} blocks, with semicolons between them. A key pins state from
     * the time of the scene on.
     */
    public static Directive.Proposal proposal(Story story, String text, long anchor) {
        List<String> changes = Arrays.stream(text.split(";")).map(String::strip).filter(each -> !each.isEmpty())
                .toList();
        if (changes.isEmpty()) {
            throw new BadInputException("A candidate needs a change, such as SomeEvent=false.");
        }
        long time = story.told().stream().filter(event -> event.told() <= anchor).mapToLong(EventFact::time)
                .reduce((first, last) -> last).orElse(story.chronology().start());
        return new Directive.Proposal("Suppose " + String.join(" and ", changes), Scoring.branch(story, changes, time));
    }
}
