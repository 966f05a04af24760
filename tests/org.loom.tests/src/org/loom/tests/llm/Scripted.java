package org.loom.tests.llm;

import java.util.Map;

import com.google.gson.JsonPrimitive;

/** A scripted reply, or a scripted fault. No language model is behind any of them. */
public record Scripted(Kind kind, int status, String text, Map<String, String> headers) {

    /** How the server behaves. */
    public enum Kind { WHOLE, CUT_OFF, REFUSAL, RAW, HANG, DROP }

    /** A whole reply with this text, which may be JSON. */
    public static Scripted say(String text) {
        return new Scripted(Kind.WHOLE, 200, text, Map.of());
    }

    /** A reply that stops at the limit on tokens. */
    public static Scripted cutOff(String text) {
        return new Scripted(Kind.CUT_OFF, 200, text, Map.of());
    }

    public static Scripted refusal() {
        return new Scripted(Kind.REFUSAL, 200, "Scripted refusal.", Map.of());
    }

    /** An HTTP error, with the message in the body that both providers document. */
    public static Scripted error(int status, String message) {
        return raw(status, "{\"type\": \"error\", \"error\": {\"type\": \"scripted\", \"message\": "
                + new JsonPrimitive(message) + "}}");
    }

    public static Scripted rateLimit(int seconds) {
        return error(429, "Scripted rate limit.").withHeader("Retry-After", String.valueOf(seconds));
    }

    /** Exactly this body. */
    public static Scripted raw(int status, String body) {
        return new Scripted(Kind.RAW, status, body, Map.of());
    }

    /** No answer until the server closes. */
    public static Scripted hang() {
        return new Scripted(Kind.HANG, 0, "", Map.of());
    }

    /** The connection closes with no answer. */
    public static Scripted drop() {
        return new Scripted(Kind.DROP, 0, "", Map.of());
    }

    public Scripted withHeader(String name, String value) {
        return new Scripted(kind, status, text, Map.of(name, value));
    }

    /** The body, in the protocol of the request. Every reply counts 100 tokens in and 20 out. */
    String body(Asked asked) {
        String quoted = new JsonPrimitive(text).toString();
        boolean refusal = kind == Kind.REFUSAL;
        if (kind == Kind.RAW) {
            return text;
        } else if (asked.anthropic()) {
            return """
                    {"id": "msg_scripted", "type": "message", "role": "assistant", "model": "scripted",
                     "content": [{"type": "text", "text": %s}], "stop_reason": "%s", "stop_sequence": null,
                     "usage": {"input_tokens": 100, "output_tokens": 20}}"""
                    .formatted(quoted, refusal ? "refusal" : kind == Kind.CUT_OFF ? "max_tokens" : "end_turn");
        }
        return """
                {"id": "chatcmpl-scripted", "object": "chat.completion", "created": 0, "model": "scripted",
                 "choices": [{"index": 0, "message": {"role": "assistant", "content": %s, "refusal": %s},
                              "finish_reason": "%s"}],
                 "usage": {"prompt_tokens": 100, "completion_tokens": 20, "total_tokens": 120}}"""
                .formatted(refusal ? "null" : quoted, refusal ? quoted : "null",
                        kind == Kind.CUT_OFF ? "length" : "stop");
    }
}
