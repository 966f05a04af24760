package org.loom.llm;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

import org.loom.facts.BadInputException;
import org.loom.facts.Numbers;
import org.loom.facts.check.Contributions;

/**
 * Where models are and how they are called, as named variables. A variable is read when it is needed, and a wrong one
 * is then a {@link BadInputException}. Not a record, so that no key shows in its text.
 */
public final class Settings {
    public static final String PROVIDER = "LOOM_PROVIDER";
    public static final String BASE_URL = "LOOM_BASE_URL";
    public static final String API_KEY = "LOOM_API_KEY";
    public static final String MODEL = "LOOM_MODEL";
    public static final String PROMPTS = "LOOM_PROMPTS";
    public static final String SEARCH_URL = "LOOM_SEARCH_URL";
    public static final String SEARCH_KEY = "TAVILY_API_KEY";

    /** A numeric setting. */
    public enum Limit {
        /** Seconds for one request. */
        TIMEOUT(300, 0.01, 86_400),
        /** Further attempts after a failure, and after a bad reply. */
        RETRIES(5, 0, 20),
        /** Seconds before the first retry; each later one waits twice as long. */
        BACKOFF(1, 0, 60),
        /** Requests in flight at once. */
        CONCURRENCY(4, 1, 64),
        /** Tokens in one reply. */
        MAX_TOKENS(8192, 1, 1_000_000);

        private final double standard;
        private final double min;
        private final double max;

        Limit(double standard, double min, double max) {
            this.standard = standard;
            this.min = min;
            this.max = max;
        }

        public String variable() {
            return "LOOM_" + name();
        }

        public double standard() {
            return standard;
        }
    }

    private final Map<String, String> variables;

    public Settings(Map<String, String> variables) {
        this.variables = Map.copyOf(variables);
    }

    /** The environment, as every contributed {@link SettingsSource} changes it. */
    public static Settings current() {
        Map<String, String> variables = System.getenv();
        for (SettingsSource source : Contributions.of(SettingsSource.class)) {
            variables = source.over(variables);
        }
        return new Settings(variables);
    }

    /** A variable's value, unless it is missing or blank. */
    public Optional<String> get(String variable) {
        return Optional.ofNullable(variables.get(variable)).map(String::strip).filter(value -> !value.isEmpty());
    }

    public Optional<Provider> provider() {
        return get(PROVIDER).map(word -> Arrays.stream(Provider.values())
                .filter(provider -> provider.word().equalsIgnoreCase(word)).findFirst()
                .orElseThrow(() -> new BadInputException(PROVIDER + " must be openai or anthropic. For Ollama and "
                        + "other local servers it is openai, with the server's address in " + BASE_URL + ".")));
    }

    public Optional<String> model(Role role) {
        return get(role.variable()).or(() -> get(MODEL));
    }

    public String address(Provider provider) {
        return address(BASE_URL, provider.address());
    }

    /** The address in a variable, with no slash at its end. A wrong one is not repeated: it may hold a password. */
    public String address(String variable, String standard) {
        String address = get(variable).orElse(standard).replaceFirst("/+$", "");
        String wrong = variable + " must be an http or https address with no user, password or query, such as "
                + "http://localhost:11434/v1.";
        try {
            URI uri = new URI(address);
            if (!address.matches("(?i)https?://[^@?#]+") || uri.getHost() == null || uri.getPort() > 0xFFFF) {
                throw new BadInputException(wrong);
            }
            return address;
        } catch (URISyntaxException notAnAddress) {
            throw new BadInputException(wrong);
        }
    }

    /** The key for a provider. The vendor's own variable counts only for the vendor's own address. */
    public Optional<String> key(Provider provider) {
        return secret(API_KEY).or(() -> address(provider).equals(provider.address()) ? secret(provider.keyVariable())
                : Optional.empty());
    }

    /** A variable that goes in an HTTP header. */
    public Optional<String> secret(String variable) {
        if (get(variable).filter(key -> !key.matches("[!-~]+")).isPresent()) {
            throw new BadInputException(variable + " has a space, a line break or a character that no key has.");
        }
        return get(variable);
    }

    public double number(Limit limit) {
        String text = get(limit.variable()).orElse(Numbers.text(limit.standard));
        boolean whole = limit != Limit.TIMEOUT && limit != Limit.BACKOFF;
        double value = text.matches(whole ? "\\d+" : "\\d*\\.?\\d+") ? Double.parseDouble(text) : -1;
        if (value < limit.min || value > limit.max) {
            throw new BadInputException(limit.variable() + " must be a " + (whole ? "whole number" : "number")
                    + " from " + Numbers.text(limit.min) + " to " + Numbers.text(limit.max) + ".");
        }
        return value;
    }

    public Duration seconds(Limit limit) {
        return Duration.ofMillis(Math.round(number(limit) * 1000));
    }
}
