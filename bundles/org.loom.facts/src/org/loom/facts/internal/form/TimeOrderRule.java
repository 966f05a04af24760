package org.loom.facts.internal.form;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Names;
import org.loom.facts.PassageFact;
import org.loom.facts.check.Finding;

/** Causes come before their effects, and channels and paths begin before they end. */
final class TimeOrderRule {
    private static final String CODE = "effect-before-cause";
    private static final String SPAN = "ends-before-start";

    /** One wrong time makes all the links of its event wrong. */
    private static final int LINKS_SHOWN = 3;

    private TimeOrderRule() {
    }

    static void check(Survey survey, Consumer<Finding> findings) {
        Map<String, Integer> shown = new HashMap<>();
        for (Survey.Dependency link : survey.dependencies()) {
            EventFact cause = link.cause();
            EventFact effect = link.effect();
            if (cause.time() > effect.time()) {
                if (Math.max(shown.merge(cause.id(), 1, Integer::sum), shown.merge(effect.id(), 1, Integer::sum))
                        <= LINKS_SHOWN) {
                    findings.accept(Finding.error(CODE, happens(effect) + ", before its cause "
                            + Names.quoted(cause.id()) + " at time " + cause.time() + ".",
                            link.fact().near(cause.id()), effect.id(), cause.id()));
                }
            } else if (link.delay() > effect.time() - cause.time()) {
                findings.accept(Finding.warning(CODE, happens(effect) + ", but its cause " + Names.quoted(cause.id())
                        + " at time " + cause.time() + " has a delay of " + link.delay() + ".",
                        link.fact().near(cause.id()), effect.id(), cause.id()));
            }
        }
        spans(survey.facts(), findings);
    }

    private static void spans(Facts facts, Consumer<Finding> findings) {
        for (ChannelFact channel : facts.channels()) {
            Long closes = channel.closes();
            if (closes != null && closes < channel.opens()) {
                findings.accept(Finding.error(SPAN, "The channel " + Names.quoted(channel.id())
                        + span(channel.opens(), closes), channel.meta().origin().near(closes), channel.id()));
            }
        }
        for (PassageFact path : facts.passages()) {
            Long closes = path.closes();
            if (closes != null && closes < path.opens()) {
                findings.accept(Finding.warning(SPAN, "The path from " + Names.quoted(path.source()) + " to "
                        + Names.quoted(path.target()) + span(path.opens(), closes), path.meta().origin().near(closes),
                        path.source(), path.target()));
            }
        }
    }

    private static String span(long opens, long closes) {
        return " closes at time " + closes + ", before it opens at time " + opens + ".";
    }

    private static String happens(EventFact event) {
        return Names.quoted(event.id()) + " happens at time " + event.time();
    }
}
