package org.loom.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Standard output, which remembers a failure that the writers around it would hide. */
final class StandardOutput extends FileOutputStream {
    private volatile @Nullable IOException failure;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    @Override
    @NonNullByDefault({})
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Why the file that it goes to is incomplete. A reader at the end of a pipe may stop when it likes. */
    Optional<String> loss() {
        IOException cause = failure;
        return cause == null || !isFile() ? Optional.empty()
                : Optional.of("The output is incomplete. " + cause.getMessage() + ".");
    }

    private boolean isFile() {
        try {
            return getChannel().position() >= 0;
        } catch (IOException noPositionInAPipe) {
            return false;
        }
    }
}
