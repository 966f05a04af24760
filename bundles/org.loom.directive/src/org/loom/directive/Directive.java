package org.loom.directive;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.WhatIfQuery;
import org.loom.facts.BadInputException;
import org.loom.narrative.ScoreSettings;

/**
 * What an author wants of one scene.
 *
 * @param anchor a telling index. The scene is the last event told by then, and scores are read just after it
 * @param cast empty for canon's default cast
 * @param proposals the caller's own candidates, tried beside those that the world offers
 */
public record Directive(List<Target> targets, long anchor, List<String> cast, ScoreSettings settings,
        List<Proposal> proposals, Limits limits) {
    /** A candidate of the caller's own. An event that it makes happen must still have all its needs met. */
    public record Proposal(String description, WhatIfQuery query) {
    }

    /**
     * Someone who must be kept in the dark until the scene is over.
     *
     * @param event what they must not know of; null for anything that they do not know in canon
     */
    public record Ignorance(String character, @Nullable String event) {
    }

    /**
     * What a candidate may not do.
     *
     * @param keep events that must still happen
     * @param kinds the kinds of the world's candidates to try; empty for all
     * @param from the first telling index that may change; null if all may
     */
    public record Limits(List<Ignorance> unaware, List<String> keep, List<Candidate.Kind> kinds, @Nullable Long from) {
        public static final Limits NONE = new Limits(List.of(), List.of(), List.of(), null);

        public Limits {
            unaware = List.copyOf(unaware);
            keep = List.copyOf(keep);
            kinds = List.copyOf(kinds);
        }
    }

    public Directive {
        targets = List.copyOf(targets);
        cast = List.copyOf(cast);
        proposals = List.copyOf(proposals);
        if (targets.isEmpty()) {
            throw new BadInputException("A directive needs a target, such as suspense=0.6.");
        }
        Set<String> seen = new HashSet<>();
        for (Target target : targets) {
            if (!seen.add(target.effect())) {
                throw new BadInputException("There are two targets for " + target.effect() + ".");
            }
        }
    }

    public static Directive of(long anchor, Target... targets) {
        return new Directive(List.of(targets), anchor, List.of(), ScoreSettings.STANDARD, List.of(), Limits.NONE);
    }

    public Directive forCast(List<String> others) {
        return new Directive(targets, anchor, others, settings, proposals, limits);
    }

    public Directive proposing(List<Proposal> others) {
        return new Directive(targets, anchor, cast, settings, others, limits);
    }

    public Directive within(Limits others) {
        return new Directive(targets, anchor, cast, settings, proposals, others);
    }
}
