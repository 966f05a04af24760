package org.loom.edit.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.internal.syntax.Quoting;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.model.Event;

/** Finds the fields of a node or a connection. */
public final class Fields {
    static final String NAME = "name";

    private Fields() {
    }

    public static List<Setting> of(Patch patch, Target target) {
        return target instanceof Target.Named node ? new NodeFields(patch, patch.text().node(node.name())).all()
                : new LineFields(patch, ((Target.Line) target).connection()).all();
    }

    static void set(Patch patch, Target target, String key, String value) {
        List<Setting> all = of(patch, target);
        Setting setting = all.stream().filter(one -> one.field().key().equals(key)).findFirst()
                .or(() -> target instanceof Target.Named node
                        ? new NodeFields(patch, patch.text().node(node.name())).keyed(key) : Optional.empty())
                .orElseThrow(() -> new BadInputException("There is no property " + Names.string(key) + " in " + target
                        + ". It has " + Names.list(all.stream().map(one -> one.field().key()).toList(), "and") + "."));
        if (!setting.field().value().equals(value)) {
            setting.writer().accept(value);
        }
    }

    /** The {@code when} of an event. */
    static Setting condition(Patch patch, Event event) {
        Optional<Origin> span = Optional.ofNullable(event.getCondition())
                .map(condition -> Conditions.span(patch.text(), condition));
        return Setting.of("when", span.map(Spans::text).orElse(""), List.of(), "It occurs exactly when this holds.",
                value -> {
                    if (value.isEmpty()) {
                        Conditions.prune(patch, event.getCondition(), term -> true);
                        return;
                    }
                    LoomFiles.formula(value);
                    String clause = Probe.clauses(event, "when " + value);
                    span.ifPresentOrElse(old -> patch.replace(old, value), () -> Clauses.add(patch, event, clause));
                });
    }

    /**
     * The value of a part such as a trait. No value removes the part.
     *
     * @param adder adds the part, given its value as it is to be written
     */
    static Setting valueOf(Patch patch, String key, String help, Optional<? extends EObject> part, boolean numeric,
            Consumer<String> adder) {
        Optional<Origin> span = part.map(found -> patch.text().spans(found, "value").get(0));
        return Setting.of(key, span.map(found -> Quoting.value(Spans.text(found))).orElse(""), List.of(), help,
                value -> {
                    if (value.isEmpty()) {
                        part.ifPresent(patch::remove);
                        return;
                    }
                    String written = numeric ? Slots.number(key, value, false) : Names.string(value);
                    span.ifPresentOrElse(old -> patch.replace(old, written), () -> adder.accept(written));
                });
    }
}
