package org.loom.facts.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.loom.facts.BadInputException;
import org.loom.facts.Origin;
import org.loom.facts.Source;

/**
 * How a text is stored.
 *
 * @param marked the file begins with a byte-order mark
 */
record Encoding(Charset charset, boolean marked) {
    static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    private static final String MARK = "\uFEFF";
    private static final int SAMPLE = 4096;
    private static final int FEW = 5;
    private static final Pattern FOREIGN_WORD = Pattern.compile("[\\u00A1-\\u00FF]{4,}");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** The mark of little-endian UTF-32 begins with that of UTF-16, so it comes first. */
    private static final List<Charset> MARKABLE = List.of(StandardCharsets.UTF_8, Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"), StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

    static Encoding of(String file, byte[] bytes) {
        for (Charset charset : MARKABLE) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, true);
            }
        }
        long evenZeros = zeros(bytes, 0);
        long oddZeros = zeros(bytes, 1);
        // Spaces and punctuation put a zero in the high byte of UTF-16, in any script.
        if (Math.max(evenZeros, oddZeros) > 4 * Math.min(evenZeros, oddZeros) + Math.min(bytes.length, SAMPLE) / 32) {
            return new Encoding(oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, false);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
            return UTF_8;
        }
        refuseBinary(file, text);
        // Mostly sound UTF-8 is damaged UTF-8. Read as Windows-1252, all its accents would be garbled in silence.
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        boolean unicode = text.chars().filter(c -> c > Byte.MAX_VALUE).count() > 2 * broken;
        return unicode || isOtherScript(new String(bytes, WINDOWS)) ? UTF_8 : new Encoding(WINDOWS, false);
    }

    /** Western texts have an accent here and there. Whole words of them are Cyrillic, Greek or Chinese, misread. */
    private static boolean isOtherScript(String western) {
        int inWords = FOREIGN_WORD.matcher(western).results().map(word -> word.group())
                .filter(word -> word.chars().distinct().count() > 2).mapToInt(String::length).sum();
        return inWords > FEW && 2L * inWords > western.chars().filter(c -> c > Byte.MAX_VALUE).count();
    }

    String decode(String file, byte[] bytes) {
        int start = marked ? MARK.getBytes(charset).length : 0;
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes, start, bytes.length - start), out, true)
                .isError();
        String text = out.flip().toString();
        refuseBinary(file, text);
        if (failed) {
            throw new BadInputException(new Origin(new Source(file, text), text.length(), 0)
                    + ": the bytes here are not " + charset.name()
                    + ". The file is cut short, or in another encoding: save it as UTF-8.");
        }
        return text;
    }

    byte[] encode(String text) {
        Charset able = charset.equals(WINDOWS) && !charset.newEncoder().canEncode(text) ? UTF_8.charset : charset;
        return (marked ? MARK + text : text).getBytes(able);
    }

    private static long zeros(byte[] bytes, int parity) {
        return IntStream.range(0, Math.min(bytes.length, SAMPLE)).filter(at -> at % 2 == parity && bytes[at] == 0)
                .count();
    }

    private static void refuseBinary(String file, String text) {
        if (text.startsWith("{\\rtf") || text.startsWith("%PDF-")) {
            throw new BadInputException(file + " is not plain text, but " + (text.startsWith("{") ? "rich text (RTF)"
                    : "a PDF") + ". Save it as plain text.");
        }
        long controls = text.chars().limit(SAMPLE).filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (text.indexOf(0) >= 0 || controls > 2 + Math.min(text.length(), SAMPLE) / 32) {
            throw new BadInputException(file + " is not a text file: it holds binary data."
                    + (text.startsWith("PK") ? " If it is a word processor's document, save it as plain text." : ""));
        }
    }
}
