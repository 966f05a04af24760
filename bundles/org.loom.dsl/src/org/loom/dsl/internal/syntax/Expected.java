package org.loom.dsl.internal.syntax;

import java.util.Set;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.loom.dsl.internal.lower.Families;
import org.loom.facts.Names;
import org.loom.model.LoomPackage;

/**
 * One thing that the grammar allows next.
 *
 * @param element a keyword, or the call of a rule for a name, a text or a number
 */
public record Expected(AbstractElement element) {

    /** The rules that are read as one token. */
    static final Set<String> ATOMS = Set.of("Name", "PlainName", "Word", "Number", "Whole", "STRING", "DIGITS");

    /** The keyword or sign, or null if this is none. */
    public String keyword() {
        return element instanceof Keyword keyword ? keyword.getValue() : null;
    }

    /** The rule that it calls, or else the rule that holds the keyword. */
    public String rule() {
        return (element instanceof RuleCall call ? call.getRule() : GrammarUtil.containingRule(element)).getName();
    }

    /** The type of node that must be named, or null if this is no reference. */
    public EClass referenced() {
        return element.eContainer() instanceof CrossReference reference
                ? (EClass) reference.getType().getClassifier() : null;
    }

    /** The feature of the metamodel that it sets, or empty. */
    public String feature() {
        Assignment assignment = GrammarUtil.containingAssignment(element);
        return assignment == null ? "" : assignment.getFeature();
    }

    boolean matches(Lexeme token) {
        if (element instanceof Keyword keyword) {
            return token.is(keyword.getValue());
        }
        return switch (rule()) {
            case "Name" -> isName(token);
            case "PlainName" -> isName(token) && !Vocabulary.SCORES.contains(token.text());
            case "Word" -> isName(token) || token.kind() == Lexeme.Kind.STRING;
            case "STRING" -> token.kind() == Lexeme.Kind.STRING;
            default -> token.kind() == Lexeme.Kind.NUMBER;
        };
    }

    private static boolean isName(Lexeme token) {
        return token.kind() == Lexeme.Kind.NAME || token.kind() == Lexeme.Kind.KEYWORD && Names.isPlain(token.text());
    }

    /** In an author's words. */
    String describe() {
        if (keyword() != null) {
            return "Passage".equals(rule()) && "<".equals(keyword()) ? "\"<->\"" : '"' + keyword() + '"';
        } else if (referenced() != null) {
            return switch (referenced().getClassifierID()) {
                case LoomPackage.NODE -> "a name";
                case LoomPackage.PARTICIPANT -> "the name of a character";
                default -> "the name of " + Families.of(referenced()).withArticle();
            };
        }
        return switch (rule()) {
            case "Name", "PlainName" -> "a name";
            case "Word" -> "a word";
            case "STRING" -> "a text in quotes";
            case "Whole" -> "a whole number";
            default -> "a number";
        };
    }
}
