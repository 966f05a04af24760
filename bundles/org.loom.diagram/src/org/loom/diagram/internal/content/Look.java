package org.loom.diagram.internal.content;

import org.loom.diagram.ConnectionKind;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.model.Axis;
import org.loom.model.Modality;

/** What a node or a line stands for, with its colours (as 0xRRGGBB) and its words in the legend. */
public enum Look {
    CHOICE("choice", 0x2F6DB5, 0xE6F0FB), OUTCOME("outcome", 0x5F6B7A, 0xF1F3F6),
    REVELATION("revelation", 0xB7791F, 0xFDF3DA), UTTERANCE("utterance", 0x23856D, 0xE2F5EE),
    WORLD_TRAIT("world trait", 0x8A5A3C, 0xF6ECE3), CHARACTER("character", 0x14809E, 0xE0F5FA),
    OBJECT("object", 0xB7791F, 0xFDF3DA), PLACE("place", 0x4D7C3A, 0xF3F8EE), CHANNEL("channel", 0x23856D, 0xE2F5EE),

    CAUSE("because", 0x3B4758, 0xF1F3F6), CONDITION("when", 0x2B8FD6, 0xE6F3FB), NEED("needs", 0x2E8B47, 0xEBF6EC),
    CONSEQUENCE("changes a state", 0xD06A12, 0xFEF3E7), SHIFT("changes a relationship", 0xC73A6B, 0xFCECF1),
    SWAY("sways", 0x9A8A1E, 0xF8F6E3),

    LIKING("affinity 0 or above", 0x2E8B47), DISLIKE("affinity below 0", 0xC53030), FEAR("fear", 0xD06A12),
    POWER("power", 0x2F55B5), MEMBER("is on the channel", 0x6FB5A4),

    PATH("path", 0x5F6B7A), LOCKED("locked path", 0xC53030),

    ONWARD("told next", 0x8793A3), FLASHBACK("the telling goes back", 0xD06A12);

    private final String words;
    private final int ink;
    private final int fill;

    Look(String words, int ink) {
        this(words, ink, 0xFFFFFF);
    }

    Look(String words, int ink, int fill) {
        this.words = words;
        this.ink = ink;
        this.fill = fill;
    }

    public static Look of(NodeFact node) {
        return switch (node.family()) {
            case EVENT -> valueOf(((EventFact) node).kind().name());
            case ENTITY -> CHARACTER;
            case LOCATION -> PLACE;
            case OBJECT -> OBJECT;
            case CHANNEL -> CHANNEL;
            case WORLD_TRAIT -> WORLD_TRAIT;
        };
    }

    public static Look of(Modality modality) {
        return valueOf(ConnectionKind.of(modality).name());
    }

    public static Look of(Axis axis, double value) {
        return switch (axis) {
            case AFFINITY -> value < 0 ? DISLIKE : LIKING;
            case FEAR -> FEAR;
            case POWER_DYNAMIC -> POWER;
        };
    }

    public boolean isLine() {
        return compareTo(CAUSE) >= 0;
    }

    public String words() {
        return words;
    }

    public int ink() {
        return ink;
    }

    public int fill() {
        return fill;
    }
}
