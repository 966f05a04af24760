<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Sirius starts the bundles that name themselves here. Without Sirius, nothing starts this one. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.loom.sirius" name="Loom" class="org.loom.sirius.internal.Activator"/>
  </extension>
</plugin>
