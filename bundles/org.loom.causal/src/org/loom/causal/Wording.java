package org.loom.causal;

import java.util.List;

import org.loom.facts.Internal;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.story.Phrases;
import org.loom.story.Story;

/** Says interventions in the story's own words. */
@Internal
public final class Wording {
    private Wording() {
    }

    /** "What if "Oda signs" did not happen and Bram's fear were 0.9, from time 20?" */
    public static String question(WhatIfQuery query, Story story) {
        List<String> clauses = query.interventions().stream().map(given -> clause(given, story)).toList();
        return "What if " + (clauses.isEmpty() ? "nothing were forced" : Names.list(clauses, "and"))
                + (query.time() == null ? "" : ", from time " + query.time())
                + (query.evidence().isEmpty() ? "" : ", given what canon shows of " + Names.list(query.evidence()
                        .stream().map(id -> story.is(id, NodeKind.EVENT) ? Phrases.event(id, story)
                                : Phrases.name(id, story))
                        .toList(), "and"))
                + "?";
    }

    /** A clause to follow "what if". */
    public static String clause(Intervention given, Story story) {
        String name = Phrases.name(given.slot().node(), story);
        if (given instanceof Intervention.SetEvent set) {
            return Phrases.event(set.event(), story) + (set.occurs() ? " happened" : " did not happen");
        } else if (given instanceof Intervention.Attempt attempt) {
            return Phrases.event(attempt.event(), story) + " were tried";
        } else if (given instanceof Intervention.SetTruth set) {
            return Phrases.event(set.event(), story) + " were " + set.truth().getLiteral();
        } else if (given instanceof Intervention.SetTrait set) {
            return name + "'s " + set.trait() + " were " + Numbers.text(set.value());
        } else if (given instanceof Intervention.SetAxis set) {
            return Phrases.axis(set.key(), story) + " were " + Numbers.text(set.value());
        } else if (given instanceof Intervention.SetMagnitude set) {
            return name + " stood at " + Numbers.text(set.value());
        } else if (given instanceof Intervention.SetStatus set) {
            return name + " were " + set.status().getLiteral();
        }
        return name + predicate(given, story);
    }

    private static String predicate(Intervention given, Story story) {
        if (given instanceof Intervention.SetLocation set) {
            return " stayed at " + Phrases.name(set.location(), story);
        } else if (given instanceof Intervention.SetOwner set) {
            String owner = set.owner();
            return " belonged to " + (owner == null ? "nobody" : Phrases.name(owner, story));
        } else if (given instanceof Intervention.SetProperty set) {
            return "'s " + set.key() + " were \"" + set.value() + "\"";
        } else if (given instanceof Intervention.SetChannel set) {
            return set.open() ? " stayed open" : " were severed";
        }
        Intervention.SetBelief set = (Intervention.SetBelief) given;
        return set.text() == null ? " believed nothing of " + Phrases.name(set.target(), story)
                : (set.held() ? " believed \"" : " never believed \"") + set.text() + "\"";
    }
}
