package org.loom.facts.internal.form;

import org.loom.facts.Origin;

/**
 * One mention of a node.
 *
 * @param fact the whole fact that mentions it
 * @param holder the id of the node that the fact belongs to, or empty
 */
public record Reference(String id, Role role, Origin fact, String holder) {
    Origin origin() {
        return fact.near(id);
    }
}
