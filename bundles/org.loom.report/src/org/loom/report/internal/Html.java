package org.loom.report.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

import com.google.common.html.HtmlEscapers;

/** Builds a page from markup of our own and values that are always escaped, so a story's text stays text. */
public final class Html {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}]");

    private final StringBuilder page = new StringBuilder();

    /** Adds a line of markup in which each {@code %s} stands for one value. */
    Html add(String markup, Object... values) {
        Object[] escaped = Arrays.stream(values)
                .map(value -> HtmlEscapers.htmlEscaper().escape(CONTROL.matcher(value.toString()).replaceAll(" ")))
                .toArray();
        page.append(values.length == 0 ? markup : String.format(Locale.ROOT, markup, escaped)).append('\n');
        return this;
    }

    /** Says that a list was cut short, if it was. */
    Html more(int shown, int all, String things, String command) {
        return all <= shown ? this : add("<p class=\"note\">The first %s of %s %s are shown; <code>loom %s</code> "
                + "gives them all.</p>", shown, all, things, command);
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
