package org.loom.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/** Counts how deep brackets and "not" are nested, so that a text can be refused before it overflows the stack. */
final class Nesting {

    static final int MAX_CONDITION = 64;
    static final int MAX_JSON = 200;

    private final Deque<Integer> brackets = new ArrayDeque<>();
    private int condition;
    private int json;
    private String previous = "";

    /** Takes the next visible token, and says whether it lies too deep. */
    boolean exceededBy(String token) {
        switch (token) {
            case "not" -> condition++;
            case "(" -> brackets.push(++condition);
            case "[" -> json++;
            case "{", "}", "]" -> {
                // Other braces are not counted: their depth is fixed, and the unclosed ones must not add up.
                boolean value = ":".equals(previous) || json > 0 && ("[".equals(previous) || ",".equals(previous));
                json = !"{".equals(token) ? Math.max(0, json - 1) : value ? json + 1 : 0;
                brackets.clear();
                condition = 0;
            }
            default -> {
                if (")".equals(token)) {
                    brackets.poll();
                }
                condition = brackets.isEmpty() ? 0 : brackets.peek();
            }
        }
        previous = token;
        return condition > MAX_CONDITION || json > MAX_JSON;
    }
}
