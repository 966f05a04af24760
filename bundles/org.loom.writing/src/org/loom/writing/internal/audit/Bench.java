package org.loom.writing.internal.audit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Names;
import org.loom.writing.Assignment;
import org.loom.writing.Audit;
import org.loom.writing.Claims;
import org.loom.writing.Violation;
import org.loom.writing.internal.text.Prose;

/** Runs the rules on one text, and gives the verdict. */
public final class Bench {

    private Bench() {
    }

    /** @param claims to which there is no objection */
    public static Audit judge(Assignment assignment, Prose prose, Claims claims, Extent extent) {
        Hearing hearing = new Hearing(assignment, prose);
        new EventRule(hearing).judge(claims, extent);
        new StateRule(hearing).judge(claims);
        new CauseRule(hearing).judge(claims);
        new PremiseRule(hearing).judge(claims);
        new SecretRule(hearing).judge(claims);
        claims.voice().ifPresent(new StyleRule(hearing)::judge);
        new MetaRule(hearing).judge(claims);
        List<Audit.Affect> scores = new AffectRule(hearing).judge(claims);
        judgeWords(hearing, true);
        List<Audit.NewEvent> added = claims.events().stream()
                .filter(claim -> assignment.brief().invent() && claim.isNew() && claim.mode() == Claims.Mode.SHOWN)
                .sorted(Comparator.comparingInt(claim -> prose.find(claim.quote()).orElseThrow().start()))
                .map(claim -> new Audit.NewEvent(claim.summary(), prose.at(prose.find(claim.quote()).orElseThrow()),
                        claim.actors(), claim.targets(), claim.place().orElse(null)))
                .distinct().toList();
        List<Violation> violations = hearing.violations();
        boolean passed = violations.stream().noneMatch(Violation::fails);
        return new Audit(passed, passed ? Audit.Verdict.PASSED : Audit.Verdict.FAILED,
                (passed ? "Passed: " : "Failed: ") + count(violations) + ".", passes(violations, true), violations,
                scores, prose.wordStarts().size(), assignment.excerpt().window(), added, null);
    }

    /**
     * The checks that need no claims. They can fail a text, and can never pass one.
     *
     * @param error why there are no claims; null if no model was asked
     */
    public static Audit withoutClaims(Assignment assignment, Prose prose, Extent extent, @Nullable String error) {
        // Until somebody says where in the telling the text stands, nothing counts as a leak.
        boolean framed = extent != Extent.UNKNOWN;
        Hearing hearing = new Hearing(assignment, prose);
        judgeWords(hearing, framed);
        List<Violation> violations = hearing.violations();
        boolean failed = violations.stream().anyMatch(Violation::fails);
        return new Audit(false, failed ? Audit.Verdict.FAILED : Audit.Verdict.INCOMPLETE,
                (failed ? "Failed: " : "Incomplete, which is not a pass: ") + count(violations)
                        + " in the checks that need no model. The others did not run, as "
                        + (error == null ? "no model read the prose." : "the model gave no usable claims."),
                passes(violations, false), violations, List.of(), prose.wordStarts().size(),
                framed ? assignment.excerpt().window() : null, List.of(), error);
    }

    private static void judgeWords(Hearing hearing, boolean secrets) {
        new StyleRule(hearing).judgeLength();
        new MetaRule(hearing).judgeWords();
        if (secrets) {
            new SecretRule(hearing).judgeWords();
        }
    }

    private static List<Audit.PassResult> passes(List<Violation> violations, boolean whole) {
        return Arrays.stream(Violation.Pass.values()).map(pass -> {
            List<Violation> own = violations.stream().filter(violation -> violation.pass() == pass).toList();
            return new Audit.PassResult(pass, own.stream().anyMatch(Violation::fails) ? Audit.Light.RED
                    : !own.isEmpty() ? Audit.Light.AMBER : whole ? Audit.Light.GREEN : Audit.Light.GREY, whole,
                    own.size());
        }).toList();
    }

    private static String count(List<Violation> violations) {
        NavigableMap<Violation.Severity, Long> counts = violations.stream()
                .collect(Collectors.groupingBy(Violation::severity, TreeMap::new, Collectors.counting()));
        return (violations.isEmpty() ? "no" : Names.list(counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().name().toLowerCase(Locale.ROOT)).toList(), "and"))
                + (!counts.isEmpty() && counts.lastEntry().getValue() > 1 ? " violations" : " violation");
    }
}
