package org.loom.facts.internal.form;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.WhatIfFact;
import org.loom.facts.check.Finding;

/** Names are unique, also once export has added their prefixes; so are telling indices and relationships. */
final class DuplicateRule {
    private static final String CODE = "duplicate-id";

    private DuplicateRule() {
    }

    static void check(Survey survey, Consumer<Finding> findings) {
        names(survey.facts(), findings);
        repeats(survey.facts().whatIfs(), WhatIfFact::name, (first, again) -> findings.accept(Finding.error(CODE,
                "There is already a what-if called " + Names.quoted(first.name()) + ", on "
                        + Survey.where(first.origin(), again.origin()) + ".", again.origin().near(again.name()))));
        repeats(survey.facts().events().stream().filter(event -> !event.possible()).toList(), EventFact::told,
                (first, again) -> findings.accept(Finding.warning("duplicate-telling", Names.quoted(again.id())
                        + " and " + Names.quoted(first.id()) + " are both told at " + first.told()
                        + ", so the reader learns of them at once.", again.nameOrigin(), again.id(), first.id())));
        repeats(survey.facts().relationships(), bond -> List.of(bond.source(), bond.target()),
                (first, again) -> findings.accept(Finding.warning("duplicate-relationship", "How "
                        + Names.quoted(first.source()) + " stands toward " + Names.quoted(first.target())
                        + " is already stated on " + Survey.where(first.meta().origin(), again.meta().origin())
                        + ". Where both give an axis, the first counts.", again.meta().origin(), first.source(),
                        first.target())));
    }

    private static void names(Facts facts, Consumer<Finding> findings) {
        List<NodeFact> nodes = facts.nodes();
        nodes.sort(Comparator.comparing((NodeFact node) -> node.meta().origin().file())
                .thenComparingInt(node -> node.meta().origin().offset()));
        repeats(nodes, NodeFact::id, (first, again) -> findings.accept(Finding.error(CODE, Names.quoted(first.id())
                + " is already the name of " + first.family().withArticle() + ", on "
                + Survey.where(first.nameOrigin(), again.meta().origin()) + ". Rename one of them.",
                again.nameOrigin(), again.id())));
        repeats(nodes, DuplicateRule::exported, (first, again) -> {
            if (!first.id().equals(again.id())) {
                findings.accept(Finding.error(CODE, Names.quoted(again.id()) + " and " + Names.quoted(first.id())
                        + " (" + Survey.where(first.nameOrigin(), again.meta().origin()) + ") would both be "
                        + exported(first) + " in JSON. Rename one of them.", again.nameOrigin(), again.id(),
                        first.id()));
            }
        });
    }

    private static String exported(NodeFact node) {
        return node.id().startsWith(node.family().prefix()) ? node.id() : node.family().prefix() + node.id();
    }

    private static <T, K> void repeats(List<T> items, Function<T, K> key, BiConsumer<T, T> firstAndRepeat) {
        Map<K, T> firsts = new HashMap<>();
        for (T item : items) {
            T first = firsts.putIfAbsent(key.apply(item), item);
            if (first != null) {
                firstAndRepeat.accept(first, item);
            }
        }
    }
}
