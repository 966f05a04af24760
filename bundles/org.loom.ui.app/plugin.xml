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
            <command commandId="org.loom.ui.newWorld" label="&amp;New World…"/>
            <command commandId="org.loom.ui.openWorld" label="&amp;Open World…"/>
            <command commandId="org.loom.ui.openFolder" label="Open &amp;Folder…"/>
            <command commandId="org.loom.ui.app.examples" label="Open the &amp;Examples"/>
            <separator name="save" visible="true"/>
            <command commandId="org.eclipse.ui.file.save" label="&amp;Save"/>
            <command commandId="org.eclipse.ui.file.saveAs" label="Save &amp;As…"/>
            <command commandId="org.eclipse.ui.file.saveAll" label="Save A&amp;ll"/>
            <command commandId="org.eclipse.ui.file.revert" label="&amp;Revert"/>
            <command commandId="org.eclipse.ui.file.close" label="&amp;Close"/>
            <separator name="transfer" visible="true"/>
            <command commandId="org.eclipse.ui.file.import" label="&amp;Import…"/>
            <command commandId="org.eclipse.ui.file.export" label="Ex&amp;port…"/>
            <separator name="quit" visible="true"/>
            <command commandId="org.eclipse.ui.file.exit" label="&amp;Quit"/>
         </menu>
         <menu id="org.loom.menu.edit" label="Edit" mnemonic="E">
            <command commandId="org.eclipse.ui.edit.undo" label="&amp;Undo"/>
            <command commandId="org.eclipse.ui.edit.redo" label="&amp;Redo"/>
            <separator name="clipboard" visible="true"/>
            <command commandId="org.eclipse.ui.edit.cut" label="Cu&amp;t"/>
            <command commandId="org.eclipse.ui.edit.copy" label="&amp;Copy"/>
            <command commandId="org.eclipse.ui.edit.paste" label="&amp;Paste"/>
            <command commandId="org.eclipse.ui.edit.selectAll" label="Select &amp;All"/>
            <separator name="find" visible="true"/>
            <command commandId="org.eclipse.ui.edit.findReplace" label="&amp;Find and Replace…"/>
            <separator name="language" visible="true"/>
            <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="C&amp;omplete"/>
            <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="&amp;Quick Fix"/>
            <command commandId="org.loom.ui.rename" label="Re&amp;name…"/>
            <command commandId="org.loom.ui.format" label="For&amp;mat"/>
            <command commandId="org.loom.ui.toggleComment" label="To&amp;ggle Comment"/>
         </menu>
         <menu id="org.loom.menu.navigate" label="Navigate" mnemonic="N">
            <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to &amp;Definition"/>
            <command commandId="org.eclipse.ui.genericeditor.findReferences" label="Find &amp;References"/>
            <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to &amp;Line…"/>
            <separator name="problems" visible="true"/>
            <command commandId="org.eclipse.ui.navigate.next" label="&amp;Next Problem"/>
            <command commandId="org.eclipse.ui.navigate.previous" label="&amp;Previous Problem"/>
            <separator name="history" visible="true"/>
            <command commandId="org.eclipse.ui.navigate.backwardHistory" label="&amp;Back"/>
            <command commandId="org.eclipse.ui.navigate.forwardHistory" label="&amp;Forward"/>
         </menu>
         <!-- Other bundles fill this menu. While it is empty, it is hidden. -->
         <menu id="org.loom.menu.story" label="Story" mnemonic="S"><separator name="additions"/></menu>
         <menu id="org.loom.menu.window" label="Window" mnemonic="W">
            <menu id="org.loom.menu.views" label="Show View" mnemonic="V">
               <dynamic id="org.loom.menu.viewList" class="org.loom.ui.app.internal.ViewList"/>
            </menu>
            <command commandId="org.eclipse.ui.window.resetPerspective" label="&amp;Reset the Layout…"/>
            <command commandId="org.eclipse.ui.window.preferences" label="&amp;Preferences…"/>
         </menu>
         <menu id="org.loom.menu.help" label="Help" mnemonic="H">
            <command commandId="org.loom.ui.app.welcome" label="&amp;Welcome"/>
            <command commandId="org.eclipse.ui.window.showKeyAssist" label="&amp;Keys"/>
            <command commandId="org.eclipse.ui.window.quickAccess" label="&amp;Find a Command…"/>
            <separator name="about" visible="true"/>
            <command commandId="org.eclipse.ui.help.aboutAction" label="&amp;About Loom Workbench"/>
         </menu>
      </menuContribution>
   </extension>

   <!-- What the platform brings along for programmers belongs to an activity that is never enabled. -->
   <extension point="org.eclipse.ui.activities">
      <activity id="org.loom.ui.app.programming" name="Programming">
         <enabledWhen><systemTest property="loom.showEverything" value="true"/></enabledWhen>
      </activity>
      <activityPatternBinding activityId="org.loom.ui.app.programming"
            pattern="org\.eclipse\.(team\.ui/|ltk\.ui\.refactoring/.*\.(import|export)).*"/>
      <activityPatternBinding activityId="org.loom.ui.app.programming"
            pattern="org\.eclipse\.ui\.ide/.*(wizards\.(import|export|new\.project)|importer).*"/>
      <activityPatternBinding activityId="org.loom.ui.app.programming"
            pattern="org\.eclipse\.ui\.[a-z.]*/.*(ProblemView|AllMarkersView|TaskList|BookmarkView|ProjectExplorer)"/>
      <activityPatternBinding activityId="org.loom.ui.app.programming"
            pattern="org\.eclipse\.ui\.[a-z.]*/.*preferencePages\.(BuildOrder|LinkedResources|Perspectives|Spelling|QuickDiff)"/>
   </extension>
</plugin>
