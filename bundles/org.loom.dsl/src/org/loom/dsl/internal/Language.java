package org.loom.dsl.internal;

import com.google.inject.Injector;
import org.loom.dsl.LoomStandaloneSetup;

/** The one injector of the language, made on first use. */
public final class Language {

    private static final Injector INJECTOR = new LoomStandaloneSetup().createInjectorAndDoEMFRegistration();

    private Language() {
    }

    public static Injector injector() {
        return INJECTOR;
    }

    public static <T> T get(Class<T> service) {
        return INJECTOR.getInstance(service);
    }
}
