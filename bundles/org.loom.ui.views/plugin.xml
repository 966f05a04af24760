<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.eclipse.ui.views">
      <view id="org.loom.ui.views.explorer" name="Explorer" category="org.loom.ui.category"
            icon="icons/explorer.svg" class="org.loom.ui.views.internal.story.ExplorerView"/>
      <view id="org.loom.ui.views.timeline" name="Timeline" category="org.loom.ui.category"
            icon="icons/timeline.svg" class="org.loom.ui.views.internal.story.TimelineView"/>
      <view id="org.loom.ui.views.knowledge" name="Knowledge" category="org.loom.ui.category"
            icon="icons/knowledge.svg" class="org.loom.ui.views.internal.story.KnowledgeView"/>
      <view id="org.loom.ui.views.flow" name="Causal Flow" category="org.loom.ui.category"
            icon="icons/flow.svg" class="org.loom.ui.views.internal.story.FlowView"/>
      <view id="org.loom.ui.views.affect" name="Affect" category="org.loom.ui.category"
            icon="icons/affect.svg" class="org.loom.ui.views.internal.story.AffectView"/>
      <view id="org.loom.ui.views.evolution" name="Evolution" category="org.loom.ui.category"
            icon="icons/evolution.svg" class="org.loom.ui.views.internal.story.EvolutionView"/>
      <view id="org.loom.ui.views.reasoning" name="Reasoning" category="org.loom.ui.category"
            icon="platform:/plugin/org.loom.ui/icons/whatif.svg" class="org.loom.ui.views.internal.reasoning.ReasoningView"/>
      <view id="org.loom.ui.views.versions" name="Versions" category="org.loom.ui.category"
            icon="icons/versions.svg" class="org.loom.ui.views.internal.versions.VersionsView"/>
   </extension>
   <extension point="org.eclipse.ui.perspectiveExtensions">
      <perspectiveExtension targetID="org.loom.ui.perspective">
         <viewShortcut id="org.loom.ui.views.explorer"/>
         <viewShortcut id="org.loom.ui.views.timeline"/>
         <viewShortcut id="org.loom.ui.views.knowledge"/>
         <viewShortcut id="org.loom.ui.views.flow"/>
         <viewShortcut id="org.loom.ui.views.affect"/>
         <viewShortcut id="org.loom.ui.views.evolution"/>
         <viewShortcut id="org.loom.ui.views.reasoning"/>
         <viewShortcut id="org.loom.ui.views.versions"/>
      </perspectiveExtension>
   </extension>

   <extension point="org.eclipse.ui.commands">
      <command id="org.loom.ui.views.whatIfNot" name="What if this did not happen?" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.views.internal.cursor.StoryHandler"/>
      <command id="org.loom.ui.views.why" name="Why does this happen?" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.views.internal.cursor.StoryHandler"/>
      <command id="org.loom.ui.views.leaveBranch" name="Leave the Branch" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.views.internal.cursor.StoryHandler"/>
      <command id="org.loom.ui.views.next" name="Cursor to the Next Event" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.views.internal.cursor.StoryHandler"/>
      <command id="org.loom.ui.views.previous" name="Cursor to the Previous Event" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.views.internal.cursor.StoryHandler"/>
      <command id="org.loom.ui.views.saveVersion" name="Save a Version…" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.views.internal.cursor.StoryHandler"/>
   </extension>
   <extension point="org.eclipse.ui.bindings">
      <key commandId="org.loom.ui.views.next" sequence="F8" contextId="org.loom.ui.story"
            schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
      <key commandId="org.loom.ui.views.previous" sequence="M2+F8" contextId="org.loom.ui.story"
            schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
   </extension>
   <extension point="org.eclipse.ui.menus">
      <menuContribution locationURI="menu:org.loom.menu.file?after=transfer">
         <command commandId="org.eclipse.ui.file.import">
            <parameter name="importWizardId" value="org.loom.ui.views.importProse"/>
         </command>
      </menuContribution>
      <menuContribution locationURI="menu:org.loom.menu.story?after=additions">
         <command commandId="org.loom.ui.views.whatIfNot"/>
         <command commandId="org.loom.ui.views.why"/>
         <command commandId="org.loom.ui.views.leaveBranch"/>
         <separator name="nextGroup" visible="true"/>
         <command commandId="org.loom.ui.views.next"/>
         <command commandId="org.loom.ui.views.previous"/>
         <separator name="saveVersionGroup" visible="true"/>
         <command commandId="org.loom.ui.views.saveVersion"/>
      </menuContribution>
      <menuContribution locationURI="popup:#TextEditorContext?before=group.undo" allPopups="true">
         <dynamic id="org.loom.ui.views.questions" class="org.loom.ui.views.internal.cursor.CaretQuestions"/>
      </menuContribution>
      <menuContribution locationURI="toolbar:org.eclipse.ui.trim.status?before=org.eclipse.ui.StatusLine">
         <toolbar id="org.loom.ui.views.cursorBar" label="Cursor">
            <control id="org.loom.ui.views.cursor" class="org.loom.ui.views.internal.cursor.CursorBar">
               <visibleWhen><reference definitionId="org.loom.ui.inPerspective"/></visibleWhen>
            </control>
         </toolbar>
      </menuContribution>
   </extension>

   <extension point="org.eclipse.ui.exportWizards">
      <category id="org.loom.ui.views.exports" name="Loom"/>
      <wizard id="org.loom.ui.views.exportJson" name="World as JSON" category="org.loom.ui.views.exports"
            icon="platform:/plugin/org.loom.ui/icons/loom.svg"
            class="org.loom.ui.views.internal.transfer.ExportWizard:JSON">
         <description>Write the world in the JSON format of the Shadow-Loom paper.</description>
      </wizard>
      <wizard id="org.loom.ui.views.exportScores" name="Scores as CSV" category="org.loom.ui.views.exports"
            icon="icons/evolution.svg"
            class="org.loom.ui.views.internal.transfer.ExportWizard:SCORES">
         <description>Write every score after every event, for a spreadsheet.</description>
      </wizard>
      <wizard id="org.loom.ui.views.exportReport" name="Report as HTML" category="org.loom.ui.views.exports"
            icon="icons/affect.svg"
            class="org.loom.ui.views.internal.transfer.ExportWizard:REPORT">
         <description>Write one page with the findings, the curves and who knows what.</description>
      </wizard>
      <wizard id="org.loom.ui.views.exportVersions" name="Version Tree as JSONL" category="org.loom.ui.views.exports"
            icon="icons/versions.svg"
            class="org.loom.ui.views.internal.transfer.ExportWizard:VERSIONS">
         <description>Write every version, with its texts and notes, to one file.</description>
      </wizard>
   </extension>

   <extension point="org.eclipse.ui.importWizards">
      <category id="org.loom.ui.views.imports" name="Loom"/>
      <wizard id="org.loom.ui.views.importJson" name="World from JSON" category="org.loom.ui.views.imports"
            icon="platform:/plugin/org.loom.ui/icons/loom.svg"
            class="org.loom.ui.views.internal.transfer.ImportJsonWizard">
         <description>Make a new world from a JSON file, which stays as it is.</description>
      </wizard>
      <wizard id="org.loom.ui.views.importProse" name="World from Prose" category="org.loom.ui.views.imports"
            icon="platform:/plugin/org.loom.ui/icons/utterance.svg"
            class="org.loom.ui.views.internal.transfer.ImportProseWizard">
         <description>Have a language model read a story into a new world. The prose stays as it is.</description>
      </wizard>
      <wizard id="org.loom.ui.views.importVersions" name="Version Tree from JSONL" category="org.loom.ui.views.imports"
            icon="icons/versions.svg"
            class="org.loom.ui.views.internal.transfer.ImportVersionsWizard">
         <description>Give a world that has no versions those of an export.</description>
      </wizard>
   </extension>
</plugin>
