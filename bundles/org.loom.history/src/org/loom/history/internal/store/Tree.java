package org.loom.history.internal.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import com.google.common.hash.Hashing;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BadInputException;
import org.loom.history.Contents;
import org.loom.history.Notes;
import org.loom.history.StoredFile;
import org.loom.history.Version;
import org.loom.model.Branch;

/** The versions of a history within one transaction. It keeps them a tree: one root, and no cycle. */
public final class Tree {
    private static final String VERSIONS = "SELECT version, ancestor, world_id, source, label, query, created "
            + "FROM versions ";

    private final Sql sql;

    Tree(Sql sql) {
        this.sql = sql;
    }

    public List<Version> versions() {
        return sql.query(VERSIONS + "ORDER BY version", Tree::version);
    }

    public List<Version> children(int version) {
        return sql.query(VERSIONS + "WHERE ancestor = ? ORDER BY version", Tree::version, version);
    }

    public Version version(int number) {
        return sql.query(VERSIONS + "WHERE version = ?", Tree::version, number).stream().findFirst()
                .orElseThrow(() -> unknown(number));
    }

    public Contents contents(int number) {
        Version version = version(number);
        Notes notes = sql.query("SELECT brief, prose, audit FROM versions WHERE version = ?",
                row -> new Notes(version.source(), version.label(), version.query(), row.getString(1),
                        row.getString(2), row.getString(3)), number).get(0);
        return new Contents(version, notes, files(number, true), files(number, false));
    }

    public Optional<Integer> active() {
        return sql.number("SELECT version FROM active");
    }

    public Optional<Integer> factualHead() {
        return sql.number("SELECT version FROM versions WHERE world_id = 'factual' ORDER BY version DESC LIMIT 1");
    }

    /** Whether some version has this file. */
    public boolean has(StoredFile file) {
        return sql.number("SELECT 1 FROM files WHERE hash = ? AND path = ? LIMIT 1", hash(file), file.path())
                .isPresent();
    }

    public void activate(int version) {
        sql.run("INSERT OR REPLACE INTO active VALUES (1, ?)", version);
    }

    public Version add(@Nullable Integer ancestor, Branch branch, Notes notes, List<StoredFile> files,
            List<StoredFile> bystanders) {
        int number = sql.number("SELECT seq FROM sqlite_sequence WHERE name = 'versions'").orElse(0) + 1;
        Version version = new Version(number, ancestor, branch, notes.source(), notes.label(), notes.query(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        insert(new Contents(version, notes, files, bystanders));
        return version;
    }

    /** Fills an empty history with versions that are known to form a tree. */
    public void restore(List<Contents> versions, int active) {
        versions.forEach(this::insert);
        activate(active);
    }

    public Version reparent(int number, int ancestor) {
        if (version(number).ancestor() == null) {
            throw new BadInputException("Version " + number + " is the root of the tree, and cannot be moved.");
        }
        version(ancestor);
        if (sql.number("""
                WITH RECURSIVE line(version) AS (SELECT ? UNION SELECT ancestor FROM versions JOIN line USING (version))
                SELECT 1 FROM line WHERE version = ?""", ancestor, number).isPresent()) {
            throw new BadInputException("Version " + number + " cannot move under " + (ancestor == number ? "itself"
                    : "version " + ancestor + ", which descends from it") + ": that would make a cycle.");
        }
        sql.run("UPDATE versions SET ancestor = ? WHERE version = ?", ancestor, number);
        return version(number);
    }

    public Version delete(int number) {
        Version version = version(number);
        if (version.ancestor() == null) {
            throw new BadInputException("Version " + number + " is the root of the tree, and cannot be deleted.");
        }
        sql.run("UPDATE versions SET ancestor = ? WHERE ancestor = ?", version.ancestor(), number);
        sql.run("UPDATE active SET version = ? WHERE version = ?", version.ancestor(), number);
        sql.run("DELETE FROM versions WHERE version = ?", number);
        sql.run("DELETE FROM contents WHERE hash NOT IN (SELECT hash FROM files)");
        return version;
    }

    private void insert(Contents contents) {
        Version version = contents.version();
        Notes notes = contents.notes();
        sql.run("INSERT INTO versions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", version.version(), version.ancestor(),
                version.worldId().getLiteral(), version.source(), version.label(), version.created(), version.query(),
                notes.brief(), notes.prose(), notes.audit());
        List<StoredFile> all = Stream.concat(contents.files().stream(), contents.bystanders().stream()).toList();
        for (int position = 0; position < all.size(); position++) {
            StoredFile file = all.get(position);
            String hash = hash(file);
            sql.run("INSERT OR IGNORE INTO contents VALUES (?, ?)", hash, file.bytes());
            sql.run("INSERT INTO files VALUES (?, ?, ?, ?, ?)", version.version(), position, file.path(), hash,
                    position < contents.files().size());
        }
    }

    private List<StoredFile> files(int version, boolean included) {
        return sql.query("SELECT path, bytes FROM files JOIN contents USING (hash) WHERE version = ? AND included = ? "
                + "ORDER BY position", row -> {
                    byte[] bytes = row.getBytes(2);
                    return new StoredFile(row.getString(1), bytes == null ? new byte[0] : bytes);
                }, version, included);
    }

    private BadInputException unknown(int number) {
        List<Version> all = versions();
        return new BadInputException("There is no version " + number + ". " + (all.isEmpty()
                ? "This world has no saved version yet." : "The latest is " + all.get(all.size() - 1).version() + "."));
    }

    private static String hash(StoredFile file) {
        return Hashing.sha256().hashBytes(file.bytes()).toString();
    }

    private static Version version(ResultSet row) throws SQLException {
        return new Version(row.getInt("version"), row.getObject("ancestor") == null ? null : row.getInt("ancestor"),
                "shadow".equals(row.getString("world_id")) ? Branch.SHADOW : Branch.FACTUAL, row.getString("source"),
                row.getString("label"), row.getString("query"), row.getString("created"));
    }
}
