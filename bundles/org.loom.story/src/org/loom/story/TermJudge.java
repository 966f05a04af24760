package org.loom.story;

import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Formula;
import org.loom.facts.Internal;
import org.loom.facts.check.Subject;

/**
 * Answers the terms of an expectation that need an engine, such as scores and knowledge. Bundles contribute judges as
 * OSGi services.
 */
@Internal
public interface TermJudge {

    /**
     * @param fact what is the case, as a clause for a failed expectation: "mystery is 0.21"
     */
    record Verdict(boolean holds, String fact) {
    }

    /**
     * @param world canon, or a branch; {@link Story#of(Subject)} gives its story
     * @param anchor the id of the event just after which the term is asked, or null for the end of the story
     * @return nothing if the term is not this judge's to answer
     * @throws BadInputException if the term cannot be answered, such as a score that does not exist
     */
    Optional<Verdict> judge(Formula term, Subject world, @Nullable String anchor);
}
