package org.loom.llm;

import java.util.List;

import org.loom.llm.internal.Tavily;

/** Searches the web through Tavily, with the same time-outs and retries as a model. */
public final class WebSearch {
    private final Settings settings;
    private final Monitor monitor;

    /** A page that was found. Its address is http or https; the rest is a stranger's text. */
    public record Hit(String title, String url, String content) {
    }

    public WebSearch(Settings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
    }

    /** Whether a key is set. If not, a search throws and nothing is sent. */
    public boolean available() {
        return settings.get(Settings.SEARCH_KEY).isPresent();
    }

    /** @throws ModelException if there is no key or no answer */
    public List<Hit> search(String topic, int most) {
        return Tavily.search(settings, monitor, topic, most);
    }
}
