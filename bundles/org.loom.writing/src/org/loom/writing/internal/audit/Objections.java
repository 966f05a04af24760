package org.loom.writing.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.writing.Claims;
import org.loom.writing.internal.text.Prose;

/** Says why claims cannot be judged: a quote that the prose lacks, a name that the world lacks, or no claim at all. */
public final class Objections {
    private final Story story;
    private final Prose prose;
    private final List<String> all = new ArrayList<>();

    private Objections(Story story, Prose prose) {
        this.story = story;
        this.prose = prose;
    }

    public static List<String> to(Claims claims, Story story, Prose prose) {
        Objections check = new Objections(story, prose);
        for (Claims.Event event : claims.events()) {
            check.quote(event.quote()).ids(event.event().stream(), NodeKind.EVENT)
                    .ids(event.actors().stream(), NodeKind.ENTITY, NodeKind.OBJECT)
                    .ids(event.targets().stream(), NodeKind.values()).ids(event.objects().stream(), NodeKind.OBJECT)
                    .ids(event.place().stream(), NodeKind.LOCATION).ids(event.channel().stream(), NodeKind.CHANNEL);
        }
        claims.states().forEach(state -> check.quote(state.quote()).ids(Stream.of(state.character()), NodeKind.ENTITY)
                .ids(state.place().stream(), NodeKind.LOCATION));
        claims.causes().forEach(
                cause -> check.quote(cause.quote()).ids(Stream.of(cause.cause(), cause.effect()), NodeKind.EVENT));
        claims.knowledge().forEach(knowing -> check.quote(knowing.quote())
                .ids(Stream.of(knowing.character()), NodeKind.ENTITY).ids(Stream.of(knowing.event()), NodeKind.EVENT));
        claims.traits().forEach(check::trait);
        claims.vouchings().forEach(
                vouching -> check.quote(vouching.quote()).ids(Stream.of(vouching.utterance()), NodeKind.EVENT));
        claims.asides().forEach(check::quote);
        claims.voice().ifPresentOrElse(voice -> check.quote(voice.quote()),
                () -> check.all.add("The voice is missing. Give it, with a quote."));
        if (claims.events().isEmpty() && claims.states().isEmpty()) {
            check.all.add("There is no event and no state. List what happens, however small, and who is there.");
        }
        return check.all.stream().distinct().toList();
    }

    private void trait(Claims.Trait trait) {
        quote(trait.quote()).ids(Stream.of(trait.character()), NodeKind.ENTITY);
        if (story.is(trait.character(), NodeKind.ENTITY)) {
            Set<String> known = story.at(Moment.END).entity(trait.character()).traits().keySet();
            if (!known.contains(trait.trait())) {
                all.add(trait.character() + " has no trait " + trait.trait() + "."
                        + Names.suggestion(trait.trait(), known) + " Leave out traits that the catalogue lacks.");
            }
        }
    }

    private Objections quote(String quote) {
        if (prose.find(quote).isEmpty()) {
            all.add("The prose does not have the words " + Names.string(quote) + ". Copy a quote exactly.");
        }
        return this;
    }

    private Objections ids(Stream<String> ids, NodeKind... families) {
        List<NodeKind> allowed = List.of(families);
        ids.filter(id -> allowed.stream().noneMatch(family -> story.is(id, family)))
                .forEach(id -> all.add(id + " is not the id of " + (families.length > 2 ? "anything"
                        : families[0].withArticle()) + " in the catalogue." + Names.suggestion(id, story.facts().nodes()
                                .stream().filter(node -> allowed.contains(node.family())).map(NodeFact::id).toList())));
        return this;
    }
}
