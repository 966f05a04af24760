package org.loom.dsl.internal.xtext;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.SaveOptions;
import org.loom.dsl.internal.format.Layout;
import org.loom.dsl.internal.format.Trivia;
import org.loom.dsl.internal.lower.Families;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.Source;
import org.loom.model.Node;

/** Turns the model of a resource into text, and makes sure that the text reads back as that model. */
final class Saving {

    /** Compares references by name, as the text that is read back is not linked. */
    private static final class SameMeaning extends EcoreUtil.EqualityHelper {

        private static final long serialVersionUID = 1L;

        @Override
        protected boolean haveEqualFeature(EObject saved, EObject read, EStructuralFeature feature) {
            if (feature instanceof EReference reference && !reference.isContainment()) {
                return names(saved.eGet(feature)).equals(names(read.eGet(feature)));
            }
            return feature instanceof EAttribute && !feature.isMany()
                    ? Objects.equals(saved.eGet(feature), read.eGet(feature))
                    : super.haveEqualFeature(saved, read, feature);
        }

        private static List<String> names(Object value) {
            return (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
                    .map(node -> ((Node) node).getName()).toList();
        }
    }

    private Saving() {
    }

    static String text(LoomResource resource, SaveOptions options) throws IOException {
        String refusal = resource.source().file() + " was not saved. ";
        for (EObject object : EcoreUtil2.eAllContents(resource.world())) {
            if (object instanceof Node node && node.getName() == null) {
                throw new IOException(refusal + "There is " + Families.of(node).withArticle() + " with no name.");
            }
        }
        ParsedFile written = reread(resource, serialised(resource, options, refusal), refusal);
        String text = Trivia.restore(resource.source(), resource.world(), written);
        reread(resource, text, refusal);
        return options.isFormatting() ? Layout.of(new Source(resource.source().file(), text)).text() : text;
    }

    private static ParsedFile reread(LoomResource resource, String text, String refusal) throws IOException {
        ParsedFile reread = Parsing.world(new Source(resource.source().file(), text));
        if (!reread.findings().isEmpty() || !new SameMeaning().equals(resource.world(), reread.world())) {
            throw new IOException(refusal + "The language has no words for one of the changes.");
        }
        return reread;
    }

    // Xtext's serializer signals a model that the grammar cannot express with a bare RuntimeException.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private static String serialised(LoomResource resource, SaveOptions options, String refusal) throws IOException {
        try {
            return resource.getSerializer().serialize(resource.world(), options);
        } catch (RuntimeException e) {
            throw new IOException(refusal + "Something in it is incomplete, or refers to a node that is not in this "
                    + "world.", e);
        }
    }
}
