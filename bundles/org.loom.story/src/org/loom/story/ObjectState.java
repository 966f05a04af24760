package org.loom.story;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Internal;
import org.loom.facts.ObjectFact;
import org.loom.facts.SnapshotFact;

/** A thing at one moment. */
public record ObjectState(@Nullable String location, @Nullable String owner, Map<String, String> properties) {

    @Internal
    public static ObjectState initial(ObjectFact object) {
        return new ObjectState(object.location(), object.owner(), object.properties());
    }

    @Internal
    public ObjectState after(SnapshotFact snapshot) {
        SnapshotFact.OfObject change = snapshot.object();
        Map<String, String> merged = new LinkedHashMap<>(properties);
        change.unset().forEach(merged::remove);
        merged.putAll(change.set());
        String newLocation = snapshot.location() == null ? location : snapshot.location();
        String newOwner = change.owner() == null ? owner : change.owner();
        return new ObjectState(change.unplaced() ? null : newLocation, change.unowned() ? null : newOwner,
                Collections.unmodifiableMap(merged));
    }
}
