package org.loom.edit.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.dsl.internal.syntax.Quoting;
import org.loom.edit.Edit;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.model.Node;

/** Hands each kind of edit to the class that writes it. */
public final class Operations {
    /** @param subject what was created or changed */
    public record Done(String label, @Nullable Target subject, @Nullable String formerName) {
        Done(String label, @Nullable Target subject) {
            this(label, subject, null);
        }
    }

    private Operations() {
    }

    public static Done apply(Edit edit, Patch patch, boolean wholeConditions) {
        if (edit instanceof Edit.Create create) {
            return create(patch, create);
        } else if (edit instanceof Edit.Connect connect) {
            return new Done("Add " + connect.kind().noun(), Target.of(Connecting.connect(patch, connect)));
        } else if (edit instanceof Edit.Reconnect reconnect) {
            return new Done("Reconnect", Target.of(Connecting.reconnect(patch, reconnect)));
        } else if (edit instanceof Edit.Rename rename) {
            return rename(patch, rename.name(), rename.newName().strip());
        } else if (edit instanceof Edit.Retitle retitle) {
            return retitle(patch, patch.text().node(retitle.name()), title(retitle.title()));
        } else if (edit instanceof Edit.SetField set) {
            if (set.target() instanceof Target.Named node && Fields.NAME.equals(set.key())) {
                return rename(patch, node.name(), set.value().strip());
            }
            Fields.set(patch, set.target(), set.key(), set.value().strip());
            return new Done("Set " + set.key(), set.target());
        } else if (edit instanceof Edit.AddClause add) {
            Node node = patch.text().node(add.name());
            if (!add.clause().isBlank()) {
                Clauses.add(patch, node, Probe.clauses(node, add.clause().strip()));
            }
            return new Done("Add a clause", Target.of(add.name()));
        } else if (edit instanceof Edit.Retell retell) {
            Retelling.run(patch, retell);
            return new Done("Move " + retell.event() + " in the telling", Target.of(retell.event()));
        }
        List<Target> targets = ((Edit.Delete) edit).targets();
        new Deleting(patch, wholeConditions).run(targets);
        return new Done("Delete " + (targets.size() == 1 ? targets.get(0) : targets.size() + " elements"), null);
    }

    private static String title(String typed) {
        if (typed.isBlank()) {
            throw new BadInputException("It needs a name or a label.");
        }
        return typed.strip();
    }

    private static Done create(Patch patch, Edit.Create edit) {
        NodeKind family = edit.type().family();
        String title = title(edit.title());
        String name = Titles.name(title, family, patch.text().names());
        String after = edit.after();
        String declaration = edit.type().keyword() + " " + name
                + (Titles.suffices(name, title) ? "" : " " + Names.string(title))
                + (edit.clauses().isBlank() ? "" : " " + Clauses.block(family == NodeKind.EVENT, "",
                        Probe.clauses(edit.type().keyword(), edit.clauses().strip())));
        if (after == null) {
            Declarations.add(patch, Declarations.Section.of(family), declaration);
        } else {
            Declarations.addAfter(patch, patch.text().node(after), Declarations.Section.of(family), declaration);
        }
        return new Done("Create " + name, Target.of(name));
    }

    private static Done rename(Patch patch, String name, String typed) {
        patch.text().editor().rename(name, typed)
                .forEach(edit -> patch.replace(patch.text().own(edit.place()), edit.text()));
        return new Done("Rename " + name,
                Target.of(typed.startsWith("`") && Quoting.isClosed(typed) ? Quoting.value(typed) : typed), name);
    }

    private static Done retitle(Patch patch, Node node, String title) {
        Set<String> taken = new HashSet<>(patch.text().names());
        taken.remove(node.getName());
        String name = Titles.name(title, WorldText.family(node), taken);
        if (node.getLabel() != null || !Titles.suffices(node.getName(), title)) {
            if (node.getLabel() == null && Titles.suffices(name, title)) {
                return rename(patch, node.getName(), name);
            }
            Titles.setLabel(patch, node, title);
        }
        return new Done("Label " + node.getName(), Target.of(node.getName()));
    }
}
