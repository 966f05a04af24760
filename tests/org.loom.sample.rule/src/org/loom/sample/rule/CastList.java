package org.loom.sample.rule;

import java.util.stream.Collectors;

import org.loom.facts.check.Output;
import org.loom.facts.check.Subject;
import org.osgi.service.component.annotations.Component;

/** An output as a third party would add it. */
@Component
public final class CastList implements Output {

    @Override
    public String fileName() {
        return "cast.txt";
    }

    @Override
    public String render(Subject subject) {
        return subject.facts().entities().stream().map(entity -> entity.label() + "\n").collect(Collectors.joining());
    }
}
