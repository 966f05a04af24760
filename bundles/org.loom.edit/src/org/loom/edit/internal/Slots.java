package org.loom.edit.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.loom.dsl.internal.syntax.Quoting;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.model.Node;

/** Reads and writes the features of one declaration or clause. The metamodel gives the type of each. */
final class Slots {
    static final List<String> YES_NO = List.of("yes", "no");
    private static final Pattern ITEM = Pattern.compile("\\s*+(`(?:[^`\\\\]|\\\\.)*+`|[^,]++)");
    private static final Set<String> WORDS = Set.of("medium", "category", "domains", "constants");
    private static final Set<String> HEAD = Set.of("time", "told");

    private final Patch patch;
    private final WorldText text;
    private final EObject owner;

    Slots(Patch patch, EObject owner) {
        this.patch = patch;
        this.text = patch.text();
        this.owner = owner;
    }

    /** A feature that is written after its keyword, or for an enumeration or a flag as one word. */
    Setting of(String key, String featureName, String help) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(featureName);
        List<Origin> spans = text.spans(owner, feature);
        if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
            return flag(key, !spans.isEmpty(), help, on -> write(feature, "", on ? key : ""));
        } else if (feature.getEType() instanceof EEnum type) {
            List<String> choices = type.getELiterals().stream().map(literal -> literal.getLiteral()).toList();
            return Setting.of(key, shown(spans, false), choices, help,
                    value -> write(feature, "", value.isEmpty() ? "" : choice(key, value, choices)));
        }
        List<String> choices = feature instanceof EReference && !feature.isMany() ? text.names().stream()
                .filter(name -> feature.getEType().isInstance(text.node(name))).toList() : List.of();
        return Setting.of(key, shown(spans, feature.isMany()), choices, help,
                value -> write(feature, key, value.isEmpty() ? "" : written(key, feature, value)));
    }

    static Setting flag(String key, boolean on, String help, Consumer<Boolean> writer) {
        return Setting.of(key, on ? "yes" : "no", YES_NO, help, value -> writer.accept("true".equals(value)
                || !value.isEmpty() && !"false".equals(value) && "yes".equals(choice(key, value, YES_NO))));
    }

    static String choice(String key, String value, List<String> choices) {
        if (!choices.contains(value)) {
            throw new BadInputException("\"" + key + "\" is " + Names.list(choices, "or") + ", not "
                    + Names.string(value) + ".");
        }
        return value;
    }

    static String number(String key, String value, boolean whole) {
        String number = value.replace('\u2212', '-').replaceFirst("^([-+]?)\\.", "$10.");
        if (!number.matches(whole ? "[-+]?\\d{1,18}" : "[-+]?\\d+(\\.\\d+)?")) {
            throw new BadInputException("\"" + key + "\" is a " + (whole ? "whole number" : "number such as 0.5")
                    + ", not " + Names.string(value) + ".");
        }
        return number;
    }

    static String word(String word) {
        return Names.isPlain(word) ? word : Names.string(word);
    }

    private static String shown(List<Origin> spans, boolean many) {
        return spans.stream().map(span -> Quoting.value(Spans.text(span)))
                .map(value -> many && value.contains(",") ? Names.quoted(value) : value)
                .collect(Collectors.joining(", "));
    }

    private String written(String key, EStructuralFeature feature, String value) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (type == long.class || type == double.class) {
            return number(key, value, type == long.class);
        } else if (type == String.class && !WORDS.contains(feature.getName())) {
            return Names.string(value);
        }
        return (feature.isMany() ? ITEM.matcher(value).results().map(item -> item.group(1).strip()) : Stream.of(value))
                .map(item -> item.startsWith("`") ? Quoting.value(item) : item)
                .map(item -> type == String.class ? word(item) : Names.quoted(text.node(item).getName()))
                .collect(Collectors.joining(", "));
    }

    /** @param keyword empty if the value stands alone */
    private void write(EStructuralFeature feature, String keyword, String value) {
        List<Origin> spans = text.spans(owner, feature);
        if (spans.isEmpty()) {
            if (!value.isEmpty()) {
                add(keyword, (keyword + " " + value).strip());
            }
        } else if (value.isEmpty() && keyword.isEmpty()) {
            spans.forEach(span -> patch.remove(owner, span));
        } else {
            List<Origin> kept = value.isEmpty() ? List.of() : text.tokens(owner).lists(spans).get(0);
            if (!kept.isEmpty()) {
                patch.replace(Spans.over(kept.get(0), kept.get(kept.size() - 1)), value);
            }
            Deleting.removeValues(patch, owner, feature, span -> !kept.contains(span));
        }
    }

    private void add(String keyword, String clause) {
        if (owner instanceof Node node && !HEAD.contains(keyword)) {
            Clauses.add(patch, node, clause);
        } else {
            patch.append(owner instanceof Node ? text.tokens(owner).headEnd() : text.span(owner), clause);
        }
    }
}
