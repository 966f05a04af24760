package org.loom.history.internal.store;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;
import org.loom.history.Contents;
import org.loom.history.Notes;
import org.loom.history.StoredFile;
import org.loom.history.Version;
import org.loom.model.Branch;

/** A whole history as JSON Lines: one version a line, with the text of its files. */
public final class Jsonl {
    private static final Gson GSON = new GsonBuilder().serializeNulls().disableHtmlEscaping()
            .setStrictness(Strictness.STRICT).setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .create();

    /** Versions that form a tree. */
    public record Dump(List<Contents> versions, int active) {
    }

    private record Line(int version, @Nullable Integer ancestor, @Nullable String worldId, boolean active,
            @Nullable String source, @Nullable String label, @Nullable String created, @Nullable String query,
            @Nullable String brief, @Nullable String prose, @Nullable String audit, @Nullable List<Entry> files,
            @Nullable List<Entry> bystanders) {
    }

    /** A file in UTF-8 is given as text, and any other in Base64. */
    private record Entry(@Nullable String path, @Nullable String text, @Nullable String base64) {
    }

    private Jsonl() {
    }

    public static String write(Tree tree) {
        int active = tree.active().orElse(0);
        StringBuilder out = new StringBuilder();
        for (Version version : tree.versions()) {
            Contents contents = tree.contents(version.version());
            Notes notes = contents.notes();
            out.append(GSON.toJson(new Line(version.version(), version.ancestor(), version.worldId().getLiteral(),
                    version.version() == active, version.source(), version.label(), version.created(), notes.query(),
                    notes.brief(), notes.prose(), notes.audit(), entries(contents.files()),
                    entries(contents.bystanders())))).append('\n');
        }
        return out.toString();
    }

    /** Reads an export, or refuses it with the line that is wrong. */
    public static Dump read(Source source) {
        Map<Integer, Contents> versions = new LinkedHashMap<>();
        int active = 0;
        int number = 0;
        for (String text : source.text().lines().toList()) {
            number++;
            if (!text.isBlank()) {
                String place = source.file() + ":" + number + ": ";
                try {
                    Line line = GSON.fromJson(text, Line.class);
                    require(line != null && line.version() > 0, "a version needs a \"version\" from 1");
                    require(versions.put(line.version(), contents(line)) == null, "this version stands twice");
                    active = line.active() ? line.version() : active;
                } catch (JsonParseException | IllegalArgumentException | DateTimeParseException e) {
                    throw new BadInputException(place + "this line is not an exported version.", e);
                } catch (BadInputException e) {
                    throw new BadInputException(place + e.getMessage() + ".", e);
                }
            }
        }
        int root = rootOf(source, versions.values().stream().map(Contents::version).toList());
        return new Dump(List.copyOf(versions.values()), active == 0 ? root : active);
    }

    private static int rootOf(Source source, List<Version> versions) {
        ListMultimap<Integer, Integer> children = ArrayListMultimap.create();
        List<Integer> reached = new ArrayList<>();
        for (Version version : versions) {
            Integer ancestor = version.ancestor();
            (ancestor == null ? reached : children.get(ancestor)).add(version.version());
        }
        int roots = reached.size();
        for (int i = 0; i < reached.size(); i++) {
            reached.addAll(children.get(reached.get(i)));
        }
        require(roots == 1 && reached.size() == versions.size(), source.file() + ": these versions are no tree. "
                + "Exactly one must have no ancestor, and all others must descend from it.");
        return reached.get(0);
    }

    private static Contents contents(Line line) {
        Branch branch = Branch.get(line.worldId());
        List<StoredFile> files = files(line.files());
        if (branch == null) {
            throw new BadInputException("\"world_id\" must be \"factual\" or \"shadow\"");
        }
        require(!files.isEmpty(), "a version needs \"files\"");
        Notes notes = new Notes(orEmpty(line.source()), orEmpty(line.label()), line.query(), line.brief(), line.prose(),
                line.audit());
        return new Contents(new Version(line.version(), line.ancestor(), branch, notes.source(), notes.label(),
                notes.query(), Instant.parse(orEmpty(line.created())).toString()), notes, files,
                files(line.bystanders()));
    }

    private static List<Entry> entries(List<StoredFile> files) {
        return files.stream().map(file -> {
            String text = new String(file.bytes(), StandardCharsets.UTF_8);
            boolean exact = Arrays.equals(text.getBytes(StandardCharsets.UTF_8), file.bytes());
            return exact ? new Entry(file.path(), text, null)
                    : new Entry(file.path(), null, Base64.getEncoder().encodeToString(file.bytes()));
        }).toList();
    }

    private static List<StoredFile> files(@Nullable List<Entry> entries) {
        return entries == null ? List.of() : entries.stream().map(Jsonl::file).toList();
    }

    private static StoredFile file(@Nullable Entry entry) {
        if (entry == null || orEmpty(entry.path()).isEmpty() || entry.text() == null == (entry.base64() == null)) {
            throw new BadInputException("a file needs a \"path\", and either \"text\" or \"base64\"");
        }
        String text = entry.text();
        return new StoredFile(orEmpty(entry.path()),
                text == null ? Base64.getDecoder().decode(entry.base64()) : text.getBytes(StandardCharsets.UTF_8));
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new BadInputException(rule);
        }
    }
}
