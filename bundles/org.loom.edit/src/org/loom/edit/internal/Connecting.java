package org.loom.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.dsl.ide.TextEdit;
import org.loom.edit.Edit;
import org.loom.edit.Palette;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.model.Channel;
import org.loom.model.Event;
import org.loom.model.Member;
import org.loom.model.Negation;
import org.loom.model.Node;
import org.loom.model.Passage;

/** Writes a new connection, or gives one other ends. */
final class Connecting {
    private static final Pattern LEVEL = Pattern.compile("(`[^`]*`|[^\\s.=+-]+)\\s*([+-]?=|toward\\s).*");
    private static final String ONE_WAY = "one-way";

    private Connecting() {
    }

    static Connection connect(Patch patch, Edit.Connect edit) {
        WorldText text = patch.text();
        Connection connection = allowed(text, edit.kind(), edit.source(), edit.target());
        Node from = text.node(edit.source());
        Node to = text.node(edit.target());
        String source = Names.quoted(edit.source());
        String target = Names.quoted(edit.target());
        String words = edit.words().strip();
        switch (edit.kind()) {
            case CAUSE -> add(patch, to, join("because " + source, words));
            case NEED -> add(patch, to, join("needs " + source, words));
            case CONDITION -> Conditions.require(patch, (Event) to,
                    Probe.clauses(to, join("when " + source, words)).substring("when ".length()));
            case CONSEQUENCE, SHIFT -> {
                String clause = words.isEmpty() ? "pushes " + target
                        : join("then " + target, LEVEL.matcher(words).matches() ? "." + words : words);
                if (clause.contains(" toward ") != (edit.kind() == ConnectionKind.SHIFT) && !words.contains("\"")) {
                    throw new BadInputException("A shift, and no other consequence, names an axis and a counterpart, "
                            + "such as: .fear toward Bram += 0.2");
                }
                add(patch, from, clause);
            }
            case SWAY -> Declarations.add(patch, Declarations.Section.SWAYS,
                    Probe.declaration(join("link " + source + " sways " + target, words)));
            case RELATIONSHIP -> add(patch, from, join("toward " + target, words.isEmpty() ? "affinity 0.5" : words));
            case MEMBER -> addMember(patch, (Channel) from, join(target, words));
            case PATH -> Declarations.add(patch, Declarations.Section.PATHS, Probe.declaration(words.startsWith(ONE_WAY)
                    ? join("path " + source + " -> " + target, words.substring(ONE_WAY.length()).strip())
                    : join("path " + source + " <-> " + target, words)));
        }
        return connection;
    }

    /** The connection that there would be. An event can change one node in many ways, but all else is said once. */
    private static Connection allowed(WorldText text, ConnectionKind kind, String source, String target) {
        text.node(source, Palette.sources(kind));
        text.node(target, Palette.targets(kind));
        Connection connection = Connection.of(kind, source, target);
        int others = Statements.between(text, kind, source, target).size();
        if (source.equals(target) && kind != ConnectionKind.SWAY) {
            throw new BadInputException("A " + kind.noun() + " joins two different nodes.");
        } else if (others > 0
                && !Set.of(ConnectionKind.CONSEQUENCE, ConnectionKind.SHIFT, ConnectionKind.SWAY).contains(kind)
                || kind == ConnectionKind.PATH && Statements.between(text, kind, target, source).stream()
                        .anyMatch(path -> !((Passage) path).isOneWay())) {
            throw new BadInputException("There is already a " + connection + ".");
        }
        return new Connection(kind, source, target, others);
    }

    private static String join(String start, String words) {
        return start + (words.isEmpty() || words.startsWith(".") ? "" : " ") + words;
    }

    private static void add(Patch patch, Node node, String clause) {
        Clauses.add(patch, node, Probe.clauses(node, clause));
    }

    private static void addMember(Patch patch, Channel channel, String member) {
        String clause = Probe.clauses(channel, "between " + member);
        List<Member> members = channel.getMembers();
        if (members.isEmpty()) {
            Clauses.add(patch, channel, clause);
        } else {
            patch.replace(Spans.after(patch.text().span(members.get(members.size() - 1))), ", " + member);
        }
    }

    static Connection reconnect(Patch patch, Edit.Reconnect edit) {
        WorldText text = patch.text();
        Connection old = edit.connection();
        List<EObject> clauses = Statements.of(text, old);
        if (old.source().equals(edit.source()) && old.target().equals(edit.target())) {
            return old;
        } else if (!Statements.shifts(text, old).isEmpty()) {
            throw new BadInputException("Events change the " + old + ", so it cannot be moved. Move or delete those "
                    + "shifts first.");
        }
        Connection moved = allowed(text, old.kind(), edit.source(), edit.target());
        Node holder = null;
        List<String> carried = new ArrayList<>();
        for (EObject clause : clauses) {
            List<TextEdit> names = new ArrayList<>();
            for (boolean source : new boolean[] { true, false }) {
                String name = source ? edit.source() : edit.target();
                if (!name.equals(source ? old.source() : old.target())) {
                    Optional<EStructuralFeature> feature = Statements.feature(clause, source);
                    feature.ifPresent(end -> names.add(new TextEdit(text.spans(clause, end).get(0),
                            Names.quoted(name))));
                    holder = feature.isEmpty() ? text.node(name) : holder;
                }
            }
            if (holder == null) {
                names.forEach(name -> patch.replace(name.place(), name.text()));
            } else {
                carried.add((clause.eContainer() instanceof Negation ? "not " : "")
                        + rewritten(text.span(clause), names));
            }
        }
        if (holder != null) {
            new Deleting(patch, false).run(List.of(Target.of(old)));
            carry(patch, old.kind(), holder, carried);
        }
        return moved;
    }

    /** The text of a span after edits inside it. */
    static String rewritten(Origin span, List<TextEdit> edits) {
        String all = TextEdit.apply(span.source().text(), edits);
        return all.substring(span.offset(), all.length() - (span.source().text().length() - Spans.end(span)));
    }

    private static void carry(Patch patch, ConnectionKind kind, Node holder, List<String> clauses) {
        switch (kind) {
            case CONDITION -> Conditions.require(patch, (Event) holder, clauses.get(0));
            case MEMBER -> addMember(patch, (Channel) holder, clauses.get(0));
            default -> Clauses.add(patch, holder, String.join("  ", clauses));
        }
    }
}
