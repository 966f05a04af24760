package org.loom.dsl.internal.syntax;

import java.util.stream.Stream;

import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.ITokenToStringConverter;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.LexerProvider;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.loom.dsl.parser.antlr.LoomAntlrTokenFileProvider;
import org.loom.dsl.parser.antlr.internal.InternalLoomLexer;
import org.loom.dsl.services.LoomGrammarAccess;
import org.loom.model.LoomPackage;

/**
 * The generated parser, wired by hand. Most commands need nothing else of Xtext, and they start sooner if they do not
 * have to build its injector.
 */
public final class BareParser extends GuardedParser {

    public static final GrammarProvider GRAMMAR = grammar();
    public static final BareParser INSTANCE = new BareParser();

    private BareParser() {
        setGrammarAccess(new LoomGrammarAccess(GRAMMAR));
        AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
        tokens.setAntlrTokenFileProvider(new LoomAntlrTokenFileProvider());
        setTokenDefProvider(tokens);
        setLexerProvider(LexerProvider.create(InternalLoomLexer.class)::get);
        setSyntaxErrorProvider(new SyntaxMessages());
        UnorderedGroupHelper.Collector groups = new UnorderedGroupHelper.Collector(getGrammarAccess());
        setUnorderedGroupHelper(() -> new UnorderedGroupHelper(groups));
        DefaultEcoreElementFactory factory = new DefaultEcoreElementFactory() {
            private final ITokenToStringConverter texts = new AntlrTokenToStringConverter();

            @Override
            protected Object getTokenAsStringIfPossible(Object token) {
                return texts.getTokenAsStringIfPossible(token);
            }
        };
        factory.setConverterService(new ValueConverters());
        setElementFactory(factory);
    }

    private static GrammarProvider grammar() {
        GrammarProvider provider = new GrammarProvider("org.loom.dsl.Loom", () -> {
            XtextResourceSet resources = new XtextResourceSet();
            resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("xtextbin",
                    new BinaryGrammarResourceFactoryImpl());
            Stream.of(XtextPackage.eINSTANCE, EcorePackage.eINSTANCE, LoomPackage.eINSTANCE)
                    .forEach(types -> resources.getPackageRegistry().put(types.getNsURI(), types));
            return resources;
        });
        provider.setClassLoader(BareParser.class.getClassLoader());
        return provider;
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new NodeModelBuilder();
    }
}
