package org.loom.dsl.internal.syntax;

import java.io.StringReader;
import java.util.List;

import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.model.Condition;
import org.loom.model.LoomFactory;
import org.loom.model.World;

/** Text to model, with no resource and no linking. */
public final class Parsing {

    private Parsing() {
    }

    public static ParsedFile world(Source source) {
        IParseResult result = BareParser.INSTANCE.parse(new StringReader(source.text()));
        if (result.hasSyntaxErrors()) {
            INode error = result.getSyntaxErrors().iterator().next();
            return new ParsedFile(source, LoomFactory.eINSTANCE.createWorld(), List.of(Finding.error("syntax",
                    error.getSyntaxErrorMessage().getMessage(), new Origin(source, error.getOffset(),
                            error.getLength()))), false);
        }
        StandIns.install(result.getRootNode());
        return new ParsedFile(source, (World) result.getRootASTElement(), List.of(), true);
    }

    public static Condition condition(String text) {
        IParseResult result = BareParser.INSTANCE.parse(
                BareParser.INSTANCE.getGrammarAccess().getConditionRule(), new StringReader(text));
        if (result.hasSyntaxErrors() || result.getRootASTElement() == null) {
            throw new BadInputException(Names.string(text) + " is not a condition.");
        }
        StandIns.install(result.getRootNode());
        return (Condition) result.getRootASTElement();
    }
}
