package org.loom.api.views;

import java.util.List;
import java.util.stream.Stream;

/** An answer to read: a title, and lines under headings. A section with no line is dropped. */
public record Sheet(String title, List<Section> sections) {
    /** The heading may be empty. */
    public record Section(String heading, List<Line> lines) {
    }

    public Sheet {
        sections = sections.stream().filter(section -> !section.lines().isEmpty()).toList();
    }

    public static Sheet titled(String title) {
        return new Sheet(title, List.of());
    }

    public Sheet with(String heading, Stream<Line> lines) {
        return new Sheet(title,
                Stream.concat(sections.stream(), Stream.of(new Section(heading, lines.toList()))).toList());
    }

    public Sheet saying(String sentence) {
        return with("", Stream.of(sentence).filter(text -> !text.isEmpty()).map(Line::of));
    }
}
