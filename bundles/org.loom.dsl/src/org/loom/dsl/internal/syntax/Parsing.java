package org.loom.dsl.internal.syntax;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.apache.commons.lang3.StringUtils;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.loom.dsl.internal.load.Origins;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.model.Condition;
import org.loom.model.LoomFactory;
import org.loom.model.World;

/** Text to model, with no resource and no linking. */
public final class Parsing {

    private static final BareParser PARSER = BareParser.INSTANCE;

    private Parsing() {
    }

    /** Never fails: what cannot be understood is reported and left out. */
    public static ParsedFile world(Source source) {
        return refused(source, Room.EDITING).orElseGet(() -> withTree(source));
    }

    /** As {@link #world}, in a fraction of the time and memory. Objects have a {@link Span} and no parse tree. */
    public static ParsedFile treeless(Source source) {
        return refused(source, Room.READING).orElseGet(() -> withoutTree(source));
    }

    private static Optional<ParsedFile> refused(Source source, Room room) {
        return room.lacking(source, Runtime.getRuntime().maxMemory())
                .map(error -> new ParsedFile(source, LoomFactory.eINSTANCE.createWorld(), List.of(error), false));
    }

    private static ParsedFile withTree(Source source) {
        ParserRule rule = PARSER.getGrammarAccess().getWorldRule();
        IParseResult result = PARSER.parse(rule, new StringReader(source.text()));
        List<Finding> findings = new ArrayList<>();
        if (isSuspect(result)) {
            String mended = mended(source, findings);
            result = findings.isEmpty() ? result : PARSER.parse(rule, new StringReader(mended));
        }
        boolean usable = addRemainingErrors(source, result, findings);
        boolean whole = findings.isEmpty();
        if (!usable) {
            return new ParsedFile(source, LoomFactory.eINSTANCE.createWorld(), findings, false);
        }
        StandIns.install(result.getRootNode());
        findings.addAll(Repeats.in(source, result.getRootNode()));
        findings.sort(Comparator.comparingInt(finding -> finding.origin().offset()));
        return new ParsedFile(source, (World) result.getRootASTElement(), findings, whole);
    }

    private static ParsedFile withoutTree(Source source) {
        ParserRule rule = PARSER.getGrammarAccess().getWorldRule();
        List<Finding> findings = new ArrayList<>();
        TreelessParser.Parsed parsed = TreelessParser.world(source.text())
                .or(() -> TreelessParser.world(mended(source, findings))).orElse(null);
        if (parsed == null) {
            return findings.isEmpty() ? world(source)
                    : new ParsedFile(source, LoomFactory.eINSTANCE.createWorld(), findings, false);
        }
        Optional<IParseResult> doubtful = parsed.doubtful().map(text -> PARSER.parse(rule, new StringReader(text)));
        doubtful.ifPresent(result -> addRemainingErrors(source, result, findings));
        boolean whole = findings.isEmpty();
        doubtful.ifPresent(result -> findings.addAll(Repeats.in(source, result.getRootNode())));
        findings.sort(Comparator.comparingInt(finding -> finding.origin().offset()));
        return new ParsedFile(source, parsed.world(), findings, whole);
    }

    private static String mended(Source source, List<Finding> findings) {
        Recovery recovery = new Recovery(source, PARSER.getGrammarAccess().getWorldRule());
        findings.addAll(recovery.findings());
        return recovery.mended();
    }

    /** A condition by itself. Throws {@link BadInputException} if it is none. */
    public static Condition condition(String text) {
        Source source = new Source("", text);
        ParserRule rule = PARSER.getGrammarAccess().getConditionRule();
        List<Finding> findings = new ArrayList<>(new Recovery(source, rule).findings());
        IParseResult result = PARSER.parse(rule, new StringReader(text));
        addRemainingErrors(source, result, findings);
        if (!findings.isEmpty()) {
            throw new BadInputException("Cannot read the condition " + Names.string(StringUtils.abbreviate(text, 80))
                    + ". " + findings.get(0).message());
        }
        StandIns.install(result.getRootNode());
        return (Condition) result.getRootASTElement();
    }

    /** Whether a text needs explaining. The grammar lets an unclosed quote pass, to keep the damage to one line. */
    public static boolean isSuspect(IParseResult result) {
        if (result.hasSyntaxErrors()) {
            return true;
        }
        for (ILeafNode leaf : result.getRootNode().getLeafNodes()) {
            if (!leaf.isHidden() && !(leaf.getGrammarElement() instanceof Keyword) && Quoting.isQuoted(leaf.getText())
                    && !Quoting.isClosed(leaf.getText())) {
                return true;
            }
        }
        return false;
    }

    /** Adds the values that could not be converted. False if the text was not even parsed. */
    private static boolean addRemainingErrors(Source source, IParseResult result, List<Finding> findings) {
        for (INode node : result.getSyntaxErrors()) {
            SyntaxErrorMessage error = node.getSyntaxErrorMessage();
            boolean value = SyntaxMessages.VALUE.equals(error.getIssueCode());
            if (findings.isEmpty() || value && findings.size() < Recovery.MAX_ERRORS) {
                findings.add(Finding.error("syntax", error.getMessage(), Origins.of(source, node)));
            }
            if (!value) {
                return false;
            }
        }
        return true;
    }
}
