<?xml version="1.0" encoding="UTF-8"?>
<site>
   <feature id="org.loom.core.feature"><category name="loom"/></feature>
   <feature id="org.loom.workbench.feature"><category name="loom"/></feature>
   <feature id="org.loom.sirius.feature"><category name="loom"/></feature>
   <category-def name="loom" label="Loom Workbench"/>
</site>
