package org.loom.dsl.ide.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.ide.OutlineItem;
import org.loom.dsl.ide.Span;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.model.Condition;
import org.loom.model.Event;
import org.loom.model.Link;
import org.loom.model.LoomPackage;
import org.loom.model.Member;
import org.loom.model.Passage;
import org.loom.model.Relationship;

/** The declarations of a file, each with the clauses that are things in their own right. */
public final class Outline {

    private static final int LONGEST = 70;

    private Outline() {
    }

    public static List<OutlineItem> of(ParsedFile file) {
        return items(file.source(), file.world().getElements());
    }

    private static List<OutlineItem> items(Source source, List<? extends EObject> objects) {
        return objects.stream().filter(object -> !(object instanceof Condition || object instanceof Member))
                .map(object -> item(source, object)).sorted(Comparator.comparingInt(item -> item.span().offset()))
                .toList();
    }

    private static OutlineItem item(Source source, EObject object) {
        Origin place = Origins.of(source, object);
        Span span = new Span(place.offset(), place.length());
        EStructuralFeature name = object.eClass().getEStructuralFeature("name");
        if (name == null) {
            String text = source.text().substring(span.offset(), span.end()).split("\\s*[{\\r\\n]", 2)[0];
            return new OutlineItem(StringUtils.abbreviate(text, LONGEST), "", kind(object), span, span, List.of());
        }
        Origin named = Origins.of(source, NodeModelUtils.findNodesForFeature(object, name).get(0));
        return new OutlineItem((String) object.eGet(name), label(object), kind(object), span,
                new Span(named.offset(), named.length()), items(source, object.eContents()));
    }

    /** The label that is written, or else the description. */
    static String label(EObject object) {
        return Stream.of("label", "description").map(object.eClass()::getEStructuralFeature).filter(Objects::nonNull)
                .map(object::eGet).filter(Objects::nonNull).map(String.class::cast).findFirst().orElse("");
    }

    private static OutlineItem.Kind kind(EObject object) {
        return switch (object.eClass().getClassifierID()) {
            case LoomPackage.LOCATION -> OutlineItem.Kind.LOCATION;
            case LoomPackage.STORY_OBJECT -> OutlineItem.Kind.OBJECT;
            case LoomPackage.ENTITY -> OutlineItem.Kind.ENTITY;
            case LoomPackage.EVENT -> ((Event) object).isPossible() ? OutlineItem.Kind.POSSIBLE_EVENT
                    : OutlineItem.Kind.EVENT;
            case LoomPackage.WORLD_TRAIT -> OutlineItem.Kind.WORLD_TRAIT;
            case LoomPackage.CHANNEL -> OutlineItem.Kind.CHANNEL;
            case LoomPackage.WHAT_IF -> OutlineItem.Kind.WHAT_IF;
            case LoomPackage.EXPECTATION -> OutlineItem.Kind.EXPECTATION;
            case LoomPackage.INCLUDE -> OutlineItem.Kind.INCLUDE;
            default -> object instanceof Link || object instanceof Passage || object instanceof Relationship
                    ? OutlineItem.Kind.LINK : OutlineItem.Kind.CLAUSE;
        };
    }
}
