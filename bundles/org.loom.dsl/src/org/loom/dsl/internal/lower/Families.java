package org.loom.dsl.internal.lower;

import java.util.List;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Finding;
import org.loom.model.LoomPackage;
import org.loom.model.Node;

/** The family of a node, and checks of the references that leave no trace in the facts. */
public final class Families {

    /** A suggestion looks at every name, which is too slow for thousands of findings. */
    private static final int FINDINGS_WITH_SUGGESTIONS = 100;

    private Families() {
    }

    public static NodeKind of(Node node) {
        return of(node.eClass());
    }

    public static NodeKind of(EClass type) {
        return switch (type.getClassifierID()) {
            case LoomPackage.LOCATION -> NodeKind.LOCATION;
            case LoomPackage.STORY_OBJECT -> NodeKind.OBJECT;
            case LoomPackage.ENTITY -> NodeKind.ENTITY;
            case LoomPackage.EVENT -> NodeKind.EVENT;
            case LoomPackage.WORLD_TRAIT -> NodeKind.WORLD_TRAIT;
            default -> NodeKind.CHANNEL;
        };
    }

    /** Whether the reference names a node of one of the families. If it names another, says what is wrong. */
    static boolean fits(Context context, Node reference, EObject clause, String rule, NodeKind... families) {
        Node node = context.declared(reference);
        if (node != null && !List.of(families).contains(of(node))) {
            context.report(Finding.error("misplaced-clause", Names.quoted(Context.id(node)) + " is "
                    + of(node).withArticle() + ", and " + rule + ".", context.origin(clause), Context.id(node)));
            return false;
        }
        return node != null;
    }

    /** Reports an undeclared name. The checks of form do that for every name that reaches the facts. */
    static void requireDeclared(Context context, Node reference, EObject clause, NodeKind... families) {
        String name = Context.id(reference);
        if (context.declared(reference) == null && context.isWhole()) {
            List<String> candidates = context.findings().size() > FINDINGS_WITH_SUGGESTIONS ? List.of()
                    : context.nodes().stream().filter(node -> List.of(families).contains(of(node))).map(Context::id)
                            .toList();
            context.report(Finding.error("unknown-reference", "Nothing is called " + Names.quoted(name) + "."
                    + Names.suggestion(name, candidates), context.origin(clause).near(name), name));
        }
    }
}
