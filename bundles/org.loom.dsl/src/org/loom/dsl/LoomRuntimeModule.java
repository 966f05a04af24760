package org.loom.dsl;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.GrammarProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.loom.dsl.internal.syntax.BareParser;
import org.loom.dsl.internal.syntax.GuardedParser;
import org.loom.dsl.internal.syntax.SyntaxMessages;
import org.loom.dsl.internal.syntax.ValueConverters;
import org.loom.dsl.internal.xtext.FlatNames;
import org.loom.dsl.internal.xtext.LoomFormatter;
import org.loom.dsl.internal.xtext.LoomResource;
import org.loom.dsl.internal.xtext.LoomValidator;
import org.loom.dsl.internal.xtext.NameFragments;
import org.loom.dsl.internal.xtext.NamingLinker;
import org.loom.dsl.internal.xtext.WorldScopes;
import org.loom.facts.Internal;

/** The services in which the language differs from Xtext's defaults. */
@Internal
public class LoomRuntimeModule extends AbstractLoomRuntimeModule {

    /** One grammar model for the injected parser and the bare one, so that their parse trees read alike. */
    public void configureGrammarProvider(Binder binder) {
        binder.bind(GrammarProvider.class).toProvider(() -> BareParser.GRAMMAR);
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return GuardedParser.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxMessages.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return ValueConverters.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return LoomResource.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return NamingLinker.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return NamingLinker.Silence.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return WorldScopes.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return FlatNames.class;
    }

    @Override
    public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
        return FlatNames.class;
    }

    @Override
    public Class<? extends IFragmentProvider> bindIFragmentProvider() {
        return NameFragments.class;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return LoomFormatter.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends LoomValidator> bindLoomValidator() {
        return LoomValidator.class;
    }
}
