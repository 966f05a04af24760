<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.eclipse.core.runtime.applications" id="application">
      <application><run class="org.loom.ui.app.internal.LoomApplication"/></application>
   </extension>
   <extension point="org.eclipse.core.runtime.products" id="product">
      <product name="Loom Workbench" application="org.loom.ui.app.application">
         <property name="appName" value="Loom Workbench"/>
         <property name="windowImages" value="icons/loom32.svg,icons/loom64.svg,icons/loom128.svg"/>
         <property name="aboutImage" value="icons/loom128.svg"/>
         <property name="aboutText" value="Loom Workbench&#10;&#10;A compiler and test bench for stories, after Wilmot's Shadow-Loom.&#10;&#10;Eclipse Public License 2.0"/>
         <property name="preferenceCustomization" value="plugin_customization.ini"/>
         <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
         <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      </product>
   </extension>

   <extension point="org.eclipse.ui.editors">
      <editor id="org.loom.ui.app.welcome" name="Welcome" icon="platform:/plugin/org.loom.ui/icons/loom.svg"
            class="org.loom.ui.app.internal.WelcomePage"/>
   </extension>
   <extension point="org.eclipse.ui.commands">
      <command id="org.loom.ui.app.welcome" name="Welcome" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.app.internal.Welcome"/>
      <command id="org.loom.ui.app.examples" name="Open the Examples" categoryId="org.loom.ui.category"
            defaultHandler="org.loom.ui.app.internal.Examples"/>
   </extension>
   <extension point="org.eclipse.ui.bindings">
      <key commandId="org.loom.ui.openWorld" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
   </extension>

   <!-- The menus have ids of their own, so that the IDE's contributions to "file" and "edit" stay out. -->
   <extension point="org.eclipse.ui.menus">
      <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
         <menu id="org.loom.menu.file" label="File" mnemonic="F">
            <command commandId="org.eclipse.ui.newWizard" label="New World…" mnemonic="N">
               <parameter name="newWizardId" value="org.loom.ui.newWorld"/>
            </command>
            <command commandId="org.loom.ui.openWorld" label="Open World…" mnemonic="O"/>
            <command commandId="org.loom.ui.openFolder" label="Open Folder…" mnemonic="F"/>
            <command commandId="org.loom.ui.app.examples" label="Open the Examples" mnemonic="E"/>
            <separator name="save" visible="true"/>
            <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
            <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
            <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="l"/>
            <command commandId="org.eclipse.ui.file.revert" label="Revert" mnemonic="R"/>
            <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
            <separator name="transfer" visible="true"/>
            <command commandId="org.eclipse.ui.file.import" label="Import…" mnemonic="I"/>
            <command commandId="org.eclipse.ui.file.export" label="Export…" mnemonic="p"/>
            <separator name="quit" visible="true"/>
            <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
         </menu>
         <menu id="org.loom.menu.edit" label="Edit" mnemonic="E">
            <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"/>
            <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"/>
            <separator name="clipboard" visible="true"/>
            <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
            <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
            <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
            <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
            <separator name="find" visible="true"/>
            <command commandId="org.eclipse.ui.edit.findReplace" label="Find and Replace…" mnemonic="F"/>
            <separator name="language" visible="true"/>
            <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="o"/>
            <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
            <command commandId="org.loom.ui.rename" label="Rename…" mnemonic="n"/>
            <command commandId="org.loom.ui.format" label="Format" mnemonic="m"/>
            <command commandId="org.loom.ui.toggleComment" label="Toggle Comment" mnemonic="g"/>
         </menu>
         <menu id="org.loom.menu.navigate" label="Navigate" mnemonic="N">
            <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition" mnemonic="D"/>
            <command commandId="org.eclipse.ui.genericeditor.findReferences" label="Find References" mnemonic="R"/>
            <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to Line…" mnemonic="L"/>
            <separator name="problems" visible="true"/>
            <command commandId="org.eclipse.ui.navigate.next" label="Next Problem" mnemonic="N"/>
            <command commandId="org.eclipse.ui.navigate.previous" label="Previous Problem" mnemonic="P"/>
            <separator name="history" visible="true"/>
            <command commandId="org.eclipse.ui.navigate.backwardHistory" label="Back" mnemonic="B"/>
            <command commandId="org.eclipse.ui.navigate.forwardHistory" label="Forward" mnemonic="F"/>
         </menu>
         <!-- Other bundles fill this menu. While it is empty, it is hidden. -->
         <menu id="org.loom.menu.story" label="Story" mnemonic="S"><separator name="additions"/></menu>
         <menu id="org.loom.menu.window" label="Window" mnemonic="W">
            <menu id="org.loom.menu.views" label="Show View" mnemonic="V">
               <dynamic id="org.loom.menu.viewList" class="org.loom.ui.app.internal.ViewList"/>
            </menu>
            <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset the Layout…" mnemonic="R"/>
            <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="P"/>
         </menu>
         <menu id="org.loom.menu.help" label="Help" mnemonic="H">
            <command commandId="org.loom.ui.app.welcome" label="Welcome" mnemonic="W"/>
            <command commandId="org.eclipse.ui.window.showKeyAssist" label="Keys" mnemonic="K"/>
            <command commandId="org.eclipse.ui.window.quickAccess" label="Find a Command…" mnemonic="F"/>
            <separator name="about" visible="true"/>
            <command commandId="org.eclipse.ui.help.aboutAction" label="About Loom Workbench" mnemonic="A"/>
         </menu>
      </menuContribution>
   </extension>

   <!-- What the platform brings along for programmers belongs to an activity that is never enabled. -->
   <extension point="org.eclipse.ui.activities">
      <activity id="org.loom.ui.app.programming" name="Programming">
         <enabledWhen><systemTest property="loom.showEverything" value="true"/></enabledWhen>
      </activity>
      <activityPatternBinding activityId="org.loom.ui.app.programming"
            pattern="org\.eclipse\.(team\.ui|ltk\.ui\.refactoring)/.*"/>
      <activityPatternBinding activityId="org.loom.ui.app.programming"
            pattern="org\.eclipse\.ui\.ide/.*(wizards\.(import|export|new\.project)|importer).*"/>
      <activityPatternBinding activityId="org.loom.ui.app.programming"
            pattern="org\.eclipse\.ui\.[a-z.]*/.*(ProblemView|AllMarkersView|TaskList|BookmarkView|ProjectExplorer)"/>
      <activityPatternBinding activityId="org.loom.ui.app.programming"
            pattern="org\.eclipse\.ui\.[a-z.]*/.*preferencePages\.(BuildOrder|LinkedResources|Perspectives|Spelling|QuickDiff)"/>
   </extension>
</plugin>
