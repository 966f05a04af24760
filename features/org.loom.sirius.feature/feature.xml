<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.loom.sirius.feature" label="Loom Diagrams for Sirius" version="0.1.0.qualifier" provider-name="Loom Workbench">
   <description>The Sirius viewpoint. It lies dormant until Sirius 7.5 and its AQL support are installed.</description>
   <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

   <plugin id="org.loom.sirius" version="0.0.0"/>
   <plugin id="org.loom.ui.sirius" version="0.0.0"/>
</feature>
