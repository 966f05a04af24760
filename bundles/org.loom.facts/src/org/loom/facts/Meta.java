package org.loom.facts;

import org.loom.model.Branch;

/**
 * What every node, edge and snapshot carries beside its content.
 *
 * @param extra the JSON keys that we do not model, as the text of an object, or empty
 */
public record Meta(Branch branch, String extra, Origin origin) {
    public static final Meta NONE = new Meta(Branch.FACTUAL, "", Origin.NONE);

    @Internal
    public Meta on(Branch other) {
        return new Meta(other, extra, origin);
    }
}
