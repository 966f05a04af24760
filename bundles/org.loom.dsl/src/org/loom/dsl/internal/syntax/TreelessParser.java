package org.loom.dsl.internal.syntax;

import java.util.Optional;

import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.loom.dsl.parser.antlr.internal.InternalLoomParser;
import org.loom.model.World;

/**
 * The generated parser with no parse tree. The tree takes most of the time and memory of parsing, and only an editor
 * needs it. This parser gives up at the first syntax error, which {@link Recovery} then explains.
 */
final class TreelessParser extends InternalLoomParser {
    /**
     * @param doubtful see {@link ModelBuilder#doubtfulParts}
     */
    record Parsed(World world, Optional<String> doubtful) {
    }

    /** Passes through the generated rules, each of which catches a syntax error and tries to go on. */
    private static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final ModelBuilder builder;

    private TreelessParser(TokenWindow tokens) {
        super(tokens, BareParser.INSTANCE.getGrammarAccess());
        builder = new ModelBuilder(tokens);
    }

    /** Nothing if the text has a syntax error. */
    static Optional<Parsed> world(String text) {
        TreelessParser parser = new TreelessParser(new TokenWindow(text));
        try {
            World world = (World) parser.entryRuleWorld();
            parser.builder.leave();
            return Optional.of(new Parsed(world, parser.builder.doubtfulParts(text)));
        } catch (GivenUp | RecognitionException e) {
            return Optional.empty();
        }
    }

    @Override
    public void recover(IntStream stream, RecognitionException error) {
        throw new GivenUp();
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
        throw new GivenUp();
    }

    @Override
    protected void enterRule() {
        // Xtext notes here how far it looked ahead, for parsing a part of the text again.
    }

    @Override
    protected void leaveRule() {
        // As on entering.
    }

    @Override
    protected void newCompositeNode(EObject element) {
        builder.enter(element);
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        builder.leave();
    }

    @Override
    protected void newLeafNode(Token token, EObject element) {
        builder.accept(token);
    }

    @Override
    protected EObject createModelElement(AbstractRule rule) {
        return builder.make((EClass) rule.getType().getClassifier(), 0);
    }

    @Override
    protected EObject createModelElementForParent(AbstractRule rule) {
        return builder.make((EClass) rule.getType().getClassifier(), 1);
    }

    @Override
    protected EObject forceCreateModelElement(Action action, EObject current) {
        return builder.make((EClass) action.getType().getClassifier(), 0);
    }

    @Override
    protected EObject forceCreateModelElementAndSet(Action action, EObject current) {
        return forceCreateModelElementAndAdd(action, current);
    }

    @Override
    protected EObject forceCreateModelElementAndAdd(Action action, EObject current) {
        EObject made = forceCreateModelElement(action, current);
        builder.assign(made, action.getFeature(), current, "");
        return made;
    }

    @Override
    protected void set(EObject owner, String feature, Object value, String rule) {
        builder.assign(owner, feature, value, rule);
    }

    @Override
    protected void setWithLastConsumed(EObject owner, String feature, Object value, String rule) {
        builder.assign(owner, feature, value, rule);
    }

    @Override
    protected void set(EObject owner, String feature, boolean value, String rule) {
        builder.assign(owner, feature, value, rule);
    }

    @Override
    protected void setWithLastConsumed(EObject owner, String feature, boolean value, String rule) {
        builder.assign(owner, feature, value, rule);
    }

    @Override
    protected void add(EObject owner, String feature, Object value, String rule) {
        builder.assign(owner, feature, value, rule);
    }

    @Override
    protected void addWithLastConsumed(EObject owner, String feature, Object value, String rule) {
        builder.assign(owner, feature, value, rule);
    }
}
