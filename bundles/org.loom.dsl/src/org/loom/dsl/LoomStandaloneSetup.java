package org.loom.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.loom.facts.Internal;
import org.loom.model.LoomPackage;

/** Registers the language with EMF, for clients that load {@code .loom} files into a resource set. */
public class LoomStandaloneSetup extends LoomStandaloneSetupGenerated {

    public static void doSetup() {
        new LoomStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    @Internal
    @Override
    public void register(Injector injector) {
        EPackage.Registry.INSTANCE.putIfAbsent(LoomPackage.eNS_URI, LoomPackage.eINSTANCE);
        super.register(injector);
    }
}
