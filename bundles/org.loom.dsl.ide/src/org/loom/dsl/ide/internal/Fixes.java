package org.loom.dsl.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.loom.dsl.ide.QuickFix;
import org.loom.dsl.ide.TextEdit;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.dsl.internal.syntax.Quoting;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;

/** Quick fixes. A near miss is read from the finding's message, so that any check that suggests one gets a fix. */
public final class Fixes {

    private static final Pattern NEAR_MISS = Pattern.compile("Did you mean (.+?)\\?(?= |$)");
    private static final Pattern UNCLOSED = Pattern.compile("Add a \\} before (?:line (\\d+)|the end)");

    private final Index index;
    private final Finding finding;
    /** The finding's place in our own copy of its file. */
    private final Origin place;
    private final List<QuickFix> fixes = new ArrayList<>();

    private Fixes(Index index, Finding finding, Source source) {
        this.index = index;
        this.finding = finding;
        place = new Origin(source, finding.origin().offset(), finding.origin().length());
    }

    public static List<QuickFix> of(Index index, Finding finding) {
        return index.fileOf(finding.origin().source()).map(file -> new Fixes(index, finding, file.source()).all())
                .orElse(List.of());
    }

    private List<QuickFix> all() {
        switch (finding.code()) {
            case "syntax" -> syntax();
            case "unknown-reference", "wrong-kind" -> reference();
            case "missing-include" -> include();
            case "unused-waiver" -> add("Remove the waiver", Insertions.removal(place));
            case "duplicate-include" -> add("Remove this include", Insertions.removal(place));
            default -> {
                if (Lexeme.all(text()).size() == 1) {
                    nearMisses().forEach(word -> add("Change to " + word, new TextEdit(place, Names.quoted(word))));
                }
            }
        }
        if (!finding.isError() && !"unused-waiver".equals(finding.code())) {
            waiver();
        }
        return fixes;
    }

    private void syntax() {
        String message = finding.message();
        nearMisses().stream().map(Quoting::value)
                .forEach(keyword -> add("Change to " + keyword, new TextEdit(place, keyword)));
        Matcher unclosed = UNCLOSED.matcher(message);
        Source source = place.source();
        if (message.contains("decimal point")) {
            int comma = ",".equals(text()) ? place.offset() : place.offset() - 1;
            add("Change the comma to a point", new TextEdit(new Origin(source, comma, 1), "."));
        } else if (message.endsWith("Remove it.") || message.endsWith("closes nothing.")) {
            add("Remove " + text(), Insertions.removal(place));
        } else if (message.startsWith("Each cause has its own")) {
            String verb = message.contains("its own \"needs\"") ? "needs" : "because";
            add("Give this cause its own " + verb, new TextEdit(place, (",".equals(text()) ? "  " : " ") + verb));
        } else if (unclosed.find()) {
            int line = unclosed.group(1) == null ? Integer.MAX_VALUE : Integer.parseInt(unclosed.group(1));
            int end = Lexeme.all(source.text()).stream().filter(Lexeme::isVisible)
                    .filter(token -> source.line(token.offset()) < line).mapToInt(Lexeme::end).max().orElse(0);
            add("Add the closing brace", source.line(end) == place.line()
                    ? new TextEdit(new Origin(source, end, 0), " }") : Insertions.lineAfter(source, end, "}"));
        }
    }

    private void reference() {
        String name = finding.nodes().isEmpty() ? "" : finding.nodes().get(finding.nodes().size() - 1);
        index.mentions().filter(mention -> mention.name().equals(name) && mention.wanted() != null
                && mention.place().source() == place.source() && mention.place().offset() >= place.offset())
                .findFirst().ifPresent(use -> {
                    nearMisses().stream().filter(near -> index.node(near).isPresent())
                            .forEach(near -> add("Change to " + near, Renaming.replace(use, near)));
                    if (index.node(name).isEmpty()) {
                        fixes.addAll(Declarations.of(index, use));
                    }
                });
    }

    private void include() {
        Lexeme.all(text()).stream().filter(token -> token.kind() == Lexeme.Kind.STRING).findFirst().ifPresent(path -> {
            String folder = Quoting.value(path.text()).replaceFirst("[^/\\\\]*$", "");
            Origin written = new Origin(place.source(), place.offset() + path.offset(), path.text().length());
            nearMisses().stream().map(near -> Names.string(folder + Quoting.value(near)))
                    .forEach(near -> add("Change to " + near, new TextEdit(written, near)));
        });
    }

    private void waiver() {
        List<Mention> nodes = finding.nodes().stream().distinct().flatMap(id -> index.node(id).stream()).toList();
        if (!nodes.isEmpty()) {
            Mention holder = nodes.get(0);
            String other = nodes.size() > 1 ? " for " + Names.quoted(nodes.get(1).name()) : "";
            add("Waive " + finding.code() + " in " + Names.quoted(holder.name()),
                    Insertions.clause(Origins.of(holder.place().source(), holder.owner()),
                            "waive " + finding.code() + other + " \"This is intended.\""));
        }
    }

    private List<String> nearMisses() {
        Matcher near = NEAR_MISS.matcher(finding.message());
        return !near.find() ? List.of()
                : near.group(1).startsWith("\"") ? List.of(near.group(1)) : List.of(near.group(1).split(", | or "));
    }

    private String text() {
        return place.source().text().substring(place.offset(), place.offset() + place.length());
    }

    private void add(String label, TextEdit edit) {
        fixes.add(new QuickFix(label, List.of(edit)));
    }
}
