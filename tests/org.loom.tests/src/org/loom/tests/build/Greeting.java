package org.loom.tests.build;

/** A service that only the tests know. */
public interface Greeting {
    String words();
}
