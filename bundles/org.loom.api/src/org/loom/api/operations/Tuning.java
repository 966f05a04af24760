package org.loom.api.operations;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Source;
import org.loom.facts.io.TextFiles;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.Tunable;

/** Reads the scorers' tunables from a settings file and from the environment. */
public final class Tuning {
    private static final String PREFIX = "DIRECTIVE_ASSEMBLY_";
    private static final Pattern COMMENT = Pattern.compile("#.*");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern SPACE = Pattern.compile("^[\\s\\p{Z}]+|[\\s\\p{Z}]+$");
    private static final int SHOWN = 60;

    private Tuning() {
    }

    /**
     * The standard settings, changed by the file and then by the variables named {@code DIRECTIVE_ASSEMBLY_*}.
     *
     * @param file lines of {@code NAME = number}, with comments after {@code #}; null for none
     * @throws BadInputException for an unknown name or a value out of range
     */
    public static ScoreSettings read(@Nullable Path file, Map<String, String> environment) {
        ScoreSettings settings = file == null ? ScoreSettings.STANDARD : fromFile(TextFiles.read(file));
        for (Map.Entry<String, String> variable : new TreeMap<>(environment).entrySet()) {
            if (variable.getKey().startsWith(PREFIX) && !variable.getValue().isBlank()) {
                String place = "The environment variable " + variable.getKey();
                settings = set(settings, tunable(variable.getKey(), place), variable.getValue(), place);
            }
        }
        return settings;
    }

    private static ScoreSettings fromFile(Source source) {
        ScoreSettings settings = ScoreSettings.STANDARD;
        List<String> lines = source.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = trimmed(COMMENT.matcher(lines.get(i)).replaceFirst(""));
            String place = source.file() + ":" + (i + 1);
            int equals = line.indexOf('=');
            if (equals > 0) {
                Tunable tunable = tunable(line.substring(0, equals), place);
                if (settings.tuned().containsKey(tunable)) {
                    throw new BadInputException(place + ": " + tunable + " is set twice.");
                }
                settings = set(settings, tunable, line.substring(equals + 1), place);
            } else if (!line.isEmpty()) {
                throw new BadInputException(place + ": a setting is a line such as IRONY_AGGREGATOR_BETA = 0.8.");
            }
        }
        return settings;
    }

    private static Tunable tunable(String written, String place) {
        String name = trimmed(written).toUpperCase(Locale.ROOT).replaceFirst("^" + PREFIX, "");
        List<String> names = Arrays.stream(Tunable.values()).map(Tunable::name).toList();
        if (!names.contains(name)) {
            throw new BadInputException(
                    place + ": there is no setting called " + shown(name) + "." + Names.suggestion(name, names));
        }
        return Tunable.valueOf(name);
    }

    private static ScoreSettings set(ScoreSettings settings, Tunable tunable, String written, String place) {
        try {
            return settings.with(tunable, decimal(written));
        } catch (BadInputException refused) {
            throw new BadInputException(place + ": " + refused.getMessage(), refused);
        }
    }

    /** A number as a user types it. */
    static double decimal(String written) {
        String text = trimmed(written);
        if (!DECIMAL.matcher(text).matches()) {
            throw new BadInputException("\"" + shown(text) + "\" is not a number."
                    + (text.matches("[-+]?\\d*,\\d+") ? " Write the decimal comma as a point." : ""));
        }
        return Double.parseDouble(text);
    }

    private static String trimmed(String text) {
        return SPACE.matcher(text).replaceAll("");
    }

    private static String shown(String text) {
        return text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
    }
}
