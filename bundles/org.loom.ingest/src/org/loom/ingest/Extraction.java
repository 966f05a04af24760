package org.loom.ingest;

import java.util.List;

/**
 * A world read from prose.
 *
 * @param text a whole {@code .loom} file with no fault of form
 * @param events in the order of the telling
 * @param repairRounds how often the model was asked for corrections
 */
public record Extraction(String text, int words, int chunks, List<Citation> events, List<Repair> repairs,
        int repairRounds) {
}
