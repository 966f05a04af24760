<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.eclipse.ui.perspectives">
      <perspective id="org.loom.ui.tests.other" name="Other" class="org.loom.ui.tests.app.OtherPerspective"/>
   </extension>
</plugin>
