package org.loom.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.loom.dsl.internal.syntax.ValueConverters;

/** The services in which the language differs from Xtext's defaults. */
public class LoomRuntimeModule extends AbstractLoomRuntimeModule {

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return ValueConverters.class;
    }
}
