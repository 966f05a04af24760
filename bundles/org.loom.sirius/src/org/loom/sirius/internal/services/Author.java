package org.loom.sirius.internal.services;

import java.util.List;
import java.util.Optional;

/** The person at the diagram. The workbench contributes one that speaks through dialogs. */
public interface Author {
    /**
     * @param suggestions the first is the default; the answer need not be one of them
     * @return empty if they cancel
     */
    Optional<String> ask(String title, String question, List<String> suggestions);

    /** Says why an edit was not made. */
    void refuse(String reason);
}
