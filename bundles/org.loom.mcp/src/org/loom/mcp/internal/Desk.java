package org.loom.mcp.internal;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;

import com.google.common.base.Throwables;
import com.google.gson.JsonObject;
import org.loom.api.FaultyWorldException;
import org.loom.api.operations.CheckReport;
import org.loom.api.operations.WorldCache;
import org.loom.api.projects.Folder;
import org.loom.facts.BadInputException;
import org.loom.llm.Monitor;

/** Runs the tools of one folder, inside its fence, and turns each way of failing into a result. */
public final class Desk {
    private final Folder folder;
    private final WorldCache worlds = new WorldCache();

    /** What a client gets. */
    public record Outcome(JsonObject json, boolean failed) {
    }

    public Desk(Folder folder) {
        this.folder = folder;
    }

    public Outcome run(Tool tool, JsonObject arguments, Monitor monitor) {
        Call call = new Call(folder, worlds, monitor, arguments);
        return guarded(() -> Results.finish(tool.run(call), folder, call.get(Call.MAX_CHARS, Results.CHARS)));
    }

    /** For a resource, which is never shortened. */
    public Outcome read(JsonObject arguments, Function<Call, Object> action) {
        return guarded(() -> Results.finish(action.apply(new Call(folder, worlds, Monitor.NONE, arguments)), folder,
                Integer.MAX_VALUE));
    }

    // This is the edge of the program: a fault of ours must end one call with a message, and not the server.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private Outcome guarded(Supplier<JsonObject> work) {
        try {
            return new Outcome(folder.within(work), false);
        } catch (BadInputException bad) {
            return failure(Results.named("error", String.valueOf(bad.getMessage())));
        } catch (FaultyWorldException faulty) {
            return failure(Results.joined(Results.named("error", "The world has errors, which stop this. They are "
                    + "under issues; read_source and edit_source can mend them."), CheckReport.of(faulty.faults())));
        } catch (CancellationException cancelled) {
            return failure(Results.named("error", "The call was cancelled."));
        } catch (RuntimeException | VirtualMachineError bug) {
            return failure(Results.named("error", Throwables.getRootCause(bug) instanceof OutOfMemoryError
                    ? "Out of memory. Start the server with more, for example with JAVA_TOOL_OPTIONS=-Xmx4g."
                    : "This is a bug in Loom; please report it: " + bug));
        }
    }

    private Outcome failure(JsonObject error) {
        return new Outcome(Results.finish(error, folder, Results.CHARS), true);
    }
}
