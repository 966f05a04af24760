package org.loom.dsl.internal.lower;

import java.util.Set;

import org.loom.facts.AxisKey;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Finding;
import org.loom.model.Consequence;
import org.loom.model.Handover;
import org.loom.model.LevelChange;
import org.loom.model.LoomPackage;
import org.loom.model.Move;
import org.loom.model.Node;
import org.loom.model.PropertyChange;
import org.loom.model.Snapshot;
import org.loom.model.StatusChange;
import org.loom.model.WorldTrait;

/** Whether a change suits its subject: a place has no traits, and an object no beliefs. */
final class Fitting {

    private static final Set<String> COMMON = Set.of("subject", "time", "trigger", "branch", "rank", "extra");

    private Fitting() {
    }

    /** False, with no finding, for an undeclared subject: the edge of the consequence carries that name. */
    static boolean fits(Context context, Consequence change) {
        Node subject = change.getSubject();
        if (change instanceof LevelChange level) {
            return fits(context, level, subject);
        } else if (change instanceof Move) {
            return Families.fits(context, subject, change, "only a character or an object can move",
                    NodeKind.ENTITY, NodeKind.OBJECT);
        } else if (change instanceof PropertyChange) {
            return Families.fits(context, subject, change, "only an object has properties in quotes", NodeKind.OBJECT);
        } else if (change instanceof Handover handover) {
            if (handover.isDropped()) {
                Families.requireDeclared(context, subject, change, NodeKind.ENTITY);
                Families.fits(context, subject, change, "only a character can drop something", NodeKind.ENTITY);
            }
            return Families.fits(context, handover.getObject(), change, "only an object can change hands",
                    NodeKind.OBJECT);
        }
        return Families.fits(context, subject, change, "only a character has "
                + (change instanceof StatusChange ? "a status" : "beliefs"), NodeKind.ENTITY);
    }

    private static boolean fits(Context context, LevelChange change, Node subject) {
        String trait = change.getTrait();
        if (trait == null || Draft.MAGNITUDE.equals(trait) && !Axes.moves(change)
                && context.declared(subject) instanceof WorldTrait) {
            return Families.fits(context, subject, change, "only a world trait is a number by itself. To change a "
                    + "character, name a trait after a dot, as in Oda.guilt", NodeKind.WORLD_TRAIT);
        } else if (!Families.fits(context, subject, change, "only a character has traits and feelings that an event "
                + "can change", NodeKind.ENTITY)) {
            return false;
        } else if (change.getDescription() != null) {
            context.error("misplaced-clause", "Only a world trait takes a new description.", change);
        } else if (Axes.moves(change) && AxisKey.axisNamed(trait).isEmpty()) {
            context.report(Finding.error("misplaced-clause", Formulas.noAxis(trait),
                    context.origin(change).near(trait)));
            return false;
        } else if (Axes.moves(change) && change.isSetInertia()) {
            context.error("misplaced-clause", "A feeling keeps one inertia all through the story. State it after "
                    + "\"toward\", in the character.", change);
        }
        return true;
    }

    static boolean fits(Context context, Snapshot snapshot) {
        NodeKind[] changing = {NodeKind.ENTITY, NodeKind.OBJECT, NodeKind.WORLD_TRAIT};
        Families.requireDeclared(context, snapshot.getSubject(), snapshot, changing);
        if (!Families.fits(context, snapshot.getSubject(), snapshot,
                "only a character, an object or a world trait can change", changing)) {
            return false;
        }
        return snapshot.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> snapshot.eIsSet(feature) && !COMMON.contains(feature.getName()))
                .allMatch(feature -> fits(context, snapshot, feature.getFeatureID(), snapshot.getSubject()));
    }

    private static boolean fits(Context context, Snapshot snapshot, int feature, Node subject) {
        return switch (feature) {
            case LoomPackage.SNAPSHOT__LOCATION -> Families.fits(context, subject, snapshot,
                    "only a character or an object can move", NodeKind.ENTITY, NodeKind.OBJECT);
            case LoomPackage.SNAPSHOT__MAGNITUDE, LoomPackage.SNAPSHOT__DESCRIPTION -> Families.fits(context, subject,
                    snapshot, "only a world trait takes a new magnitude or description", NodeKind.WORLD_TRAIT);
            case LoomPackage.SNAPSHOT__TRAITS, LoomPackage.SNAPSHOT__STATUS, LoomPackage.SNAPSHOT__BELIEFS,
                    LoomPackage.SNAPSHOT__REVISIONS -> Families.fits(context, subject, snapshot,
                            "only a character has traits, a status and beliefs", NodeKind.ENTITY);
            default -> Families.fits(context, subject, snapshot,
                    "only an object has an owner and properties, or can be nowhere", NodeKind.OBJECT);
        };
    }
}
