package org.loom.report.internal;

import java.util.EnumSet;
import java.util.List;

import org.loom.facts.Facts;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Output;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;
import org.loom.narrative.ScoreSettings;
import org.loom.report.Report;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Has the workbench's builder keep a report on each world. */
@Component
public class ReportOutput implements Output {
    @Override
    public String fileName() {
        return "report.html";
    }

    @Override
    public String render(Subject subject) {
        Facts facts = subject.facts();
        List<Finding> findings = Validation.run(new Reading(facts, List.of(), true, List.of()), subject,
                EnumSet.allOf(Check.Stage.class));
        return Report.html(facts.title().isEmpty() ? "Untitled world" : facts.title(), Story.of(subject), findings,
                List.of(), ScoreSettings.STANDARD);
    }
}
