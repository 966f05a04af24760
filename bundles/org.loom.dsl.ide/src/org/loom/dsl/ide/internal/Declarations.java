package org.loom.dsl.ide.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.loom.dsl.ide.QuickFix;
import org.loom.dsl.ide.TextEdit;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.lower.Families;
import org.loom.dsl.internal.syntax.Caret;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.model.Node;
import org.loom.model.Occurrence;
import org.loom.model.World;

/** Declares a name that is used and unknown, in each family that its use allows. */
final class Declarations {

    private static final List<NodeKind> LIKELIEST_FIRST = List.of(NodeKind.ENTITY, NodeKind.EVENT, NodeKind.OBJECT,
            NodeKind.LOCATION, NodeKind.WORLD_TRAIT, NodeKind.CHANNEL);

    private Declarations() {
    }

    static List<QuickFix> of(Index index, Mention use) {
        String before = Caret.at(use.place().source(), use.place().offset()).back(1);
        Set<NodeKind> families = use.owner() instanceof Occurrence ? Set.of(NodeKind.EVENT)
                : Candidates.families(use.wanted(), before);
        String name = Names.quoted(use.name());
        return LIKELIEST_FIRST.stream().filter(families::contains).map(family -> new QuickFix("Declare the "
                + family.noun() + " " + name, List.of(place(index, use, family, keyword(family) + " " + name))))
                .toList();
    }

    private static String keyword(NodeKind family) {
        return switch (family) {
            case ENTITY -> "entity";
            case EVENT -> "outcome";
            default -> family.noun();
        };
    }

    /** After the last of its family. An event, or the first of a family, goes before what uses it. */
    private static TextEdit place(Index index, Mention use, NodeKind family, String line) {
        Optional<Mention> last = index.nodes().values().stream()
                .filter(node -> family != NodeKind.EVENT && Families.of((Node) node.owner()) == family)
                .reduce((earlier, later) -> later);
        if (last.isPresent()) {
            Origin declaration = Origins.of(last.get().place().source(), last.get().owner());
            return Insertions.lineAfter(declaration.source(), declaration.offset() + declaration.length(), line);
        }
        EObject holder = use.owner();
        while (!(holder.eContainer() instanceof World) && holder.eContainer() != null) {
            holder = holder.eContainer();
        }
        Source source = use.place().source();
        return Insertions.lineAfter(source, Insertions.endBefore(source, Origins.of(source, holder).offset()), line);
    }
}
