package org.loom.dsl.printer;

import org.loom.facts.LevelFact;
import org.loom.facts.SnapshotFact;
import org.loom.model.Status;

/** Prints a snapshot by itself, as a {@code change}. */
record ChangePrinter(Layout layout) {
    String print(Placement<Change> placed) {
        Change change = placed.fact();
        SnapshotFact snapshot = change.snapshot();
        Line head = new Line("change").name(change.subject().id());
        if (placed.slot() % 2 == 0) {
            head.whole("time", snapshot.time()).name("after", snapshot.trigger());
        } else {
            head.whole("time", snapshot.time(), layout.timeOf(snapshot.trigger(), 0));
        }
        Block block = new Block(head.tags(snapshot.meta(), layout.facts().branch(), placed.rank()));
        block.name("at", snapshot.location());
        entity(block, change);
        object(block, snapshot.object());
        LevelFact magnitude = snapshot.worldTrait().magnitude();
        if (magnitude != null) {
            block.add(Clauses.level(new Line("magnitude"), magnitude, change.inertiaBefore(Change.MAGNITUDE)));
        }
        return block.string("described", snapshot.worldTrait().description()).keep(snapshot.meta().extra()).compact();
    }

    private static void entity(Block block, Change change) {
        SnapshotFact.OfEntity entity = change.snapshot().entity();
        Status status = entity.status();
        if (status != null) {
            block.add(status.getLiteral());
        }
        entity.traits().forEach((name, level) -> block.add(Clauses.trait(name, level, change.inertiaBefore(name))));
        entity.forgotten().forEach(
                lost -> block.add(new Line("forgets").name(lost.target()).key("proposition", lost.proposition())));
        entity.beliefs().forEach(belief -> block.add(Clauses.belief(belief, change.snapshot().time())));
        for (SnapshotFact.Rethinking update : entity.rethought()) {
            Line line = new Line("rethinks").name(update.target()).key("proposition", update.proposition())
                    .word("confidence").number(update.confidence());
            Double inertia = update.inertia();
            block.add((inertia == null ? line : line.word("inertia").number(inertia)).with(update.extra()));
        }
    }

    private static void object(Block block, SnapshotFact.OfObject object) {
        block.add(object.unplaced(), new Line("at nowhere")).name("owner", object.owner())
                .add(object.unowned(), new Line("owner nobody"));
        object.unset().forEach(key -> block.add(new Line("unset").key(key)));
        Clauses.properties(block, object.set());
    }
}
