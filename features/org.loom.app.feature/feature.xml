<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.loom.app.feature" label="Loom Application" version="0.1.0.qualifier" provider-name="Loom Workbench">
   <description>The window, menus and examples of the stand-alone workbench. Not for installing into an IDE.</description>
   <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

   <plugin id="org.loom.ui.app" version="0.0.0"/>
</feature>
