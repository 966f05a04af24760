package org.loom.inquiry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.llm.Models;
import org.loom.llm.Prompt;
import org.loom.llm.Role;
import org.loom.story.Story;

/**
 * Turns plain language into a typed query. A name that does not resolve goes back to the model with its near misses.
 *
 * @param keys throws {@link BadInputException} for interventions that cannot be understood
 */
public record QueryParser(Story story, Consumer<List<String>> keys) {
    private static final double USUAL_INTENSITY = 0.8;

    /** @param forced the type, if the user has chosen it */
    public Parsed parse(String words, Optional<Query.Type> forced, Models models) {
        if (words.isBlank()) {
            throw new BadInputException("The request is empty.");
        }
        Prompt prompt = Prompt.of(QueryParser.class, "parse-query").with("world", Digest.of(story, words).text())
                .with("type", forced.map(QueryParser::word).orElse("any")).with("request", words);
        QueryForm form = models.structured(Role.QUERY, prompt, QueryForm.class,
                reply -> objections(reply, words, forced));
        if (!form.unknownNames().isEmpty()) {
            String name = form.unknownNames().get(0);
            throw new BadInputException("The world has nothing called " + Names.string(name) + "."
                    + Names.suggestion(name, story.facts().nodes().stream().map(NodeFact::id).toList()));
        }
        return new Parsed(form.type(), words, query(form, words), summary(form));
    }

    private List<String> objections(QueryForm form, String words, Optional<Query.Type> forced) {
        if (forced.filter(type -> type != form.type()).isPresent()) {
            return List.of("The type must be " + word(forced.get()) + ".");
        }
        try {
            if (form.unknownNames().isEmpty()) {
                query(form, words);
                summary(form);
            }
            return List.of();
        } catch (BadInputException wrong) {
            return List.of(String.valueOf(wrong.getMessage()));
        }
    }

    private Query query(QueryForm form, String words) {
        List<String> focus = ids(form.focus(), NodeKind.ENTITY);
        String scene = form.scene().isEmpty() ? null : id(form.scene().get(), NodeKind.EVENT);
        return switch (form.type()) {
            case OBSERVATION -> new Query.Observation(focus, scene);
            case INTERVENTION -> new Query.Intervention(checkedKeys(form), ids(form.targets()), focus, scene);
            case COUNTERFACTUAL -> new Query.Counterfactual(checkedKeys(form), ids(form.evidence()),
                    ids(form.targets()), focus, scene);
            case DIRECTIVE -> new Query.Directive(focus, word(form.effect().orElseThrow(
                    () -> new BadInputException("A directive needs an effect."))),
                    form.intensity().orElse(USUAL_INTENSITY), scene);
            case INTERROGATE -> new Query.Interrogate(words);
            case GENERAL -> new Query.General(words);
            case MANUAL_EDIT -> new Query.ManualEdit(form.prose().filter(words::contains).orElseThrow(
                    () -> new BadInputException("The prose must be copied exactly from the request.")), scene);
            case EVALUATE -> new Query.Evaluate(focus);
        };
    }

    private List<String> checkedKeys(QueryForm form) {
        if (form.interventions().isEmpty()) {
            throw new BadInputException("A what-if needs at least one intervention.");
        }
        keys.accept(keysOf(form));
        return keysOf(form);
    }

    private List<String> keysOf(QueryForm form) {
        return form.interventions().stream().map(each -> id(each.node())
                + each.property().map(property -> "." + property).orElse("") + "=" + each.value()).toList();
    }

    private List<String> ids(List<String> names, NodeKind... families) {
        return names.stream().map(name -> id(name, families)).distinct().toList();
    }

    /** A model may well give the name for the id. That will do if only one node has it. */
    private String id(String name, NodeKind... families) {
        List<String> named = story.facts().nodes().stream()
                .filter(node -> families.length == 0 || List.of(families).contains(node.family())).map(NodeFact::id)
                .filter(id -> Names.words(id).equalsIgnoreCase(name) || story.name(id).equalsIgnoreCase(name)).toList();
        return story.resolve(named.size() == 1 && story.find(name).isEmpty() ? named.get(0) : name, families).id();
    }

    private String summary(QueryForm form) {
        boolean whatIf = form.type() == Query.Type.INTERVENTION || form.type() == Query.Type.COUNTERFACTUAL;
        Map<String, List<String>> parts = new LinkedHashMap<>();
        parts.put("do ", whatIf ? keysOf(form) : List.of());
        parts.put("aim at ", form.effect().filter(effect -> form.type() == Query.Type.DIRECTIVE).map(effect ->
                word(effect) + " " + Numbers.text(form.intensity().orElse(USUAL_INTENSITY))).stream().toList());
        parts.put("given ", form.type() == Query.Type.COUNTERFACTUAL ? ids(form.evidence()) : List.of());
        parts.put("watch ", whatIf ? ids(form.targets()) : List.of());
        parts.put("focus on ", ids(form.focus()));
        parts.put(form.type() == Query.Type.MANUAL_EDIT ? "after " : "at ", ids(form.scene().stream().toList()));
        return Stream.concat(Stream.of(word(form.type()).replace('_', ' ')), parts.entrySet().stream()
                .filter(part -> !part.getValue().isEmpty())
                .map(part -> part.getKey() + String.join(", ", part.getValue()))).collect(Collectors.joining("; "));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
