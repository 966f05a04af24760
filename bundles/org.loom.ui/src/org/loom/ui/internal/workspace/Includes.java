package org.loom.ui.internal.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

final class Includes {
    private Includes() {
    }

    static List<Path> of(Path file, String text) {
        return Pattern.compile("(?m)^\\s*include\\s+\"([^\"]*)\"").matcher(text).results()
                .map(match -> file.resolveSibling(match.group(1)).normalize()).toList();
    }
}
