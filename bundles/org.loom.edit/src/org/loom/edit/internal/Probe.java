package org.loom.edit.internal;

import java.util.Arrays;

import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.edit.NodeType;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Source;
import org.loom.model.Node;

/** Tries a user's words by themselves, so that they can neither end the declaration they go into nor hide its rest. */
final class Probe {
    private static final String SENTINEL = " missing x";

    private Probe() {
    }

    /** Returns the clauses if they can stand between the braces of a declaration that begins so. */
    static String clauses(String keyword, String clauses) {
        parse(keyword + " x { " + clauses + " }", clauses);
        return clauses;
    }

    static String clauses(Node node, String clauses) {
        return clauses(Arrays.stream(NodeType.values()).filter(type -> type.family() == WorldText.family(node))
                .findFirst().orElseThrow().keyword(), clauses);
    }

    /** Returns the text if it is one declaration. */
    static String declaration(String declaration) {
        parse(declaration, declaration);
        return declaration;
    }

    private static void parse(String text, String shown) {
        String start = "Cannot use " + Names.string(shown) + ". ";
        if (text.lines().count() > 1) {
            throw new BadInputException(start + "It must be on one line.");
        }
        ParsedFile alone = Parsing.world(new Source("", text));
        if (!alone.whole()) {
            throw new BadInputException(start + alone.findings().get(0).message());
        } else if (alone.world().getElements().size() != 1 || alone.world().getExtra() != null
                || Parsing.world(new Source("", text + SENTINEL)).world().getElements().size() != 2) {
            throw new BadInputException(start + "It goes beyond the one declaration that it is for.");
        }
    }
}
