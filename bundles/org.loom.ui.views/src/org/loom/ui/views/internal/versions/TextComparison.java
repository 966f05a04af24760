package org.loom.ui.views.internal.versions;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IEncodedStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.graphics.Image;
import org.loom.api.operations.Versions;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.world.WorldState;

/** The texts of two versions, or of one and the editors, in the Compare editor. Neither side can be edited. */
final class TextComparison extends CompareEditorInput {
    private final Supplier<Map<String, String>> left;
    private final Supplier<Map<String, String>> right;

    private record Side(String path, String text) implements ITypedElement, IEncodedStreamContentAccessor {
        @Override
        public String getName() {
            return path;
        }

        @Override
        public Image getImage() {
            return LoomUi.icon("loom");
        }

        @Override
        public String getType() {
            return TEXT_TYPE;
        }

        @Override
        public InputStream getContents() {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public String getCharset() {
            return StandardCharsets.UTF_8.name();
        }
    }

    private TextComparison(Supplier<Map<String, String>> left, Supplier<Map<String, String>> right) {
        super(new CompareConfiguration());
        this.left = left;
        this.right = right;
    }

    /**
     * @param from empty for the text as it is now
     */
    static void open(Versions versions, Optional<Integer> from, int to, WorldState now) {
        TextComparison input = new TextComparison(
                () -> from.map(version -> stored(versions, version)).orElseGet(() -> edited(now)),
                () -> stored(versions, to));
        String first = from.map(version -> "Version " + version).orElse("Your text");
        CompareConfiguration sides = input.getCompareConfiguration();
        sides.setLeftEditable(false);
        sides.setRightEditable(false);
        sides.setLeftLabel(first);
        sides.setRightLabel("Version " + to);
        input.setTitle(first + " and version " + to);
        CompareUI.openCompareEditor(input);
    }

    @Override
    protected Object prepareInput(IProgressMonitor monitor) throws InvocationTargetException {
        try {
            Map<String, String> one = left.get();
            Map<String, String> other = right.get();
            List<DiffNode> files = Stream.concat(one.keySet().stream(), other.keySet().stream()).distinct()
                    .filter(path -> !Objects.equals(one.get(path), other.get(path)))
                    .map(path -> new DiffNode(new Side(path, one.getOrDefault(path, "")),
                            new Side(path, other.getOrDefault(path, "")))).toList();
            if (files.size() < 2) {
                return files.isEmpty() ? null : files.get(0);
            }
            DiffNode all = new DiffNode(Differencer.CHANGE);
            files.forEach(all::add);
            return all;
        } catch (BadInputException e) {
            throw new InvocationTargetException(e);
        }
    }

    @Override
    public boolean canRunAsJob() {
        return true;
    }

    private static Map<String, String> stored(Versions versions, int version) {
        Map<String, String> texts = new LinkedHashMap<>();
        versions.contents(version).files().forEach(file -> texts.put(file.path(), file.text()));
        return texts;
    }

    private static Map<String, String> edited(WorldState now) {
        Map<String, String> texts = new LinkedHashMap<>();
        now.world().reading().sources().forEach(source -> texts.put(now.root().getParent()
                .relativize(Path.of(source.file()).toAbsolutePath()).toString().replace('\\', '/'), source.text()));
        return texts;
    }
}
