package org.loom.history.internal.store;

import java.nio.file.Path;
import java.util.List;

import org.loom.facts.BadInputException;

/** The tables of a history. A file's content is stored once, however many versions have it. */
final class Schema {
    /** Raise this, and migrate in {@link #create}, whenever the tables change. */
    private static final int VERSION = 1;

    /** "Loom" in ASCII. */
    private static final int APPLICATION = 0x4C6F6F6D;

    private static final List<String> TABLES = List.of("""
            CREATE TABLE versions (
                version INTEGER PRIMARY KEY AUTOINCREMENT,
                ancestor INTEGER REFERENCES versions DEFERRABLE INITIALLY DEFERRED,
                world_id TEXT NOT NULL CHECK (world_id IN ('factual', 'shadow')),
                source TEXT NOT NULL, label TEXT NOT NULL, created TEXT NOT NULL,
                query TEXT, brief TEXT, prose TEXT, audit TEXT)""",
            "CREATE INDEX children ON versions (ancestor)",
            "CREATE TABLE contents (hash TEXT PRIMARY KEY, bytes BLOB NOT NULL)", """
            CREATE TABLE files (
                version INTEGER NOT NULL REFERENCES versions ON DELETE CASCADE,
                position INTEGER NOT NULL, path TEXT NOT NULL, hash TEXT NOT NULL REFERENCES contents,
                included INTEGER NOT NULL, PRIMARY KEY (version, position))""",
            "CREATE INDEX holders ON files (hash)", """
            CREATE TABLE active (
                id INTEGER PRIMARY KEY CHECK (id = 1), version INTEGER NOT NULL REFERENCES versions)""");

    private Schema() {
    }

    /**
     * Whether the tables are there. If not, the database is empty.
     *
     * @throws BadInputException if it belongs to another program, or to a newer Loom
     */
    static boolean isIn(Sql sql, Path file) {
        int version = sql.number("PRAGMA user_version").orElse(0);
        if (sql.number("PRAGMA application_id").orElse(0) != APPLICATION) {
            if (sql.number("SELECT count(*) FROM sqlite_master").orElse(0) > 0) {
                throw new BadInputException(file + " is another program's database, and is left as it is.");
            }
            return false;
        } else if (version > VERSION) {
            throw new BadInputException(file + " was written by a newer Loom (its format is " + version
                    + ", and this one knows " + VERSION + "). It is left as it is: open it with the newer Loom.");
        }
        return true;
    }

    static void create(Sql sql) {
        TABLES.forEach(sql::run);
        sql.run("PRAGMA application_id = " + APPLICATION);
        sql.run("PRAGMA user_version = " + VERSION);
    }
}
