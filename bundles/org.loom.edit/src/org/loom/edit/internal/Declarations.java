package org.loom.edit.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.model.CausalEdge;
import org.loom.model.Element;
import org.loom.model.Event;
import org.loom.model.Expectation;
import org.loom.model.Location;
import org.loom.model.Missing;
import org.loom.model.Modality;
import org.loom.model.Node;
import org.loom.model.Passage;
import org.loom.model.Style;
import org.loom.model.WhatIf;
import org.loom.model.World;

/** Adds a declaration where its author would: after the last of its kind, or else where that kind belongs. */
final class Declarations {
    /** The parts of a world's text, in their usual order. */
    enum Section {
        FRAME, PLACES, PATHS, CHARACTERS, OBJECTS, CHANNELS, WORLD_TRAITS, SWAYS, PLOT, TESTS;

        static Section of(NodeKind family) {
            return switch (family) {
                case LOCATION -> PLACES;
                case ENTITY -> CHARACTERS;
                case OBJECT -> OBJECTS;
                case CHANNEL -> CHANNELS;
                case WORLD_TRAIT -> WORLD_TRAITS;
                case EVENT -> PLOT;
            };
        }

        static Section of(Element element) {
            if (element instanceof Node node) {
                return of(WorldText.family(node));
            } else if (element instanceof CausalEdge edge && edge.getModality() == Modality.AMBIENT_PROPAGATION) {
                return SWAYS;
            } else if (element instanceof WhatIf || element instanceof Expectation) {
                return TESTS;
            }
            return element instanceof Passage ? PATHS
                    : element instanceof Style || element instanceof Missing ? FRAME : PLOT;
        }
    }

    private Declarations() {
    }

    static void add(Patch patch, Section section, String declaration) {
        WorldText text = patch.text();
        List<Element> own = text.root().getElements();
        Optional<Element> anchor = last(text.all(Element.class), element -> Section.of(element) == section
                && (section != Section.PLOT || element instanceof Event))
                .or(() -> last(text.all(Element.class), element -> section == Section.PATHS
                        && element instanceof Location))
                .or(() -> last(own, element -> Section.of(element).compareTo(section) <= 0));
        Source source = text.source(text.root());
        if (anchor.isPresent()) {
            addAfter(patch, anchor.get(), section, declaration);
        } else if (!own.isEmpty()) {
            addBefore(patch, own.get(0), declaration + "\n");
        } else {
            String all = source.text();
            boolean ended = Spans.startsLine(all, all.length());
            boolean spaced = all.isEmpty() || ended && Spans.isBlankLine(all, Spans.previousLine(all, all.length()));
            patch.replace(new Origin(source, all.length(), 0),
                    (ended ? "" : "\n") + (spaced ? "" : "\n") + declaration + "\n");
        }
    }

    private static Optional<Element> last(List<Element> elements, Predicate<Element> wanted) {
        return elements.stream().filter(wanted).reduce((first, second) -> second);
    }

    static void addAfter(Patch patch, Element anchor, Section section, String declaration) {
        Origin span = patch.text().span(anchor);
        Section other = Section.of(anchor);
        boolean apart = other == section ? standsApart(patch.text(), anchor)
                : section != Section.PATHS || other != Section.PLACES;
        patch.replace(new Origin(span.source(), Spans.pastComment(span), 0),
                (apart ? "\n\n" : "\n") + Spans.indent(span) + declaration);
    }

    /** Above the element and the comments on it. A comment that begins the file is about the file. */
    static void addBefore(Patch patch, Element anchor, String declaration) {
        Origin span = patch.text().tokens(anchor).documented();
        String text = span.source().text();
        int line = Spans.back(text, span.offset());
        if (!Spans.startsLine(text, line)) {
            patch.replace(Spans.before(span), "\n" + declaration + "\n");
            return;
        }
        int top = line;
        while (top > 0 && isLineComment(text, Spans.previousLine(text, top))) {
            top = Spans.previousLine(text, top);
        }
        patch.replace(new Origin(span.source(), top == 0 ? line : top, 0), declaration + "\n");
    }

    /** Not one that may close a block comment, inside which the declaration would be lost. */
    private static boolean isLineComment(String text, int start) {
        String line = text.substring(start, Spans.lineEnd(text, start));
        return line.strip().startsWith("//") && !line.contains("*/");
    }

    /** Whether the author leaves an empty line between this declaration and the one of its kind before it. */
    private static boolean standsApart(WorldText text, Element element) {
        List<Element> all = ((World) element.eContainer()).getElements();
        int index = all.indexOf(element);
        if (index == 0 || Section.of(all.get(index - 1)) != Section.of(element)) {
            return false;
        }
        Origin span = text.span(element);
        String source = span.source().text();
        return Spans.isBlankLine(source, Spans.previousLine(source, Spans.lineStart(source, span.offset())));
    }
}
