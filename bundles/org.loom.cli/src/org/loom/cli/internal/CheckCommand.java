package org.loom.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

import org.loom.api.operations.CheckReport;
import org.loom.facts.check.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds what is wrong with worlds. */
@Command(name = "check", description = "Find faults of form and plot holes, and run the story's own tests.")
final class CheckCommand extends LoomCommand {
    @Parameters(paramLabel = "WORLD", arity = "1..*", description = "The worlds to check.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--strict", description = "Fail on warnings too.")
    private boolean strict;

    @Override
    protected Answer run(Context context) {
        List<Finding> findings = context.worlds().openAll(files).parallelStream()
                .flatMap(world -> world.check().stream()).toList();
        CheckReport report = CheckReport.of(findings);
        return new Answer(report.passes(strict) ? Answer.DONE : Answer.FAILED, report,
                () -> findings.stream().map(finding -> finding + "\n").collect(Collectors.joining()) + summary(report));
    }

    private String summary(CheckReport report) {
        String subject = files.size() == 1 ? files.get(0).toString() : files.size() + " worlds";
        return subject + ": " + (report.issues().isEmpty() ? "no problems" : Page.count(report.errors(), "error")
                + ", " + Page.count(report.warnings(), "warning") + ", " + Page.count(report.infos(), "info")) + ".\n";
    }
}
