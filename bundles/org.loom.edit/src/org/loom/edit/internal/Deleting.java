package org.loom.edit.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.loom.dsl.internal.syntax.Quoting;
import org.loom.edit.Target;
import org.loom.facts.Origin;
import org.loom.model.Condition;
import org.loom.model.Element;
import org.loom.model.Event;
import org.loom.model.LoomPackage;
import org.loom.model.Member;
import org.loom.model.Node;
import org.loom.model.Snapshot;

/** Removes nodes and connections, and for each mention of such a node the least that leaves a sound clause. */
final class Deleting {
    /** A clause stands without these, but not without any other name in it. */
    private static final Set<EStructuralFeature> OPTIONAL = Set.of(LoomPackage.Literals.BELIEF__EVENT,
            LoomPackage.Literals.BELIEF__CHANNEL, LoomPackage.Literals.PASSAGE__BARRIER,
            LoomPackage.Literals.SNAPSHOT__LOCATION, LoomPackage.Literals.SNAPSHOT__OWNER,
            LoomPackage.Literals.SNAPSHOT__TRIGGER, LoomPackage.Literals.WHAT_IF__EVIDENCE);

    private final Patch patch;
    private final WorldText text;
    private final boolean wholeConditions;
    private final Set<String> names = new HashSet<>();
    private final Set<EObject> parts = new LinkedHashSet<>();

    /** @param wholeConditions whether a condition goes whole as soon as one of its terms does */
    Deleting(Patch patch, boolean wholeConditions) {
        this.patch = patch;
        this.text = patch.text();
        this.wholeConditions = wholeConditions;
    }

    void run(List<Target> targets) {
        for (Target target : targets) {
            if (target instanceof Target.Named node) {
                names.add(node.name());
                parts.add(text.node(node.name()));
            } else if (target instanceof Target.Line line) {
                parts.addAll(Statements.of(text, line.connection()));
                parts.addAll(Statements.shifts(text, line.connection()));
            }
        }
        for (Element element : text.all(Element.class)) {
            if (!names.isEmpty() && !parts.contains(element)) {
                mentions(element);
                element.eAllContents().forEachRemaining(this::mentions);
            }
        }
        parts.stream().map(part -> part instanceof Condition term ? Conditions.outermost(term)
                : part instanceof Member ? new Listing(part.eContainer(), part.eContainingFeature()) : part)
                .distinct().forEach(this::remove);
        keepTimes();
    }

    private record Listing(EObject owner, EStructuralFeature feature) {
    }

    private void remove(Object part) {
        if (part instanceof Condition condition) {
            Conditions.prune(patch, condition, term -> wholeConditions || parts.contains(term));
        } else if (part instanceof Listing listing) {
            List<?> members = (List<?>) listing.owner().eGet(listing.feature());
            Set<Origin> gone = members.stream().filter(parts::contains).map(member -> text.span((EObject) member))
                    .collect(Collectors.toSet());
            removeValues(patch, listing.owner(), listing.feature(), gone::contains);
        } else {
            patch.remove((EObject) part);
        }
    }

    private void mentions(EObject part) {
        for (EReference feature : part.eClass().getEAllReferences()) {
            if (feature.isContainment() || !mentionsAny(part, feature)) {
                continue;
            } else if (!(part instanceof Node) && !OPTIONAL.contains(feature)) {
                parts.add(part);
            } else if (part instanceof Snapshot change && feature == LoomPackage.Literals.SNAPSHOT__TRIGGER
                    && !change.isSetTime()) {
                Origin trigger = text.spans(part, feature).get(0);
                patch.replace(Spans.over(text.tokens(part).before(trigger), trigger),
                        "time " + text.times().getOrDefault(change.getTrigger().getName(), 0L));
            } else {
                removeValues(patch, part, feature, value -> names.contains(Quoting.value(Spans.text(value))));
            }
        }
    }

    private boolean mentionsAny(EObject part, EReference feature) {
        Object value = part.eGet(feature, false);
        return (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
                .anyMatch(node -> names.contains(((Node) node).getName()));
    }

    /** Removes values with their commas, and the keyword of a clause that has none left. */
    static void removeValues(Patch patch, EObject owner, EStructuralFeature feature, Predicate<Origin> gone) {
        Tokens tokens = patch.text().tokens(owner);
        for (List<Origin> list : tokens.lists(patch.text().spans(owner, feature))) {
            boolean all = list.stream().allMatch(gone);
            boolean keptOne = false;
            for (Origin value : list) {
                if (gone.test(value)) {
                    patch.remove(owner, value);
                    patch.remove(owner, all || keptOne ? tokens.before(value) : tokens.after(value));
                } else {
                    keptOne = true;
                }
            }
        }
    }

    /** An event that took its time from a deleted one's now states it. */
    private void keepTimes() {
        boolean lostTime = false;
        for (Event event : text.all(Event.class)) {
            if (parts.contains(event)) {
                lostTime |= event.isSetTime();
            } else {
                if (lostTime && !event.isSetTime()) {
                    patch.append(text.tokens(event).headEnd(), "time " + text.times().get(event.getName()));
                }
                lostTime = false;
            }
        }
    }
}
