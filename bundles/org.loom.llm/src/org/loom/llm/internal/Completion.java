package org.loom.llm.internal;

import java.util.List;

import org.loom.llm.Settings;

/** One reply of a model. */
record Completion(String text, Ending ending, long inputTokens, long outputTokens) {
    /** Why the model stopped. */
    enum Ending { FINISHED, CUT_OFF, REFUSED }

    /** Why this cannot be used, whatever was asked. */
    List<String> objections() {
        return switch (ending) {
            case CUT_OFF -> List.of("The reply was cut off at the limit on tokens ("
                    + Settings.Limit.MAX_TOKENS.variable() + "); it must be shorter.");
            case REFUSED -> List.of("The reply was a refusal.");
            case FINISHED -> text.isBlank() ? List.of("The reply was empty.") : List.of();
        };
    }
}
