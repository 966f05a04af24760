package org.loom.dsl.internal.syntax;

import java.util.List;
import java.util.Set;

import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.loom.dsl.services.LoomGrammarAccess;

/** The keywords of the language, as the grammar has them. */
public final class Vocabulary {

    private static final LoomGrammarAccess GRAMMAR = BareParser.INSTANCE.getGrammarAccess();

    /** The names of the built-in scores. */
    public static final List<String> SCORES = GrammarUtil.containedKeywords(GRAMMAR.getScoreNameRule()).stream()
            .map(Keyword::getValue).toList();

    /** All keywords that are words, sorted. */
    public static final List<String> KEYWORDS = GrammarUtil.getAllKeywords(GRAMMAR.getGrammar()).stream()
            .filter(keyword -> Character.isLetter(keyword.charAt(0))).sorted().toList();

    /** Keywords that only imported worlds need, and that are not suggested to authors. */
    public static final Set<String> FOR_IMPORTS = Set.of("with", "keep", "factual", "shadow", "missing", "finally",
            "updated", "unobserved", "proposition", "outsider", "power_dynamic");

    private Vocabulary() {
    }
}
