package org.loom.directive.internal.moves;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

import org.loom.directive.internal.Scene;
import org.loom.facts.EdgeFact;
import org.loom.facts.Meta;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.model.Evidence;
import org.loom.model.Modality;
import org.loom.model.Necessity;

/** Makes the events that moves insert beside a scene, at its time. */
final class NewEvents {
    private final Scene scene;
    private final Set<String> given = new HashSet<>();

    NewEvents(Scene scene) {
        this.scene = scene;
    }

    /** A name that no other node has, in the world's own manner: OdaTellsBram, or EVT_ODA_TELLS_BRAM. */
    String id(String subject, String verb, String object) {
        String prefix = NodeKind.EVENT.prefix();
        String first = Names.withoutPrefix(subject);
        String last = Names.withoutPrefix(object);
        String stem = scene.event().id().startsWith(prefix)
                ? prefix + first + "_" + verb.toUpperCase(Locale.ROOT) + "_" + last : first + verb + last;
        String id = stem;
        for (int number = 2; scene.story().find(id).isPresent() || !given.add(id); number++) {
            id = stem + number;
        }
        return id;
    }

    /** The index that puts a possible event just before the scene, or just after it. */
    long told(boolean before) {
        return scene.event().told() - (before ? 1 : 0);
    }

    EdgeFact edge(String source, String target, Modality modality, String mechanism) {
        return new EdgeFact(source, target, modality, mechanism, EdgeFact.DEFAULT_FORCE, Evidence.MODERATE,
                Necessity.NECESSARY, scene.event().time(), 0, null, null, null, null, Meta.NONE);
    }
}
