package org.loom.llm;

import java.util.Map;

/** A Declarative Service that changes the settings, as the workbench does with its preferences and secure storage. */
public interface SettingsSource {

    /** The variables to use instead of these, which start as the environment. */
    Map<String, String> over(Map<String, String> variables);
}
