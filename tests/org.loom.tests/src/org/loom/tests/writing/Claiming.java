package org.loom.tests.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSerializer;
import com.google.gson.JsonNull;
import org.loom.writing.Claims;
import org.loom.writing.Claims.Mode;

/** Claims for tests. They are scripted: no language model is behind them. */
final class Claiming {
    private final String opening;
    private final List<Claims.Event> events = new ArrayList<>();
    private final List<Claims.State> states = new ArrayList<>();
    private final List<Claims.Cause> causes = new ArrayList<>();
    private final List<Claims.Knowing> knowledge = new ArrayList<>();
    private final List<Claims.Trait> traits = new ArrayList<>();
    private final List<Claims.Vouching> vouchings = new ArrayList<>();
    private final List<String> asides = new ArrayList<>();
    private Claims.Voice voice;

    /** Third person, past tense, and nothing else. */
    Claiming(String prose) {
        opening = prose.split("[.,]")[0];
        voice = new Claims.Voice(opening, Claims.Person.THIRD, Claims.Tense.PAST, Claims.Layout.NARRATIVE);
    }

    Claiming shows(String quote, String event, String... actors) {
        return event(quote, Mode.SHOWN, event, actors);
    }

    Claiming event(String quote, Mode mode, String event, String... actors) {
        return add(new Claims.Event(quote, quote, mode, Optional.ofNullable(event), Optional.empty(), List.of(actors),
                List.of(), List.of(), Optional.empty(), Optional.empty()));
    }

    Claiming gesture(String quote, String actor, List<String> objects, String channel) {
        return add(new Claims.Event(quote, quote, Mode.SHOWN, Optional.empty(), Optional.of(true), List.of(actor),
                List.of(), objects, Optional.empty(), Optional.ofNullable(channel)));
    }

    Claiming add(Claims.Event event) {
        events.add(event);
        return this;
    }

    Claiming state(String quote, String who, Claims.Condition condition, String place) {
        states.add(new Claims.State(quote, who, Optional.ofNullable(condition), Optional.ofNullable(place)));
        return this;
    }

    Claiming cause(String quote, String cause, String effect, boolean butFor) {
        causes.add(new Claims.Cause(quote, cause, effect, Optional.of(butFor)));
        return this;
    }

    Claiming knows(String quote, String who, String event) {
        knowledge.add(new Claims.Knowing(quote, who, event));
        return this;
    }

    Claiming trait(String quote, String who, String trait, double value) {
        traits.add(new Claims.Trait(quote, who, trait, value));
        return this;
    }

    Claiming vouches(String quote, String utterance, boolean holds) {
        vouchings.add(new Claims.Vouching(quote, utterance, holds));
        return this;
    }

    Claiming aside(String quote) {
        asides.add(quote);
        return this;
    }

    Claiming voice(Claims.Person person, Claims.Tense tense, Claims.Layout layout) {
        voice = new Claims.Voice(opening, person, tense, layout);
        return this;
    }

    Claims claims() {
        return new Claims(events, states, causes, knowledge, traits, vouchings, asides, Optional.of(voice));
    }

    /** As a model would reply. */
    String json() {
        JsonSerializer<Optional<?>> unwrapped = (value, type, context) -> value.isEmpty() ? JsonNull.INSTANCE
                : context.serialize(value.get());
        return new GsonBuilder().setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
                .registerTypeAdapter(Optional.class, unwrapped).create().toJson(claims());
    }
}
