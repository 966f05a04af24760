<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.loom.workbench.feature" label="Loom Workbench" version="0.1.0.qualifier" provider-name="Loom Workbench">
   <description>The editor, the builder and the views.</description>
   <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

   <includes id="org.loom.core.feature" version="0.0.0"/>

   <plugin id="org.loom.ui" version="0.0.0"/>
   <plugin id="org.loom.ui.diagram" version="0.0.0"/>
   <plugin id="org.loom.ui.models" version="0.0.0"/>
   <plugin id="org.loom.ui.views" version="0.0.0"/>
   <plugin id="org.loom.ui.writing" version="0.0.0"/>
</feature>
