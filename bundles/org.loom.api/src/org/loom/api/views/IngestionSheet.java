package org.loom.api.views;

import java.util.stream.Stream;

import org.loom.api.operations.Ingesting;

/** What came of reading prose into a world. */
public final class IngestionSheet {
    private IngestionSheet() {
    }

    public static Sheet of(Ingesting.Ingested done) {
        return Sheet.titled("A model read this, so compare it with the prose.")
                .saying("The comment before each event gives its passage.")
                .with("Found", Stream.of(Line.of("Characters: " + done.entities() + ". Places: " + done.locations()
                        + ". Objects: " + done.objects() + ". Events: " + done.events() + ". Causal links: "
                        + done.causalEdges() + ".")))
                .with("Changed after extraction", done.repairs().stream().map(repair -> Line.of(repair.text(),
                        "by " + Words.plain(repair.by()), null)))
                .with("Used", Stream.of(Line.of(done.usage().words())));
    }
}
