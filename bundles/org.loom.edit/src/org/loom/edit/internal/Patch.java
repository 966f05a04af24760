package org.loom.edit.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.loom.dsl.ide.TextEdit;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.model.Node;
import org.loom.model.Snapshot;
import org.loom.model.World;

/** Gathers the text edits of one operation. A removal takes along the spaces, line and braces that it leaves empty. */
public final class Patch {
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

    private record Husk(Origin braces, Origin whole) {
    }

    private final WorldText text;
    private final List<TextEdit> writes = new ArrayList<>();
    private final Map<Source, Cuts> cuts = new LinkedHashMap<>();
    private final Set<Husk> husks = new HashSet<>();

    public Patch(WorldText text) {
        this.text = text;
    }

    WorldText text() {
        return text;
    }

    /** Line breaks become those of the file. */
    void replace(Origin span, String replacement) {
        Matcher usual = LINE_END.matcher(span.source().text());
        String written = LINE_END.matcher(replacement).replaceAll(usual.find() ? usual.group() : "\n");
        if (!Spans.text(span).equals(written)) {
            writes.add(new TextEdit(span, written));
            cuts.computeIfAbsent(span.source(), Cuts::new);
        }
    }

    /** Adds words after a span, with a space between. */
    void append(Origin span, String words) {
        replace(Spans.after(span), " " + words);
    }

    /** Removes a part of a declaration or a clause. */
    void remove(EObject owner, Origin span) {
        cuts.computeIfAbsent(span.source(), Cuts::new).add(span);
        for (EObject outer = owner; outer != null; outer = outer.eContainer()) {
            if (outer instanceof Node || outer instanceof Snapshot) {
                Origin whole = outer instanceof Snapshot ? text.span(outer) : null;
                text.tokens(outer).braces().ifPresent(braces -> husks.add(new Husk(braces,
                        whole == null ? braces : whole)));
            }
        }
    }

    /** Removes a whole declaration, with its documentation, or a whole clause. */
    void remove(EObject part) {
        remove(part.eContainer(), part.eContainer() instanceof World ? text.tokens(part).documented()
                : text.span(part));
    }

    public List<TextEdit> edits() {
        husks.stream().sorted(Comparator.comparingInt(husk -> husk.braces().length())).forEachOrdered(husk -> {
            Origin braces = husk.braces();
            Cuts file = cuts.get(braces.source());
            if (file.leavesBlank(braces.offset() + 1, Spans.end(braces) - 1)
                    && writes.stream().noneMatch(write -> within(write.place(), braces))) {
                file.add(husk.whole());
            }
        });
        List<TextEdit> edits = new ArrayList<>();
        cuts.forEach((source, file) -> {
            List<Origin> removed = file.tidied();
            Stream<TextEdit> kept = writes.stream()
                    .filter(write -> write.place().source() == source && !file.covers(write.place()))
                    .map(write -> removed.stream().filter(cut -> within(write.place(), cut)).findFirst()
                            .map(cut -> new TextEdit(Spans.after(cut), write.text())).orElse(write));
            Stream.concat(kept, removed.stream().map(cut -> new TextEdit(cut, "")))
                    .sorted(Comparator.comparingInt((TextEdit edit) -> edit.place().offset())
                            .thenComparingInt(edit -> edit.place().length())).forEachOrdered(edits::add);
        });
        return edits;
    }

    private static boolean within(Origin inner, Origin outer) {
        return inner.source() == outer.source() && inner.offset() > outer.offset()
                && Spans.end(inner) < Spans.end(outer);
    }

    /** The new text of each file that the edits change. */
    public static Map<Path, String> texts(List<TextEdit> edits) {
        Map<Path, String> texts = new LinkedHashMap<>();
        edits.stream().collect(Collectors.groupingBy(edit -> edit.place().source(), LinkedHashMap::new,
                Collectors.toList())).forEach((source, own) -> texts.put(WorldText.key(source.file()),
                        TextEdit.apply(source.text(), own)));
        return texts;
    }
}
