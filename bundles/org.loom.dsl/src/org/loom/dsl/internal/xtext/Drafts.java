package org.loom.dsl.internal.xtext;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

import com.google.common.hash.HashCode;

/**
 * The texts that a model has had since it was loaded. An editor's undo restores only the model, and this finds the text
 * that went with it.
 */
final class Drafts {
    private static final int MOST = 200;

    private record Draft(HashCode meaning, String text) {
    }

    private final List<Draft> history = new ArrayList<>();
    private int current = -1;

    void add(HashCode meaning, String text) {
        history.subList(current + 1, history.size()).clear();
        history.add(new Draft(meaning, text));
        if (history.size() > MOST) {
            // The first is the text as it was read.
            history.remove(1);
        }
        current = history.size() - 1;
    }

    /** Two texts may say the same. The earlier wins, as a later one may have lost the comments of a deleted node. */
    Optional<String> find(HashCode meaning) {
        OptionalInt found = IntStream.concat(IntStream.iterate(current, i -> i >= 0, i -> i - 1),
                IntStream.range(current + 1, history.size())).filter(i -> history.get(i).meaning().equals(meaning))
                .findFirst();
        current = found.orElse(current);
        return found.isPresent() ? Optional.of(history.get(current).text()) : Optional.empty();
    }
}
