package org.loom.json.internal.write;

import org.loom.facts.check.Output;
import org.loom.facts.check.Subject;
import org.osgi.service.component.annotations.Component;

/** Has the workbench's builder keep a JSON copy of each world. */
@Component
public class JsonOutput implements Output {
    @Override
    public String fileName() {
        return "world_state.json";
    }

    @Override
    public String render(Subject subject) {
        return WorldWriter.write(subject.facts());
    }
}
