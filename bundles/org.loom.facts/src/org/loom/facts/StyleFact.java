package org.loom.facts;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Density;
import org.loom.model.Form;

/** How the story is to be told in prose. */
public record StyleFact(Form form, long minWords, long maxWords, Density density, String voice,
        @Nullable String exemplar, @Nullable Long sourceWords, String extra, Origin origin) {
}
