package org.loom.ui.internal.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Pairs braces and parentheses. */
public final class Brackets extends DefaultCharacterPairMatcher {

    public Brackets() {
        super("{}()".toCharArray());
    }
}
