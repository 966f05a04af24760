package org.loom.tests.build;

/** Described in OSGI-INF, because Tycho runs a test bundle without the descriptions that it generates. */
public class ThaneGreeting implements Greeting {
    @Override
    public String words() {
        return "Hail";
    }
}
