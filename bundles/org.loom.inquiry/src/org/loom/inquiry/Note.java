package org.loom.inquiry;

import java.util.List;

import org.loom.llm.WebSearch;

/**
 * What one look-up found: background, and never a fact of the world.
 *
 * @param retrievedAt in ISO 8601
 * @param condensedBy the model that wrote the summary; empty if it is an excerpt of the first source
 */
public record Note(String id, String topic, String summary, Trust confidence, String sourceUrlPrimary,
        String retrievedAt, String condensedBy, List<WebSearch.Hit> rawSnippets) {

    /** How well the sources agree, in the model's view. */
    public enum Trust { LOW, MODERATE, HIGH }
}
