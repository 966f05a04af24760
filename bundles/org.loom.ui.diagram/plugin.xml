<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.eclipse.ui.editors">
      <editor id="org.loom.ui.diagram.editor" name="Loom Diagram" icon="icons/diagram.svg" default="false"
            extensions="loom" class="org.loom.ui.diagram.internal.DiagramEditor"/>
   </extension>
   <extension point="org.eclipse.ui.perspectives">
      <perspective id="org.loom.ui.diagram.perspective" name="Loom Drawing" icon="icons/diagram.svg"
            class="org.loom.ui.diagram.internal.DrawingPerspective"/>
   </extension>
   <extension point="org.eclipse.ui.perspectiveExtensions">
      <perspectiveExtension targetID="org.loom.ui.perspective">
         <view id="org.eclipse.ui.views.PropertySheet" relative="org.eclipse.ui.views.ContentOutline"
               relationship="stack" visible="false"/>
         <viewShortcut id="org.eclipse.ui.views.PropertySheet"/>
      </perspectiveExtension>
      <perspectiveExtension targetID="org.loom.ui.diagram.perspective">
         <actionSet id="org.loom.ui.story"/>
      </perspectiveExtension>
   </extension>
   <extension point="org.eclipse.ui.commands">
      <command id="org.loom.ui.diagram.open" name="Open Diagram" categoryId="org.loom.ui.category"
            description="Draw the current world" defaultHandler="org.loom.ui.diagram.internal.OpenHandler"/>
   </extension>
   <extension point="org.eclipse.ui.bindings">
      <key commandId="org.loom.ui.diagram.open" sequence="M1+M2+D" contextId="org.loom.ui.story"
            schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
   </extension>
   <extension point="org.eclipse.ui.menus">
      <menuContribution locationURI="menu:org.loom.menu.story?before=additions">
         <command commandId="org.loom.ui.diagram.open" label="Open Diagram" mnemonic="D" icon="icons/diagram.svg"/>
      </menuContribution>
      <menuContribution locationURI="popup:#TextEditorContext?after=additions" allPopups="true">
         <command commandId="org.loom.ui.diagram.open" label="Open Diagram" icon="icons/diagram.svg">
            <visibleWhen><reference definitionId="org.loom.ui.editing"/></visibleWhen>
         </command>
      </menuContribution>
   </extension>
</plugin>
