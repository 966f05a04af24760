package org.loom.mcp.internal.tools;

import java.util.List;
import java.util.regex.Pattern;

import com.google.gson.JsonPrimitive;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BadInputException;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;

/**
 * Whole lines of a text, as many as fit in a result.
 *
 * @param nextLine where the next page begins; null at the end
 */
record Excerpt(int startLine, int endLine, int totalLines, @Nullable Integer nextLine, String text) {
    static final Param<Integer> FROM = Param.count("start_line", "From 1. To go on, pass the result's next_line.", 1,
            Integer.MAX_VALUE);
    static final Param<Integer> TO = Param.count("end_line", "The last line wanted.", 1, Integer.MAX_VALUE);

    /** Room for the other keys of the result. */
    private static final int RESERVE = 600;
    private static final Pattern LINE_START = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

    static Excerpt of(String text, Call call) {
        List<String> lines = List.of(LINE_START.split(text));
        int first = call.get(FROM, 1);
        int last = Math.min(call.get(TO, lines.size()), lines.size());
        if (first > last) {
            throw new BadInputException("start_line must not be past " + last + ". The text has " + lines.size()
                    + " lines.");
        }
        long room = call.get(Call.MAX_CHARS, Results.CHARS) - RESERVE;
        int end = first - 1;
        while (end < last) {
            room -= new JsonPrimitive(lines.get(end)).toString().length() - 2;
            if (room < 0 && end >= first) {
                break;
            }
            end++;
        }
        return new Excerpt(first, end, lines.size(), end < lines.size() ? Integer.valueOf(end + 1) : null,
                String.join("", lines.subList(first - 1, end)));
    }
}
