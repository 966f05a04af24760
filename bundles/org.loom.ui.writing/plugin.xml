<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.eclipse.ui.views">
      <view id="org.loom.ui.writing.story" name="Story" category="org.loom.ui.category"
            icon="icons/story.svg" class="org.loom.ui.writing.internal.StoryView"/>
      <view id="org.loom.ui.writing.audit" name="Audit" category="org.loom.ui.category"
            icon="icons/audit.svg" class="org.loom.ui.writing.internal.AuditView"/>
   </extension>
   <extension point="org.eclipse.ui.perspectiveExtensions">
      <perspectiveExtension targetID="org.loom.ui.perspective">
         <view id="org.loom.ui.writing.story" relationship="stack" relative="org.loom.ui.views.reasoning"/>
         <view id="org.loom.ui.writing.audit" relationship="stack" relative="org.loom.ui.problems" visible="false"/>
         <viewShortcut id="org.loom.ui.writing.story"/>
         <viewShortcut id="org.loom.ui.writing.audit"/>
      </perspectiveExtension>
   </extension>
</plugin>
