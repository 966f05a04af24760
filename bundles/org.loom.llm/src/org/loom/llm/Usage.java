package org.loom.llm;

import java.util.Locale;

/**
 * What has been spent, retries included. Tokens are as the provider counted them.
 *
 * @param reused replies that came from a cache, and cost nothing
 */
public record Usage(int requests, long inputTokens, long outputTokens, int reused) {
    public static final Usage NONE = new Usage(0, 0, 0, 0);

    public Usage plus(Usage other) {
        return new Usage(requests + other.requests, inputTokens + other.inputTokens, outputTokens + other.outputTokens,
                reused + other.reused);
    }

    /** "3 requests, 1,200 tokens in, 300 out". */
    public String words() {
        return String.format(Locale.ROOT, "%d request%s, %,d tokens in, %,d out", requests, requests == 1 ? "" : "s",
                inputTokens, outputTokens) + (reused == 0 ? "" : "; " + reused + " from the cache");
    }
}
