package org.loom.continuity.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.loom.continuity.Awareness;
import org.loom.continuity.Learning;
import org.loom.facts.EventFact;

/** The reader knows an event once it is told, or once a true account of it is. */
public final class ReaderKnowledge {
    private ReaderKnowledge() {
    }

    public static Awareness awareness(EventFact event, Reports reports, long told) {
        List<Learning> how = new ArrayList<>();
        if (!event.possible()) {
            how.add(new Learning(Learning.Way.READ, event.told(), event.id(), null, null, true, null));
            for (EventFact account : reports.accountsOf(event)) {
                EventFact.Speech speech = account.speech();
                how.add(new Learning(Learning.Way.TOLD, account.told(), account.id(), speech.speaker(), null,
                        !Reports.isLie(account), speech.content()));
            }
        }
        how.removeIf(learning -> learning.at() > told);
        how.sort(Comparator.comparingLong(Learning::at));
        return new Awareness(event.id(), how.isEmpty() ? Awareness.Verdict.UNAWARE
                : how.stream().anyMatch(Learning::truthful) ? Awareness.Verdict.KNOWS : Awareness.Verdict.MISLED, how);
    }
}
