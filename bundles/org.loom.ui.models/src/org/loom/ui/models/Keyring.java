package org.loom.ui.models;

import java.io.IOException;
import java.util.Optional;

import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;
import org.loom.facts.BadInputException;

/** Keys in Eclipse's secure storage, encrypted. */
final class Keyring {
    static final String SEARCH = "search";

    private Keyring() {
    }

    /** The master password is asked for only if there is such a key. */
    static Optional<String> get(String name) {
        try {
            return Optional.ofNullable(node().get(name, null));
        } catch (StorageException locked) {
            throw failure(locked);
        }
    }

    static void put(String name, String key) {
        try {
            node().put(name, key, true);
            node().flush();
        } catch (StorageException | IOException failed) {
            throw failure(failed);
        }
    }

    static int size() {
        return node().keys().length;
    }

    static void clear() {
        try {
            node().clear();
            node().flush();
        } catch (IOException failed) {
            throw failure(failed);
        }
    }

    private static ISecurePreferences node() {
        return SecurePreferencesFactory.getDefault().node(StoredSettings.NODE);
    }

    private static BadInputException failure(Exception cause) {
        return new BadInputException("Secure storage could not be used: " + cause.getMessage()
                + " A key can also be given in the environment.", cause);
    }
}
