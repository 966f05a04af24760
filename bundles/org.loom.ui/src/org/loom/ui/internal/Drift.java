package org.loom.ui.internal;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.loom.facts.Origin;

import com.google.common.base.Strings;

/** Finds a fact's place in a text that has been edited since the fact was read. */
public final class Drift {

    private Drift() {
    }

    /** Exact before and after the edited stretch. Within it, the same words if they are still there. */
    public static IRegion locate(Origin origin, String now) {
        String then = origin.source().text();
        int start = Math.min(origin.offset(), then.length());
        int end = Math.min(start + origin.length(), then.length());
        int sameBefore = Strings.commonPrefix(then, now).length();
        if (end <= sameBefore) {
            return new Region(start, end - start);
        }
        if (then.length() - start <= Strings.commonSuffix(then, now).length()) {
            return new Region(start + now.length() - then.length(), end - start);
        }
        int found = now.indexOf(then.substring(start, end), Math.min(start, sameBefore));
        return found >= 0 ? new Region(found, end - start) : new Region(Math.min(start, now.length()), 0);
    }
}
