package org.loom.writing.internal.audit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

import org.loom.facts.Names;
import org.loom.model.Form;
import org.loom.writing.Claims;
import org.loom.writing.SceneBrief;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;
import org.loom.writing.internal.text.Prose;

/** Length, person, tense and layout are the style's. */
record StyleRule(Hearing hearing) {
    /** A length within this share of its bound is only drift. */
    private static final double NEAR = 0.2;

    /** Needs no claims. */
    void judgeLength() {
        SceneBrief.Style style = hearing.assignment().brief().style();
        List<Integer> starts = hearing.prose().wordStarts();
        int words = starts.size();
        String asked = style.minWords() + " to " + style.maxWords();
        String found = "The prose has " + words + (words == 1 ? " word" : " words") + ", and should have " + asked
                + ".";
        if (style.lengthBinds() && words < style.minWords()) {
            hearing.reportWhole(Type.STYLE_MISMATCH, words < style.minWords() * (1 - NEAR) ? Severity.MAJOR
                    : Severity.MINOR, found, "Lengthen it from " + words + " words to " + asked + ".");
        } else if (style.lengthBinds() && words > style.maxWords()) {
            hearing.reportWhole(Type.STYLE_MISMATCH, words > style.maxWords() * (1 + NEAR) ? Severity.MAJOR
                    : Severity.MINOR, found + " The limit falls on line "
                            + hearing.prose().span(starts.get((int) style.maxWords()), 0).line() + ".",
                    "Shorten it from " + words + " words to " + asked + ".");
        }
    }

    void judge(Claims.Voice voice) {
        SceneBrief.Style style = hearing.assignment().brief().style();
        grammar(voice, voice.person(), Claims.Person.values(), "person");
        grammar(voice, voice.tense(), Claims.Tense.values(), "tense");
        if (!layouts(style.form()).contains(voice.layout())) {
            String form = style.form().getLiteral().replace('_', ' ');
            hearing.report(Type.STYLE_MISMATCH, Severity.MAJOR, voice.quote(), "This reads as " + word(voice.layout())
                    + ", and the style's form is " + form + ".", "Keep to the form: " + form + ".");
        }
    }

    /** The voice is free text. It binds where it says, in English, such as "third person" or "past tense". */
    private <E extends Enum<E>> void grammar(Claims.Voice voice, E found, E[] all, String noun) {
        Prose wanted = new Prose(hearing.assignment().brief().style().voice());
        List<String> allowed = Arrays.stream(all).map(StyleRule::word).filter(wanted.keys()::contains).toList();
        if (allowed.stream().anyMatch(word -> wanted.find(word + " " + noun).isPresent())
                && !allowed.contains(word(found))) {
            String right = "the " + Names.list(allowed, "or") + " " + noun;
            hearing.report(Type.STYLE_MISMATCH, Severity.MAJOR, voice.quote(), "This is in the " + word(found) + " "
                    + noun + ", and the style asks for " + right + ".", "Write in " + right + ".");
        }
    }

    private static Set<Claims.Layout> layouts(Form form) {
        return switch (form) {
            case UNKNOWN -> EnumSet.allOf(Claims.Layout.class);
            case SCREENPLAY, TRANSCRIPT -> EnumSet.of(Claims.Layout.SCRIPT);
            case VERSE -> EnumSet.of(Claims.Layout.VERSE);
            case SCENE, SHORT_STORY, NOVEL_EXCERPT -> EnumSet.of(Claims.Layout.NARRATIVE);
            default -> EnumSet.of(Claims.Layout.NARRATIVE, Claims.Layout.EXPOSITION);
        };
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
