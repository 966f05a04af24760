package org.loom.causal.calculus;

import org.loom.facts.EventFact;

/** That an event occurs, or that it does not. */
public record Claim(String event, boolean occurs) {

    /** What canon has of the event. */
    public static Claim canon(EventFact event) {
        return new Claim(event.id(), !event.possible());
    }
}
