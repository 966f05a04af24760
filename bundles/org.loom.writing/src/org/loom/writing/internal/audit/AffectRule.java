package org.loom.writing.internal.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.directive.Brief;
import org.loom.directive.Target;
import org.loom.facts.Numbers;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.ScoreWords;
import org.loom.narrative.Scores;
import org.loom.writing.Audit;
import org.loom.writing.Claims;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;

/** Scores the scene as it was written. Prose answers for the distance that it adds, and not for the brief's own. */
record AffectRule(Hearing hearing) {
    /** The paper's threshold on the affective loss. */
    private static final double LOSS = 0.3;
    private static final double TARGETED_DRIFT = 0.05;
    private static final double FREE_DRIFT = 0.2;

    List<Audit.Affect> judge(Claims claims) {
        Brief brief = hearing.assignment().auditor();
        Map<String, Double> targets = brief.targets().stream().collect(Collectors.toMap(Target::effect, Target::value));
        List<String> cast = brief.cast().stream().map(Brief.Mention::id).toList();
        List<String> names = Stream.concat(Arrays.stream(Effect.values()).map(Effect::key),
                brief.targets().stream().map(Target::effect)).distinct().toList();
        ScoreQuery query = ScoreQuery.ALL.at(List.of(brief.syuzhetWindow().to())).only(names)
                .forCast(cast.isEmpty() ? Scores.defaultCast(hearing.story()) : cast)
                .with(hearing.assignment().settings());
        ScoreTable.Row planned = Scores.of(hearing.story(), query).rows().get(0);
        ScoreTable.Row realised = Scores.of(Retelling.of(hearing, claims), query).rows().get(0);
        List<Audit.Affect> scores = names.stream().filter(name -> planned.score(name).value() != null)
                .map(name -> new Audit.Affect(name, targets.get(name), planned.score(name).orElse(0),
                        realised.score(name).orElse(0))).toList();
        scores.forEach(this::judge);
        return scores;
    }

    private void judge(Audit.Affect score) {
        Double target = score.target();
        double aim = target == null ? score.planned() : target;
        double loss = Math.abs(score.realised() - aim);
        double added = Numbers.tidy(loss - Math.abs(score.planned() - aim));
        if (added > (target == null ? FREE_DRIFT : TARGETED_DRIFT)) {
            String name = ScoreWords.title(score.effect()).toLowerCase(Locale.ROOT);
            hearing.reportWhole(Type.AFFECTIVE_FAILURE, target != null && loss > LOSS ? Severity.MAJOR : Severity.MINOR,
                    "As written, the scene has " + name + " of " + Numbers.text(score.realised(), 2)
                            + "; as briefed it has " + Numbers.text(score.planned(), 2)
                            + (target == null ? "." : ", and the target is " + Numbers.text(target, 2) + "."),
                    "The scene needs " + (score.realised() < aim ? "more " : "less ") + name + ".");
        }
    }
}
