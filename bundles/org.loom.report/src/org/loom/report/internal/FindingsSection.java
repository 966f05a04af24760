package org.loom.report.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;

/** What the checks found, the gravest first. */
public final class FindingsSection {
    private static final int MOST = 200;

    private FindingsSection() {
    }

    public static void write(Html page, List<Finding> findings) {
        page.add("<h2 id=\"findings\">Findings</h2>");
        if (findings.isEmpty()) {
            page.add("<p>The checks found nothing.</p>");
            return;
        }
        page.add("<p>%s.</p>", Names.list(Arrays.stream(Severity.values()).map(severity -> Html.count(
                findings.stream().filter(finding -> finding.severity() == severity).count(), word(severity))).toList(),
                "and"));
        page.add("<div class=\"scroll\"><table><tbody>");
        findings.stream().sorted(Comparator.comparing(Finding::severity)).limit(MOST).forEach(finding -> page.add(
                "<tr><td class=\"%s\">%s</td><td>%s <span class=\"note\">%s</span></td>"
                        + "<td class=\"place\">%s</td></tr>",
                word(finding.severity()), word(finding.severity()), finding.message(), "[" + finding.code() + "]",
                place(finding.origin())));
        page.add("</tbody></table></div>").more(MOST, findings.size(), "findings", "check");
    }

    private static String word(Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }

    /** A report is passed around, so it names the file and not the author's folders. */
    private static String place(Origin origin) {
        return origin.file().isEmpty() ? "" : origin.file().replaceFirst(".*[/\\\\]", "") + ":" + origin.line();
    }
}
