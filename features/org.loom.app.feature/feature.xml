<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.loom.app.feature" label="Loom Application" version="0.1.0.qualifier" provider-name="Loom Workbench">
   <description>The window, menus and native widgets of the stand-alone workbench. Not for installing into an IDE.</description>
   <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

   <plugin id="org.loom.ui.app" version="0.0.0"/>
   <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
   <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
   <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
   <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
