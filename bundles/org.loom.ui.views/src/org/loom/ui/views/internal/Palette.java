package org.loom.ui.views.internal;

import java.util.List;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.loom.api.views.Line;
import org.loom.report.internal.chart.Lines;

/** The colours of the views, as 0xRRGGBB, for a light or a dark theme. Factual is green, and shadow violet. */
public record Palette(boolean dark, int paper) {
    private static final List<Integer> BRIGHT = List.of(0x56A8F0, 0xF58345, 0x35C79B, 0xE594C2, 0xF0C040, 0x9EDDF7,
            0xE6E6E6, 0x999999);

    /** The theme shows in the colour that it has given a control. */
    public static Palette of(Control control) {
        RGB ground = control.getBackground().getRGB();
        boolean dark = ground.getHSB()[2] < 0.5;
        return new Palette(dark, dark ? ground.red << 16 | ground.green << 8 | ground.blue : 0xFFFFFF);
    }

    public static Color swt(int colour) {
        return new Color(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF);
    }

    public int ink() {
        return dark ? 0xE4E6E9 : 0x22262B;
    }

    public int quiet() {
        return dark ? 0xA0A7B0 : 0x666E79;
    }

    public int grid() {
        return dark ? 0x4A4E54 : 0xE0E4E8;
    }

    public int factual() {
        return dark ? 0x62C584 : 0x1F7F43;
    }

    public int shadow() {
        return dark ? 0xBBA0FF : 0x7247CC;
    }

    public int untrue() {
        return dark ? 0xF58345 : 0xC24A00;
    }

    public int series(int index) {
        List<Integer> colours = dark ? BRIGHT : Lines.COLOURS;
        return colours.get(index % colours.size());
    }

    public int of(Line.Tone tone) {
        return switch (tone) {
            case PLAIN, LOST -> ink();
            case GAINED -> shadow();
            case FALSE -> untrue();
        };
    }
}
