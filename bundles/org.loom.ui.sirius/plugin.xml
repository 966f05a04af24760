<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.eclipse.sirius.refreshExtensionProvider">
      <refreshExtensionProvider providerClass="org.loom.ui.sirius.internal.RefreshHooks"/>
   </extension>
   <extension point="org.eclipse.ui.commands">
      <command id="org.loom.ui.sirius.open" name="Open in Sirius" categoryId="org.loom.ui.category"
            description="Open the four Sirius diagrams of the current world"/>
   </extension>
   <extension point="org.eclipse.core.expressions.definitions">
      <definition id="org.loom.ui.sirius.present">
         <with variable="org.eclipse.core.runtime.Platform">
            <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
         </with>
      </definition>
   </extension>
   <extension point="org.eclipse.ui.handlers">
      <handler commandId="org.loom.ui.sirius.open" class="org.loom.ui.sirius.internal.OpenHandler">
         <activeWhen><reference definitionId="org.loom.ui.sirius.present"/></activeWhen>
      </handler>
   </extension>
   <extension point="org.eclipse.ui.menus">
      <menuContribution locationURI="menu:org.loom.menu.story?after=additions">
         <command commandId="org.loom.ui.sirius.open">
            <visibleWhen><reference definitionId="org.loom.ui.sirius.present"/></visibleWhen>
         </command>
      </menuContribution>
   </extension>
</plugin>
