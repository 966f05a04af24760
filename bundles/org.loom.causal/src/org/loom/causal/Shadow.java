package org.loom.causal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import org.loom.causal.internal.replay.BranchState;
import org.loom.causal.internal.writing.BranchWriter;
import org.loom.facts.check.Subject;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** A branch: canon replayed under interventions. Safe to share between threads. */
public final class Shadow {
    private final BranchState state;
    private final Trace trace;
    private final Supplier<Subject> world;

    Shadow(BranchState state) {
        this.state = state;
        this.trace = state.log().toTrace();
        this.world = Suppliers.memoize(() -> BranchWriter.write(state));
    }

    /** The story that this is a branch of. */
    public Story canon() {
        return state.story();
    }

    public Trace trace() {
        return trace;
    }

    /** The events that canon has and the branch has not, in the order that they would happen. */
    public List<String> prevented() {
        return trace.events().stream().filter(change -> !change.occurs()).map(EventChange::event).toList();
    }

    /** The events that only the branch has, in the order that they happen. */
    public List<String> enabled() {
        return trace.events().stream().filter(EventChange::occurs).map(EventChange::event).toList();
    }

    public boolean occurs(String event) {
        return state.occurs(event);
    }

    /** The state when the branch is over. */
    public StoryState end() {
        return state;
    }

    public Differences differences() {
        return Differences.of(state.story(), state);
    }

    /** Why an event differs from canon: its own change, then that of its cause, and so on back to the intervention. */
    public List<EventChange> chain(String event) {
        Map<String, EventChange> changes = new HashMap<>();
        trace.events().forEach(change -> changes.put(change.event(), change));
        List<EventChange> chain = new ArrayList<>();
        for (EventChange link = changes.remove(event); link != null; link = changes.remove(link.cause())) {
            chain.add(link);
        }
        return chain;
    }

    /**
     * The branch as a world of its own, tagged shadow. Prevented events are possible ones in it, and the telling closes
     * up over them and makes room for enabled ones. It is written on first use.
     */
    public Subject world() {
        return world.get();
    }

    /** {@link #world()}, compiled. */
    public Story story() {
        return Story.of(world());
    }
}
