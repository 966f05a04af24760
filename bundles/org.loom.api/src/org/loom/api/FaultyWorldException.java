package org.loom.api;

import java.util.List;
import java.util.stream.Collectors;

import org.loom.facts.check.Finding;

/** An analysis was asked of a world that has faults of form. */
public final class FaultyWorldException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int SHOWN = 10;

    private final transient List<Finding> faults;

    public FaultyWorldException(List<Finding> faults) {
        super(faults.stream().limit(SHOWN).map(fault -> fault + "\n").collect(Collectors.joining())
                + (faults.size() == 1 ? "Mend this error first."
                        : "Mend the world's " + faults.size() + " errors first."));
        this.faults = List.copyOf(faults);
    }

    public List<Finding> faults() {
        return faults;
    }
}
