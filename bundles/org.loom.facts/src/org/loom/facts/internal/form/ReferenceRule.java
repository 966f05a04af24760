package org.loom.facts.internal.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;

/** Every name that is used is declared, and is of a family that can play its part. */
final class ReferenceRule {
    /** A misspelt declaration breaks every mention, and is still one mistake. */
    private static final int MENTIONS_SHOWN = 3;

    /** Looking for a near miss reads every name in the world. */
    private static final int NAMES_WITH_SUGGESTIONS = 100;

    private final Survey survey;
    private final Set<String> missing;
    private int suggested;

    private ReferenceRule(Survey survey) {
        this.survey = survey;
        missing = Set.copyOf(survey.facts().missing());
    }

    static void check(Survey survey, Consumer<Finding> findings) {
        Map<String, List<Reference>> faulty = new LinkedHashMap<>();
        for (Reference reference : References.in(survey.facts())) {
            NodeFact node = survey.node(reference.id());
            if (node == null || !reference.role().families().contains(node.family())) {
                faulty.computeIfAbsent(reference.id(), id -> new ArrayList<>()).add(reference);
            }
        }
        ReferenceRule rule = new ReferenceRule(survey);
        faulty.values().forEach(mentions -> rule.report(mentions, findings));
    }

    private void report(List<Reference> mentions, Consumer<Finding> findings) {
        Map<Origin, Reference> places = new LinkedHashMap<>();
        mentions.stream().sorted(Comparator.comparing(mention -> !mention.role().hard()))
                .forEach(mention -> places.putIfAbsent(mention.origin(), mention));
        List<Reference> shown = places.values().stream().limit(MENTIONS_SHOWN).toList();
        int more = places.size() - shown.size();
        boolean suggest = suggested++ < NAMES_WITH_SUGGESTIONS;
        for (Reference mention : shown) {
            String tail = more == 0 || mention != shown.get(0) ? ""
                    : " The name is used like this in " + places.size() + " places.";
            findings.accept(finding(mention, suggest, tail));
        }
    }

    private Finding finding(Reference mention, boolean suggest, String tail) {
        NodeFact node = survey.node(mention.id());
        Role role = mention.role();
        String name = Names.quoted(mention.id());
        String hint = suggest ? Names.suggestion(mention.id(), candidates(role)) : "";
        boolean error = role.hard() || node == null && !missing.contains(mention.id());
        String message = node == null ? role.nothing() + " called " + name + "."
                : name + " is " + node.family().withArticle() + ", but only "
                        + Names.list(role.families().stream().map(NodeKind::withArticle).toList(), "or") + " can be "
                        + role.phrase() + ".";
        return new Finding(error ? Severity.ERROR : Severity.WARNING, node == null ? "unknown-reference" : "wrong-kind",
                message + hint + tail, mention.origin(),
                mention.holder().isEmpty() ? List.of(mention.id()) : List.of(mention.holder(), mention.id()));
    }

    private List<String> candidates(Role role) {
        return survey.facts().nodes().stream().filter(node -> role.families().contains(node.family()))
                .map(NodeFact::id).toList();
    }
}
