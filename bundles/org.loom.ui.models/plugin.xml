<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.eclipse.ui.preferencePages">
      <page id="org.loom.ui.models.preferences" name="Language Models" class="org.loom.ui.models.ModelsPage"/>
   </extension>
   <extension id="masterPassword" name="Loom master password" point="org.eclipse.equinox.security.secureStorage">
      <provider class="org.loom.ui.models.MasterPassword" priority="1"
            description="Asks for a master password where the system offers no keyring."/>
   </extension>
   <extension point="org.eclipse.ui.views">
      <view id="org.loom.ui.models.answer" name="Answer" category="org.loom.ui.category"
            class="org.loom.ui.models.AnswerView" icon="platform:/plugin/org.loom.ui/icons/utterance.svg"/>
      <view id="org.loom.ui.models.research" name="Research" category="org.loom.ui.category"
            class="org.loom.ui.models.ResearchView" icon="platform:/plugin/org.loom.ui/icons/revelation.svg"/>
   </extension>
   <extension point="org.eclipse.ui.perspectiveExtensions">
      <perspectiveExtension targetID="org.loom.ui.perspective">
         <view id="org.loom.ui.models.answer" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
               visible="false"/>
         <view id="org.loom.ui.models.research" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
               visible="false"/>
         <viewShortcut id="org.loom.ui.models.answer"/>
         <viewShortcut id="org.loom.ui.models.research"/>
      </perspectiveExtension>
   </extension>
   <extension point="org.eclipse.ui.bindings">
      <key commandId="org.eclipse.ui.views.showView" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
            sequence="M1+M2+A" contextId="org.loom.ui.story">
         <parameter id="org.eclipse.ui.views.showView.viewId" value="org.loom.ui.models.answer"/>
      </key>
   </extension>
   <extension point="org.eclipse.ui.menus">
      <menuContribution locationURI="menu:org.loom.menu.story?after=additions">
         <command commandId="org.eclipse.ui.views.showView" label="&amp;Ask in Plain Language">
            <parameter name="org.eclipse.ui.views.showView.viewId" value="org.loom.ui.models.answer"/>
         </command>
         <command commandId="org.eclipse.ui.views.showView" label="Researc&amp;h">
            <parameter name="org.eclipse.ui.views.showView.viewId" value="org.loom.ui.models.research"/>
         </command>
      </menuContribution>
   </extension>
</plugin>
