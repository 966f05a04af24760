package org.loom.cli.internal.writing;

import java.util.Arrays;

import org.loom.api.operations.BranchPolicy;
import org.loom.facts.BadInputException;
import picocli.CommandLine.Option;

/** The option that says where in the version tree a scene goes. */
final class PolicyOption {
    @Option(names = "--branch", paramLabel = "POLICY",
            description = "Save as: auto (a what-if is a shadow version), mainline, shadow, or none.")
    private String policy = "auto";

    BranchPolicy get() {
        return Arrays.stream(BranchPolicy.values()).filter(each -> each.name().equalsIgnoreCase(policy)).findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--branch is auto, mainline, shadow or none, not " + policy + "."));
    }
}
