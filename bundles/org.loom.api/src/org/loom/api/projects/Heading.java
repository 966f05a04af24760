package org.loom.api.projects;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.loom.api.operations.Format;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;

/**
 * What the head of a root file says of its world. It is found without parsing, so that a list of many is quick.
 *
 * @param description the documentation comment before the title
 */
public record Heading(String title, String description) {
    private static final Pattern HEAD = Pattern.compile("\\A(?:\\s|//.*+|(?<doc>/\\*\\*(?!/)(?s:.*?)\\*/)"
            + "|(?s:/\\*.*?\\*/))*+(?<line>world\\s*+[\"\\u201C\\u201D\\u201E\\u00AB](?<title>(?<=\")"
            + "(?:[^\"\\\\\\r\\n]++|\\\\.)*+|(?:[^\\u201C\\u201D\\u00BB\\\\\\r\\n]++|\\\\.)*+))?");
    private static final Pattern JSON_TITLE = Pattern.compile(
            "\"loom_title\"\\s*:\\s*\"(?<title>(?:[^\"\\\\]++|\\\\.)*+)");

    public static Heading of(Project project) {
        boolean loom = project.format() == Format.LOOM;
        Matcher head = (loom ? HEAD : JSON_TITLE).matcher(Scan.text(project.root()));
        if (!head.find() || head.group("title") == null) {
            return new Heading("", "");
        }
        String doc = loom ? head.group("doc") : null;
        return new Heading(head.group("title").replaceAll("\\\\([\"\\\\])", "$1"), doc == null ? ""
                : doc.substring(3, doc.length() - 2).replaceAll("(?m)^\\h*\\* ?", "").strip());
    }

    /** The text of a root file with another description. A world with no title gets this one. */
    static String described(String text, String title, String description) {
        if (description.contains("*/")) {
            throw new BadInputException("A description is kept as a comment, so it cannot contain */.");
        }
        String doc = description.isBlank() ? "" : "/** " + description.strip() + " */";
        Matcher head = HEAD.matcher(text);
        if (!head.find() || head.group("line") == null) {
            return doc.isEmpty() ? text : doc + "\nworld " + Names.string(title) + "\n" + text;
        } else if (head.group("doc") != null) {
            return text.substring(0, head.start("doc")) + doc + text.substring(head.end("doc"));
        }
        return doc.isEmpty() ? text
                : text.substring(0, head.start("line")) + doc + "\n" + text.substring(head.start("line"));
    }
}
