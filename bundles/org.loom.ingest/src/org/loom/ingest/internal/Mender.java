package org.loom.ingest.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.ingest.internal.draft.Draft;
import org.loom.ingest.internal.draft.Register;
import org.loom.ingest.internal.draft.Register.Node;
import org.loom.ingest.internal.draft.Sheet;
import org.loom.ingest.internal.replies.Corrections;
import org.loom.ingest.internal.replies.Corrections.Action;
import org.loom.ingest.internal.replies.Scaffold;

/** Applies the model's fixes. One that does not suit its problem, or names nothing known, is ignored. */
record Mender(Draft draft, Set<Sheet.Unknown> abandoned) {

    /** @return what was changed, if anything */
    Optional<String> apply(Problem problem, Corrections.Fix fix) {
        String value = Prose.flat(fix.value().orElse(""));
        return problem instanceof Problem.Found found ? mend(found, fix.action(), value)
                : resolve((Problem.Unresolved) problem, fix.action(), value);
    }

    private Optional<String> resolve(Problem.Unresolved problem, Action action, String value) {
        Sheet.Unknown unknown = problem.unknown();
        Register register = draft.register();
        if (register.exact(unknown.name(), unknown.kinds()).isPresent()) {
            return Optional.empty();
        }
        return switch (action) {
            case MEANS -> register.exact(value, unknown.kinds()).map(node -> {
                register.alias(unknown.name(), node);
                return "Read " + Names.string(unknown.name()) + " as " + node.id() + ".";
            });
            case DECLARE -> Arrays.stream(Scaffold.Family.values()).map(Scaffold.Family::nodeKind)
                    .filter(kind -> kind.noun().equalsIgnoreCase(value) && unknown.kinds().contains(kind)).findFirst()
                    .map(kind -> "Added the " + kind.noun() + " " + register.declare(kind, unknown.name(), "").id()
                            + ".");
            case DROP -> {
                abandoned.add(unknown);
                yield Optional.of("Left out " + problem.what() + ", which is no known " + problem.kinds() + ".");
            }
            case MOVE_BEFORE, ACCEPT -> Optional.empty();
        };
    }

    private Optional<String> mend(Problem.Found problem, Action action, String value) {
        return switch (action) {
            case DROP -> Optional.of(drop(problem));
            case MOVE_BEFORE -> moved(problem).flatMap(event -> event(value).filter(later -> !later.equals(event))
                    .map(later -> {
                        draft.amendments().before().put(event.id(), later.id());
                        return "Moved " + event.id() + " in time to just before " + later.id() + ".";
                    }));
            case ACCEPT -> Optional.of(value).filter(why -> !why.isEmpty() && !problem.finding().isError()).map(why -> {
                draft.amendments().waivers().put(problem.owner(), why);
                return "Let the dead act in " + problem.owner() + ": " + why;
            });
            case MEANS, DECLARE -> Optional.empty();
        };
    }

    String drop(Problem.Found problem) {
        draft.amendments().dropped().add(problem.clause());
        return "Removed " + problem.what() + ". " + problem.finding().message();
    }

    /** The cause that comes too late, or else the event that the problem is in. */
    private Optional<Node> moved(Problem.Found problem) {
        Matcher cause = Pattern.compile("^(?:because|link) `?([^` ]+)").matcher(problem.clause().text());
        return event(cause.find() ? cause.group(1) : problem.owner()).filter(Node::isNew);
    }

    private Optional<Node> event(String name) {
        return draft.register().exact(name, List.of(NodeKind.EVENT));
    }
}
