package org.loom.facts.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BeliefFact;
import org.loom.facts.ChannelFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.ExpectationFact;
import org.loom.facts.Facts;
import org.loom.facts.Formula;
import org.loom.facts.Meta;
import org.loom.facts.NodeFact;
import org.loom.facts.ObjectFact;
import org.loom.facts.Origin;
import org.loom.facts.PassageFact;
import org.loom.facts.SnapshotFact;
import org.loom.facts.WhatIfFact;

/** Lists every mention of a node in a world. */
public final class References {
    private final List<Reference> found = new ArrayList<>();
    private String holder = "";

    private References() {
    }

    static List<Reference> in(Facts facts) {
        References references = new References();
        facts.nodes().forEach(references::node);
        references.links(facts);
        references.tests(facts);
        return references.found;
    }

    /** The ids that are mentioned and never declared, in the order of their first mention. */
    public static List<String> dangling(Facts facts) {
        Set<String> declared = facts.nodes().stream().map(NodeFact::id).collect(Collectors.toSet());
        return in(facts).stream().map(Reference::id).filter(id -> !declared.contains(id)).distinct().toList();
    }

    private void node(NodeFact node) {
        holder = node.id();
        Origin origin = node.meta().origin();
        if (node instanceof EntityFact entity) {
            add(entity.location(), Role.HOME, origin);
            entity.beliefs().forEach(this::belief);
        } else if (node instanceof ObjectFact object) {
            add(object.location(), Role.PLACE, origin);
            add(object.owner(), Role.OWNER, origin);
        } else if (node instanceof ChannelFact channel) {
            channel.participants().forEach(id -> add(id, Role.PARTICIPANT, origin));
            channel.intelligibility().keySet().stream().filter(id -> !channel.participants().contains(id))
                    .forEach(id -> add(id, Role.LISTENER, origin));
        } else if (node instanceof EventFact event) {
            event(event, origin);
        }
        node.timeline().forEach(this::snapshot);
        node.waivers().forEach(waiver -> add(waiver.other(), Role.WAIVED, waiver.origin()));
    }

    private void event(EventFact event, Origin origin) {
        add(event.speech().speaker(), Role.SPEAKER, origin);
        event.actors().forEach(id -> add(id, Role.ACTOR, origin));
        event.targets().forEach(id -> add(id, Role.TARGET, origin));
        event.speech().addressees().forEach(id -> add(id, Role.ADDRESSEE, origin));
        add(event.speech().channel(), Role.CARRIER, origin);
        add(event.place(), Role.PLACE, origin);
        Formula when = event.when();
        if (when != null) {
            formula(when, origin);
        }
    }

    private void snapshot(SnapshotFact snapshot) {
        Origin origin = snapshot.meta().origin();
        add(snapshot.trigger(), Role.TRIGGER, origin);
        add(snapshot.location(), Role.PLACE, origin);
        add(snapshot.object().owner(), Role.OWNER, origin);
        snapshot.entity().forgotten().forEach(lost -> add(lost.target(), Role.BELIEF_TARGET, origin));
        snapshot.entity().beliefs().forEach(this::belief);
        snapshot.entity().rethought().forEach(revised -> add(revised.target(), Role.BELIEF_TARGET, origin));
    }

    private void belief(BeliefFact belief) {
        add(belief.target(), Role.BELIEF_TARGET, belief.origin());
        add(belief.event(), Role.BELIEF_EVENT, belief.origin());
        add(belief.channel(), Role.BELIEF_CHANNEL, belief.origin());
    }

    private void links(Facts facts) {
        for (EdgeFact edge : facts.edges()) {
            pair(edge.source(), edge.target(), Role.EDGE_END, edge.meta());
            add(edge.counterpart(), Role.COUNTERPART, edge.meta().origin());
        }
        for (PassageFact passage : facts.passages()) {
            pair(passage.source(), passage.target(), Role.PATH_END, passage.meta());
            add(passage.barrier(), Role.BARRIER, passage.meta().origin());
        }
        facts.relationships().forEach(bond -> pair(bond.source(), bond.target(), Role.PARTNER, bond.meta()));
    }

    private void pair(String source, String target, Role role, Meta meta) {
        holder = source;
        add(source, role, meta.origin());
        add(target, role, meta.origin());
    }

    private void tests(Facts facts) {
        holder = "";
        for (WhatIfFact whatIf : facts.whatIfs()) {
            whatIf.interventions().forEach(step -> formula(step.formula(), step.origin()));
            whatIf.evidence().forEach(id -> add(id, Role.EVIDENCE, whatIf.origin()));
            whatIf.expectations().forEach(this::expectation);
        }
        facts.expectations().forEach(this::expectation);
    }

    private void expectation(ExpectationFact expectation) {
        formula(expectation.formula(), expectation.origin());
        add(expectation.anchor(), Role.ANCHOR, expectation.origin());
    }

    private void formula(Formula formula, Origin origin) {
        formula.terms().forEach(term -> TermNames.visit(term, (id, role) -> add(id, role, origin)));
    }

    private void add(@Nullable String id, Role role, Origin origin) {
        if (id != null) {
            found.add(new Reference(id, role, origin, holder));
        }
    }
}
