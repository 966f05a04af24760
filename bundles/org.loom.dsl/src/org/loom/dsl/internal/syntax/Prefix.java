package org.loom.dsl.internal.syntax;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;

/**
 * Where the grammar stands after some tokens: what may follow, and whether the text may end. The generated parser
 * cannot say that, so this follows all ways through the grammar's own model at once. Steps are remembered, which
 * makes a long text cheap, and a prefix and those that follow from it fit for one thread only.
 */
public final class Prefix {

    /** What is left to read. A repeating element that has been read once is optional from then on. */
    private record Rest(AbstractElement element, boolean again, Rest next) {
    }

    private static final Rest END = new Rest(null, false, null);

    private final Set<Rest> ways;
    private final Map<Set<Rest>, Prefix> known;
    private final Map<String, Optional<Prefix>> steps = new HashMap<>();

    private Prefix(Set<Rest> ways, Map<Set<Rest>, Prefix> known) {
        this.ways = ways;
        this.known = known;
    }

    /** Before the first token of a rule. */
    public static Prefix start(ParserRule rule) {
        Set<Rest> ways = new LinkedHashSet<>();
        expand(new Rest(rule.getAlternatives(), false, END), ways);
        return new Prefix(ways, new HashMap<>());
    }

    /** After one more token, or null if it cannot follow. */
    public Prefix after(Lexeme token) {
        boolean spelt = token.kind() == Lexeme.Kind.KEYWORD || token.kind() == Lexeme.Kind.SIGN;
        return steps.computeIfAbsent(spelt ? token.text() : token.kind().name(), unseen -> {
            Set<Rest> next = new LinkedHashSet<>();
            ways.stream().filter(way -> way != END && new Expected(way.element()).matches(token))
                    .forEach(way -> expand(way.next(), next));
            return next.isEmpty() ? Optional.empty()
                    : Optional.of(known.computeIfAbsent(next, fresh -> new Prefix(fresh, known)));
        }).orElse(null);
    }

    /** After a keyword or a sign, or null if it cannot follow. */
    public Prefix after(String keyword) {
        return after(new Lexeme(Character.isLetter(keyword.charAt(0)) ? Lexeme.Kind.KEYWORD : Lexeme.Kind.SIGN,
                keyword, 0, -1));
    }

    public boolean canEnd() {
        return ways.contains(END);
    }

    /** Whether no clause is left unfinished here. */
    public boolean isBetweenClauses() {
        return canEnd() || after("}") != null;
    }

    /** What may follow, in the order of the grammar. */
    public List<Expected> expected() {
        return ways.stream().filter(way -> way != END).map(way -> new Expected(way.element())).distinct().toList();
    }

    /** The keywords that may follow, without signs. */
    public List<String> keywords() {
        return expected().stream().map(Expected::keyword)
                .filter(keyword -> keyword != null && Character.isLetter(keyword.charAt(0))).distinct().toList();
    }

    private static void expand(Rest rest, Set<Rest> ways) {
        if (rest == END) {
            ways.add(END);
            return;
        }
        AbstractElement element = rest.element();
        enter(element, GrammarUtil.isMultipleCardinality(element) ? new Rest(element, true, rest.next())
                : rest.next(), ways);
        if (rest.again() || GrammarUtil.isOptionalCardinality(element)) {
            expand(rest.next(), ways);
        }
    }

    private static void enter(AbstractElement element, Rest after, Set<Rest> ways) {
        if (element instanceof Group group) {
            Rest rest = after;
            for (int i = group.getElements().size() - 1; i >= 0; i--) {
                rest = new Rest(group.getElements().get(i), false, rest);
            }
            expand(rest, ways);
        } else if (element instanceof Alternatives choice) {
            choice.getElements().forEach(option -> expand(new Rest(option, false, after), ways));
        } else if (element instanceof Assignment assignment) {
            expand(new Rest(assignment.getTerminal(), false, after), ways);
        } else if (element instanceof CrossReference reference) {
            enter(reference.getTerminal(), after, ways);
        } else if (element instanceof EnumLiteralDeclaration literal) {
            enter(literal.getLiteral(), after, ways);
        } else if (element instanceof RuleCall call && !Expected.ATOMS.contains(call.getRule().getName())) {
            expand(new Rest(call.getRule().getAlternatives(), false, after), ways);
        } else if (element instanceof Action) {
            expand(after, ways);
        } else {
            ways.add(new Rest(element, false, after));
        }
    }
}
