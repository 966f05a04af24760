package org.loom.ui.diagram.internal.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Picture;
import org.loom.edit.Change;
import org.loom.edit.Edit;
import org.loom.edit.Field;
import org.loom.edit.NodeType;
import org.loom.edit.Palette;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.story.Story;
import org.loom.ui.diagram.internal.session.Author;
import org.loom.ui.diagram.internal.session.Session;

/** The gestures that need words: creating, connecting, and renaming in place. */
public final class Drawing {
    private static final int NARROWEST_FIELD = 240;
    private static final double SAME_ROW = 20;

    private final Canvas canvas;
    private final Session session;
    private final Author author;
    private final Viewport viewport;

    Drawing(Canvas canvas, Session session, Viewport viewport) {
        this.canvas = canvas;
        this.session = session;
        this.viewport = viewport;
        author = new Author(session);
    }

    public boolean isTyping() {
        return canvas.getChildren().length > 0;
    }

    void create(NodeType type, Spot spot) {
        if (!author.mayEdit()) {
            return;
        }
        Picture picture = session.picture().orElseThrow();
        DiagramKind kind = picture.diagram().kind();
        boolean occupant = kind == DiagramKind.SPATIAL && type != NodeType.LOCATION;
        String clauses = Selecting.nameAt(picture, spot).filter(place -> occupant)
                .map(place -> "at " + Names.quoted(place)).orElse("");
        // An event follows the last one above the click: the last to happen, or in the timeline, to be told.
        Stream<String> above = picture.diagram().hosts().stream()
                .filter(node -> type.family() == NodeKind.EVENT && node.timing() != null).map(DiagramNode::id)
                .filter(id -> picture.box(id).y() <= spot.y() + (kind.isPlaceable() ? SAME_ROW : 0));
        Optional<String> after = kind.isPlaceable() ? above.reduce((first, second) -> second)
                : above.max(Comparator.comparingDouble(id -> picture.box(id).y()));
        type(new Box(spot.x(), spot.y(), 0, 0), "", "Name or label of the " + type.noun(),
                title -> author.perform(new Edit.Create(type, title, after.orElse(null), clauses),
                        Optional.of(spot).filter(corner -> !occupant && kind.isPlaceable())));
    }

    /** Either end may be unknown, and they may be the wrong way round. */
    void connect(Tool.Connect tool, Optional<String> first, Optional<String> second) {
        if (!author.mayEdit() || tool.joinsBoxes() && second.isEmpty()) {
            return;
        }
        Story story = session.story().orElseThrow();
        ConnectionKind kind = tool.kind();
        boolean turned = first.flatMap(story::find).map(NodeFact::family)
                .filter(family -> !Palette.sources(kind).contains(family) && Palette.targets(kind).contains(family))
                .isPresent() && second.flatMap(story::find).map(NodeFact::family)
                        .map(Palette.sources(kind)::contains).orElse(true);
        Edit.Connect edit = new Edit.Connect(kind, (turned ? second : first).orElse(""),
                (turned ? first : second).orElse(""), "");
        if (tool.joinsBoxes() && kind != ConnectionKind.RELATIONSHIP) {
            author.perform(edit);
        } else {
            new ConnectDialog(canvas.getShell(), session, edit).open();
        }
    }

    /** Edits the words that the selected box shows, or for a chip its clause. */
    public void retitle() {
        inSelectedBox((target, box) -> {
            if (target instanceof Target.Named node) {
                type(box, session.story().orElseThrow().resolve(node.name()).label(), "Label",
                        title -> author.perform(new Edit.Retitle(node.name(), title)));
            } else {
                fieldOf(target, "clause").ifPresent(clause -> type(box, clause, "Clause",
                        words -> author.perform(new Edit.SetField(target, "clause", words))));
            }
        });
    }

    public void rename() {
        inSelectedBox((target, box) -> {
            if (target instanceof Target.Named node) {
                type(box, node.name(), "Name", name -> author.perform(new Edit.Rename(node.name(), name)));
            }
        });
    }

    private Optional<String> fieldOf(Target target, String key) {
        try {
            return author.editing().fields(target).stream().filter(field -> field.key().equals(key))
                    .map(Field::value).findFirst();
        } catch (BadInputException gone) {
            session.say(gone.getMessage(), true);
            return Optional.empty();
        }
    }

    private void inSelectedBox(BiConsumer<Target, Box> action) {
        if (canvas.isDisposed() || isTyping() || session.selection().size() != 1 || !author.mayEdit()) {
            return;
        }
        Picture picture = session.picture().orElseThrow();
        Target target = session.selection().get(0);
        picture.diagram().nodes().stream().filter(node -> Gestures.target(node).equals(Optional.of(target)))
                .map(node -> picture.box(node.id())).findFirst()
                .or(() -> Gestures.selectedRoutes(picture, List.of(target)).stream().findFirst()
                        .map(route -> Box.around(List.of(route.end()))))
                .ifPresent(box -> {
                    viewport.reveal(box.grown(1));
                    action.accept(target, box);
                });
    }

    /** Enter or leaving the field commits it, and Escape drops it. After a refusal, Enter keeps what was typed. */
    private void type(Box box, String initial, String prompt, Function<String, Optional<Change>> commit) {
        Text field = new Text(canvas, SWT.SINGLE | SWT.BORDER);
        field.setMessage(prompt);
        field.setText(initial);
        field.selectAll();
        String shown = field.getText();
        Point corner = viewport.pixel(box.corner());
        Point size = field.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        Rectangle room = canvas.getClientArea();
        int width = Math.min(room.width, Math.max(NARROWEST_FIELD, size.x + 40));
        field.setBounds(Math.max(0, Math.min(corner.x, room.width - width)),
                Math.max(0, Math.min(corner.y, room.height - size.y)), width, size.y);
        BooleanSupplier done = () -> field.getText().equals(shown) || commit.apply(field.getText()).isPresent();
        Listener leave = event -> canvas.getDisplay().asyncExec(() -> {
            if (!field.isDisposed()) {
                done.getAsBoolean();
                field.dispose();
            }
        });
        field.addListener(SWT.FocusOut, leave);
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE || event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
                if (event.detail == SWT.TRAVERSE_ESCAPE || done.getAsBoolean()) {
                    field.removeListener(SWT.FocusOut, leave);
                    field.dispose();
                    canvas.setFocus();
                }
            }
        });
        field.setFocus();
    }
}
