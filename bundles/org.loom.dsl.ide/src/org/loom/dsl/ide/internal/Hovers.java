package org.loom.dsl.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.ide.Highlight;
import org.loom.dsl.ide.Hover;
import org.loom.dsl.ide.Span;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.lower.Families;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.facts.Names;
import org.loom.model.Event;
import org.loom.model.Location;
import org.loom.model.Node;
import org.loom.model.WorldTrait;

/** Describes the node or the keyword under the pointer. */
public final class Hovers {

    private Hovers() {
    }

    public static Optional<Hover> at(Index index, int offset) {
        Optional<Mention> mention = index.mentionAt(offset);
        if (mention.isPresent()) {
            return index.declaration(mention.get()).map(declared -> describe(index, mention.get(), declared));
        }
        String text = index.file().source().text();
        return Highlights.of(index.file()).stream()
                .filter(token -> token.span().offset() <= offset && offset < token.span().end())
                .filter(token -> token.kind() == Highlight.Kind.KEYWORD || token.kind() == Highlight.Kind.VALUE)
                .findFirst().flatMap(token -> {
                    String word = text.substring(token.span().offset(), token.span().end());
                    return Help.meaning(word).map(meaning -> new Hover(token.span(), word, List.of(meaning),
                            Optional.empty(), Optional.empty()));
                });
    }

    static boolean isDoc(String comment) {
        return comment.startsWith("/**") && !"/**/".equals(comment);
    }

    /** What an author calls the declared thing: "character", "possible choice". */
    static String noun(EObject declared) {
        if (declared instanceof Event event) {
            return (event.isPossible() ? "possible " : "") + event.getKind().getLiteral();
        }
        return declared instanceof Node node ? Families.of(node).noun() : "what-if";
    }

    private static Hover describe(Index index, Mention mention, Mention declared) {
        List<String> lines = new ArrayList<>();
        lines.add(Outline.label(declared.owner()));
        if (declared.owner() instanceof Location place && place.getLabel() != null) {
            lines.add(place.getDescription());
        } else if (declared.owner() instanceof WorldTrait trait && trait.getLabel() != null) {
            lines.add(trait.getDescription());
        }
        lines.addAll(documentation(declared.owner()));
        if (declared.owner() instanceof Event) {
            index.facts().events().stream().filter(event -> event.id().equals(declared.name())).findFirst()
                    .ifPresent(event -> lines.add(event.possible() ? "Would happen at time " + event.time() + "."
                            : "Happens at time " + event.time() + ", and is told as number " + event.told() + "."));
        }
        lines.removeIf(String::isBlank);
        return new Hover(new Span(mention.place().offset(), mention.place().length()),
                noun(declared.owner()) + " " + Names.quoted(declared.name()), lines,
                Optional.of(declared.name()).filter(name -> declared.owner() instanceof Node),
                lastEvent(index.file(), mention.place().offset()));
    }

    /** The paragraphs of the last doc comment before a declaration. */
    private static List<String> documentation(EObject declared) {
        String comment = "/***/";
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(declared).getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            }
            comment = isDoc(leaf.getText()) ? leaf.getText() : comment;
        }
        String text = comment.substring("/**".length(), comment.length() - "*/".length()).lines()
                .map(line -> line.strip().replaceFirst("^\\*\\s*", "")).collect(Collectors.joining("\n"));
        return Stream.of(text.split("\n\n+")).map(paragraph -> paragraph.strip().replace('\n', ' ')).toList();
    }

    private static Optional<String> lastEvent(ParsedFile file, int offset) {
        return EcoreUtil2.typeSelect(file.world().getElements(), Event.class).stream()
                .takeWhile(event -> Origins.of(file.source(), event).offset() <= offset)
                .reduce((earlier, later) -> later).map(Event::getName);
    }
}
