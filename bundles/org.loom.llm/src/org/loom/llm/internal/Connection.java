package org.loom.llm.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import org.loom.llm.ModelException;
import org.loom.llm.Monitor;
import org.loom.llm.Provider;
import org.loom.llm.Role;
import org.loom.llm.Settings;
import org.loom.llm.Usage;

/** The provider of one piece of work, and what that work has spent. */
final class Connection {
    private static final String WORKBENCH = " In the workbench, use Preferences > Language Models.";

    private final Settings settings;
    private final Monitor monitor;
    private final Supplier<Server> server;
    private final AtomicReference<Usage> usage = new AtomicReference<>(Usage.NONE);
    /** Models that turned down a temperature or a schema, as reasoning models and some local servers do. */
    private final Set<String> plain = ConcurrentHashMap.newKeySet();

    Connection(Settings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        server = Suppliers.memoize(() -> new Server(settings.address(provider()), settings, monitor));
    }

    /** @throws ModelException that says what to set, unless this role can be called */
    String model(Role role) {
        Provider provider = provider();
        String model = settings.model(role).orElseThrow(() -> notSet("No model is named, so nothing was sent. Set "
                + Settings.MODEL + ", or " + role.variable() + " for this task alone."));
        if (settings.key(provider).isEmpty() && settings.address(provider).equals(provider.address())) {
            throw notSet("No key is set for " + provider.word() + ", so nothing was sent. Set "
                    + provider.keyVariable() + ", or " + Settings.BASE_URL + " for a server that needs no key.");
        }
        return model;
    }

    Completion complete(Role role, Messages messages, String schema) {
        String model = model(role);
        Chat chat = new Chat(settings, provider(), model, monitor);
        Completion completion = server.get().call(() -> {
            if (!plain.contains(model)) {
                try {
                    spend(new Usage(1, 0, 0, 0));
                    return chat.send(messages, role.temperature(), schema);
                } catch (Fault fault) {
                    if (fault.status() != 400 && fault.status() != 422) {
                        throw fault;
                    }
                    plain.add(model);
                }
            }
            spend(new Usage(1, 0, 0, 0));
            return chat.send(messages, null, "");
        });
        spend(new Usage(0, completion.inputTokens(), completion.outputTokens(), 0));
        return completion;
    }

    void spend(Usage more) {
        usage.accumulateAndGet(more, Usage::plus);
    }

    Usage usage() {
        return usage.get();
    }

    private Provider provider() {
        return settings.provider().orElseThrow(() -> notSet("This needs a language model, and none is set, so nothing "
                + "was sent. Set LOOM_PROVIDER to openai or anthropic, LOOM_MODEL to a model's name, and "
                + "OPENAI_API_KEY or ANTHROPIC_API_KEY. For Ollama, set LOOM_PROVIDER=openai, LOOM_MODEL and "
                + "LOOM_BASE_URL=http://localhost:11434/v1."));
    }

    private static ModelException notSet(String message) {
        return new ModelException(ModelException.Kind.NOT_SET, message + WORKBENCH);
    }
}
