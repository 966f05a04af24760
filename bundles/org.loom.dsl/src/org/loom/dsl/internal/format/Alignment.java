package org.loom.dsl.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

import org.apache.commons.text.diff.CommandVisitor;
import org.apache.commons.text.diff.StringsComparator;
import org.loom.dsl.internal.syntax.Lexeme;

/** Pairs the tokens of a declaration with those that it had before a change. */
final class Alignment implements CommandVisitor<Character> {

    private final Iterator<Lexeme> oldTokens;
    private final Iterator<Lexeme> newTokens;
    private final Map<Lexeme, Lexeme> pairs;
    private final List<Lexeme> deleted = new ArrayList<>();
    private final List<Lexeme> inserted = new ArrayList<>();

    private Alignment(List<Lexeme> before, List<Lexeme> after, Map<Lexeme, Lexeme> pairs) {
        oldTokens = before.iterator();
        newTokens = after.iterator();
        this.pairs = pairs;
    }

    /** Adds to the pairs, from each new token to the old one whose place it has. */
    static void pair(List<Lexeme> before, List<Lexeme> after, Map<Lexeme, Lexeme> pairs) {
        Map<String, Character> letters = new HashMap<>();
        Alignment alignment = new Alignment(before, after, pairs);
        new StringsComparator(spelt(before, letters), spelt(after, letters)).getScript().visit(alignment);
        alignment.endRun();
    }

    /** The library compares strings, so each distinct token becomes one character. */
    private static String spelt(List<Lexeme> tokens, Map<String, Character> letters) {
        StringBuilder word = new StringBuilder();
        tokens.forEach(token -> word.append(letters.computeIfAbsent(token.text(), unseen -> (char) letters.size())));
        return word.toString();
    }

    @Override
    public void visitDeleteCommand(Character token) {
        deleted.add(oldTokens.next());
    }

    @Override
    public void visitInsertCommand(Character token) {
        inserted.add(newTokens.next());
    }

    @Override
    public void visitKeepCommand(Character token) {
        endRun();
        pairs.put(newTokens.next(), oldTokens.next());
    }

    /** As many tokens put in as taken out are replacements. */
    private void endRun() {
        for (int i = 0; deleted.size() == inserted.size() && i < deleted.size(); i++) {
            pairs.put(inserted.get(i), deleted.get(i));
        }
        deleted.clear();
        inserted.clear();
    }
}
