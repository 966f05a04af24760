<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <!-- Files and the builder -->
   <extension point="org.eclipse.core.contenttype.contentTypes">
      <content-type id="org.loom.ui.world" name="Loom World" base-type="org.eclipse.core.runtime.text"
            file-extensions="loom" describer="org.loom.ui.internal.workspace.CharsetDescriber"/>
   </extension>
   <extension point="org.eclipse.core.resources.natures" id="nature" name="Loom">
      <runtime><run class="org.loom.ui.internal.build.LoomNature"/></runtime>
      <builder id="org.loom.ui.builder"/>
   </extension>
   <extension point="org.eclipse.core.resources.builders" id="builder" name="Loom Builder">
      <builder hasNature="true"><run class="org.loom.ui.internal.build.LoomBuilder"/></builder>
   </extension>
   <extension point="org.eclipse.core.resources.markers" id="problem" name="Story Problem">
      <super type="org.eclipse.core.resources.problemmarker"/>
      <super type="org.eclipse.core.resources.textmarker"/>
      <attribute name="code"/>
      <attribute name="root"/>
      <persistent value="true"/>
   </extension>

   <!-- The editor -->
   <extension point="org.eclipse.ui.editors">
      <!-- The Generic Editor, under a name and an icon of its own. -->
      <editor id="org.loom.ui.editor" name="Loom Editor" icon="icons/loom.svg" default="true" extensions="loom"
            class="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
            contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
         <contentTypeBinding contentTypeId="org.loom.ui.world"/>
      </editor>
   </extension>
   <extension point="org.eclipse.ui.editors.documentProviders">
      <provider id="org.loom.ui.documents" extensions="loom,LOOM,Loom"
            class="org.loom.ui.internal.workspace.WorldDocuments"/>
   </extension>
   <extension point="org.eclipse.ui.genericeditor.icons">
      <icon contentType="org.loom.ui.world" icon="icons/loom.svg"/>
   </extension>
   <extension point="org.eclipse.ui.genericeditor.reconcilers">
      <reconciler contentType="org.loom.ui.world" class="org.loom.ui.internal.editor.LiveReconciler"/>
   </extension>
   <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
      <presentationReconciler contentType="org.loom.ui.world" class="org.loom.ui.internal.editor.Highlighter"/>
   </extension>
   <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
      <foldingReconciler contentType="org.loom.ui.world" class="org.loom.ui.internal.editor.Folding"/>
   </extension>
   <extension point="org.eclipse.core.runtime.adapters">
      <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.loom.ui.internal.editor.OutlineAdapter">
         <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
      </factory>
   </extension>
   <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
      <contentAssistProcessor contentType="org.loom.ui.world" class="org.loom.ui.internal.assist.Completer"/>
   </extension>
   <extension point="org.eclipse.ui.genericeditor.hoverProviders">
      <hoverProvider id="org.loom.ui.hover" contentType="org.loom.ui.world" class="org.loom.ui.internal.assist.WorldHover"/>
   </extension>
   <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
      <hyperlinkDetector id="org.loom.ui.definitions" name="Loom Definitions"
            targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.loom.ui.internal.assist.DefinitionLinks"/>
   </extension>
   <extension point="org.eclipse.ui.ide.markerResolution">
      <markerResolutionGenerator markerType="org.loom.ui.problem" class="org.loom.ui.internal.assist.QuickFixes"/>
   </extension>
   <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
      <characterPairMatcher contentType="org.loom.ui.world" class="org.loom.ui.internal.editor.Brackets"/>
   </extension>
   <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
      <autoEditStrategy contentType="org.loom.ui.world" class="org.loom.ui.internal.editor.AutoIndent"/>
   </extension>
   <extension point="org.eclipse.ui.themes">
      <themeElementCategory id="org.loom.ui.colors" label="Loom"/>
      <colorDefinition id="org.loom.ui.color.keyword" categoryId="org.loom.ui.colors" value="91,58,166"
            label="Keywords"/>
      <colorDefinition id="org.loom.ui.color.declaration" categoryId="org.loom.ui.colors" value="20,70,140"
            label="Names, where they are declared"/>
      <colorDefinition id="org.loom.ui.color.reference" categoryId="org.loom.ui.colors" value="24,98,176"
            label="Names, where they are used"/>
      <colorDefinition id="org.loom.ui.color.value" categoryId="org.loom.ui.colors" value="0,118,128"
            label="Words such as dead or strong"/>
      <colorDefinition id="org.loom.ui.color.word" categoryId="org.loom.ui.colors" value="150,50,110"
            label="The author's own words, such as traits"/>
      <colorDefinition id="org.loom.ui.color.string" categoryId="org.loom.ui.colors" value="30,115,60"
            label="Texts"/>
      <colorDefinition id="org.loom.ui.color.number" categoryId="org.loom.ui.colors" value="176,84,0"
            label="Numbers"/>
      <colorDefinition id="org.loom.ui.color.comment" categoryId="org.loom.ui.colors" value="108,114,124"
            label="Comments"/>
      <colorDefinition id="org.loom.ui.color.doc" categoryId="org.loom.ui.colors" value="84,108,150"
            label="Comments that show on hover"/>
   </extension>
   <extension point="org.eclipse.e4.ui.css.swt.theme">
      <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
   </extension>

   <!-- The perspective and the list of worlds -->
   <extension point="org.eclipse.ui.perspectives">
      <perspective id="org.loom.ui.perspective" name="Loom" icon="icons/loom.svg"
            class="org.loom.ui.internal.shell.LoomPerspective"/>
   </extension>
   <extension point="org.eclipse.ui.perspectiveExtensions">
      <perspectiveExtension targetID="org.loom.ui.perspective"><actionSet id="org.loom.ui.story"/></perspectiveExtension>
   </extension>
   <extension point="org.eclipse.ui.views">
      <category id="org.loom.ui.category" name="Loom"/>
      <view id="org.loom.ui.worlds" name="Worlds" category="org.loom.ui.category" icon="icons/worlds.svg"
            class="org.loom.ui.internal.shell.WorldsView"/>
      <view id="org.loom.ui.problems" name="Problems" category="org.loom.ui.category"
            icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"
            class="org.loom.ui.internal.shell.ProblemsView"/>
      <view id="org.loom.ui.references" name="References" category="org.loom.ui.category" icon="icons/channel.svg"
            class="org.loom.ui.internal.assist.ReferencesView"/>
   </extension>
   <extension point="org.eclipse.ui.navigator.viewer">
      <viewer viewerId="org.loom.ui.worlds">
         <popupMenu id="org.loom.ui.worlds" allowsPlatformContributions="true">
            <insertionPoint name="group.new"/>
            <insertionPoint name="group.open" separator="true"/>
            <insertionPoint name="group.openWith"/>
            <insertionPoint name="group.edit" separator="true"/>
            <insertionPoint name="group.reorganize"/>
            <insertionPoint name="additions" separator="true"/>
            <insertionPoint name="group.properties" separator="true"/>
         </popupMenu>
         <options>
            <property name="org.eclipse.ui.navigator.hideAvailableCustomizationsDialog" value="true"/>
         </options>
      </viewer>
      <viewerContentBinding viewerId="org.loom.ui.worlds">
         <includes>
            <contentExtension pattern="org.eclipse.ui.navigator.resourceContent"/>
            <contentExtension pattern="org.eclipse.ui.navigator.resources.filters.startsWithDot"/>
            <contentExtension pattern="org.eclipse.ui.navigator.resources.linkHelper"/>
         </includes>
      </viewerContentBinding>
      <viewerActionBinding viewerId="org.loom.ui.worlds">
         <includes>
            <actionExtension pattern="org.eclipse.ui.navigator.resources.OpenActions"/>
            <actionExtension pattern="org.eclipse.ui.navigator.resources.PropertiesActionProvider"/>
         </includes>
      </viewerActionBinding>
   </extension>
   <extension point="org.eclipse.ui.newWizards">
      <category id="org.loom.ui.category" name="Loom"/>
      <wizard id="org.loom.ui.newWorld" name="World" category="org.loom.ui.category" icon="icons/loom.svg"
            class="org.loom.ui.internal.shell.NewWorldWizard">
         <description>Begin a new story world.</description>
      </wizard>
   </extension>

   <!-- Commands -->
   <extension point="org.eclipse.ui.commands">
      <category id="org.loom.ui.category" name="Loom"/>
      <command id="org.loom.ui.newWorld" name="New World" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.internal.shell.NewWorldHandler"/>
      <command id="org.loom.ui.openWorld" name="Open World" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.internal.shell.OpenHandler"/>
      <command id="org.loom.ui.openFolder" name="Open Folder" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.internal.shell.OpenHandler"/>
      <command id="org.loom.ui.rename" name="Rename" categoryId="org.loom.ui.category"/>
      <command id="org.loom.ui.format" name="Format" categoryId="org.loom.ui.category"/>
      <command id="org.loom.ui.toggleComment" name="Toggle Comment" categoryId="org.loom.ui.category"/>
   </extension>
   <extension point="org.eclipse.ui.contexts">
      <context id="org.loom.ui.editing" name="Editing a World"
            parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
   </extension>
   <!-- An action set is a context that a perspective turns on. It keeps Loom out of an IDE's other perspectives. -->
   <extension point="org.eclipse.ui.actionSets">
      <actionSet id="org.loom.ui.story" label="Loom" description="The Story menu, its keys, and the cursor"/>
   </extension>
   <extension point="org.eclipse.core.expressions.definitions">
      <definition id="org.loom.ui.editing">
         <with variable="activeContexts">
            <iterate operator="or" ifEmpty="false"><equals value="org.loom.ui.editing"/></iterate>
         </with>
      </definition>
      <definition id="org.loom.ui.inPerspective">
         <with variable="activeContexts">
            <iterate operator="or" ifEmpty="false"><equals value="org.loom.ui.story"/></iterate>
         </with>
      </definition>
   </extension>
   <extension point="org.eclipse.ui.handlers">
      <handler commandId="org.loom.ui.rename" class="org.loom.ui.internal.assist.RenameHandler">
         <activeWhen><reference definitionId="org.loom.ui.editing"/></activeWhen>
      </handler>
      <handler commandId="org.loom.ui.format" class="org.loom.ui.internal.assist.FormatHandler">
         <activeWhen><reference definitionId="org.loom.ui.editing"/></activeWhen>
      </handler>
      <handler commandId="org.loom.ui.toggleComment" class="org.loom.ui.internal.assist.CommentHandler">
         <activeWhen><reference definitionId="org.loom.ui.editing"/></activeWhen>
      </handler>
      <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.loom.ui.internal.assist.ReferencesHandler">
         <activeWhen><reference definitionId="org.loom.ui.editing"/></activeWhen>
      </handler>
   </extension>
   <extension point="org.eclipse.ui.bindings">
      <key commandId="org.loom.ui.rename" sequence="F2" contextId="org.loom.ui.editing"
            schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
      <key commandId="org.loom.ui.rename" sequence="M2+M3+R" contextId="org.loom.ui.editing"
            schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
      <key commandId="org.loom.ui.format" sequence="M1+M2+F" contextId="org.loom.ui.editing"
            schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
      <key commandId="org.loom.ui.toggleComment" sequence="M1+/" contextId="org.loom.ui.editing"
            schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
   </extension>
   <extension point="org.eclipse.ui.menus">
      <!-- For the IDE's menu bar. Loom's own has no menu of the id "window", and places this menu itself. -->
      <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=window">
         <menu id="org.loom.menu.story" label="Story" mnemonic="S">
            <separator name="additions"/>
            <visibleWhen><reference definitionId="org.loom.ui.inPerspective"/></visibleWhen>
         </menu>
      </menuContribution>
      <menuContribution locationURI="popup:#TextEditorContext?after=additions" allPopups="true">
         <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition">
            <visibleWhen><reference definitionId="org.loom.ui.editing"/></visibleWhen>
         </command>
         <command commandId="org.eclipse.ui.genericeditor.findReferences">
            <visibleWhen><reference definitionId="org.loom.ui.editing"/></visibleWhen>
         </command>
         <command commandId="org.loom.ui.rename" label="Rename…">
            <visibleWhen><reference definitionId="org.loom.ui.editing"/></visibleWhen>
         </command>
         <command commandId="org.loom.ui.format" label="Format">
            <visibleWhen><reference definitionId="org.loom.ui.editing"/></visibleWhen>
         </command>
      </menuContribution>
      <menuContribution locationURI="popup:org.loom.ui.worlds?after=group.new">
         <menu id="org.loom.ui.worlds.new" label="New">
            <command commandId="org.eclipse.ui.newWizard">
               <parameter name="newWizardId" value="org.loom.ui.newWorld"/>
            </command>
            <command commandId="org.eclipse.ui.newWizard">
               <parameter name="newWizardId" value="org.eclipse.ui.wizards.new.file"/>
            </command>
            <command commandId="org.eclipse.ui.newWizard">
               <parameter name="newWizardId" value="org.eclipse.ui.wizards.new.folder"/>
            </command>
         </menu>
      </menuContribution>
   </extension>
</plugin>
