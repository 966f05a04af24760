package org.loom.ingest.internal.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import com.google.common.base.Ascii;
import com.google.gson.JsonPrimitive;
import org.apache.commons.text.WordUtils;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.ingest.Citation;
import org.loom.ingest.internal.Prose;
import org.loom.ingest.internal.draft.Draft.Clause;
import org.loom.ingest.internal.draft.Register.Node;

/** A draft as .loom text, which remembers the clause on each line. */
public final class Manuscript {
    private static final int WIDTH = 112;
    private static final int LONGEST_QUOTE = 200;
    /** Specialists add their clauses in turn; a reader wants the parts first, then the causes, then the effects. */
    private static final List<String> ORDER = List.of("from", "to", "via", "by", "on", "about", "between", "at", "says",
            "", "trait", "toward", "believes", "because", "needs", "then", "waive", "keep");

    private final Draft draft;
    private final Sheet sheet;
    private final List<String> lines = new ArrayList<>();
    private final Map<Integer, Clause> clauses = new HashMap<>();

    public Manuscript(Draft draft) {
        this.draft = draft;
        sheet = new Sheet(draft);
        new NodeClauses(draft, sheet).write();
        Map<String, Long> times = Clock.times(draft, new PlotClauses(draft, sheet).write());
        new StateClauses(draft, sheet, times).write();
        new SocialClauses(draft, sheet).write();
        draft.amendments().waivers().forEach((id, why) -> sheet.add(id, "waive", "waive dead-actor "
                + Sheet.string(why)));
        lines.addAll(Heading.lines(draft));
        nodes(NodeKind.LOCATION, "location", "Places");
        gap();
        sheet.clausesOf(Sheet.TOP).forEach(text -> clause(Sheet.TOP, text, ""));
        nodes(NodeKind.ENTITY, "entity", "Characters");
        nodes(NodeKind.OBJECT, "object", "Objects");
        nodes(NodeKind.CHANNEL, "channel", "Channels");
        nodes(NodeKind.WORLD_TRAIT, "world trait", "World traits");
        section("Events, in the order that they are told");
        draft.scenes().forEach(scene -> scene.events().forEach(event -> event(event, times.get(event.id()))));
    }

    public String text() {
        String text = String.join("\n", lines).stripTrailing();
        return text.isEmpty() ? "" : text + "\n";
    }

    public Sheet sheet() {
        return sheet;
    }

    /** @param line from 1 */
    public Optional<Clause> clauseAt(int line) {
        return Optional.ofNullable(clauses.get(line));
    }

    private void nodes(NodeKind kind, String keyword, String title) {
        List<Node> nodes = draft.register().nodes().stream().filter(node -> node.isNew() && node.kind() == kind)
                .toList();
        if (!nodes.isEmpty()) {
            section(title);
        }
        boolean described = kind == NodeKind.LOCATION || kind == NodeKind.WORLD_TRAIT;
        for (Node node : nodes) {
            List<String> aliases = draft.register().aliasesOf(node);
            comment((described || node.description().isEmpty() ? ""
                    : node.description().replaceFirst("(?<![.!?])$", ". "))
                    + (aliases.isEmpty() ? "" : " Also called " + Names.list(aliases, "or") + "."));
            String label = node.label().equals(Names.words(node.id())) ? "" : " " + Names.string(node.label());
            block(node.id(), keyword + " " + Names.quoted(node.id()) + label
                    + (described ? " " + Names.string(node.description()) : ""));
        }
    }

    private void event(Draft.Told event, long time) {
        Citation source = event.citation();
        String file = Heading.fileName(draft);
        String place = (file.isEmpty() ? "Passage, line " : file + ":") + source.lines();
        if (draft.options().keepSources()) {
            sheet.add(event.id(), "keep", "keep {\"source\": " + new JsonPrimitive(place) + "}");
        }
        gap();
        comment(place + (source.quote().isEmpty() ? ""
                : " “" + Ascii.truncate(source.quote(), LONGEST_QUOTE, "...").replaceAll("\\p{Cs}", "") + "”"));
        block(event.id(), event.kind().getLiteral() + " " + Names.quoted(event.id()) + " "
                + Sheet.string(source.label()) + " time " + time);
    }

    private void block(String id, String head) {
        List<String> own = sheet.clausesOf(id).stream().filter(text -> !text.isEmpty())
                .sorted(Comparator.comparingInt(Manuscript::rank)).toList();
        lines.add(head + (own.isEmpty() ? "" : " {"));
        own.forEach(text -> clause(id, text, "    "));
        if (!own.isEmpty()) {
            lines.add("}");
        }
    }

    private static int rank(String clause) {
        String keyword = clause.split(" ", 2)[0];
        return ORDER.indexOf(ORDER.contains(keyword) ? keyword : "");
    }

    private void clause(String owner, String text, String indent) {
        lines.add(indent + text);
        clauses.put(lines.size(), new Clause(owner, text));
    }

    private void comment(String text) {
        String safe = Prose.flat(text).replace("*/", "* /");
        if (safe.length() > WIDTH) {
            lines.add("/**");
            WordUtils.wrap(safe, WIDTH, "\n", false).lines()
                    .forEach(line -> lines.add(" * " + line));
            lines.add(" */");
        } else if (!safe.isEmpty()) {
            lines.add("/** " + safe + " */");
        }
    }

    private void section(String title) {
        gap();
        if (draft.base().isEmpty()) {
            lines.add("// " + title);
            lines.add("");
        }
    }

    private void gap() {
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
            lines.add("");
        }
    }
}
