package org.loom.history.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Function;

import org.loom.facts.BadInputException;
import org.loom.facts.io.Fence;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * Opens the SQLite file for one transaction at a time. Closing the connection undoes whatever was not committed.
 *
 * <p>The rollback journal, unlike a write-ahead log, leaves one file at rest and works on a network drive.
 */
public record Store(Path file) {
    private static final int WAIT_SECONDS = 120;

    /** The low byte of SQLite's extended result code is the primary one. */
    private static final int PRIMARY_CODE = 0xFF;

    /** Reads a consistent state. A history that does not exist is empty, and is not made. */
    public <T> T read(Function<Tree, T> work) {
        Fence.check(file);
        if (Files.exists(file)) {
            Optional<T> result = transact(address(), "BEGIN",
                    sql -> Schema.isIn(sql, file) ? Optional.of(work.apply(new Tree(sql))) : Optional.empty());
            if (result.isPresent()) {
                return result.get();
            }
        }
        return change(":memory:", work);
    }

    /** Waits for other writers. When it returns, the change is on the disk. */
    public <T> T write(Function<Tree, T> work) {
        Fence.check(file);
        return change(address(), work);
    }

    private <T> T change(String address, Function<Tree, T> work) {
        return transact(address, "BEGIN IMMEDIATE", sql -> {
            if (!Schema.isIn(sql, file)) {
                Schema.create(sql);
            }
            return work.apply(new Tree(sql));
        });
    }

    /** As a URI, so that no character of the path is taken for an option. */
    private String address() {
        return "file:" + file.toUri().getRawPath();
    }

    private <T> T transact(String address, String begin, Function<Sql, T> work) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(WAIT_SECONDS * 1000);
        config.enforceForeignKeys(true);
        try (Connection connection = config.createConnection("jdbc:sqlite:" + address)) {
            Sql sql = new Sql(connection);
            // EXTRA also syncs the folder once the journal is gone, which is the moment of the commit.
            sql.run("PRAGMA synchronous = EXTRA");
            sql.run(begin);
            T result = work.apply(sql);
            sql.run("COMMIT");
            return result;
        } catch (SQLException e) {
            throw refusal(e);
        } catch (Sql.Failure e) {
            throw refusal(e.reason());
        }
    }

    private BadInputException refusal(SQLException cause) {
        String reason = switch (SQLiteErrorCode.getErrorCode(cause.getErrorCode() & PRIMARY_CODE)) {
            case SQLITE_NOTADB -> "it is not a history file";
            case SQLITE_CORRUPT -> "it is damaged";
            case SQLITE_FULL -> "the disk is full";
            case SQLITE_BUSY, SQLITE_LOCKED -> "another program has held it for " + WAIT_SECONDS + " seconds";
            case SQLITE_READONLY, SQLITE_PERM -> "it or its folder is read-only";
            case SQLITE_CANTOPEN -> "it cannot be opened or made; see that its folder exists and is writable";
            default -> String.valueOf(cause.getMessage());
        };
        return new BadInputException("Cannot use " + file + ": " + reason + ". It is left as it was.", cause);
    }
}
