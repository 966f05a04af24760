package org.loom.llm.internal;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

import dev.langchain4j.data.message.SystemMessage;
import dev.langchain4j.data.message.UserMessage;
import dev.langchain4j.exception.ContentFilteredException;
import dev.langchain4j.model.anthropic.AnthropicChatModel;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.chat.request.ResponseFormat;
import dev.langchain4j.model.chat.request.ResponseFormatType;
import dev.langchain4j.model.chat.request.json.JsonRawSchema;
import dev.langchain4j.model.chat.request.json.JsonSchema;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.openai.OpenAiChatModel;
import dev.langchain4j.model.output.FinishReason;
import dev.langchain4j.model.output.TokenUsage;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.llm.Monitor;
import org.loom.llm.Provider;
import org.loom.llm.Settings;
import org.loom.llm.internal.Completion.Ending;

/** One request through LangChain4j, which is first loaded here. */
record Chat(Settings settings, Provider provider, String model, Monitor monitor) {
    private static final Pattern REFUSAL = Pattern.compile("\"stop_reason\"\\s*:\\s*\"refusal\"");
    private static final Pattern THOUGHTS = Pattern.compile("(?s)^\\s*<think>.*?</think>");

    /** @throws Fault if there is no reply */
    // LangChain4j meets a body of the wrong shape with whatever unchecked exception its mapping runs into.
    @SuppressWarnings("checkstyle:IllegalCatch")
    Completion send(Messages messages, @Nullable Double temperature, String schema) {
        Relay relay = new Relay(new Http(settings.seconds(Settings.Limit.TIMEOUT), settings.key(provider).orElse(""),
                monitor));
        ChatModel chat = provider == Provider.OPENAI ? openAi(relay, temperature, schema)
                : anthropic(relay, temperature);
        try {
            return completion(chat.chat(SystemMessage.from(messages.system()), UserMessage.from(messages.user())),
                    relay.body());
        } catch (ContentFilteredException refusal) {
            return new Completion("", Ending.REFUSED, 0, 0);
        } catch (Fault | CancellationException ours) {
            throw ours;
        } catch (RuntimeException unreadable) {
            throw new Fault("sent something that is not a reply in the " + provider.word() + " protocol");
        }
    }

    private ChatModel openAi(Relay relay, @Nullable Double temperature, String schema) {
        OpenAiChatModel.OpenAiChatModelBuilder builder = OpenAiChatModel.builder().httpClientBuilder(relay)
                .baseUrl(settings.address(provider)).apiKey(settings.key(provider).orElse(null)).modelName(model)
                .temperature(temperature).maxRetries(0);
        if (!schema.isEmpty()) {
            builder.responseFormat(ResponseFormat.builder().type(ResponseFormatType.JSON).jsonSchema(
                    JsonSchema.builder().name("reply").rootElement(JsonRawSchema.from(schema)).build()).build());
        }
        // OpenAI has renamed this parameter, and many compatible servers know only the old name.
        return (settings.address(provider).equals(provider.address()) ? builder.maxCompletionTokens(maxTokens())
                : builder.maxTokens(maxTokens())).build();
    }

    private ChatModel anthropic(Relay relay, @Nullable Double temperature) {
        return AnthropicChatModel.builder().httpClientBuilder(relay).baseUrl(settings.address(provider))
                .apiKey(settings.key(provider).orElse("none")).modelName(model).temperature(temperature)
                .maxTokens(maxTokens()).maxRetries(0).build();
    }

    private int maxTokens() {
        return (int) settings.number(Settings.Limit.MAX_TOKENS);
    }

    private Completion completion(ChatResponse response, String body) {
        FinishReason reason = response.finishReason();
        Ending ending = Ending.FINISHED;
        if (reason == FinishReason.CONTENT_FILTER || REFUSAL.matcher(body).find()) {
            ending = Ending.REFUSED;
        } else if (reason == FinishReason.LENGTH || reason == FinishReason.OTHER && provider == Provider.ANTHROPIC) {
            ending = Ending.CUT_OFF;
        }
        TokenUsage tokens = Objects.requireNonNullElseGet(response.tokenUsage(), TokenUsage::new);
        // Local reasoning models put their thoughts before the reply.
        String text = THOUGHTS.matcher(Objects.toString(response.aiMessage().text(), "")).replaceFirst("");
        return new Completion(text, ending, Objects.requireNonNullElse(tokens.inputTokenCount(), 0),
                Objects.requireNonNullElse(tokens.outputTokenCount(), 0));
    }
}
