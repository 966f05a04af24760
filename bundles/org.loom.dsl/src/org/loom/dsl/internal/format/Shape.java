package org.loom.dsl.internal.format;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.loom.dsl.internal.syntax.BareParser;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.dsl.services.LoomGrammarAccess;

/** Which tokens of a parsed text begin a clause, and which belong to JSON or to a hyphenated code. */
final class Shape {

    /** Clauses that read as a part of the one before them: from A to B via C, says "..." false. */
    private static final Set<String> PHRASED = Set.of("to", "via", "about", "until", "told", "true", "false", "unknown",
            "performative");
    private static final LoomGrammarAccess GRAMMAR = BareParser.INSTANCE.getGrammarAccess();
    private static final Set<EObject> STARTERS = starters();

    private final BitSet clauses = new BitSet();
    private final BitSet metrics = new BitSet();
    private final BitSet json = new BitSet();
    private final BitSet joined = new BitSet();

    Shape(ICompositeNode root) {
        for (INode node : root.getAsTreeIterable()) {
            EObject element = node.getGrammarElement();
            if (STARTERS.contains(element)) {
                clauses.set(node.getOffset());
            }
            if (element instanceof RuleCall call && call.getRule() == GRAMMAR.getMetricRule()) {
                metrics.set(node.getOffset());
            } else if (element instanceof RuleCall call && call.getRule() == GRAMMAR.getJsonObjectRule()) {
                json.set(node.getOffset(), node.getEndOffset());
            } else if (element instanceof RuleCall call && call.getRule() == GRAMMAR.getCodeRule()) {
                joined.set(node.getOffset() + 1, node.getEndOffset());
            }
        }
    }

    boolean startsClause(Lexeme token) {
        return clauses.get(token.offset());
    }

    /** Whether the author may set the token off by one space or by two. */
    boolean isPhrased(Lexeme token) {
        return metrics.get(token.offset()) || startsClause(token) && PHRASED.contains(token.text());
    }

    boolean isJson(Lexeme token) {
        return json.get(token.offset());
    }

    /** Whether the token continues a code such as dead-actor. */
    boolean isJoined(Lexeme token) {
        return joined.get(token.offset());
    }

    /** The first elements of the declarations, and of the alternatives between braces. */
    private static Set<EObject> starters() {
        Set<EObject> starters = new HashSet<>();
        List<AbstractElement> top = ((Group) GRAMMAR.getWorldRule().getAlternatives()).getElements();
        top.forEach(element -> addFirst(element, starters));
        for (ParserRule rule : GrammarUtil.allParserRules(GRAMMAR.getGrammar())) {
            for (Keyword keyword : GrammarUtil.containedKeywords(rule)) {
                if ("{".equals(keyword.getValue()) && rule != GRAMMAR.getJsonObjectRule()) {
                    List<AbstractElement> siblings = ((Group) keyword.eContainer()).getElements();
                    addFirst(siblings.get(siblings.indexOf(keyword) + 1), starters);
                }
            }
        }
        return starters;
    }

    private static void addFirst(AbstractElement element, Set<EObject> starters) {
        if (element instanceof Alternatives choice) {
            choice.getElements().forEach(option -> addFirst(option, starters));
        } else if (element instanceof Group group) {
            addFirst(group.getElements().get(0), starters);
        } else if (element instanceof Assignment assignment) {
            addFirst(assignment.getTerminal(), starters);
        } else if (!(element instanceof Action)) {
            starters.add(element);
        }
    }
}
