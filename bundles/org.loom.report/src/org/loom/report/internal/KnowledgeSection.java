package org.loom.report.internal;

import java.util.List;
import java.util.Locale;

import org.loom.continuity.Awareness;
import org.loom.continuity.FalseBelief;
import org.loom.continuity.Knowledge;
import org.loom.continuity.Learning;
import org.loom.continuity.Point;
import org.loom.facts.EventFact;
import org.loom.story.Story;

/** The character-by-secret table at the end of the story, and the false beliefs that are left. */
public final class KnowledgeSection {
    private static final int MOST_SECRETS = 100;
    private static final int MOST_CHARACTERS = 20;
    private static final int NARROW = 14;

    private KnowledgeSection() {
    }

    public static void write(Html page, Story story, List<String> cast) {
        page.add("<h2 id=\"knowledge\">Who knows what</h2>");
        Knowledge knowledge = Knowledge.of(story);
        List<EventFact> secrets = knowledge.secrets();
        List<String> everyone = ArcsSection.everyone(story, cast);
        List<String> characters = everyone.stream().limit(MOST_CHARACTERS).toList();
        if (secrets.isEmpty()) {
            page.add("<p>No event is reported, lied about, found out or kept from the reader.</p>");
        } else {
            page.add("<p class=\"note\">At the end of the story, and how each came to know. An empty cell means that "
                    + "they never do. Point at a cell for more.</p>\n<div class=\"scroll%s\">"
                    + "<table class=\"who\"><thead><tr><th></th><th>Reader</th>",
                    characters.size() > NARROW ? " wide" : "");
            characters.forEach(id -> page.add("<th scope=\"col\">%s</th>", story.name(id)));
            page.add("</tr></thead><tbody>");
            secrets.stream().limit(MOST_SECRETS).forEach(secret -> row(page, story, knowledge, secret, characters));
            page.add("</tbody></table></div>").more(MOST_SECRETS, secrets.size(), "secrets", "knows")
                    .more(MOST_CHARACTERS, everyone.size(), "characters", "knows");
        }
        List<FalseBelief> errors = characters.stream().flatMap(id -> knowledge.falseBeliefs(id, Point.END).stream())
                .toList();
        if (!errors.isEmpty()) {
            page.add("<h3>False beliefs that are never corrected</h3>\n<ul>");
            errors.stream().limit(MOST_SECRETS).forEach(error -> {
                String liar = error.liar();
                page.add("<li>%s: “%s”%s</li>", story.name(error.holder()), error.text(),
                        liar == null ? "" : ", on the word of " + story.name(liar));
            });
            page.add("</ul>").more(MOST_SECRETS, errors.size(), "false beliefs", "knows");
        }
    }

    private static void row(Html page, Story story, Knowledge knowledge, EventFact secret, List<String> characters) {
        page.add("<tr><th scope=\"row\">%s</th><td class=\"knows\">%s</td>", story.name(secret.id()),
                knowledge.ofReader(secret.id(), Point.END).ground().map(learning -> "at " + learning.at()).orElse(""));
        for (String character : characters) {
            Awareness cell = knowledge.ofCharacter(character, secret.id(), Point.END);
            page.add("<td class=\"%s\" title=\"%s\">%s</td>", cell.verdict().name().toLowerCase(Locale.ROOT),
                    story.name(character) + " " + cell.ground().map(Learning::words).orElse("never learns of it"),
                    cell.words().replaceFirst("^was ", ""));
        }
        page.add("</tr>");
    }
}
