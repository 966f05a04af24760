package org.loom.ui.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.loom.facts.io.TextFiles;

import com.google.common.base.Utf8;

/** Gives the editor the encoding that the command line reads a file in, so that saving it damages no letter. */
public final class CharsetDescriber implements ITextContentDescriber {

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(TextFiles.MAX_MEGABYTES << 20);
            Optional<byte[]> mark = Stream.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE,
                    IContentDescription.BOM_UTF_16LE).filter(each -> begins(bytes, each)).findFirst();
            if (mark.isPresent()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
            } else {
                String charset = Utf8.isWellFormed(bytes) ? "UTF-8" : "windows-1252";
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

    private static boolean begins(byte[] bytes, byte[] mark) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}
