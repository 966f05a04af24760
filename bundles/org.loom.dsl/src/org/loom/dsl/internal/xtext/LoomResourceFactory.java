package org.loom.dsl.internal.xtext;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.loom.dsl.internal.Language;

/** What the extension registry makes for {@code .loom} files. It starts the language on first use. */
public class LoomResourceFactory implements Resource.Factory {

    @Override
    public Resource createResource(URI uri) {
        return Language.get(IResourceFactory.class).createResource(uri);
    }
}
