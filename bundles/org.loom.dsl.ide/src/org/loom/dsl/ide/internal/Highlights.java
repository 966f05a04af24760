package org.loom.dsl.ide.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.ide.Highlight;
import org.loom.dsl.ide.Span;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.model.ScoreTest;

/** Colours by the parse tree, as a keyword may serve as a name, and by the token alone where there is an error. */
public final class Highlights {

    /** Enumerations whose words begin or join a clause. */
    private static final Set<String> VERBS = Set.of("EventKind", "CauseVerb", "PushVerb", "LinkVerb");

    private Highlights() {
    }

    public static List<Highlight> of(ParsedFile file) {
        Map<Integer, Highlight.Kind> roles = new HashMap<>();
        INode world = NodeModelUtils.getNode(file.world());
        for (ILeafNode leaf : world == null ? List.<ILeafNode>of() : world.getRootNode().getLeafNodes()) {
            if (!leaf.isHidden()) {
                roles.put(leaf.getOffset(), role(leaf));
            }
        }
        Mention.in(file).forEach(mention -> roles.put(mention.place().offset(),
                mention.role() == Mention.Role.DECLARATION || mention.role() == Mention.Role.WHAT_IF
                        ? Highlight.Kind.DECLARATION : Highlight.Kind.REFERENCE));
        List<Highlight> highlights = new ArrayList<>();
        for (Lexeme token : Lexeme.all(file.source().text())) {
            kind(token, roles).ifPresent(
                    kind -> highlights.add(new Highlight(new Span(token.offset(), token.text().length()), kind)));
        }
        return highlights;
    }

    private static Highlight.Kind role(ILeafNode leaf) {
        AbstractRule rule = GrammarUtil.containingRule(leaf.getGrammarElement());
        boolean score = "ScoreName".equals(rule.getName());
        if ("PlainName".equals(rule.getName()) || "Code".equals(rule.getName())
                || score && !(NodeModelUtils.findActualSemanticObjectFor(leaf) instanceof ScoreTest)) {
            return Highlight.Kind.WORD;
        }
        return score || "Mechanism".equals(rule.getName())
                || rule instanceof EnumRule && !VERBS.contains(rule.getName()) ? Highlight.Kind.VALUE
                        : Highlight.Kind.KEYWORD;
    }

    private static Optional<Highlight.Kind> kind(Lexeme token, Map<Integer, Highlight.Kind> roles) {
        return Optional.ofNullable(switch (token.kind()) {
            case KEYWORD -> roles.getOrDefault(token.offset(), Highlight.Kind.KEYWORD);
            case NAME -> roles.getOrDefault(token.offset(), Highlight.Kind.WORD);
            case STRING -> Highlight.Kind.STRING;
            case NUMBER -> Highlight.Kind.NUMBER;
            case COMMENT -> Hovers.isDoc(token.text()) ? Highlight.Kind.DOC : Highlight.Kind.COMMENT;
            case OTHER -> token.text().startsWith("/*") ? Highlight.Kind.COMMENT : null;
            case SIGN, SPACE, END -> null;
        });
    }
}
