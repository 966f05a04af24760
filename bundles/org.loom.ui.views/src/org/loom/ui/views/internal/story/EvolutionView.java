package org.loom.ui.views.internal.story;

import java.util.List;
import java.util.Optional;

import org.eclipse.swt.widgets.Composite;
import org.loom.api.views.Evolution;
import org.loom.facts.EntityFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.story.Story;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Choice;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.NodePicker;
import org.loom.ui.views.internal.Nodes;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.views.internal.chart.PictureCanvas;

/** How traits and relationships move as the story goes on. */
public final class EvolutionView extends LoomView {
    public static final String ID = "org.loom.ui.views.evolution";

    private NodePicker character;
    private Choice<Evolution.Topic> topic;
    private PictureCanvas canvas;

    private record Shown(EntityFact character, List<Evolution.Topic> topics, Evolution evolution) {
    }

    public EvolutionView() {
        super("The traits or relationships of the selected character, event by event, or one trait of everyone. The "
                + "legend gives the values at the cursor. With a branch, dashes show the story as written. Click to "
                + "move the cursor.");
    }

    @Override
    protected void create(Composite parent) {
        Composite row = Widgets.row(parent, 2);
        character = new NodePicker(row, "Character", EntityFact.class::isInstance,
                () -> character.node().map(NodeFact::id).ifPresent(SharedFocus::select));
        topic = new Choice<>(row, "What to plot", Evolution.Topic::label, this::refresh);
        canvas = new PictureCanvas(parent);
        Widgets.fill(canvas.control());
    }

    @Override
    protected void update() {
        Nodes.selected().ifPresent(character::offer);
        Optional<String> wanted = character.node().map(NodeFact::id);
        Evolution.Topic asked = topic.value().orElse(Evolution.Topic.TRAITS);
        focus().ifPresent(focus -> submit(() -> {
            Story story = focus.story();
            return wanted.filter(id -> story.is(id, NodeKind.ENTITY)).or(() -> Evolution.lead(story)).map(id -> {
                List<Evolution.Topic> topics = Evolution.topics(story, id);
                return new Shown(story.entity(id), topics, Evolution.of(focus.canon(), story, focus.cursor(), id,
                        topics.contains(asked) ? asked : Evolution.Topic.TRAITS));
            });
        }, shown -> shown.ifPresentOrElse(this::show, () -> say("The story has no character yet."))));
    }

    private void show(Shown shown) {
        character.offer(shown.character());
        topic.offer(shown.topics());
        canvas.show(new EvolutionPicture(shown.evolution()), false);
    }
}
