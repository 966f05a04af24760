package org.loom.facts;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Directionality;
import org.loom.model.Evidence;

/**
 * A standing means of communication, open from {@code opens} up to, and not at, {@code closes}.
 *
 * @param intelligibility as stated; a participant who is not in it understands everything
 */
public record ChannelFact(String id, String label, String medium, List<String> participants,
        Directionality directionality, Map<String, Double> intelligibility, long opens, @Nullable Long closes,
        Evidence evidence, List<WaiverFact> waivers, Meta meta) implements NodeFact {

    /** Below this intelligibility a message is not understood. */
    public static final double UNDERSTOOD = 0.3;

    public ChannelFact {
        participants = List.copyOf(participants);
        intelligibility = Ordered.copyOf(intelligibility);
        waivers = List.copyOf(waivers);
    }

    @Override
    public NodeKind family() {
        return NodeKind.CHANNEL;
    }

    public boolean openAt(long time) {
        Long end = closes;
        return opens <= time && (end == null || time < end);
    }

    public double intelligibilityFor(String participant) {
        return intelligibility.getOrDefault(participant, 1.0);
    }
}
