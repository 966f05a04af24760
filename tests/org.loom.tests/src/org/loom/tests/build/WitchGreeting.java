package org.loom.tests.build;

/** Described in OSGI-INF, because Tycho runs a test bundle without the descriptions that it generates. */
public class WitchGreeting implements Greeting {
    @Override
    public String words() {
        return "When shall we three meet again?";
    }
}
