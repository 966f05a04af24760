package org.loom.facts;

import org.eclipse.jdt.annotation.Nullable;

/**
 * An author's reason to accept a finding about the node that holds this waiver.
 *
 * @param other if set, only findings that also concern this node are waived
 */
public record WaiverFact(String code, @Nullable String other, String reason, Origin origin) {
}
