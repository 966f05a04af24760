package org.loom.ingest.internal.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.ingest.internal.replies.Mechanics;
import org.loom.model.Necessity;

/** What the physics specialist found: who takes part in each event, and its causes. */
record PlotClauses(Draft draft, Sheet sheet) {
    private static final List<NodeKind> CAUSE = List.of(NodeKind.EVENT, NodeKind.WORLD_TRAIT);

    /** @return for each flashback, the event that it happens before */
    Map<String, String> write() {
        Map<String, String> before = new HashMap<>();
        draft.scenes().stream().flatMap(scene -> scene.mechanics().events().stream())
                .forEach(event -> sheet.own(event.event(), Sheet.EVENT).ifPresent(id -> {
                    parts(id, event);
                    causes(id, event);
                    event.before().flatMap(name -> sheet.node(id, name, Sheet.EVENT))
                            .ifPresent(later -> before.putIfAbsent(id, later.id()));
                }));
        return before;
    }

    private void parts(String id, Mechanics.Happening event) {
        event.speech().ifPresent(speech -> {
            list(id, "from", List.of(speech.speaker()), Sheet.ACTOR);
            list(id, "to", speech.to(), Sheet.ACTOR);
            sheet.add(id, "says", "says " + Sheet.string(speech.says()) + " " + speech.truth().getLiteral());
        });
        if (!event.speech().map(speech -> List.of(speech.speaker())).equals(Optional.of(event.by()))) {
            list(id, "by", event.by(), Sheet.ACTOR);
        }
        list(id, event.speech().isPresent() ? "about" : "on", event.on(), Sheet.ANY);
        list(id, "at", event.at().stream().toList(), Sheet.PLACE);
    }

    private void causes(String id, Mechanics.Happening event) {
        String self = Names.quoted(id);
        event.because().forEach(link -> sheet.name(id, link.id(), CAUSE).filter(cause -> !cause.equals(self))
                .ifPresent(cause -> sheet.add(id, "because " + cause, "because " + cause + strength(link))));
        event.explains().forEach(link -> sheet.node(id, link.id(), Sheet.EVENT)
                .filter(effect -> !effect.id().equals(id)).ifPresent(effect -> {
                    if (effect.isNew()) {
                        sheet.add(effect.id(), "because " + self, "because " + self + strength(link));
                    } else {
                        String text = "link " + self + " causes " + Names.quoted(effect.id());
                        sheet.add(Sheet.TOP, text, text + strength(link));
                    }
                }));
        sheet.names(id, event.needs(), Sheet.ANY.stream().filter(kind -> kind != NodeKind.EVENT).toList())
                .forEach(need -> sheet.add(id, "needs " + need, "needs " + need));
    }

    private void list(String id, String keyword, List<String> names, List<NodeKind> kinds) {
        List<String> known = sheet.names(id, names, kinds);
        if (!known.isEmpty()) {
            sheet.add(id, keyword, keyword + " " + String.join(", ", known));
        }
    }

    private static String strength(Mechanics.Link link) {
        return link.necessity().filter(necessity -> necessity != Necessity.NECESSARY)
                .map(necessity -> " " + necessity.getLiteral()).orElse("")
                + link.force().map(force -> " force " + Sheet.number(force)).orElse("")
                + link.mechanism().map(means -> " " + Sheet.word(means.name())).orElse("");
    }
}
