package org.loom.dsl.ide.internal;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.ide.TextEdit;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.syntax.Quoting;
import org.loom.dsl.internal.syntax.Vocabulary;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.check.Finding;
import org.loom.model.LoomPackage;
import org.loom.model.StoryObject;

/** Replaces a name wherever it is declared or used, and nowhere else. */
public final class Renaming {

    private Renaming() {
    }

    public static List<TextEdit> edits(Index index, Mention mention, String typed) {
        String name = typed.startsWith("`") && Quoting.isClosed(typed) ? Quoting.value(typed) : typed;
        if (name.isBlank()) {
            throw new BadInputException("The new name is empty.");
        } else if (!index.world().whole()) {
            Finding fault = index.world().findings().stream().filter(Finding::isError).findFirst().orElseThrow();
            throw new BadInputException("A part of the world cannot be read, and may use this name. First mend "
                    + fault.origin() + ": " + fault.message());
        } else if (name.equals(mention.name())) {
            return List.of();
        }
        // A use of an undeclared name may be renamed to a declared one: that mends it.
        if (index.declaration(mention).isPresent()) {
            Mention renamed = new Mention(name, mention.place(), mention.role(), mention.owner(), null);
            index.sameAs(renamed).filter(other -> other.wanted() == null).findFirst().ifPresent(taken -> {
                throw new BadInputException(Names.quoted(name) + " is already a name, at " + taken.place() + ".");
            });
        }
        return Stream.concat(index.sameAs(mention).map(use -> replace(use, name)), doors(index, mention, name))
                .toList();
    }

    static TextEdit replace(Mention use, String name) {
        boolean score = use.role() == Mention.Role.BARE_REFERENCE && Vocabulary.SCORES.contains(name);
        String written = score ? "`" + name + "`" : Names.quoted(name);
        Origin place = use.place();
        // Backticks need no space around them, but a plain name does.
        return new TextEdit(place, written.startsWith("`") ? written
                : space(place, place.offset() - 1) + written + space(place, place.offset() + place.length()));
    }

    private static String space(Origin place, int at) {
        String text = place.source().text();
        return at >= 0 && at < text.length() && Character.isUnicodeIdentifierPart(text.charAt(at)) ? " " : "";
    }

    /** A key names its door in a text: {@code affords unlock "Hatch"}. */
    private static Stream<TextEdit> doors(Index index, Mention mention, String name) {
        if (!(index.declaration(mention).map(Mention::owner).orElse(null) instanceof StoryObject)) {
            return Stream.empty();
        }
        return index.world().files().stream().flatMap(file -> EcoreUtil2
                .typeSelect(file.world().getElements(), StoryObject.class).stream()
                .flatMap(object -> object.getAffordances().stream())
                .filter(use -> "unlock".equals(use.getAction()) && mention.name().equals(use.getTargetType()))
                .map(use -> new TextEdit(Origins.of(file.source(), NodeModelUtils.findNodesForFeature(use,
                        LoomPackage.Literals.AFFORDANCE__TARGET_TYPE).get(0)), Names.string(name))));
    }
}
