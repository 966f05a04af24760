package org.loom.facts.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;

/** Writes a draft beside the file and renames it, so that a crash or a full disk never leaves half a file. */
final class AtomicWrite {
    private static final int MAX_LINKS = 40;

    private AtomicWrite() {
    }

    static void replace(Path file, byte[] bytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "It is a folder");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A device or a pipe must be written to, not replaced.
            Files.write(file, bytes);
            return;
        }
        Path target = behindLinks(file);
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        publish(target, bytes, StandardCopyOption.ATOMIC_MOVE);
    }

    static void create(Path file, byte[] bytes) throws IOException {
        publish(file, bytes);
    }

    private static void publish(Path target, byte[] bytes, StandardCopyOption... options) throws IOException {
        Path draft = target.resolveSibling(".loom-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyAccess(target, draft);
                ByteBuffer rest = ByteBuffer.wrap(bytes);
                while (rest.hasRemaining()) {
                    out.write(rest);
                }
                out.force(true);
            }
            Files.move(draft, target, options);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void copyAccess(Path original, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null || !Files.exists(original)) {
            return;
        }
        PosixFileAttributes access = Files.readAttributes(original, PosixFileAttributes.class);
        try {
            view.setPermissions(access.permissions());
            view.setGroup(access.group());
            view.setOwner(access.owner());
        } catch (FileSystemException notOursToGive) {
            // Only some users may give a file away, and some disks have no owners. The text matters more.
            return;
        }
    }

    private static Path behindLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(file.toString(), null, "Its links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
