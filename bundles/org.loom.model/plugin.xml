<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.eclipse.emf.ecore.generated_package">
      <package uri="urn:loom:model:1" class="org.loom.model.LoomPackage" genModel="model/loom.genmodel"/>
   </extension>
</plugin>
