package org.loom.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.ConnectionKind;
import org.loom.edit.Edit;
import org.loom.edit.Palette;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.model.Channel;
import org.loom.model.Event;
import org.loom.model.Node;
import org.loom.story.Story;

/** Asks what a gesture leaves open about a new connection. */
record ConnectionQuestions(Author author, Story story, ConnectionKind kind) {
    /** A membership can be drawn from either end. */
    Optional<Edit> between(Node source, Node target) {
        return kind == ConnectionKind.MEMBER && target instanceof Channel ? between(target.getName(), source.getName())
                : between(source.getName(), target.getName());
    }

    /** An event is the target of what it needs, and the source of what it does. */
    Optional<Edit> at(EObject clicked) {
        if (!(clicked instanceof Event event)) {
            return choose("What acts?", Palette.sources(kind)).flatMap(source -> choose("What does it act on?",
                    Palette.targets(kind)).flatMap(target -> between(source, target)));
        }
        return kind == ConnectionKind.NEED
                ? choose("What does it need?", Palette.sources(kind)).flatMap(need -> between(need, event.getName()))
                : choose("Who or what changes?", Palette.targets(kind))
                        .flatMap(subject -> between(event.getName(), subject));
    }

    private Optional<Edit> between(String source, String target) {
        List<String> suggestions = Palette.words(kind, story.resolve(target), story.facts());
        Optional<String> words = suggestions.isEmpty() ? Optional.of("")
                : author.ask(title(), "The words that follow " + target + " in the clause:", suggestions);
        return words.map(chosen -> new Edit.Connect(kind, source, target, chosen));
    }

    private Optional<String> choose(String question, Set<NodeKind> families) {
        return author.ask(title(), question, story.facts().nodes().stream()
                .filter(node -> families.contains(node.family())).map(NodeFact::id).toList())
                .map(name -> story.resolve(name).id());
    }

    private String title() {
        return "New " + kind.noun();
    }
}
