package org.loom.inquiry;

import java.util.List;

import org.loom.facts.NodeKind;
import org.loom.llm.Usage;

/**
 * A model's answer from the graph. Every cited node exists and was shown to the model; whether it supports the answer
 * is for the reader to judge.
 *
 * @param confidence the model's own, from 0 to 1
 */
public record Reasoned(String answer, double confidence, List<String> caveats, List<String> evidenceNodeIds,
        List<Cited> evidence, Usage usage) {

    /** A cited node. */
    public record Cited(String id, NodeKind kind, String label) {
    }
}
