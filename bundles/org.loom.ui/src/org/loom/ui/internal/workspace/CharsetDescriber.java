package org.loom.ui.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;

/** Gives the editor the encoding that the command line reads a file in. */
public final class CharsetDescriber implements ITextContentDescriber {

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(TextFiles.MAX_MEGABYTES << 20);
            Optional<byte[]> mark = Stream.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE,
                    IContentDescription.BOM_UTF_16LE).filter(each -> begins(bytes, each)).findFirst();
            String charset = charset(bytes);
            if (charset.startsWith("UTF-32")) {
                // Eclipse knows no such mark, and this decoder takes it off by itself.
                description.setProperty(IContentDescription.CHARSET, "UTF-32");
            } else if (mark.isPresent()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
            } else {
                description.setProperty(IContentDescription.CHARSET, charset);
            }
        }
        return VALID;
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] { IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK };
    }

    private static String charset(byte[] bytes) {
        try {
            return TextFiles.charset("", bytes).name();
        } catch (BadInputException binary) {
            return StandardCharsets.UTF_8.name();
        }
    }

    private static boolean begins(byte[] bytes, byte[] mark) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}
