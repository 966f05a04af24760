package org.loom.directive.internal.brief;

import java.util.List;

import org.loom.directive.Directive;
import org.loom.directive.Target;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreSettings;

/** What a brief is to achieve, and for whom. */
public record Aims(List<Target> targets, List<String> cast, ScoreSettings settings,
        List<Directive.Ignorance> unaware) {

    boolean targets(Effect effect) {
        return targets.stream().anyMatch(target -> target.effect().equals(effect.key()));
    }
}
