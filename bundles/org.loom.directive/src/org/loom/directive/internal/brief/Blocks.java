package org.loom.directive.internal.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import com.google.common.collect.Lists;
import org.loom.directive.Brief;
import org.loom.directive.EffectBlocks;
import org.loom.facts.AxisKey;
import org.loom.facts.LevelFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.model.Axis;
import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** Fills in the blocks of the targeted effects. */
final class Blocks {
    private static final int MOST = 8;
    private static final double DRAWN = 0.3;

    private final Discretion names;
    private final Stretch stretch;
    private final Story story;

    private Blocks(Discretion names) {
        this.names = names;
        stretch = names.stretch();
        story = stretch.story();
    }

    static EffectBlocks of(Discretion names) {
        Blocks blocks = new Blocks(names);
        Aims aims = names.stretch().aims();
        return new EffectBlocks(aims.targets(Effect.MYSTERY) ? blocks.hiddenPredecessors() : List.of(),
                aims.targets(Effect.SUSPENSE) || aims.targets(Effect.FEAR) ? blocks.prospects() : List.of(),
                aims.targets(Effect.SURPRISE) || aims.targets(Effect.SURPRISE_LOCAL) ? blocks.surprises() : List.of(),
                Arrays.stream(Effect.values()).filter(effect -> effect.isEmotion() && aims.targets(effect))
                        .flatMap(blocks::shifts).toList(),
                aims.targets(Effect.REGRET) ? Blame.regret(names).orElse(null) : null,
                aims.targets(Effect.RAGE) ? Blame.rage(names).orElse(null) : null,
                aims.targets(Effect.LOVE) ? blocks.entanglements() : List.of());
    }

    private List<EffectBlocks.HiddenPredecessor> hiddenPredecessors() {
        return Lists.reverse(story.told()).stream().filter(stretch::isTold)
                .flatMap(effect -> story.edgesInto(effect.id()).stream())
                .filter(edge -> story.is(edge.source(), NodeKind.EVENT) && story.inCanon(edge)
                        && !stretch.isTold(story.event(edge.source())))
                .limit(MOST).map(edge -> new EffectBlocks.HiddenPredecessor(names.mention(edge.target()),
                        names.mention(edge.source())))
                .distinct().toList();
    }

    private Brief.Mention character(Score.Part part) {
        return names.mention(Objects.requireNonNull(part.character()));
    }

    private List<EffectBlocks.Prospect> prospects() {
        return stretch.parts(Effect.SUSPENSE).stream().limit(MOST).map(part -> new EffectBlocks.Prospect(
                character(part), part.role(), names.mention(Objects.requireNonNull(part.node())), part.amount()))
                .toList();
    }

    private List<EffectBlocks.TraitSurprise> surprises() {
        return stretch.parts(Effect.SURPRISE).stream().filter(part -> part.role() == Score.Role.UNEXPECTED_TRAIT)
                .limit(MOST).map(part -> {
                    String setBy = part.node();
                    return new EffectBlocks.TraitSurprise(character(part),
                            setBy != null && names.hides(setBy) ? null : part.trait(), part.amount());
                }).toList();
    }

    private Stream<EffectBlocks.TraitShift> shifts(Effect emotion) {
        return stretch.parts(emotion).stream().map(part -> {
            String trait = Objects.requireNonNull(part.trait());
            LevelFact level = stretch.state().entity(Objects.requireNonNull(part.character())).level(trait)
                    .orElseThrow();
            return new EffectBlocks.TraitShift(emotion.key(), character(part), trait, part.role() == Score.Role.TRAIT,
                    level.value(), level.inertia(), Numbers.tidy(1 - level.value()), level.value());
        });
    }

    private List<EffectBlocks.Entanglement> entanglements() {
        List<String> cast = stretch.aims().cast();
        StoryState state = stretch.state();
        List<EffectBlocks.Entanglement> pairs = new ArrayList<>();
        for (int i = 0; i < cast.size(); i++) {
            String one = cast.get(i);
            for (String other : cast.subList(i + 1, cast.size())) {
                double there = state.axis(new AxisKey(one, other, Axis.AFFINITY));
                double back = state.axis(new AxisKey(other, one, Axis.AFFINITY));
                String place = state.entity(one).location();
                if (Math.max(there, back) > DRAWN) {
                    pairs.add(new EffectBlocks.Entanglement(names.mention(one), names.mention(other),
                            place != null && place.equals(state.entity(other).location()),
                            Math.min(there, back) > 0 ? Math.sqrt(there * back) : Math.max(there, back) / 2));
                }
            }
        }
        return pairs;
    }
}
