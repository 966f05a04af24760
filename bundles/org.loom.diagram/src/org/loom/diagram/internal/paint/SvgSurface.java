package org.loom.diagram.internal.paint;

import java.util.List;
import java.util.stream.Collectors;

import org.apache.commons.text.StringEscapeUtils;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Type;

/** Writes SVG. Text stays text, so that it can be searched and read aloud. */
public final class SvgSurface implements Surface {
    private final StringBuilder out = new StringBuilder();

    private SvgSurface() {
    }

    public static String render(Sheet sheet) {
        SvgSurface svg = new SvgSurface();
        Box page = sheet.page();
        svg.open("svg").set("xmlns", "http://www.w3.org/2000/svg").set("width", page.width())
                .set("height", page.height()).set("viewBox", String.join(" ", number(page.x()), number(page.y()),
                        number(page.width()), number(page.height())))
                .set("font-family", String.join(", ", Type.FACES) + ", sans-serif").set("stroke-linejoin", "round")
                .set("role", "img").title(sheet.description());
        sheet.paint(svg);
        return svg.out.append("</svg>\n").toString();
    }

    @Override
    public void box(Box box, double radius, int fill, Pen outline) {
        open("rect").set("x", box.x()).set("y", box.y()).set("width", box.width()).set("height", box.height())
                .set("rx", radius).set("fill", colour(fill)).stroke(outline);
    }

    @Override
    public void line(List<Spot> points, Pen pen) {
        open("polyline").set("points", points(points)).set("fill", "none").stroke(pen);
    }

    @Override
    public void polygon(List<Spot> points, int fill) {
        open("polygon").set("points", points(points)).set("fill", colour(fill)).out.append("/>\n");
    }

    @Override
    public void text(String text, Spot at, Type type, int colour) {
        open("text").set("x", at.x()).set("y", at.y()).set("font-size", type.size()).set("fill", colour(colour));
        if (type.bold()) {
            set("font-weight", "bold");
        }
        out.append('>').append(StringEscapeUtils.escapeXml10(text)).append("</text>\n");
    }

    @Override
    public void group(String tip, Runnable drawing) {
        open("g").title(tip);
        drawing.run();
        out.append("</g>\n");
    }

    private SvgSurface open(String element) {
        out.append('<').append(element);
        return this;
    }

    private SvgSurface set(String attribute, String value) {
        out.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    private SvgSurface set(String attribute, double value) {
        return set(attribute, number(value));
    }

    private void title(String text) {
        out.append("><title>").append(StringEscapeUtils.escapeXml10(text)).append("</title>\n");
    }

    private void stroke(Pen pen) {
        set("stroke", colour(pen.colour())).set("stroke-width", pen.width());
        if (pen.dashed()) {
            set("stroke-dasharray", number(pen.dashes()[0]) + " " + number(pen.dashes()[1]));
        }
        out.append("/>\n");
    }

    private static String points(List<Spot> points) {
        return points.stream().map(spot -> number(spot.x()) + "," + number(spot.y())).collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
