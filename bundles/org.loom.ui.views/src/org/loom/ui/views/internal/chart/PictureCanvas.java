package org.loom.ui.views.internal.chart;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.loom.ui.views.internal.Latest;
import org.loom.ui.views.internal.Nodes;
import org.loom.ui.views.internal.Palette;
import org.loom.ui.views.internal.Widgets;

/** Shows a picture, which is drawn into an image off the UI thread, and again when its size or theme changes. */
public final class PictureCanvas {
    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private final Latest drawing = new Latest("Drawing", refusal -> { });
    private Picture picture;
    private Palette palette;
    private Image image;
    private List<Spot> spots = List.of();
    private Optional<Spot> pressed = Optional.empty();

    private record Drawn(ImageData data, List<Spot> spots) {
    }

    public PictureCanvas(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        canvas.setData(this);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(16);
        scroller.getHorizontalBar().setIncrement(16);
        canvas.addListener(SWT.Resize, event -> draw());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseMove, this::hover);
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseDoubleClick, event -> pressed.flatMap(Spot::node).ifPresent(Nodes::reveal));
        canvas.addListener(SWT.Dispose, event -> {
            drawing.drop();
            replace(null);
        });
        Nodes.menu(canvas, () -> pressed.flatMap(Spot::node));
    }

    public Control control() {
        return scroller;
    }

    public List<Spot> spots() {
        return spots;
    }

    /** A picture that is too wide is scrolled to its right end, where the cursor is. */
    public void show(Picture next, boolean toRightEnd) {
        picture = next;
        scroller.setMinSize(next.leastWidth(), next.leastHeight());
        if (toRightEnd) {
            scroller.setOrigin(next.leastWidth(), scroller.getOrigin().y);
        }
        draw();
    }

    private void draw() {
        Rectangle area = canvas.getClientArea();
        if (picture == null || area.isEmpty()) {
            return;
        }
        Picture wanted = picture;
        Palette colours = Palette.of(canvas);
        palette = colours;
        int zoom = canvas.getMonitor().getZoom();
        drawing.submit(() -> {
            Sketch sketch = new Sketch(area.width, area.height, zoom / 100.0, colours);
            wanted.draw(sketch);
            return new Drawn(sketch.finish(), sketch.spots());
        }, drawn -> {
            replace(new Image(canvas.getDisplay(), (ImageDataProvider) asked -> asked == zoom ? drawn.data()
                    : drawn.data().scaledTo(area.width * asked / 100, area.height * asked / 100)));
            spots = drawn.spots();
            canvas.redraw();
        });
    }

    private void paint(GC gc) {
        if (!Palette.of(canvas).equals(palette)) {
            draw();
        }
        if (image != null) {
            gc.drawImage(image, 0, 0);
        }
    }

    private void replace(Image next) {
        if (image != null) {
            image.dispose();
        }
        image = next;
    }

    private void hover(Event event) {
        Optional<Spot> spot = at(event);
        String tip = spot.map(found -> Widgets.literal(found.tip())).orElse(null);
        if (!Objects.equals(tip, canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
            canvas.setCursor(spot.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        }
    }

    /** The first click may change the picture, so the second keeps to the spot of the first. */
    private void press(Event event) {
        if (event.count <= 1) {
            pressed = at(event);
            if (event.button == 1) {
                pressed.ifPresent(spot -> spot.click().run());
            }
        }
    }

    private Optional<Spot> at(Event event) {
        return spots.stream().filter(spot -> spot.shape().contains(event.x, event.y)).reduce((under, over) -> over);
    }
}
