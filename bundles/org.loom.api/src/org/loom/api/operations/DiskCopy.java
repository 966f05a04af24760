package org.loom.api.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.loom.api.World;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Reading;
import org.loom.facts.io.TextFiles;
import org.loom.history.StoredFile;
import org.loom.history.WorkingCopy;
import org.loom.model.Branch;

/** The files of a world on disk, as its history sees them. */
record DiskCopy(Path root) implements WorkingCopy {
    /** The tag after the title, in a text that may begin with comments. */
    private static final Pattern SHADOW_TAG = Pattern.compile("\\A((?:[\\s\\h]|//.*+|(?s:/\\*.*?\\*/))*+world[\\s\\h]*+"
            + "(?:" + text("\"", "\"") + "|" + text("\u201C\u201D", "\u201D") + "|" + text("\u201E", "\u201C\u201D")
            + "|" + text("\u00AB", "\u00BB") + "))[\\s\\h]*+shadow\\b");

    private static String text(String opening, String closing) {
        return "[" + opening + "](?:[^" + closing + "\\\\\\r\\n]++|\\\\.)*+[" + closing + "]";
    }

    @Override
    public State read() {
        if (!Files.exists(root)) {
            return new State(List.of(), Branch.FACTUAL);
        }
        StoredFile first = new StoredFile(name(), TextFiles.bytes(root));
        Reading reading;
        try {
            String text = first.text();
            // Parsing a long work takes seconds, and is needed only to find its includes and its tag.
            if (!(Format.of(name()) == Format.LOOM ? text.contains("include") : text.contains("loom_branch"))) {
                return new State(List.of(first), SHADOW_TAG.matcher(text).find() ? Branch.SHADOW : Branch.FACTUAL);
            }
            reading = World.of(root.toString(), text).reading();
        } catch (BadInputException noText) {
            // A damaged file is saved as it is, so that a checkout can replace it.
            return new State(List.of(first), Branch.FACTUAL);
        }
        return new State(Stream.concat(Stream.of(first), reading.sources().stream().skip(1)
                .map(source -> Path.of(source.file())).map(file -> new StoredFile(pathOf(file), TextFiles.bytes(file))))
                .toList(), reading.facts().branch());
    }

    @Override
    public StoredFile asFactual(StoredFile file) {
        if (Format.of(name()) == Format.LOOM) {
            Matcher tag = SHADOW_TAG.matcher(file.text());
            return tag.find() ? rootWith(tag.replaceFirst("$1")) : file;
        }
        Reading reading = World.of(name(), file.text()).reading();
        if (!reading.whole() || reading.facts().branch() == Branch.FACTUAL) {
            return file;
        }
        // JSON tags every fact. The language tags the world once, so the way through it retags them all.
        String text = SHADOW_TAG.matcher(WorldFiles.text(reading.facts(), Format.LOOM)).replaceFirst("$1");
        return rootWith(WorldFiles.text(LoomFiles.read(name(), text).facts(), Format.JSON));
    }

    /** A root file with this text, in the encoding and with the line ends of the one on disk. */
    StoredFile rootWith(String text) {
        return new StoredFile(name(), TextFiles.encodeLike(root, text));
    }

    /** The world that these files would be, if they were on disk. */
    World open(List<StoredFile> files) {
        if (Format.of(name()) == Format.JSON) {
            return World.of(root.toString(), files.get(0).text());
        }
        Map<String, StoredFile> byPath = new HashMap<>();
        files.forEach(file -> byPath.put(file.path(), file));
        return World.of(LoomFiles.read(root.toString(), files.get(0).text(),
                file -> Optional.ofNullable(byPath.get(pathOf(file))).map(StoredFile::text)));
    }

    private String name() {
        return String.valueOf(root.getFileName());
    }

    private String pathOf(Path file) {
        Path folder = root.toAbsolutePath().normalize().getParent();
        Path whole = file.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), whole.getRoot()) ? folder.relativize(whole) : whole).toString()
                .replace(file.getFileSystem().getSeparator(), "/");
    }
}
