package org.loom.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.loom.model.Node;

/** Builds the model from the parser's calls, with a {@link Span} on each object and a stand-in in each reference. */
final class ModelBuilder {
    private static final ValueConverters VALUES = new ValueConverters();

    /** A rule that has been called and has not returned. */
    private static final class Call {
        private EObject element;
        private int start;
        private EObject made;
        private final BitSet assigned = new BitSet();
    }

    private final TokenWindow tokens;
    private final List<Call> calls = new ArrayList<>();
    private final Map<String, String> words = new HashMap<>();
    private final Map<EClass, Map<String, Node>> standIns = new HashMap<>();
    private final Map<EObject, String> features = new HashMap<>();
    private final BitSet sound = new BitSet();
    private int depth = -1;
    private String lastText = "";
    private boolean doubted;
    private boolean anyDoubted;

    ModelBuilder(TokenWindow tokens) {
        this.tokens = tokens;
    }

    void enter(EObject element) {
        if (++depth == calls.size()) {
            calls.add(new Call());
        }
        Call call = calls.get(depth);
        call.element = element;
        call.start = tokens.start();
        call.made = null;
        call.assigned.clear();
    }

    void accept(Token token) {
        tokens.accept(token);
        lastText = token.getText();
    }

    void leave() {
        Call call = calls.get(depth--);
        if (call.made != null) {
            call.made.eAdapters().add(new Span(call.start, tokens.end()));
        } else if (call.element instanceof CrossReference reference) {
            refer(reference);
        }
        if (depth == 0) {
            tokens.forget();
            anyDoubted |= doubted;
            doubted = false;
        }
    }

    /** Makes the object of the rule that is so many calls up. */
    EObject make(EClass type, int up) {
        EObject made = EcoreUtil.create(type);
        calls.get(depth - up).made = made;
        return made;
    }

    /** Sets a feature, or adds to it. A value that cannot be converted is left out. */
    void assign(EObject owner, String name, Object value, String rule) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
        if (depth == 1 && feature.isMany() && !doubted) {
            sound.set(calls.get(depth).start, tokens.end());
        }
        try {
            store(owner, feature, value instanceof Token token ? convert(token.getText(), rule)
                    : value instanceof AntlrDatatypeRuleToken joined ? convert(joined.getText(), rule) : value);
        } catch (ValueConverterException e) {
            doubted = true;
        }
    }

    /**
     * The text with its sound declarations blanked out, if any has a value that cannot be converted or a clause that
     * stands twice. Those need a parse tree to be explained.
     */
    Optional<String> doubtfulParts(String text) {
        if (!anyDoubted && !doubted) {
            return Optional.empty();
        }
        char[] rest = text.toCharArray();
        sound.stream().forEach(at -> rest[at] = ' ');
        return Optional.of(new String(rest));
    }

    /** Equal names become one string, which saves room and makes every later look-up quicker. */
    private Object convert(String text, String rule) {
        Object value = VALUES.toValue(text, rule, null);
        return value instanceof String word && !Quoting.isQuoted(text) ? words.computeIfAbsent(word, same -> same)
                : value;
    }

    private void refer(CrossReference crossReference) {
        EObject owner = owner().made;
        EReference reference = (EReference) owner.eClass().getEStructuralFeature(features.computeIfAbsent(
                crossReference, element -> GrammarUtil.containingAssignment(element).getFeature()));
        String name = words.computeIfAbsent(Quoting.value(lastText), same -> same);
        store(owner, reference, standIns.computeIfAbsent(reference.getEReferenceType(), type -> new HashMap<>())
                .computeIfAbsent(name, unseen -> StandIns.named(reference, name)));
    }

    /** A fragment has no object of its own, and fills that of its caller. */
    private Call owner() {
        int index = depth;
        while (calls.get(index).made == null) {
            index--;
        }
        return calls.get(index);
    }

    // EMF's reflection is untyped. The grammar is checked against the metamodel when the parser is generated.
    @SuppressWarnings("unchecked")
    private void store(EObject owner, EStructuralFeature feature, Object value) {
        if (feature.isMany()) {
            ((InternalEList<Object>) owner.eGet(feature)).addUnique(value);
            return;
        }
        int index = depth;
        while (calls.get(index).made != owner) {
            index--;
        }
        int id = owner.eClass().getFeatureID(feature);
        doubted |= calls.get(index).assigned.get(id);
        calls.get(index).assigned.set(id);
        owner.eSet(feature, value);
    }
}
